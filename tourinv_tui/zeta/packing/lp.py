"""Fractional triangle packings by cvxpy, made exact."""

import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.zeta.packing.rational import Rationals, exact_product, exact_vertex

Floats = NDArray[np.float64]

# Tried in turn until one reports an optimum. HiGHS ends on a vertex either way.
# It ignores the variables that limit threads, and a run already has a worker on each core.
_SOLVERS: tuple[dict[str, Any], ...] = (
    {"solver": "HIGHS", "highs_options": {"solver": "ipm", "threads": 1}},
    {"solver": "HIGHS", "highs_options": {"solver": "simplex", "threads": 1}},
    {"solver": "CLARABEL"},
)
_GRID = 2**40


@dataclass(frozen=True)
class LpSolution:
    """Both parts are exactly feasible, so packing.total ≤ ν* ≤ cover.total."""

    packing: Rationals
    """A weight for each triangle."""
    edges: NDArray[np.int64]
    cover: Rationals
    """A weight for each of `edges`."""

    @property
    def optimal(self) -> bool:
        return self.packing.total == self.cover.total


def solve_packing(triangles: NDArray[np.int64]) -> LpSolution:
    """An optimal packing and cover of triangles, each a row of its three edges' numbers.

    Many small graphs are solved in one go by giving them edge numbers apart.
    """
    edges, rows = np.unique(triangles, return_inverse=True)
    if not edges.size:
        nothing = Rationals(np.zeros(0, object), 1)
        return LpSolution(nothing, edges, nothing)
    columns = np.arange(len(triangles)).repeat(3)
    incidence = sparse.csr_array((np.ones(rows.size, np.int64), (rows.ravel(), columns)))
    weights, duals = _optimise(incidence)
    return LpSolution(_packing(incidence, weights), edges, _cover(incidence.T.tocsr(), duals))


def _optimise(incidence: sparse.csr_array) -> tuple[Floats, Floats]:
    import cvxpy as cp  # It takes a second to load, and most chunks need no LP.

    weights = cp.Variable(incidence.shape[1], nonneg=True)
    capacity = incidence @ weights <= 1
    outcomes = []
    for options in _SOLVERS:
        problem = cp.Problem(cp.Maximize(weights.sum()), [capacity])
        try:
            with warnings.catch_warnings(action="ignore"):
                problem.solve(**options)
        except (cp.SolverError, ValueError):  # The latter for a status that cvxpy does not know.
            outcomes.append("error")
            continue
        if problem.status == cp.OPTIMAL:
            return np.asarray(weights.value), np.asarray(capacity.dual_value)
        outcomes.append(problem.status)
    raise TourinvError(f"No solver found the optimum of a packing LP: {', '.join(outcomes)}.")


def _packing(incidence: sparse.csr_array, weights: Floats) -> Rationals:
    """The exact vertex or, failing that, the weights rounded down to fit the heaviest edge."""
    vertex = exact_vertex(incidence, weights)
    if (
        vertex
        and min(vertex.numerators) >= 0
        and max(exact_product(incidence, vertex.numerators)) <= vertex.denominator
    ):
        return vertex
    rounded = _on_grid(weights)
    return Rationals(rounded.astype(object), int((incidence @ rounded).max()))


def _cover(incidence: sparse.csr_array, duals: Floats) -> Rationals:
    """The exact vertex or, failing that, the duals scaled up to cover the lightest triangle."""
    vertex = exact_vertex(incidence, duals)
    if (
        vertex
        and min(vertex.numerators) >= 0
        and min(exact_product(incidence, vertex.numerators)) >= vertex.denominator
    ):
        return vertex
    rounded = _on_grid(duals)
    return Rationals(rounded.astype(object), int((incidence @ rounded).min()))


def _on_grid(values: Floats) -> NDArray[np.int64]:
    return np.asarray(values.clip(0, 1) * _GRID, np.int64)

"""The columns inv_K and inv: compiled searches in bulk where they apply, and the solver after."""

import math
from typing import NamedTuple

import numpy as np

from tourinv_tui.core.codes import Ints, Matrices, rows_of_matrices
from tourinv_tui.core.tournament import graph_of
from tourinv_tui.decycle.sizes import SetSize, most_vertices
from tourinv_tui.sweep.cells import ColumnCells
from tourinv_tui.sweep.lines import are_tournaments

_MOST_IN_BULK = 14
_NODES_IN_BULK = 300_000
"""About one turn. A graph that needs more is better served by the solver's other methods."""
_SECONDS_OF_A_BUDGET = 4.0


class CellBudget(NamedTuple):
    """All that the search for one cell may use. It counts work, so a cell repeats exactly."""

    turns: int
    """A turn of the solver is some tens of milliseconds."""
    seed: int


def cells(k: SetSize, beats: Matrices, budget: CellBudget) -> ColumnCells:
    bounds = _bounds_in_bulk(most_vertices(k, beats.shape[1]), beats)
    for place in np.flatnonzero(bounds[:, 0] < bounds[:, 1]):
        from tourinv_tui.exact.solve import solve

        graph, (lower, upper) = graph_of(beats[place]), bounds[place]
        found = solve(graph, k, time_limit=math.inf, seed=budget.seed, work=budget.turns)
        bounds[place] = max(lower, found.lower), min(upper, found.upper)
    return ColumnCells.of_bounds(bounds)


def _bounds_in_bulk(k: int, beats: Matrices) -> Ints:
    """A lower and an upper bound for each graph, which may say nothing."""
    count, n, _ = beats.shape
    if n > _MOST_IN_BULK or not (k == 2 or are_tournaments(beats).all()):
        return np.tile([0, n * n], (count, 1))
    rows = rows_of_matrices(beats)
    if k == 2:
        from tourinv_tui.sweep.upsets import fewest_upsets

        return np.repeat(fewest_upsets(rows)[:, None], 2, axis=1)
    from tourinv_tui.exact.subsets.batch import inv_3_bounds, inv_bounds

    if k == 3:
        return inv_3_bounds(rows, _NODES_IN_BULK)
    bounds = inv_bounds(rows, _NODES_IN_BULK)
    if k < n:  # inv ≤ inv_k ≤ inv_3.
        bounds[:, 1] = inv_3_bounds(rows, _NODES_IN_BULK)[:, 1]
    return bounds


def seconds(k: SetSize, n: int, is_tournament: bool) -> float:
    """Roughly what a cell takes. It sets the size of a chunk, and the first forecast."""
    if k == 2:
        at_9, growth = 5e-6 if n <= _MOST_IN_BULK else 3e-4, 2.0
    elif is_tournament and (k == 3 or most_vertices(k, n) >= n):
        at_9, growth = 2e-5 if k == 3 else 4e-5, 2.5
    else:
        at_9, growth = 0.05, 3.0
    return min(at_9 * growth ** min(n - 9, 20), _SECONDS_OF_A_BUDGET)

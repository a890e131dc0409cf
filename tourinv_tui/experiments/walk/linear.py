"""The linear programs of the walk: many small triangle packings, solved by cvxpy in one go."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

import numpy as np

from tourinv_tui.experiments.apart import computed_apart
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.zeta.witness import Pair, Triple

Triangles = tuple[Triple, ...]
"""A graph, by its triangles."""


class Optimum(NamedTuple):
    """A fractional triangle packing, and a cover by edges of the same weight."""

    packing: list[tuple[Triple, Fraction]]
    cover: list[tuple[Pair, Fraction]]

    @property
    def value(self) -> Fraction:
        return sum((weight for _, weight in self.packing), Fraction())


def optima(graphs: tuple[Triangles, ...], control: Control) -> Sequence[Optimum]:
    """The exact optimum for each graph. The latest answers are remembered."""
    control.checkpoint("Solving linear programs with cvxpy")
    return computed_apart(_solve, graphs, control=control)


def _solve(graphs: tuple[Triangles, ...], _: Control) -> list[Optimum]:
    from tourinv_tui.zeta.packing.lp import solve_packing

    triangles = [(index, triple) for index, graph in enumerate(graphs) for triple in graph]
    numbers: dict[tuple[int, Pair], int] = {}
    sides = [
        [numbers.setdefault((index, edge), len(numbers)) for edge in combinations(triple, 2)]
        for index, triple in triangles
    ]
    solution = solve_packing(np.array(sides, np.int64).reshape(-1, 3))
    if not solution.optimal:
        raise TourinvError("The solver's answer could not be made exact.")
    found, edges = [Optimum([], []) for _ in graphs], list(numbers)
    for place, weight in solution.packing.nonzero():
        index, triple = triangles[place]
        found[index].packing.append((triple, weight))
    for place, weight in solution.cover.nonzero():
        index, edge = edges[place]
        found[index].cover.append((edge, weight))
    return found

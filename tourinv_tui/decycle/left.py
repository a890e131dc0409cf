"""T_L(π) while a plan is being built: the arcs that still point left to right."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order, check_order, left_graph
from tourinv_tui.decycle.bitsets import mask_of, members, rows_of
from tourinv_tui.decycle.plan import Step, Vertices

Positions = Sequence[int]
Pair = tuple[int, int]


class Move(NamedTuple):
    """A `Step` as a rule finds it, in positions of π rather than in vertices."""

    rule: str
    sets: Sequence[Positions]
    parts: Sequence[Positions] = ()
    case: str = ""


class LeftGraph:
    """A graph on the positions in π, which changes as sets are inverted."""

    def __init__(self, graph: OrientedGraph, order: Order) -> None:
        check_order(graph, order)
        self.n = graph.n
        self.order = tuple(order)
        self.rows = rows_of(left_graph(graph, self.order))
        """For each position, its neighbours in T_L as a bitset."""
        self.adjacent = rows_of(graph.adjacent[np.ix_(self.order, self.order)])
        """For each position, those that it shares an arc with. No inversion changes them."""

    def has(self, i: int, j: int) -> bool:
        """Whether the arc between these positions is in T_L."""
        return bool(self.rows[i] >> j & 1)

    def step(self, move: Move) -> Step:
        """The step that the move would be now."""
        rule, sets, parts, case = move
        order, rows, adjacent = self.order, self.rows, self.adjacent
        arcs = [
            (order[i], order[j]) if rows[i] >> j & 1 else (order[j], order[i])
            for i, j in flipped_pairs(sets)
            if adjacent[i] >> j & 1
        ]
        return Step(rule, self._vertices(sets), tuple(arcs), self._vertices(parts), case)

    def apply(self, move: Move) -> Step:
        """Carry the move out, and return it as a step."""
        step = self.step(move)
        self.invert(*move.sets)
        return step

    def invert(self, *sets: Positions) -> None:
        """Reverse the arcs inside each set."""
        rows, adjacent = self.rows, self.adjacent
        for positions in sets:
            mask = mask_of(positions)
            for position in positions:
                rows[position] ^= mask & adjacent[position]

    def _vertices(self, groups: Iterable[Positions]) -> tuple[Vertices, ...]:
        order = self.order
        return tuple([tuple([order[i] for i in sorted(group)]) for group in groups])


def flipped_pairs(sets: Sequence[Positions]) -> Iterable[Pair]:
    """The pairs i < j that lie in an odd number of the sets."""
    if len(sets) == 1:
        return combinations(sorted(sets[0]), 2)
    partners: defaultdict[int, int] = defaultdict(int)
    for positions in sets:
        mask = mask_of(positions)
        for i in positions:
            partners[i] ^= mask
    return [(i, j) for i in sorted(partners) for j in members(partners[i] >> i + 1 << i + 1)]

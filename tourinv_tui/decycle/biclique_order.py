"""An order π whose T_L holds the biclique of Lemma 4.3.

Some order has all the arcs between two sides pointing right exactly when those arcs form no
directed cycle. So the narrow side is listed from left to right, and a vertex stays fit for the
wide side while it loses to a first stretch of that list and beats the rest.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order
from tourinv_tui.decycle.bitsets import members, rows_of
from tourinv_tui.decycle.effort import Effort
from tourinv_tui.decycle.left import Move
from tourinv_tui.plumbing.control import Control


class BicliqueOrder(NamedTuple):
    """An `order` that holds the biclique. With None, `complete` says whether none exists."""

    order: Order | None
    complete: bool


def order_with_biclique(
    graph: OrientedGraph, k: int, order: Order, control: Control | None = None
) -> BicliqueOrder:
    """An order that holds the biclique for k ≥ 4, and differs from `order` only in its vertices."""
    wide, narrow = k + k % 2, k - k % 2
    if wide + narrow > graph.n:
        return BicliqueOrder(None, True)
    effort = Effort("Looking for an order that holds a biclique", control or Control())
    search = _Sides(rows_of(graph.matrix), rows_of(graph.matrix.T), wide, narrow, effort)
    for move in effort.sweep(range(graph.n), search.from_first):
        listed, others = map(list, move.parts)
        passed = graph.matrix[np.ix_(listed, others)].sum(axis=0).tolist()
        places = dict(zip(others, passed, strict=True)) | {v: i + 0.5 for i, v in enumerate(listed)}
        moved = iter(sorted(places, key=places.__getitem__))
        return BicliqueOrder(tuple(next(moved) if v in places else v for v in order), True)
    return BicliqueOrder(None, effort.complete)


class _Sides(NamedTuple):
    wins: list[int]
    losses: list[int]
    wide: int
    narrow: int
    effort: Effort

    def from_first(self, first: int, _others: int) -> Iterator[Move]:
        """Bicliques whose narrow side begins with `first`; a move's parts are the two sides."""
        wins, losses = self.wins, self.losses
        # Each entry: the list, the vertices that lose to all of it, and all that are still fit.
        stack = [([first], wins[first], wins[first] | losses[first])]
        while stack:
            listed, beaten, fit = stack.pop()
            if len(listed) == self.narrow:
                yield Move("", (), (listed, list(members(fit))[: self.wide]))
                continue
            self.effort.spend(2 * len(wins))
            longer = [
                ([*listed, v], beaten & wins[v], still_fit)
                for v in range(len(wins))
                if (still_fit := beaten & wins[v] | fit & losses[v]).bit_count() >= self.wide
                and v not in listed
            ]
            stack += sorted(longer, key=lambda entry: entry[1].bit_count() + entry[2].bit_count())

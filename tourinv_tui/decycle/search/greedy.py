"""A good first order π, found without any search."""

from collections.abc import Sequence

import numpy as np

from tourinv_tui.core.components import strong_components
from tourinv_tui.core.graph import Matrix, OrientedGraph
from tourinv_tui.core.orders import Order, make_order


def greedy_order(graph: OrientedGraph) -> Order:
    """An order with a small T_L. Scores suit a tournament, but say little about a sparse graph."""
    if not graph.absent_pairs:
        return make_order(graph, "score")
    beats, given = graph.matrix, range(graph.n)
    components = strong_components(beats)[::-1]
    strength = {v: place for place, component in enumerate(components) for v in component}
    orders: list[Sequence[int]] = [[*strength], given, given[::-1]]
    orders += _peeled(beats), _peeled(beats.T)[::-1]
    # Where the arcs run round a ring, peeling is untidy until a front has formed. Its later part
    # then shows where to cut the ring cleanly.
    rough = _peeled(beats, ())
    orders.append(_peeled(beats, rough[graph.n // 2 :] + rough[: graph.n // 2]))
    tails, heads = np.nonzero(beats)

    def size(order: Order) -> int:
        position = np.argsort(order)
        return int(np.count_nonzero(position[tails] < position[heads]))

    return min((tuple(sorted(order, key=strength.__getitem__)) for order in orders), key=size)


def _peeled(beats: Matrix, guide: Sequence[int] | None = None) -> list[int]:
    """Take off one vertex at a time: if possible, one that beats none of those that are left.

    Otherwise take the one with the least share of wins; or, given a `guide`, the first in that.
    Ties go to the vertex that lost a win first, which keeps those taken close together.
    """
    n = len(beats)
    wins, losses = beats.sum(axis=1).astype(float), beats.sum(axis=0).astype(float)
    beaten_by, turn = np.ascontiguousarray(beats.T), np.full(n, 2.0 * n)
    turn[list(guide or ())] = range(len(guide or ()))
    order = []
    for place in range(n):
        costs = wins / (losses + 1) if guide is None else np.where(wins < np.inf, wins > 0, 2)
        vertex = int(np.where(costs == costs.min(), turn, np.inf).argmin())
        order.append(vertex)
        wins -= beaten_by[vertex]
        losses -= beats[vertex]
        np.minimum(turn, n + place, out=turn, where=beaten_by[vertex])
        wins[vertex] = np.inf
    return order

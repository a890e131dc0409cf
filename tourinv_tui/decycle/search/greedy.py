"""A good first order π, found without any search."""

import numpy as np

from tourinv_tui.core.graph import Matrix, OrientedGraph
from tourinv_tui.core.orders import Order, by_components, left_size, make_order


def greedy_order(graph: OrientedGraph) -> Order:
    """An order with a small T_L. Scores suit a tournament, but say little about a sparse graph."""
    by_score = make_order(graph, "score")
    if not graph.absent_pairs:
        return by_score
    given = range(graph.n)
    others = _peeled(graph.matrix), _peeled(graph.matrix.T)[::-1], given, given[::-1]
    orders = [by_score, *(by_components(graph, order) for order in others)]
    return min(orders, key=lambda order: left_size(graph, order))


def _peeled(beats: Matrix) -> list[int]:
    """Next, each time, the vertex that has won the least share of its arcs with those left.

    Ties go to the one whose share fell first, which keeps the removed vertices close together.
    """
    n = len(beats)
    wins, losses = beats.sum(axis=1).astype(float), beats.sum(axis=0).astype(float)
    since = np.full(n, float(n))
    order = []
    for place in range(n):
        shares = wins / (losses + 1)
        vertex = int(np.where(shares == shares.min(), since, np.inf).argmin())
        order.append(vertex)
        beaters = beats[:, vertex]
        wins -= beaters
        losses -= beats[vertex]
        since[beaters] = np.minimum(since[beaters], place)
        wins[vertex] = np.inf
    return order

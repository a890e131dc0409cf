"""The picture of one linear program: the arcs of an order that point right, and their packing."""

from itertools import combinations, cycle

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.plumbing.plot import TELLING_HUES, ArcRow, Hue, Link
from tourinv_tui.zeta.witness import OrderPacking, Triple


def triangle_hues(member: OrderPacking) -> dict[Triple, Hue]:
    """A colour for each triangle that has weight."""
    return {abc: hue for (abc, _), hue in zip(member.triangles, cycle(TELLING_HUES))}


def lp_arcs(graph: OrientedGraph, member: OrderPacking) -> ArcRow:
    """Q_L(σ), with the arcs of each triangle that has weight in that triangle's colour."""
    order = member.order
    hues = {arc: hue for abc, hue in triangle_hues(member).items() for arc in combinations(abc, 2)}
    links = [
        Link(i, j, hues.get((order[i], order[j]), "grey"))
        for i, j in combinations(range(graph.n), 2)
        if graph.matrix[order[i], order[j]]
    ]
    return ArcRow(graph.labels_of(order), links)

"""A graph's adjacency matrix as a figure."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.plumbing.plot import Drawing, Shade

SIDES = {Shade.FORWARD: "points right", Shade.BACKWARD: "points left"}
"""The legend for the two sides of the diagonal, T_L and T_R."""


def drawing(
    graph: OrientedGraph,
    order: Sequence[int],
    caption: str = "",
    inside: Mapping[Shade, Iterable[Sequence[int]]] | None = None,
) -> Drawing:
    """The adjacency matrix in this order. The arcs `inside` the given vertex sets get a shade."""
    arcs, position = graph.matrix[np.ix_(order, order)], np.argsort(order)
    shades = np.full(arcs.shape, Shade.FORWARD, np.uint8)
    shades[np.tri(graph.n, dtype=bool)] = Shade.BACKWARD
    for shade, sets in (inside or {}).items():
        for places in (position[list(vertices)] for vertices in sets):
            shades[np.ix_(places, places)] = shade
    return Drawing(shades * arcs, caption, graph.labels_of(order))

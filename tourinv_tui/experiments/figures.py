"""Figures that several topics share: an order's arcs, packings and histograms."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import combinations, cycle

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.drawing import SIDES, drawing
from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.plumbing.plot import (
    TELLING_HUES,
    ArcRow,
    Drawing,
    Figure,
    Gallery,
    Link,
    Series,
    Shade,
)
from tourinv_tui.zeta.witness import ProductWitness

MOST_IN_A_ROW = 16
"""With more vertices, bows cannot be followed, and a matrix takes their place."""

_LOADS = {Shade.CHOSEN: "fully packed", Shade.PARTLY: "partly", Shade.FORWARD: "unused"}
_MOST_BARS = 40
_SHORTEST_LABEL = 6

Sets = Sequence[Sequence[int]]


def approximately(value: Fraction) -> str:
    """``= 0.75`` or ``≈ 0.333``."""
    return f"{'≈' if 1000 % value.denominator else '='} {round(float(value), 3):g}"


def briefly_named(tournament: Tournament) -> Tournament:
    """The tournament with its labels cut as short as tells them apart, to fit in sentences."""
    for length in range(_SHORTEST_LABEL, max(map(len, tournament.labels))):
        labels = [label[:length].strip() for label in tournament.labels]
        if len(set(labels)) == tournament.n:
            return Tournament(tournament.matrix, labels)
    return tournament


def order_picture(
    graph: OrientedGraph, order: Order, inverting: Sets = (), *, both_ways: bool = False
) -> Figure:
    """The arcs that point right in an order, or with `both_ways` all. Some sets may be lit."""
    if graph.n > MOST_IN_A_ROW:
        legend = {Shade.CHOSEN: "inverted next", **SIDES} if inverting else SIDES
        return Gallery([drawing(graph, order, inside={Shade.CHOSEN: inverting})], legend)
    lit = {order.index(vertex) for vertices in inverting for vertex in vertices}
    links = []
    for i, j in np.argwhere(graph.matrix[np.ix_(order, order)]).tolist():
        if {i, j} <= lit or (both_ways and i < j):
            links.append(Link(i, j, "amber"))
        elif both_ways or i < j:
            links.append(Link(i, j))
    return ArcRow(graph.labels_of(order), links, dict.fromkeys(lit, "amber"))


def packing_picture(graph: OrientedGraph, order: Order, groups: Sequence[Sets]) -> Figure:
    """Triangles among the arcs that point right; in a row, each group has a colour."""
    if graph.n > MOST_IN_A_ROW:
        shown = drawing(graph, order, inside={Shade.CHOSEN: [t for group in groups for t in group]})
        return Gallery([shown], {Shade.CHOSEN: "in a triangle", **SIDES})
    links = [
        Link(order.index(u), order.index(v), hue)
        for group, hue in zip(groups, cycle(TELLING_HUES))
        for triangle in group
        for u, v in combinations(triangle, 2)
    ]
    return ArcRow(graph.labels_of(order), links)


def product_gallery(graph: OrientedGraph, witness: ProductWitness) -> Gallery:
    """Q×[p], each arc shaded by the weight on it, beside Q."""
    return Gallery([_product(graph, witness), drawing(graph, range(graph.n), "Q")], _LOADS)


def _product(graph: OrientedGraph, witness: ProductWitness) -> Drawing:
    """Q×[p], which has an arc from (u, i) to (v, j) when u→v and i < j."""
    later = np.triu(np.ones((witness.positions,) * 2, dtype=bool), 1)
    shades = (np.kron(later, graph.matrix) * Shade.FORWARD).astype(np.uint8)
    triangles = (
        ((i * graph.n + v for v, i in zip(vertices, places, strict=True)), weight)
        for vertices, places, weight in witness.triangles
    )
    _load(shades, triangles)
    return Drawing(shades, f"Q×[{witness.positions}]: ν* {witness.value}")


def _load(shades: NDArray[np.uint8], triangles: Iterable[tuple[Iterable[int], Fraction]]) -> None:
    loads: defaultdict[tuple[int, int], Fraction] = defaultdict(Fraction)
    for corners, weight in triangles:
        for arc in combinations(corners, 2):
            loads[arc] += weight
    for arc, load in loads.items():
        shades[arc] = Shade.CHOSEN if load == 1 else Shade.PARTLY


def histogram(values: Sequence[int]) -> Series:
    """Bars that count whole numbers, in bins of an odd width so that each has a whole centre."""
    width = (max(values) - min(values)) // _MOST_BARS + 1 | 1
    bins = sorted(Counter((value + width // 2) // width * width for value in values).items())
    label = f"in bins of {width}" if width > 1 else ""
    return Series(label, [centre for centre, _ in bins], [count for _, count in bins], "bars")

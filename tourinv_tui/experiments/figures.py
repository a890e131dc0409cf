"""Figures that several topics and the dashboard share: matrices, packings and histograms."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import partial
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.drawing import SIDES, drawing
from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.plumbing.plot import Drawing, Gallery, Series, Shade
from tourinv_tui.zeta.result import Specimen
from tourinv_tui.zeta.witness import FamilyWitness, ProductWitness, Witness

__all__ = ["SIDES", "drawing", "family_gallery", "histogram", "packing_gallery"]

_LOADS = {Shade.CHOSEN: "fully packed", Shade.PARTLY: "partly", Shade.FORWARD: "unused"}
_MOST_BARS = 40


def packing_gallery(graph: OrientedGraph, witness: Witness) -> Gallery:
    """The graphs that a witness packs with triangles, each arc shaded by the weight on it."""
    if isinstance(witness, FamilyWitness):
        return Gallery(_members(graph, witness), _LOADS)
    whole = drawing(graph, range(graph.n), "Q")
    return Gallery([_product(graph, witness), whole], _LOADS)


def family_gallery(specimen: Specimen) -> Gallery:
    """The graphs Q_L(σ) of one family, each under its LP value."""
    graph, members = Tournament.from_bits(specimen.bits), specimen.orders
    return Gallery(list(map(partial(_left_graph, graph), members, specimen.values)))


def _left_graph(graph: OrientedGraph, order: Sequence[int], value: Fraction) -> Drawing:
    shown = drawing(graph, order, f"ν* {value}")
    shown.shades[shown.shades == Shade.BACKWARD] = Shade.NO_ARC
    return shown


def _members(graph: OrientedGraph, witness: FamilyWitness) -> list[Drawing]:
    drawings = []
    for member in witness.members:
        shown = _left_graph(graph, member.order, member.value)
        place = member.order.index
        _load(shown.shades, ((map(place, corners), w) for corners, w in member.triangles))
        drawings.append(shown)
    return drawings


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

"""Page 8: the product bound's positions, and the poor tournaments that `grow` counts."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations, permutations
from math import comb

from tourinv_tui.core.paper import constant_from_zeta
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.experiments import experiment
from tourinv_tui.experiments.experiment import Findings, GraphExperiment, KeyLabels, Offer, so_far
from tourinv_tui.experiments.given import Given
from tourinv_tui.experiments.walk.families import shape_codes, shapes, zetas
from tourinv_tui.experiments.walk.linear import Triangles, optima
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.numbers import rounded_down, rounded_up
from tourinv_tui.plumbing.plot import TELLING_HUES, Bar, BarRow, Lattice, Link, Pin
from tourinv_tui.plumbing.slide import Note, Pane, Prose, Reckoning, Slide, plain_text, prose
from tourinv_tui.plumbing.table import ResultTable
from tourinv_tui.zeta.proof.record import record, record_constant
from tourinv_tui.zeta.spec import PRODUCT_CAVEAT, Spec
from tourinv_tui.zeta.witness import Triple

ByShape = dict[Tournament, Fraction]

_Q = _POSITIONS = 5
_SIZES = range(3, _Q + 1)
_GROWN = Spec(11, "grow")
_GROWING = prose(
    "A <b>grow</> run sets a <green>floor</>: a target for the product's triangles per arc. A "
    "tournament below it is <amber>poor</>, and some vertex can always be removed to leave a poor "
    "one. So the run adds a vertex to poor ones alone, and counts at each size how many it "
    "<blue>tried</> and how many are still <amber>poor</>."
)


@dataclass(frozen=True)
class Beyond(GraphExperiment):
    """The product bound on 5 vertices and 5 positions, and the method grow in miniature."""

    NAME, TITLE, PLACE = "beyond", "Beyond the paper", "Not peer-reviewed"
    PART = experiment.THEOREM_1_3
    WORDS = (
        "position: one of p places, left to right, where a vertex may stand",
        "floor: a run's target of triangles per arc",
        "poor: not shown to reach the floor",
    )
    LIT = ("ζ",)
    KEYS = KeyLabels(slide="positions or grow", reseed="other Q")

    def run_on(self, given: Given, control: Control) -> Iterator[Findings]:
        given = given.fitted(self.seed, _Q)
        small = given.part(_Q, self.seed).tournament
        text = given.says(
            "Instead of trying orders one by one, give each vertex of Q a copy in each of "
            f"p = {_POSITIONS} <b>positions</>, places from left to right. Draw each arc u→v from "
            "every copy of u to every later copy of v. <b>One LP</> packs triangles into this "
            "whole <b>product</>. It treats all pairs alike, so it can stand in for a family."
        )
        yield so_far(Slide(text))
        every = [shape for size in _SIZES for shape in shapes(size)]
        solved = optima(tuple(map(_product, every)), control)
        ratios = {
            shape: optimum.value / (comb(shape.n, 2) * comb(_POSITIONS, 2))
            for shape, optimum in zip(every, solved, strict=True)
        }
        floor = min(ratios[shape] for shape in shapes(_Q))
        tried = {
            shape: ratios[shape]
            for shape in sorted(every, key=lambda shape: (shape.n, ratios[shape]))
            if shape.n == _SIZES.start or any(ratios[part] < floor for part in _parts(shape))
        }
        slides = [_positions(text, small, ratios, zetas(_Q, control)), _poor(tried, floor)]
        rows = [(shape.n, shape.bits, ratio, ratio < floor) for shape, ratio in tried.items()]
        yield Findings(
            f"{plain_text(text)} {plain_text(_GROWING)} Here the floor is {floor}. "
            + PRODUCT_CAVEAT,
            ResultTable(("Vertices", "Tournament", "Triangles per arc", "Poor"), rows),
            slides,
            offer=Offer(f"grow to q = {_GROWN.q}", _GROWN),
        )


def _product(tournament: Tournament) -> Triangles:
    """The triangles of Q×[p], in which vertex v at position i has the number v·p + i."""
    beats, p = tournament.matrix, _POSITIONS
    return tuple(
        (a * p + i, b * p + j, c * p + k)
        for a, b, c in permutations(range(tournament.n), 3)
        if beats[a, b] and beats[b, c] and beats[a, c]
        for i, j, k in combinations(range(p), 3)
    )


def _shape_of(tournament: Tournament) -> Tournament:
    code = shape_codes(tournament.n)[int(tournament.bits, 2)]
    return Tournament.from_bits(format(code, f"0{len(tournament.bits)}b"))


def _parts(shape: Tournament) -> list[Tournament]:
    """The tournaments a vertex smaller that this one contains."""
    return [_shape_of(shape.induced(part)) for part in combinations(range(shape.n), shape.n - 1)]


def _positions(text: Prose, small: Tournament, ratios: ByShape, by_family: ByShape) -> Slide:
    p, shape, arcs = _POSITIONS, _shape_of(small), comb(_Q, 2) * comb(_POSITIONS, 2)
    by_product = {each: ratios[each] * arcs / (p * (p - 1)) for each in by_family}
    orders = _Q * (_Q - 1)
    rise = f"{float(by_family[shape]):.3g} to {float(by_product[shape]):.3g}"
    rows = [
        (f"the product: {arcs} arcs", str(ratios[shape] * arcs)),
        (f"{orders} orders: also {arcs} arcs", str(by_family[shape] * orders)),
        (f"<green>÷ {orders}: ζ(Q) goes from</>", f"<green>{rise}</>"),
    ]
    best = prose(
        f"A larger q and p do better still: q = {record().q} with p = {record().positions} gives "
        f"<green>c ≤ {rounded_up(record_constant(), 5)}</>. That is tourinv's own, and is not "
        "peer-reviewed. Press [→] for how a grow run gets that far."
    )
    bars = [
        bar
        for each, value in by_family.items()
        for bar in (Bar("", float(value), "grey"), Bar("", float(by_product[each]), "green"), None)
    ]
    least = min(by_product.values())
    chart = BarRow(
        bars[:-1], Pin(f"ζ rises from {min(by_family.values())}\nto {least}", float(least), "green")
    )
    title = f"ζ(Q) of all {len(by_family)} tournaments, <grey>by family</> and <green>by product</>"
    panes = [
        _lattice(small),
        Pane(prose("Triangles that fit, for this Q"), Note([Reckoning.of(rows), best])),
    ]
    return Slide(text, [panes, [Pane(prose(title), chart, optional=True)]])


def _lattice(small: Tournament) -> Pane:
    """The copies of Q's vertices, with a triangle on the first positions and one on the last."""
    p, triangles = _POSITIONS, _product(small)

    def bend(triangle: Triple) -> int:
        a, b, c = (copy // p for copy in triangle)
        return abs(a - 2 * b + c)

    early = max((abc for abc in triangles if abc[2] % p == 2), key=bend)
    late = max((abc for abc in reversed(triangles) if abc[0] % p == p - 3), key=bend)
    links = [
        Link(tail, head, hue)
        for abc, hue in zip((early, late), TELLING_HUES, strict=False)
        for tail, head in combinations(abc, 2)
    ]
    lattice = Lattice(small.labels, [str(place + 1) for place in range(p)], links)
    caption = prose(f"<grey>Two of its {len(triangles)} triangles.</>")
    return Pane(prose("A row a vertex, a column a position"), lattice, caption)


def _poor(tried: ByShape, floor: Fraction) -> Slide:
    bars: list[Bar | None] = []
    rows = []
    for size in _SIZES:
        ratios = [ratio for shape, ratio in tried.items() if shape.n == size]
        bars += [Bar(str(size), float(r), "amber" if r < floor else "blue") for r in ratios]
        bars.append(None)
        poor = sum(ratio < floor for ratio in ratios)
        cells = f"{size} vertices", f"<blue>{len(ratios)}</>", f"<amber>{poor}</>"
        rows.append(cells)
    heading = "", "<blue>tried</>", "<amber>poor</>"
    level, arcs, orders = f"{float(floor):g}", comb(_Q, 2) * comb(_POSITIONS, 2), _Q * (_Q - 1)
    zeta = floor * arcs / orders
    verdict = prose(
        f"None is poor on {_Q} vertices, so <b>all</> of that size reach the floor. That proves "
        f"<green>ζ ≥ {level} × {arcs} arcs ÷ {orders} = {rounded_down(zeta, 1)}</>, and "
        f"c = {rounded_up(constant_from_zeta(zeta, _Q), 4)}. A large run has a floor for each "
        "size, and skips nearly all tournaments."
    )
    chart = BarRow(bars[:-1], Pin(f"the floor\n{level}", float(floor), "green"))
    title = prose(f"A small run to q = {_Q}: each tournament tried, and its triangles per arc")
    counts = Pane((), Note([Reckoning.of(rows, heading)]))
    return Slide(_GROWING, [[Pane(title, chart)], [counts, Pane((), Note([verdict]), width=2)]])

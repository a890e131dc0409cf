"""Page 4, Algorithm 1: one LP for each order of a small tournament Q. Their mean is ζ(Q)."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import combinations
from typing import Self

from tourinv_tui.core.tournament import Tournament
from tourinv_tui.experiments import experiment
from tourinv_tui.experiments.apart import computed_apart
from tourinv_tui.experiments.experiment import Findings, GraphExperiment, KeyLabels, setting, so_far
from tourinv_tui.experiments.figures import approximately, briefly_named, product_gallery
from tourinv_tui.experiments.given import Given
from tourinv_tui.experiments.packing import arrange
from tourinv_tui.experiments.walk.families import FAMILY_SIZES, best_family
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.numbers import rounded_down
from tourinv_tui.plumbing.plot import Bar, BarRow, Pin
from tourinv_tui.plumbing.slide import Note, Pane, Prose, Reckoning, Slide, prose
from tourinv_tui.plumbing.table import ResultTable
from tourinv_tui.plumbing.text import counted
from tourinv_tui.zeta.figures import lp_arcs, triangle_hues
from tourinv_tui.zeta.spec import MAX_Q, Spec
from tourinv_tui.zeta.value import tournament_value
from tourinv_tui.zeta.witness import FamilyWitness, OrderPacking, Triple

_METHODS = ("paper", "families", "product", "all")
_TASK = prose("Maximise the total weight of the triangles. No arc may carry more than 1.")
_FRACTIONS = prose(
    "<grey>Weights may be fractions: for large n, rounding loses little (Lemma 2.2).</>"
)
_MOST_NAMED = 3


@dataclass(frozen=True)
class OneQ(GraphExperiment):
    """A small Q's orthogonal family, ν* of each Q_L(σ), and the weighted triangles."""

    NAME, TITLE, PLACE = "packing", "Triangles in a small Q", "Algorithm 1"
    PART = experiment.THEOREM_1_3
    WORDS = (
        "Q: a tournament on q vertices, cut from yours",
        "ν*: the LP's value: triangles packed, fractions allowed",
        "family: q(q−1) orders that treat all pairs alike",
        "ζ(Q): the highest mean ν* of a family",
    )
    LIT = ("ζ",)
    KEYS = KeyLabels(slide="order", reseed="other Q", resize="size q")
    source: str = experiment.source_setting("carousel:5", "Q, on 3 to 11 vertices")
    q: int = setting(0, "Take Q to be so many of the vertices; 0 takes them all.", 0, MAX_Q)
    method: str = setting(
        "paper", "paper, families, product; or all, which tries every family for q = 4, 5 or 7."
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.method not in _METHODS:
            raise InputError(f"The methods here are {', '.join(_METHODS)}; not {self.method!r}.")

    def resized(self, step: int, held: Given) -> Self:
        return replace(self, q=experiment.beside(self.q, FAMILY_SIZES, step))

    def run_on(self, given: Given, control: Control) -> Iterator[Findings]:
        given = given.fitted(self.seed, self.q) if self.q else given.fitted(self.seed, 3, MAX_Q)
        small = (given.part(self.q, self.seed) if self.q else given).tournament
        brief = briefly_named(small)
        text = self._text(given, brief)
        yield so_far(Slide(text))
        if self.method != "all":
            spec = Spec(small.n, self.method, seed=self.seed)
            witness = computed_apart(tournament_value, small, spec, control=control)
        elif small.n in FAMILY_SIZES:
            spec, witness = Spec(small.n, "families", "all"), best_family(small, control)
        else:
            raise InputError(f"The method all takes q = 4, 5 or 7, not {small.n}.")
        packing, first = arrange(small, spec, witness), 0
        if isinstance(witness, FamilyWitness):
            members = range(len(witness.members))
            slides = [self._slide(text, brief, witness, index) for index in members]
            first = max(members, key=lambda index: _clarity(small, witness.members[index]))
        else:
            pane = Pane(prose("Q×[p], position by position"), product_gallery(small, witness))
            slides = [Slide(prose(packing.summary), [[pane]])]
        rows = [
            (group.name, group.value, ", ".join(f"{w} × {name}" for name, w in group.triangles))
            for group in packing.groups
        ]
        columns = packing.group_heading, packing.value_heading, "Weighted triangles"
        whole = given.source and small.n == given.graph.n
        name = given.source if whole else f"{{{', '.join(small.labels)}}}"
        source = given.source if whole else f"bits:{small.bits}"
        summary = f"Q is {name}. {packing.summary}"
        yield Findings(summary, ResultTable(columns, rows), slides, first, source=source)

    def _text(self, given: Given, small: Tournament) -> Prose:
        q, tried = small.n, "" if self.method == "all" else " tried"
        return given.says(
            f"Take q = {q} vertices, <b>Q = {{$names}}</>. For one order of them, a linear program "
            "(LP) packs the most triangles among the arcs that point right. A <b>family</> is "
            f"{q * (q - 1)} orders that treat all pairs alike: any two vertices stand in any two "
            f"places once. <green>ζ(Q)</> is the mean packing of the best family{tried}.",
            names=", ".join(small.labels),
        )

    def _slide(self, text: Prose, small: Tournament, witness: FamilyWitness, index: int) -> Slide:
        members, member = witness.members, witness.members[index]
        arcs, triangles = lp_arcs(small, member), _triangles(small, member)
        holds = (
            f"{counted(len(arcs.links), 'arc')} to the right, {counted(len(triangles), 'triangle')}"
        )
        picture = Pane(
            prose(f"Order {index + 1} of {len(members)}"), arcs, prose(f"<grey>{holds}</>")
        )
        program = Note([_TASK, _weights(small, member, triangles), _cover(small, member)])
        value = (
            approximately(witness.zeta)
            if self.method == "all"
            else f"≥ {rounded_down(witness.zeta, 3)}"
        )
        label = f"mean, {witness.zeta}\nζ(Q) {value}"
        mean = Pin(label, float(witness.zeta), "green")
        bars = [Bar(str(number), float(m.value)) for number, m in enumerate(members, 1)]
        values = Pane(
            prose(f"The family's {len(members)} LPs, each with its ν*"),
            BarRow(bars, mean, index),
            _FRACTIONS,
        )
        return Slide(
            text, [[picture, Pane(prose("Its LP, solved by cvxpy"), program, width=1.15)], [values]]
        )


def _triangles(small: Tournament, member: OrderPacking) -> list[Triple]:
    triples = combinations(member.order, 3)
    return [abc for abc in triples if all(small.matrix[arc] for arc in combinations(abc, 2))]


def _clarity(small: Tournament, member: OrderPacking) -> tuple[bool, Fraction, int]:
    """Highest for the order that shows an LP best: few triangles, not all of which fit."""
    count = len(_triangles(small, member))
    return len(member.triangles) < count <= small.n - 1, member.value, -count


def _weights(small: Tournament, member: OrderPacking, triangles: list[Triple]) -> Reckoning:
    weights, hues = dict(member.triangles), triangle_hues(member)
    rows = [
        [
            prose(f"<{hue}>triangle $name</>", name="–".join(small.labels_of(abc))),
            prose(f"<{hue}>{weights.get(abc, 0)}</>"),
        ]
        for abc in sorted(triangles, key=lambda abc: abc not in weights)
        for hue in [hues.get(abc, "grey")]
    ]
    return Reckoning(rows, total=[prose("<b>the total, ν*</>"), prose(f"<b>{member.value}</>")])


def _cover(small: Tournament, member: OrderPacking) -> Prose:
    """The dual solution, in words."""
    if not member.dual:
        return prose("This order holds no triangle.")
    arcs = {"→".join(small.labels_of(arc)): weight for arc, weight in member.dual}
    if set(arcs.values()) == {1} and len(arcs) <= _MOST_NAMED:
        return prose("Optimal, as each uses <b>$arcs</>.", arcs=" or ".join(arcs))
    return prose(
        "Optimal, as $arcs put at least 1 on every triangle, and add up to ν*.",
        arcs=", ".join(f"{weight} on {arc}" for arc, weight in arcs.items())
        if len(arcs) <= 2 * _MOST_NAMED
        else f"weights on {len(arcs)} arcs",
    )

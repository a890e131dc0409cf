"""Page 6, Lemmas 3.9 and 3.10: from ζ of small tournaments to the triangles of a large one."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from itertools import combinations
from math import comb, factorial
from statistics import mean

from tourinv_tui.core.orders import Order, make_order
from tourinv_tui.core.seeds import random_stream
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.experiments import experiment
from tourinv_tui.experiments.experiment import Findings, GraphExperiment, KeyLabels, setting, so_far
from tourinv_tui.experiments.figures import Sets, histogram, packing_picture
from tourinv_tui.experiments.given import Given
from tourinv_tui.experiments.walk.successful import (
    FamilyValues,
    best_families,
    left_triangles,
    successful_sets,
)
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.plot import TELLING_HUES, ArcRow, Link, Plot
from tourinv_tui.plumbing.slide import Note, Pane, Reckoning, Slide, prose
from tourinv_tui.plumbing.table import ResultTable, TableCell
from tourinv_tui.plumbing.text import counted

_MOST_VERTICES = {4: 100, 5: 60}
_MOST_OF_ONES_OWN = 36
_SETS_SHOWN = 3


@dataclass(frozen=True)
class Hypergraph(GraphExperiment):
    """The successful q-sets, the degrees of H(T, π), and the triangles of edge-disjoint sets."""

    NAME, TITLE, PLACE = "hypergraph", "From small to large", "Lemmas 3.9, 3.10"
    PART = experiment.THEOREM_1_3
    WORDS = (
        "successful: a set of q vertices that π puts in one of its family's orders",
        "orthogonal: a family in which any two vertices stand in any two places once",
    )
    LIT = ("n²/(q(q−1))",)
    KEYS = KeyLabels(slide="why orthogonal", resize="size n")
    SAMPLES = (16, 30, 45, 60)
    source: str = experiment.source_setting("random:30")
    q: int = setting(5, "The size of the sets: 4 or 5.", 4, 5)
    order: str = setting("random", "π: random, identity, reverse, score, or labels with commas.")

    def run_on(self, given: Given, control: Control) -> Iterator[Findings]:
        most = _MOST_VERTICES[self.q] if given.source else _MOST_OF_ONES_OWN
        q, given = self.q, given.fitted(self.seed, self.q, most)
        tournament, n, pairs = given.tournament, given.graph.n, q * (q - 1)
        order = make_order(tournament, self.order, self.seed) if self.order else given.order
        text = given.says(
            f"Call {q} vertices <b>successful</> if π puts them in one of their family's orders. "
            "Such a set holds at least ζ triangles on average. In a large tournament, successful "
            f"sets that share no arc can cover nearly all n²/2 arcs, {pairs // 2} each. That makes "
            f"n²/{pairs} sets, and so <green>ζ·n²/{pairs} triangles</>."
        )
        yield so_far(Slide(text))
        families = best_families(q, control)
        zeta = min(mean(family.values()) for family in families.values())
        found = successful_sets(tournament, order, q, families, control)
        rows_chosen = found.disjoint(random_stream(self.seed, "disjoint sets"))
        chosen = found.sets[rows_chosen].tolist()
        by_set = [left_triangles(tournament, order, vertices) for vertices in chosen]
        triangles = [triangle for inside in by_set for triangle in inside]
        degrees, chance = found.degrees().tolist(), Fraction(1, factorial(q - 2))
        degree, promised = float(comb(n - 2, q - 2) * chance), float(zeta * n * n / pairs)
        rows: list[tuple[TableCell, ...]] = [
            ("successful sets", len(found.sets), float(comb(n, q) * chance), "C(n,q)/(q−2)!"),
            ("their share", len(found.sets) / comb(n, q), float(chance), "1/(q−2)!"),
            ("least degree", min(degrees), degree, "C(n−2,q−2)/(q−2)!"),
            ("largest degree", max(degrees), degree, "C(n−2,q−2)/(q−2)!"),
            ("largest co-degree", found.largest_codegree(), n ** (q - 3), "at most n^(q−3)"),
            ("edge-disjoint sets", len(chosen), comb(n, 2) / comb(q, 2), "C(n,2)/C(q,2)"),
            ("their ν*, summed", float(sum(found.values[rows_chosen])), promised, "ζ·n²/(q(q−1))"),
            ("their whole triangles", len(triangles), promised, "ζ·n²/(q(q−1))"),
        ]
        summary = (
            f"A {q}-set X is successful if π orders it as a member of T[X]'s orthogonal family "
            f"does: here {len(found.sets):,} of {comb(n, q):,}, beside {chance}. They are the "
            "edges of H(T, π), which is nearly regular (Lemma 3.9), so many share no arc (Lemma "
            f"3.10). A greedy choice of {len(chosen):,} holds {len(triangles):,} arc-disjoint "
            f"triangles of T_L. The lemmas' figures, with ζ = {zeta}, are asymptotic and for a "
            "random π."
        )
        compared = [
            ("successful sets", f"{len(found.sets):,}", f"{float(comb(n, q) * chance):,.0f}"),
            ("sharing no arc", f"{len(chosen):,}", f"{n * n / pairs:,.1f}"),
            (
                "<green>their triangles</>",
                f"<green>{len(triangles):,}</>",
                f"<green>{promised:,.1f}</>",
            ),
        ]
        heading = [f"<grey>{word}</>" for word in (f"at n = {n}", "found", "formula")]
        cause = "This n is too small for the sets to fit well"
        if len(triangles) >= promised:
            cause = "The richest sets are taken first here"
        caveat = prose(
            f"{cause}; the formula, with ζ = {zeta}, is for large n and a random π. Press [+] to "
            "raise n."
        )
        sums = Note([Reckoning.of(compared, heading)])
        sets = [
            _one_set(tournament, order, number, vertices, inside)
            for number, (vertices, inside) in enumerate(
                zip(chosen[:_SETS_SHOWN], by_set, strict=False)
            )
        ]
        whole = packing_picture(tournament, order, by_set)
        rows_of_panes = [
            sets,
            [Pane((), sums), Pane((), Note([caveat]))],
            [Pane(prose("The triangles of all these sets, in π"), whole, optional=True)],
        ]
        slides = [
            Slide(text, rows_of_panes),
            _why_orthogonal(next(iter(families.values())), q, degrees, degree),
        ]
        details = {
            "order": tournament.labels_of(order),
            "sets": [tournament.labels_of(vertices) for vertices in chosen],
            "triangles": [tournament.labels_of(triangle) for triangle in triangles],
        }
        table = ResultTable(("Quantity", "Found", "The lemmas'", "Formula"), rows)
        yield Findings(summary, table, slides, details=details)


def _one_set(
    tournament: Tournament, order: Order, number: int, vertices: list[int], triangles: Sets
) -> Pane:
    """A successful set as π orders it, with its triangles in the colour that the set has."""
    members, hue = sorted(vertices, key=order.index), TELLING_HUES[number]
    used = {arc for triangle in triangles for arc in combinations(triangle, 2)}
    links = [
        Link(members.index(u), members.index(v), hue if (u, v) in used else "grey")
        for u, v in combinations(members, 2)
        if tournament.matrix[u, v]
    ]
    title = f"<{hue}>Set {number + 1}</>: {counted(len(triangles), 'triangle')}"
    return Pane(prose(title), ArcRow(tournament.labels_of(members), links))


def _why_orthogonal(family: FamilyValues, q: int, degrees: list[int], degree: float) -> Slide:
    text = prose(
        "The family must be <b>orthogonal</>: just one of its orders puts two given vertices u, v "
        "in two given places. So wherever π puts the ends of an arc, a set around it succeeds "
        f"with the same chance, 1/{factorial(q - 2)}. All arcs then lie in about equally many "
        "successful sets, and that is why such sets can cover nearly all arcs."
    )
    number = {(order.index(0), order.index(1)): count for count, order in enumerate(family, 1)}
    grid = Reckoning.of(
        [
            [f"<grey>u at {u + 1}</>", *(str(number.get((u, v), "·")) for v in range(q))]
            for u in range(q)
        ],
        [f"<grey>{word}</>" for word in ("v at", *range(1, q + 1))],
    )
    once = prose(f"<grey>Each of the {len(family)} orders comes once.</>")
    bunch = prose("<grey>They bunch together only for large n.</>")
    chart = Plot([histogram(degrees)], posts={"expected": degree})
    panes = [
        Pane(prose("Which order does it"), Note([grid, once])),
        Pane(prose("Arcs, by their number of successful sets"), chart, bunch, width=1.5),
    ]
    return Slide(text, [panes])

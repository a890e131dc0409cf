"""Page 7, Corollary 3.11: the arithmetic from ζ to the constant c, for each row of Table 2."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from tourinv_tui.core.paper import TABLE_2_ZETA, constant_from_zeta
from tourinv_tui.experiments.constants import constants_by_size, own_constants
from tourinv_tui.experiments.experiment import (
    THEOREM_1_3,
    Findings,
    GraphExperiment,
    KeyLabels,
    so_far,
)
from tourinv_tui.experiments.given import Given
from tourinv_tui.experiments.prices import bill_for
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.numbers import rounded_up
from tourinv_tui.plumbing.slide import Note, Pane, Reckoning, Slide, plain_text, prose
from tourinv_tui.plumbing.table import ResultTable

_TEXT = prose(
    "Of n²/4 arcs to reverse, each costs half an inversion, and each of ζ·n²/(q(q−1)) triangles "
    "saves half of one. So inv_3(n) is at most about c·n², with <green>c = 1/8 − ζ/(2q(q−1))</>. "
    "More triangles make a smaller c, which is a better bound."
)


@dataclass(frozen=True)
class Constant(GraphExperiment):
    """The arithmetic from each ζ of the paper's Table 2 to its constant."""

    NAME, TITLE, PLACE, PART = "constant", "The constant", "Corollary 3.11", THEOREM_1_3
    WORDS = (
        "c: the constant before n² in the bound",
        "ζ: triangles that any q vertices hold, on average",
        "≲: at most, for large n",
    )
    LIT = ("c·n²",)
    KEYS = KeyLabels(slide="another q", resize="size n")
    READS_RUNS = True

    def run_on(self, given: Given, control: Control) -> Iterator[Findings]:
        chart = Pane(prose("c, against q"), constants_by_size(own_constants()), optional=True)
        rows = [
            (q, zeta, zeta / (q * (q - 1)), constant_from_zeta(zeta, q))
            for q, zeta in TABLE_2_ZETA.items()
        ]
        table = ResultTable(("q", "The paper's ζ", "Triangles/n²", "c"), rows)
        sums = {q: [_worked(q, zeta), _table_2(q)] for q, zeta in TABLE_2_ZETA.items()}
        yield so_far(Slide(_TEXT, [next(iter(sums.values())), [chart]]))
        count = bill_for(given, 3, self.seed, control).inversions
        slides = [
            Slide(_TEXT, [row, [_at_this_size(given, q, count)], [chart]])
            for q, row in sums.items()
        ]
        yield Findings(f"{plain_text(_TEXT)} It is asymptotic.", table, slides)


def _worked(q: int, zeta: Fraction) -> Pane:
    pairs, constant = q * (q - 1), constant_from_zeta(zeta, q)
    triangles = zeta / pairs
    rows = [
        ("arcs to reverse", "1/4"),
        (f"sets of {q}: 1/({q}·{q - 1})", f"1/{pairs}"),
        (f"triangles: {zeta} × 1/{pairs}", f"{triangles}"),
        ("arcs − triangles", f"{Fraction(1, 4) - triangles}"),
    ]
    heading = f"<grey>with ζ = {zeta}</>", "<grey>times n²</>"
    sums = Reckoning.of(rows, heading, ("<green>half of that is c</>", f"<green>{constant}</>"))
    return Pane(prose(f"Worked for q = {q}"), Note([sums]))


def _table_2(chosen: int) -> Pane:
    rows = []
    for q, zeta in TABLE_2_ZETA.items():
        constant, hue = constant_from_zeta(zeta, q), "green" if q == chosen else "plain"
        rows.append([f"<{hue}>{cell}</>" for cell in (q, zeta, constant, rounded_up(constant, 4))])
    heading = [f"<grey>{word}</>" for word in ("q", "ζ", "c", "at most")]
    caption = prose(
        "<grey>No family exists for q = 6. At q = 7 the paper's method gives us less.</>"
    )
    return Pane(prose("The paper's Table 2"), Note([Reckoning.of(rows, heading)]), caption)


def _at_this_size(given: Given, q: int, count: int) -> Pane:
    n, constant = given.graph.n, constant_from_zeta(TABLE_2_ZETA[q], q)
    words = prose(
        f"The last row is Theorem 1.3. Each c is for large n, and promises nothing at n = {n:,}, "
        f"where q = {q} gives c·n² = {float(constant * n * n):,.1f} and page 3 takes {count:,} "
        "inversions. Press [+] to raise n."
    )
    return Pane((), Note([words]))

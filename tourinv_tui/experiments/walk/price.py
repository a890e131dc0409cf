"""Page 3, Corollary 3.2: against the price of 4-cycles, each triangle saves half an inversion."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from tourinv_tui.decycle.plan import Step
from tourinv_tui.experiments.experiment import (
    THEOREM_1_3,
    Findings,
    GraphExperiment,
    KeyLabels,
    Offer,
    so_far,
)
from tourinv_tui.experiments.given import Given
from tourinv_tui.experiments.prices import Bill
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.plot import ArcRow, Hue, Link
from tourinv_tui.plumbing.slide import Note, Pane, Slide, plain_text, prose

_TEXT = prose(
    "Two inversions reverse a <blue>4-cycle</> of arcs that point right: half an inversion an arc. "
    "4-cycles can clear all but a few arcs. At that price a <amber>triangle</> of 3 such arcs "
    "would cost 1½, but one inversion reverses it. So among triangles that share no arc, "
    "<green>each saves half an inversion</>."
)
_NAMES = {"clique": "triangles", "four_cycle": "4-cycles", "arc": "arcs left over"}
_KINDS: dict[str, tuple[str, Hue, Sequence[tuple[int, int]]]] = {
    "clique": ("<amber>Triangle</>: 3 arcs for 1", "amber", [(0, 1), (1, 2), (0, 2)]),
    "four_cycle": ("<blue>4-cycle</>: 4 arcs for 2", "blue", [(0, 1), (1, 2), (2, 3), (0, 3)]),
    "arc": ("Left over: 1 arc for 1", "grey", [(0, 1)]),
}


@dataclass(frozen=True)
class Price(GraphExperiment):
    """What triangles, 4-cycles and single arcs cost in the paper's plan for k = 3."""

    NAME, TITLE, PLACE, PART = "price", "What a triangle saves", "Corollary 3.2", THEOREM_1_3
    WORDS = (
        "triangle: 3 vertices whose 3 arcs all point right; not a directed cycle",
        "4-cycle: 4 such arcs in a ring. Two triples reverse it: the arc that they share flips twice",
    )
    LIT = ("− triangles)/2",)
    KEYS = KeyLabels(resize="n")

    def run_on(self, given: Given, control: Control) -> Iterator[Findings]:
        yield so_far(Slide(_TEXT))
        bill = Bill(given, 3, self.seed, control)
        triangles, over = len(bill.steps("clique")), len(bill.steps("arc"))
        verdict = prose(
            f"(arcs − triangles)/2 is ({bill.arcs:,} − {triangles:,})/2 = "
            f"<green>{(bill.arcs - triangles) / 2:,.10g}</>. The arcs left over add "
            f"{over / 2:,.10g}, a share that vanishes as n grows: press [+]."
        )
        examples = [_example(given, rule, bill.steps(rule)) for rule in _KINDS]
        sums = Pane(prose(f"On {given.called} and π"), Note([bill.reckoning(_NAMES)]), width=1.4)
        slide = Slide(_TEXT, [examples, [sums, Pane(prose("By the formula"), Note([verdict]))]])
        shown = next((rule for rule in ("clique", "four_cycle") if bill.steps(rule)), None)
        yield Findings(
            f"{plain_text(_TEXT)} This π takes {bill.inversions:,} for {bill.arcs:,} arcs.",
            bill.table(_NAMES),
            [slide],
            offer=Offer("see one", shown) if shown else None,
        )


def _example(given: Given, rule: str, steps: Sequence[Step]) -> Pane:
    """The first step of a rule, or where there is none, one on letters."""
    title, hue, arcs = _KINDS[rule]
    if not steps:
        letters = "abcd"[: arcs[-1][1] + 1]
        row = ArcRow(letters, [Link(*arc, hue) for arc in arcs])
        return Pane(prose(title), row, prose("<grey>this plan has none</>"))
    step = steps[0]
    vertices = sorted({v for members in step.sets for v in members}, key=given.order.index)
    links = [Link(vertices.index(u), vertices.index(v), hue) for u, v in step.arcs]
    sets = " ".join("{" + ",".join(given.graph.labels_of(members)) + "}" for members in step.sets)
    row = ArcRow(given.graph.labels_of(vertices), links)
    return Pane(prose(title), row, prose("<grey>$sets</>", sets=sets))

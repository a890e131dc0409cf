"""Page 3, Corollary 3.2: against the price of 4-cycles, each triangle saves half an inversion."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from tourinv_tui.experiments.experiment import (
    THEOREM_1_3,
    Findings,
    GraphExperiment,
    KeyLabels,
    Offer,
    so_far,
)
from tourinv_tui.experiments.figures import MOST_IN_A_ROW
from tourinv_tui.experiments.given import Given
from tourinv_tui.experiments.prices import Bill, Charge, bill_for
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.plot import ArcRow, Drawing, Gallery, Hue, Link, Shade
from tourinv_tui.plumbing.slide import Note, Pane, Slide, plain_text, prose

_TEXT = prose(
    "Two inversions reverse a <blue>4-cycle</> (directions ignored) of arcs that point right: half "
    "an inversion an arc. Any dense graph has one, so few arcs are left over. A <amber>triangle</> "
    "would cost 1.5 at that price, but takes just 1. So among triangles that share no arc, "
    "<green>each saves half an inversion</>."
)
_NAMES = {"clique": "triangles", "four_cycle": "4-cycles", "arc": "arcs left over"}
_SORTED_OUT = {
    "The <amber>triangles</> that the plan takes": ["clique"],
    "Its <blue>4-cycles</>, and what is left over": ["four_cycle", "arc"],
}
_SHADES = {"clique": Shade.FORWARD, "four_cycle": Shade.INNER, "arc": Shade.BACKWARD}
_KINDS: dict[str, tuple[str, str, Hue, Sequence[tuple[int, int]]]] = {
    "clique": ("A triangle", "3 arcs for 1 inversion", "amber", [(0, 1), (1, 2), (0, 2)]),
    "four_cycle": (
        "A 4-cycle",
        "4 arcs for 2 inversions",
        "blue",
        [(0, 1), (1, 2), (2, 3), (0, 3)],
    ),
    "arc": ("An arc left over", "1 arc for 1 inversion", "grey", [(0, 1)]),
}
"""For each rule: its name, its price, its colour, and the arcs of an example."""


@dataclass(frozen=True)
class Price(GraphExperiment):
    """What triangles, 4-cycles and single arcs cost in the paper's plan for k = 3."""

    NAME, TITLE, PLACE, PART = "price", "What a triangle saves", "Corollary 3.2", THEOREM_1_3
    WORDS = (
        "triangle: 3 vertices whose 3 arcs all point right; not a directed cycle",
        "4-cycle: 4 such arcs in a ring. Two triples reverse it; their shared arc flips twice",
    )
    LIT = ("− triangles)/2",)
    KEYS = KeyLabels(resize="size n")

    def run_on(self, given: Given, control: Control) -> Iterator[Findings]:
        yield so_far(Slide(_TEXT))
        bill = bill_for(given, 3, self.seed, control)
        triangles, over = bill.charges["clique"].steps, bill.charges["arc"].steps
        verdict = prose(
            f"(arcs − triangles)/2 = <green>{(bill.arcs - triangles) / 2:,.10g}</>. Arcs left over "
            f"add {over / 2:,.10g}, a share that vanishes as n grows. Press [+] to see."
        )
        examples = [_example(given, rule, bill.charges[rule]) for rule in _KINDS]
        sums = Pane(prose(f"On {given.called} and π"), Note([bill.reckoning(_NAMES)]), width=1.4)
        formula = Pane(prose("By the formula"), Note([verdict]))
        slide = Slide(_TEXT, [examples, [sums, formula], _whole(given, bill)])
        shown = next((rule for rule in ("clique", "four_cycle") if bill.charges[rule].steps), None)
        yield Findings(
            f"{plain_text(_TEXT)} This π takes {bill.inversions:,} for {bill.arcs:,} arcs.",
            bill.table(_NAMES),
            [slide],
            offer=Offer("see it done", shown) if shown else None,
        )


def _example(given: Given, rule: str, charge: Charge) -> Pane:
    """The first step of a rule, or where the plan has none, one on letters."""
    name, price, hue, arcs = _KINDS[rule]
    labels: Sequence[str] = "abcd"[: arcs[-1][1] + 1]
    if charge.steps:
        places, ends = np.unique(charge.arcs[: len(arcs)], return_inverse=True)
        labels = given.graph.labels_of(given.order[place] for place in places)
        arcs = [(tail, head) for tail, head in ends.reshape(-1, 2).tolist()]
    row = ArcRow(labels, [Link(tail, head, hue) for tail, head in arcs])
    return Pane(prose(f"<{hue}>{name}</>"), row, prose(price))


def _whole(given: Given, bill: Bill) -> list[Pane]:
    """All of T_L, each arc in the colour of the step that reverses it."""
    n, labels = given.graph.n, given.graph.labels_of(given.order)
    if n > MOST_IN_A_ROW:
        title = prose(f"All {bill.arcs:,} arcs that point right, by the step that reverses them")
        shades = np.zeros((n, n), np.uint8)
        for rule, shade in _SHADES.items():
            shades[tuple(bill.charges[rule].arcs.T)] = shade
        legend = {shade: _NAMES[rule] for rule, shade in _SHADES.items()}
        return [Pane(title, Gallery([Drawing(shades, labels=labels)], legend), optional=True)]
    # Where bows of two colours cross, one hides the other, so each colour has its own picture.
    panes = []
    for heading, rules in _SORTED_OUT.items():
        arcs = ((rule, arc) for rule in rules for arc in bill.charges[rule].arcs.tolist())
        links = [Link(tail, head, _KINDS[rule][2]) for rule, (tail, head) in arcs]
        panes.append(Pane(prose(heading), ArcRow(labels, links), optional=True))
    return panes

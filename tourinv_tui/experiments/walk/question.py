"""Page 1: what inv_3 is, its value for this graph, and what is known of inv_3(n)."""

import math
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass

from tourinv_tui.core.paper import CONJECTURED_CONSTANT, THEOREM_1_3_CONSTANT
from tourinv_tui.decycle.plan import Plan, Vertices
from tourinv_tui.exact.solve import improving_solutions
from tourinv_tui.experiments.constants import constant_line
from tourinv_tui.experiments.experiment import (
    THEOREM_1_3,
    Findings,
    GraphExperiment,
    KeyLabels,
    setting,
    so_far,
)
from tourinv_tui.experiments.figures import MOST_IN_A_ROW, order_picture
from tourinv_tui.experiments.given import Given
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.numbers import rounded_up
from tourinv_tui.plumbing.slide import Note, Pane, Reckoning, Slide, plain_text, prose
from tourinv_tui.plumbing.table import ResultTable
from tourinv_tui.plumbing.text import counted

_DEFINITION = (
    "A tournament has one arc between every two vertices. To <b>invert</> a set of vertices is to "
    "reverse every arc inside it. <green>inv_3</> is the fewest inversions, of at most 3 vertices "
    "each, that leave no directed cycle."
)
_KNOWN = (
    "The worst tournament on n vertices needs inv_3(n). For large n that is at least "
    f"n²/{CONJECTURED_CONSTANT.denominator}, and Theorem 1.3 says that it is at most "
    f"<b>{rounded_up(THEOREM_1_3_CONSTANT, 4)}·n²</>."
)
_ONWARD = "Press [↓] to build its proof, the bottom line; ≲ means at most, for large n."
_MOST_LISTED = 30
_MOST_SEARCHED = 200


@dataclass(frozen=True)
class Question(GraphExperiment):
    """inv_3 of one graph, with the inversions that attain it."""

    NAME, TITLE, PLACE, PART = "question", "The question", "Theorem 1.3", THEOREM_1_3
    WORDS = (
        "u→v: an arc: u beats v",
        "inv_3: fewest inversions of 2 or 3 vertices that leave no cycle",
        "inv_3(n): its largest value on n vertices",
        "≲: at most, for large n",
    )
    LIT = ("inv_3",)
    KEYS = KeyLabels(slide="inversion")
    work: int = setting(300, "The search's budget, in turns of about 35 ms.", 1)

    def run_on(self, given: Given, control: Control) -> Iterator[Findings]:
        known = given.plan
        is_hopeless = given.graph.n > _MOST_SEARCHED
        if is_hopeless or not known:  # Even listing the known plan takes a moment.
            yield so_far(Slide(prose(_DEFINITION)))
        if known:
            yield _findings(given, known)
        if known and (is_hopeless or known.count == known.lower_bound):
            return
        solutions = improving_solutions(
            given.graph,
            3,
            time_limit=math.inf,
            work=self.work,
            seed=self.seed,
            control=control,
            isolated=True,
        )
        with closing(solutions):
            for solution in solutions:
                if not known or solution.upper - solution.lower < known.count - known.lower_bound:
                    yield _findings(given, solution.plan)
                if is_hopeless:
                    return


def _findings(given: Given, plan: Plan) -> Findings:
    value = f"<green>inv_3 = {plan.count:,}</>, exactly"
    if plan.lower_bound < plan.count:
        value = f"<green>inv_3 between {plan.lower_bound:,} and {plan.count:,}</>, both proven"
    text = prose(f"{_DEFINITION} {given.called.capitalize()} has {value}.")
    sets = plan.sets
    ruler = Pane(
        prose("What is known of inv_3(n)/n², for large n"),
        constant_line({}, whole=False),
        optional=True,
    )
    known = Pane((), Note([prose(f"{_KNOWN} {_ONWARD}")]))
    moments = range(len(sets) + 1 if given.graph.n <= MOST_IN_A_ROW else 1)
    slides = [
        Slide(text, [[_picture(plan, sets, done), _listed(plan, sets, done)], [known], [ruler]])
        for done in moments
    ]
    names = [", ".join(given.graph.labels[v] for v in vertices) for vertices in sets]
    table = ResultTable(("Inversion", "Set"), list(enumerate(names, 1)))
    details = {"lower": plan.lower_bound, "upper": plan.count}
    return Findings(
        f"{plain_text(text)} {plain_text(prose(_KNOWN))}", table, slides, details=details
    )


def _picture(plan: Plan, sets: Sequence[Vertices], done: int) -> Pane:
    now, coming = plan.tournament.inverted(*sets[:done]), sets[done : done + 1]
    title = f"Before inversion {done + 1} of {len(sets):,}" if coming else "No cycle is left"
    caption = "When no arc points right, no cycle is left."
    if not coming:
        caption = "Every arc points left."
    return Pane(
        prose(title), order_picture(now, plan.order, coming), prose(f"<grey>{caption}</>"), 2.4
    )


def _listed(plan: Plan, sets: Sequence[Vertices], done: int) -> Pane:
    start = max(done - 2, 0) if len(sets) > 6 else 0
    rows = []
    for index, vertices in enumerate(sets[start : start + _MOST_LISTED], start):
        hue = "amber" if index == done else "grey" if index < done else "plain"
        names = ", ".join(plan.tournament.labels_of(sorted(vertices, key=plan.order.index)))
        rows.append([prose(f"<{hue}>{index + 1:>2}  {{$names}}</>", names=names)])
    more = len(sets) - start - len(rows)
    return Pane(prose(counted(len(sets), "inversion")), Note([Reckoning(rows, more=more)]))

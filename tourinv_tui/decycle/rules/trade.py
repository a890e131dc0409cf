"""One set that also flips arcs which were already right, and leaves those to later steps."""

from collections.abc import Sequence

from tourinv_tui.decycle.plan import Step
from tourinv_tui.decycle.rules.rule import Explanation, Rule
from tourinv_tui.plumbing.text import counted


def _explain(step: Step, labels: Sequence[str]) -> Explanation:
    summary = (
        f"X flips {counted(len(step.arcs), 'arc')}, not all of them from the first T_L. "
        "Each stray flip is cancelled by another set of the plan."
    )
    return Explanation("A trade", summary, ("X",))


RULE = Rule("trade", lambda step: "trade", _explain)

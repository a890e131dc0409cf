"""Many large sets in one step, where listing the arcs of each would fill the memory."""

from collections.abc import Sequence

from tourinv_tui.decycle.plan import Step
from tourinv_tui.decycle.rules.rule import Explanation, Rule, plain_set_names
from tourinv_tui.plumbing.text import counted


def _explain(step: Step, labels: Sequence[str]) -> Explanation:
    summary = (
        f"A run of {counted(len(step.sets), 'large set')}. Most of their flips cancel: "
        f"the net effect is to reverse {counted(len(step.arcs), 'arc')}."
    )
    return Explanation("A batch of sets", summary, plain_set_names(step))


RULE = Rule("batch", lambda step: "batch", _explain)

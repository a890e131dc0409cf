"""A few sets whose stray flips cancel. Small bicliques, fans and stars are all of this kind."""

from collections.abc import Sequence

from tourinv_tui.decycle.plan import Step
from tourinv_tui.decycle.rules.rule import Explanation, Rule, plain_set_names
from tourinv_tui.plumbing.text import counted

MOST_SETS = 6
"""More are easier to follow one at a time."""


def _explain(step: Step, labels: Sequence[str]) -> Explanation:
    summary = (
        f"{len(step.sets)} sets reverse {counted(len(step.arcs), 'arc')} of T_L. "
        "Any other pair lies in an even number of them, so its flips cancel."
    )
    return Explanation("Overlapping sets", summary, plain_set_names(step))


RULE = Rule("overlap", lambda step: "overlap", _explain)

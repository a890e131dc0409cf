"""One set that the user chose, whatever it does to T_L."""

from collections.abc import Sequence

from tourinv_tui.decycle.plan import Step
from tourinv_tui.decycle.rules.rule import Explanation, Rule, plain_set_names
from tourinv_tui.plumbing.text import counted


def _explain(step: Step, labels: Sequence[str]) -> Explanation:
    summary = (
        f"Inverting X reverses every arc inside it, whichever way it points: "
        f"{counted(len(step.arcs), 'arc')}."
    )
    return Explanation("Your own inversion", summary, plain_set_names(step))


RULE = Rule("own", lambda step: "your set", _explain)

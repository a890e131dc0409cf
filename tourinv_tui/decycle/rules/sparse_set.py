"""One set whose arcs all lie in T_L, and whose other pairs have no arc."""

from collections.abc import Sequence
from math import comb

from tourinv_tui.decycle.plan import Step
from tourinv_tui.decycle.rules.rule import Explanation, Rule
from tourinv_tui.plumbing.text import counted


def _explain(step: Step, labels: Sequence[str]) -> Explanation:
    absent = comb(len(step.sets[0]), 2) - len(step.arcs)
    summary = (
        f"X holds {counted(len(step.arcs), 'arc')} of T_L and {counted(absent, 'pair')} "
        "without an arc, so one inversion reverses those arcs and nothing else."
    )
    return Explanation("Sparse set of T_L", summary, ("X",))


RULE = Rule("sparse_set", lambda step: "sparse set", _explain)

"""One arc, reversed by inverting its two ends."""

from collections.abc import Iterator, Sequence

from tourinv_tui.decycle.bitsets import members
from tourinv_tui.decycle.left import LeftGraph, Move
from tourinv_tui.decycle.plan import Step
from tourinv_tui.decycle.rules.rule import Explanation, Rule
from tourinv_tui.plumbing.control import Control


def find(graph: LeftGraph, control: Control) -> Iterator[Move]:
    for i in range(graph.n):
        control.checkpoint("Reversing single arcs", i / graph.n)
        for j in members(graph.rows[i] >> i << i):
            yield Move(RULE.key, ((i, j),))


def _explain(step: Step, labels: Sequence[str]) -> Explanation:
    ((tail, head),) = step.arcs
    summary = f"Inverting the two ends of {labels[tail]}→{labels[head]} reverses that arc alone."
    return Explanation("Single arc", summary, ("X",))


RULE = Rule("arc", lambda step: "arc", _explain)

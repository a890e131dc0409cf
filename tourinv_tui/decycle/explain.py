"""The words for a step, from the rule that made it."""

from collections.abc import Sequence

from tourinv_tui.decycle.plan import Step
from tourinv_tui.decycle.rules import (
    arc,
    batch,
    biclique,
    clique,
    four_cycle,
    long_cycle,
    overlap,
    own,
    sparse_set,
    trade,
    vertex,
)
from tourinv_tui.decycle.rules.rule import Explanation, Rule, plain_set_names
from tourinv_tui.plumbing.text import counted

__all__ = ["RULES", "Explanation", "explain", "is_lemma", "rule_name"]

RULES = {
    rule.key: rule
    for rule in (
        arc.RULE,
        clique.RULE,
        sparse_set.RULE,
        four_cycle.RULE,
        biclique.RULE,
        long_cycle.RULE,
        overlap.RULE,
        trade.RULE,
        vertex.RULE,
        batch.RULE,
        own.RULE,
    )
}


def rule_name(step: Step) -> str:
    """A word or two for a list of steps: ``triangle``, ``4-cycle``."""
    return _rule(step).name(step)


def is_lemma(step: Step) -> bool:
    """Whether the step is a use of Lemma 3.1 or Lemma 4.3."""
    return _rule(step).is_lemma


def explain(step: Step, labels: Sequence[str]) -> Explanation:
    """The step's title and summary, and the names of its sets and parts."""
    return _rule(step).explain(step, labels)


def _rule(step: Step) -> Rule:
    return RULES.get(step.rule, _UNKNOWN)


def _explain_unknown(step: Step, labels: Sequence[str]) -> Explanation:
    inversions, arcs = counted(len(step.sets), "inversion"), counted(len(step.arcs), "arc")
    part_names = tuple(f"P{i + 1}" for i in range(len(step.parts)))
    summary = f"The net effect of {inversions} is to reverse {arcs}."
    return Explanation(f"Rule {step.rule}", summary, plain_set_names(step), part_names)


_UNKNOWN = Rule("", lambda step: step.rule, _explain_unknown)

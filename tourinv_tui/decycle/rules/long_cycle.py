"""Lemma 3.1 carried on: the ℓ − 2 triangles that triangulate an ℓ-cycle reverse exactly it."""

from collections import Counter
from collections.abc import Sequence

from tourinv_tui.decycle.left import Positions, flipped_pairs
from tourinv_tui.decycle.plan import Step
from tourinv_tui.decycle.rules.rule import Explanation, Rule, plain_set_names


def fits(sets: Sequence[Positions]) -> bool:
    """Whether these sets, which are linked by shared pairs, triangulate a cycle."""
    if any(len(positions) != 3 for positions in sets):
        return False
    degrees = Counter(end for pair in flipped_pairs(sets) for end in pair)
    return len(degrees) == len(sets) + 2 and set(degrees.values()) == {2}


def _explain(step: Step, labels: Sequence[str]) -> Explanation:
    summary = (
        f"{len(step.sets)} triangles tile a cycle of {len(step.arcs)} arcs. "
        "Each chord lies in two of them, so it flips and flips back."
    )
    return Explanation(f"{len(step.arcs)}-cycle of T_L", summary, plain_set_names(step))


RULE = Rule("long_cycle", lambda step: f"{len(step.arcs)}-cycle", _explain)

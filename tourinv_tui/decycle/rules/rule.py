"""What every rule tells the reader of a plan."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from tourinv_tui.decycle.plan import Step


class Explanation(NamedTuple):
    """Plain text, which may hold labels: not markup."""

    title: str
    summary: str
    set_names: tuple[str, ...]
    """One for each of `Step.sets`."""
    part_names: tuple[str, ...] = ()
    """One for each of `Step.parts`."""


@dataclass(frozen=True)
class Rule:
    key: str
    """The value of `Step.rule`."""
    name: Callable[[Step], str]
    explain: Callable[[Step, Sequence[str]], Explanation]
    is_lemma: bool = False


def plain_set_names(step: Step) -> tuple[str, ...]:
    """X, Y, Z, W as in the paper, or X1, X2, … where those are too few."""
    count = len(step.sets)
    return tuple("XYZW"[:count]) if count <= 4 else tuple(f"X{i + 1}" for i in range(count))

"""A plan is data: the sets to invert, grouped into steps, each with the effect that it claims."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order

Vertices = tuple[int, ...]
Arc = tuple[int, int]


class Step(NamedTuple):
    """One use of a rule. Vertices are indices into the tournament's labels."""

    rule: str
    sets: tuple[Vertices, ...]
    arcs: tuple[Arc, ...]
    """The net effect: exactly these arcs, written as they point before the step, are reversed."""
    parts: tuple[Vertices, ...] = ()
    """The rule's pieces: a, b, c, d of a 4-cycle in π order, or A, B, C, D of a biclique."""
    case: str = ""
    """For Lemma 3.1: ``i``, ``ii`` or ``iii``."""


@dataclass(frozen=True)
class Plan:
    """Steps that together reverse exactly T_L(`order`), with sets of at most `k` vertices."""

    tournament: OrientedGraph
    k: int
    order: Order
    steps: tuple[Step, ...]
    strategy: str
    lower_bound: int
    """A proven bound on inv_k of the tournament itself, over all orders."""
    search_complete: bool = True
    """False where a search ran out of budget or time, so that more may have been there to find."""

    @cached_property
    def count(self) -> int:
        """The number of inversions."""
        return sum(len(step.sets) for step in self.steps)

    @property
    def final_order(self) -> Order:
        """The ranking at the end, winner first."""
        return self.order[::-1]

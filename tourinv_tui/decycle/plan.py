"""A plan is data: the sets to invert, grouped into steps, each with the effect that it claims."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from tourinv_tui.core.graph import OrientedGraph, Vertices
from tourinv_tui.core.invented import Invented
from tourinv_tui.core.orders import Order
from tourinv_tui.decycle.reason import Bound, Reason
from tourinv_tui.decycle.sizes import ANY, SetSize, most_vertices
from tourinv_tui.decycle.witnesses import Unexplained, Witness
from tourinv_tui.plumbing.text import counted

__all__ = ["Arc", "Plan", "Step", "Vertices"]

Arc = tuple[int, int]


class Step(NamedTuple):
    """One use of a rule: the `sets` to invert, and the `arcs` that they reverse in all.

    `rule` names the kind of step, such as ``arc``, ``clique`` or ``four_cycle``. A use of a lemma
    also has `parts`, and one of Lemma 3.1 a `case`. Vertices are indices into the graph's labels.

    >>> from tourinv_tui import api
    >>> step = api.decycle(api.load("cycle-case-2"), order="identity").steps[0]
    >>> step.rule, step.case, len(step.sets), len(step.arcs)
    ('four_cycle', 'ii', 2, 4)
    """

    rule: str
    sets: tuple[Vertices, ...]
    arcs: tuple[Arc, ...]
    """The net effect: exactly these arcs, written as they point before the step, are reversed."""
    parts: tuple[Vertices, ...] = ()
    """The rule's pieces: a, b, c, d of a 4-cycle in π order, or A, B, C, D of a biclique."""
    case: str = ""
    """For Lemma 3.1: ``i``, ``ii`` or ``iii``."""

    def __repr__(self) -> str:
        rule = f"{self.rule} ({self.case})" if self.case else self.rule
        sets, arcs = counted(len(self.sets), "set"), counted(len(self.arcs), "arc")
        return f"<Step {rule}: {sets}, {arcs} reversed>"


@dataclass(frozen=True)
class Plan:
    """Steps that together reverse exactly T_L(`order`), with sets of at most `k` vertices.

    `tournament` is the graph, and `order` is π, weakest vertex first. The number of inversions,
    `count`, is an upper bound on inv_k, and `lower_bound` a proven lower one. `reason` says
    why that holds. `search_complete` is false if a search was cut short.

    >>> from tourinv_tui import api
    >>> api.decycle(api.load("paley:7"), k=2, strategy="best")
    <Plan on 7 vertices, k=2: 7 inversions in 7 steps, lower bound 7>
    """

    tournament: OrientedGraph
    """The graph before the first step. It need not be a tournament."""
    k: int
    order: Order
    steps: tuple[Step, ...]
    strategy: str
    lower_bound: int
    """A proven bound on inv_k of the graph itself, over all orders."""
    search_complete: bool = True
    """False where a search ran out of budget or time, so that more may have been there to find."""
    any_size: bool = False
    """Whether sets of any size were asked for. Then `k` is the number of vertices, or 2."""
    witness: Witness | None = None
    """What `lower_bound` rests on."""

    @property
    def size(self) -> SetSize:
        """k as it was asked for."""
        return ANY if self.any_size else self.k

    @property
    def invented(self) -> Invented | None:
        """The results of the graph that a rule for ties made up, if any."""
        return self.tournament.invented

    @cached_property
    def count(self) -> int:
        """The number of inversions."""
        return sum(len(step.sets) for step in self.steps)

    @property
    def sets(self) -> tuple[Vertices, ...]:
        """The sets to invert. Any sequence of them has the same effect."""
        return tuple(vertices for step in self.steps for vertices in step.sets)

    @property
    def final_order(self) -> Order:
        """The order that every arc follows at the end, winner first."""
        return self.order[::-1]

    @property
    def reason(self) -> Reason:
        """Why `lower_bound` holds."""
        return Reason(self.witness or Unexplained(self.lower_bound, self.size), self.size)

    @property
    def bound(self) -> Bound:
        """`lower_bound` with its `reason`."""
        return Bound(self.lower_bound, self.reason)

    def with_bound(self, bound: Bound) -> "Plan":
        """This plan with another lower bound, read for the plan's k."""
        value, reason = bound.at(self.size)
        return replace(self, lower_bound=value, witness=reason.witness)

    def with_k(self, k: SetSize) -> "Plan":
        """This plan as one for another k, which must admit its sets. The bound may fall."""
        most = most_vertices(k, self.tournament.n)
        return replace(self, k=most, any_size=k == ANY).with_bound(self.bound)

    def __repr__(self) -> str:
        return (
            f"<Plan on {self.tournament.n} vertices, k={self.size}: "
            f"{counted(self.count, 'inversion')} in {counted(len(self.steps), 'step')}, "
            f"lower bound {self.lower_bound:,}>"
        )

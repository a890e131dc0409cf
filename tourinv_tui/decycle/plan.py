"""A plan is data: the sets to invert, grouped into steps, each with the effect that it claims."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.invented import Invented
from tourinv_tui.core.orders import Order
from tourinv_tui.decycle.sizes import ANY, SetSize

Vertices = tuple[int, ...]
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


@dataclass(frozen=True)
class Plan:
    """Steps that together reverse exactly T_L(`order`), with sets of at most `k` vertices.

    `tournament` is the graph, and `order` is π, weakest vertex first. The number of inversions,
    `count`, is an upper bound on inv_k, and `lower_bound` a proven lower one. `search_complete`
    is false if a search was cut short.

    >>> from tourinv_tui import api
    >>> plan = api.decycle(api.load("paley:7"), k=2, order="best")
    >>> plan.count, plan.lower_bound <= plan.count
    (7, True)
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
    def final_order(self) -> Order:
        """The ranking at the end, winner first."""
        return self.order[::-1]

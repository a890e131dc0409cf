"""What is known of inv_k, for each graph that has been looked at and each k."""

from __future__ import annotations

from collections import defaultdict
from typing import NamedTuple

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.reason import NO_BOUND, Bound, highest
from tourinv_tui.decycle.search.best import BEST
from tourinv_tui.decycle.sizes import SetSize, most_vertices
from tourinv_tui.decycle.strategies import STRATEGIES
from tourinv_tui.decycle.strategy import Strategy


class Remembered(NamedTuple):
    """The plans and the lower bounds of one graph, as they are saved with an exploration."""

    plans: tuple[Plan, ...] = ()
    bounds: tuple[Bound, ...] = ()


class Scores:
    """The plans and the lower bound that are known for one graph and one k.

    What is noted here reaches the graph's other k too: a plan holds for every larger k, and a
    bound says what it gives for each.
    """

    def __init__(self, k: SetSize, family: dict[SetSize, Scores]) -> None:
        self.k, self._family = k, family
        self.built: dict[str, Plan] = {}
        """The latest plan of each strategy but the search."""
        self.best: Plan | None = None
        """The shortest plan so far, however it was found."""
        self.bound = NO_BOUND.at(k)
        """The highest bound that this process has proven."""
        self._stored: list[Bound] = []
        for other in family.values():
            self._take(other.best, other.bound)
            self._stored = other._stored
        family[k] = self

    def note(self, plan: Plan) -> None:
        """Keep what is new in this plan, and in its lower bound."""
        if STRATEGIES.get(plan.strategy, BEST) is not BEST:
            self.built[plan.strategy] = plan
        for scores in self._family.values():
            scores._take(plan, plan.bound)

    def prove(self, bound: Bound) -> None:
        """Keep a bound that has been proven."""
        for scores in self._family.values():
            scores._take(None, bound)

    def record(self, bound: Bound) -> None:
        """Keep a bound that a file states, and that has not been proven again."""
        self._stored.append(bound)

    def withdraw(self, bound: Bound) -> None:
        """Drop a recorded bound that has turned out to be false."""
        self._stored.remove(bound)

    def _take(self, plan: Plan | None, bound: Bound) -> None:
        self.bound = highest(self.bound, bound.at(self.k))
        holds = plan and plan.k <= most_vertices(self.k, plan.tournament.n)
        if plan and holds and (self.best is None or plan.count < self.best.count):
            self.best = plan if plan.size == self.k else plan.with_k(self.k)

    def plan_of(self, strategy: Strategy) -> Plan | None:
        """A strategy's latest plan. For the search, it is the shortest of all."""
        return self.best if strategy is BEST else self.built.get(strategy.key)

    @property
    def lower_bound(self) -> int:
        """The value of `bound`."""
        return self.bound.value

    @property
    def recorded(self) -> Bound | None:
        """A bound from a file that is above the proven one, unless a plan has refuted it."""
        stated = (bound.at(self.k) for bound in self._stored)
        standing = (bound for bound in stated if not self.best or bound.value <= self.best.count)
        found = highest(self.bound, *standing)
        return None if found is self.bound else found

    @property
    def is_optimal(self) -> bool:
        """Whether the shortest plan meets the proven bound."""
        return self.best is not None and self.best.count == self.lower_bound


class Scoreboard:
    """The `Scores` of every graph and k."""

    def __init__(self) -> None:
        self._families: defaultdict[OrientedGraph, dict[SetSize, Scores]] = defaultdict(dict)

    def of(self, graph: OrientedGraph, k: SetSize) -> Scores:
        """The scores of this graph and k. They start with what follows from the other k."""
        family = self._families[graph]
        return family.get(k) or Scores(k, family)

    def remembered(self, graph: OrientedGraph) -> Remembered:
        """All that is known of a graph, without what merely follows for another k."""
        plans: dict[int, Plan] = {}
        bounds: dict[int, Bound] = {}
        family = self._families[graph].values()
        for scores in sorted(family, key=lambda each: most_vertices(each.k, graph.n)):
            for plan in (*scores.built.values(), scores.best):
                if plan:
                    plans.setdefault(id(plan.steps), plan)
            for bound in (scores.bound, scores.recorded):
                if bound and bound.value:
                    bounds[id(bound.reason.witness)] = bound
        return Remembered(tuple(plans.values()), tuple(bounds.values()))

"""The search for a short plan: a rung of candidates for each size of set from 2 to k.

A rung depends on the seed but not on k, and the paper's construction is one of its candidates. So
a search that finishes is no worse than the paper on its own order, nor worse at k + 1 than at k.
"""

from collections.abc import Iterator
from copy import copy
from dataclasses import replace
from itertools import chain
from math import comb
from random import Random
from typing import TYPE_CHECKING

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order, left_size
from tourinv_tui.core.seeds import random_stream
from tourinv_tui.decycle.bounds import quick_bound
from tourinv_tui.decycle.cover import Cover, arc_cover, in_cycles, plan_of
from tourinv_tui.decycle.left import LeftGraph
from tourinv_tui.decycle.paper import paper_steps
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.ranking import easy_order
from tourinv_tui.decycle.reason import Bound, highest
from tourinv_tui.decycle.rules.vertex import clearing_sets
from tourinv_tui.decycle.search.greedy import greedy_order
from tourinv_tui.decycle.search.merging import merged
from tourinv_tui.decycle.sizes import ANY, most_vertices
from tourinv_tui.decycle.strategy import Assignment, Strategy
from tourinv_tui.decycle.witnesses import FewestUpsets, Searched, Witness
from tourinv_tui.plumbing.control import Control

if TYPE_CHECKING:
    from tourinv_tui.decycle.search.schedules import Annealer

_EFFORTS = (0.15, 1.0)
"""A quick pass comes first, so that a short time limit still buys a good plan."""
_CLEARING_WORK = 250_000
_MOST_TRIES = 30
_MOST_RESTARTS = 20
LARGE_SET = 16
"""From this k, a search that ignores the sets' sizes may well find a plan."""


class Search:
    """The candidates for one graph and seed. An `order` that is given is never changed."""

    def __init__(
        self, graph: OrientedGraph, order: Order | None, seed: int, control: Control
    ) -> None:
        self.graph = graph
        self._seed = seed
        self._control = control
        self._may_reorder = order is None
        self.optimal_order = optimal = easy_order(graph.matrix, control)
        """An order with the least T_L, where one is easily found."""
        self._first_order = order or optimal or greedy_order(graph)
        self._orders = dict.fromkeys(_EFFORTS if order or optimal else (), self._first_order)

    def reseeded(self, seed: int) -> "Search":
        """A copy with another seed. It starts from scratch, unless its order is settled."""
        other = copy(self)
        other._seed = seed
        other._orders = self._orders if self.optimal_order or not self._may_reorder else {}
        return other

    def witnesses(self) -> Iterator[Witness]:
        """What the choice of the first order has shown."""
        if self.optimal_order:
            yield FewestUpsets(left_size(self.graph, self.optimal_order), "heads")

    def rung(self, size: int) -> Iterator[Cover]:
        """Covers by sets of at most `size`, quickest first. The first needs no numba."""
        yield self._cleared(self._first_order, size, effort=0)
        for effort in _EFFORTS:
            order = self.order(effort)
            if size == 2:
                yield self._cleared(order, size, effort=0)
                continue
            # Less for each larger size, so that all the rungs together stay affordable.
            share = effort / max(1, size - 3)
            annealer = self._annealer(share, f"sets {size} {effort}")
            if size == 3 and self._may_reorder and not self.graph.absent_pairs:
                order = annealer.even_degrees(order)
            cleared = self._cleared(order, size, 0 if size == 3 else share)
            shortened = annealer.shorten(cleared, size, may_reorder=self._may_reorder)
            cover = merged(self.graph, shortened, size, self._control)
            yield in_cycles(self.graph, cover) if size == 3 else cover

    def covers(self, size: int) -> Iterator[Cover | Witness]:
        """The `rung`; after its first cover, a few large sets if allowed, or that they fail."""
        rung = self.rung(size)
        yield (first := next(rung))
        if self._may_reorder and size >= min(self.graph.n, LARGE_SET):
            from tourinv_tui.decycle.search.few_sets import few_sets

            for found in few_sets(self.graph, len(first.sets), self._seed, self._control):
                if isinstance(found, int):
                    yield Searched(found, ANY, "vectors")
                elif all(len(held) <= size for held in found.sets):
                    yield found
        yield from rung

    def by_the_paper(self, order: Order, size: int, cliques: bool) -> Cover:
        """The sets of the paper's construction on this order."""
        t_left = LeftGraph(self.graph, order)
        steps, _ = paper_steps(t_left, size, cliques, self._seed, self._control)
        cover = Cover(order, [vertices for step in steps for vertices in step.sets])
        return in_cycles(self.graph, cover) if size == 3 else cover

    def order(self, effort: float) -> Order:
        """The order that the pass with this effort works on."""
        if effort not in self._orders:
            start = [self._first_order, *self._orders.values()][-1]
            self._orders[effort] = self._annealer(effort, f"order {effort}").shrink_left(start)
        return self._orders[effort]

    def _annealer(self, effort: float, purpose: str) -> "Annealer":
        from tourinv_tui.decycle.search.schedules import Annealer

        return Annealer(self.graph, effort, random_stream(self._seed, purpose), self._control)

    def _cleared(self, order: Order, size: int, effort: float) -> Cover:
        return cleared_cover(self.graph, order, size, effort, self._seed, self._control)


def cleared_cover(
    graph: OrientedGraph, order: Order, size: int, effort: float, seed: int, control: Control
) -> Cover:
    """The best of as many runs of the vertex-by-vertex rule as `effort` pays for."""
    if size == 2:
        return arc_cover(graph, order)
    greedy_runs = effort * _CLEARING_WORK / (1 + left_size(graph, order))
    tries = min(_MOST_TRIES, 1 + int(greedy_runs))
    random = Random(seed)
    runs = [
        list(clearing_sets(LeftGraph(graph, order), size, tries, random, control))
        for _ in range(min(_MOST_RESTARTS, 1 + int(greedy_runs / _MOST_TRIES)))
    ]
    cover = Cover(order, [tuple([order[i] for i in found]) for found in min(runs, key=len)])
    cover = merged(graph, cover, size, control)
    return in_cycles(graph, cover) if size == 3 else cover


def improving_orders(
    graph: OrientedGraph, seed: int, control: Control
) -> Iterator[tuple[Order, bool]]:
    """Orders with ever smaller T_L, each with whether it is the last."""
    search = Search(graph, None, seed, control)
    for effort in _EFFORTS:
        yield search.order(effort), effort == _EFFORTS[-1]


def best_plans(task: Assignment, control: Control) -> Iterator[Plan]:
    """Ever shorter plans; and at the end, marked complete, one as short as the last."""
    graph, k = task.graph, task.k
    search = Search(graph, task.order, task.seed, control)
    bound = quick_bound(graph, k, control)
    top = max(2, min(most_vertices(k, graph.n), graph.n))
    candidates = search.covers(top) if k == ANY else _candidates(search, top, task.cliques)
    rival: Cover | None = None
    plan: Plan | None = None
    for found in chain(search.witnesses(), candidates):
        if not isinstance(found, Cover):
            bound = highest(bound, Bound.of(found, k))
        elif plan is None or _length(found) < plan.count:
            control.checkpoint("Naming the steps")
            rival, plan = None, plan_of(graph, found, k, BEST.key, bound)
            if plan.count > bound.value:
                yield replace(plan, search_complete=False)
        else:
            rival = found if _length(found) == plan.count else None
        if plan and plan.count == bound.value:
            break
    assert plan is not None
    # The last candidate is the one that is no worse than the paper on its own order.
    yield plan_of(graph, rival, k, BEST.key, bound) if rival else plan.with_bound(bound)


BEST = Strategy("best", "the shortest found, over all orders", best_plans, searches=True)


def _candidates(search: Search, top: int, cliques: bool) -> Iterator[Cover | Witness]:
    """The top rung, where the winner usually is; then the winner so far at each rung from 2 up."""
    top_rung = []
    for found in search.covers(top):
        top_rung += [found] if isinstance(found, Cover) else []
        yield found
    winners: list[Cover] = []
    for size in range(2, top + 1):
        rivals = top_rung if size == top else list(search.rung(size))
        winner = min(rivals + winners, key=_length)
        if left_size(search.graph, winner.order) <= (_length(winner) - 1) * comb(size, 2):
            winner = min(winner, search.by_the_paper(winner.order, size, cliques), key=_length)
        winners = [winner]
        yield winner


def _length(cover: Cover) -> int:
    return len(cover.sets)

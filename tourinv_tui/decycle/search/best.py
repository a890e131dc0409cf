"""The search for a short plan: a rung of candidates for each size of set from 2 to k.

A rung depends on the seed but not on k, and the paper's construction is one of its candidates. So
a search that finishes is no worse than the paper on its own order, nor worse at k + 1 than at k.
"""

from collections.abc import Iterator
from dataclasses import replace
from math import comb
from random import Random
from typing import TYPE_CHECKING

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order, left_size, make_order
from tourinv_tui.core.seeds import random_stream
from tourinv_tui.decycle.bounds import find_obstacles
from tourinv_tui.decycle.cover import Cover, steps_of
from tourinv_tui.decycle.left import LeftGraph
from tourinv_tui.decycle.paper import paper_steps
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.ranking import easy_order
from tourinv_tui.decycle.rules.vertex import clearing_sets
from tourinv_tui.decycle.search.merging import merged
from tourinv_tui.decycle.sizes import ANY, SetSize, most_vertices
from tourinv_tui.plumbing.control import Control

if TYPE_CHECKING:
    from tourinv_tui.decycle.search.schedules import Annealer

_EFFORTS = (0.15, 1.0)
"""A quick pass comes first, so that a short time limit still buys a good plan."""
_CLEARING_WORK = 250_000
_MOST_TRIES = 30
_MOST_RESTARTS = 20
_LARGE_SET = 16


class Search:
    """The candidates for one graph and seed. An `order` that is given is never changed."""

    def __init__(
        self, graph: OrientedGraph, order: Order | None, seed: int, control: Control
    ) -> None:
        self.graph = graph
        self._seed = seed
        self._control = control
        self._may_reorder = order is None
        optimal = easy_order(graph.matrix, control)
        self.obstacles = find_obstacles(graph, control)
        if optimal:
            self.obstacles = replace(self.obstacles, arcs=left_size(graph, optimal))
        self.knows_inv_2 = optimal is not None
        self._first_order = order or optimal or make_order(graph, "score")
        self._orders = dict.fromkeys(_EFFORTS if order or optimal else (), self._first_order)

    def plan(self, cover: Cover, k: SetSize) -> Plan:
        """The cover as a plan, with the lower bound that is known."""
        self._control.checkpoint("Naming the steps")
        steps, most = steps_of(self.graph, cover), most_vertices(k, self.graph.n)
        lower_bound = self.obstacles.bound(most)
        return Plan(self.graph, most, cover.order, steps, "best", lower_bound, False, k == ANY)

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
            yield merged(self.graph, shortened, size, self._control)

    def covers(self, size: int) -> Iterator[Cover]:
        """The `rung`, and after its first cover, a few large sets if they exist and are allowed."""
        rung = self.rung(size)
        yield (first := next(rung))
        if self._may_reorder and size >= min(self.graph.n, _LARGE_SET):
            from tourinv_tui.decycle.search.few_sets import few_sets

            for found in few_sets(self.graph, len(first.sets), self._seed, self._control):
                if isinstance(found, int):
                    self.obstacles = replace(self.obstacles, sets=found)
                elif all(len(held) <= size for held in found.sets):
                    yield found
        yield from rung

    def by_the_paper(self, order: Order, size: int, cliques: bool) -> Cover:
        """The sets of the paper's construction on this order."""
        t_left = LeftGraph(self.graph, order)
        steps, _ = paper_steps(t_left, size, cliques, self._seed, self._control)
        return Cover(order, [vertices for step in steps for vertices in step.sets])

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
        """The best of as many runs of the vertex-by-vertex rule as `effort` pays for."""
        greedy_runs = effort * _CLEARING_WORK / (1 + left_size(self.graph, order))
        tries = min(_MOST_TRIES, 1 + int(greedy_runs))
        random = Random(self._seed)
        runs = [
            list(clearing_sets(LeftGraph(self.graph, order), size, tries, random, self._control))
            for _ in range(min(_MOST_RESTARTS, 1 + int(greedy_runs / _MOST_TRIES)))
        ]
        cover = Cover(order, [tuple([order[i] for i in found]) for found in min(runs, key=len)])
        return merged(self.graph, cover, size, self._control)


def improving_orders(
    graph: OrientedGraph, seed: int, control: Control
) -> Iterator[tuple[Order, bool]]:
    """Orders with ever smaller T_L, each with whether it is the last."""
    search = Search(graph, None, seed, control)
    for effort in _EFFORTS:
        yield search.order(effort), effort == _EFFORTS[-1]


def best_plans(
    graph: OrientedGraph,
    k: SetSize,
    order: Order | None,
    cliques: bool,
    seed: int,
    control: Control,
) -> Iterator[Plan]:
    """Ever shorter plans; and at the end, marked complete, one as short as the last."""
    search = Search(graph, order, seed, control)
    shown: tuple[Cover, Plan] | None = None
    top = max(2, min(most_vertices(k, graph.n), graph.n))
    for cover in search.covers(top) if k == ANY else _candidates(search, top, cliques):
        if shown is None or len(cover.sets) < shown[1].count:
            shown = cover, search.plan(cover, k)
            if shown[1].count > shown[1].lower_bound:
                yield shown[1]
        if shown[1].count == search.obstacles.bound(shown[1].k):
            break
    assert shown is not None
    is_rival = cover is not shown[0] and len(cover.sets) == shown[1].count
    plan = search.plan(cover, k) if is_rival else shown[1]
    yield replace(plan, lower_bound=search.obstacles.bound(plan.k), search_complete=True)


def _candidates(search: Search, top: int, cliques: bool) -> Iterator[Cover]:
    """The top rung, where the winner usually is; then the winner so far at each rung from 2 up."""
    top_rung = []
    for cover in search.covers(top):
        top_rung.append(cover)
        yield cover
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

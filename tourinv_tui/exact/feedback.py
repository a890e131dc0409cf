"""inv_2, the least feedback arc set. It is the sum over the strong components."""

from collections.abc import Iterator
from dataclasses import dataclass

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order
from tourinv_tui.decycle.bounds import find_obstacles
from tourinv_tui.decycle.ranking import is_easy, optimal_ranking, strong_components, upsets
from tourinv_tui.decycle.search.best import improving_orders
from tourinv_tui.plumbing.deadline import Deadline

_ALWAYS_BY_SUBSETS = 24
_WORTH_COMPILING = 1 << 20
"""In subsets that survive the pruning."""


@dataclass
class _Component:
    vertices: list[int]
    graph: OrientedGraph
    ranking: list[int]
    """The best so far, in the component's own numbering."""
    lower: int

    @property
    def upper(self) -> int:
        return upsets(self.graph.matrix, self.ranking)

    def offer(self, ranking: list[int]) -> bool:
        better = upsets(self.graph.matrix, ranking) < self.upper
        if better:
            self.ranking = ranking
        return better


def orders_and_bounds(graph: OrientedGraph, seed: int, deadline: Deadline) -> Iterator[Order | int]:
    """Orders with ever smaller T_L, and lower bounds on inv_2, until they meet."""
    components = [
        _component(graph, vertices, deadline) for vertices in strong_components(graph.matrix)
    ]
    smallest_first = sorted(components, key=lambda component: component.graph.n)
    # Every component gets a good ranking before a hard one can use up the time.
    for improve in (_quickly, _thoroughly):
        for component in smallest_first:
            if component.lower == component.upper:
                continue
            for has_new_ranking in improve(component, seed, deadline):
                if has_new_ranking:
                    yield tuple(c.vertices[v] for c in components[::-1] for v in c.ranking[::-1])
                yield sum(c.lower for c in components)
                if component.lower == component.upper:
                    break


def _component(graph: OrientedGraph, vertices: list[int], deadline: Deadline) -> _Component:
    inner = graph.induced(vertices)
    ranking = list(reversed(range(inner.n)))
    return _Component(vertices, inner, ranking, find_obstacles(inner, deadline).arcs)


def _quickly(component: _Component, seed: int, deadline: Deadline) -> Iterator[bool]:
    if component.graph.n <= _ALWAYS_BY_SUBSETS:
        yield from _by_subsets(component, deadline)
        return
    for order, _ in improving_orders(component.graph, seed, deadline):
        yield component.offer(list(reversed(order)))


def _thoroughly(component: _Component, seed: int, deadline: Deadline) -> Iterator[bool]:
    from tourinv_tui.exact.program import bounds_and_rankings

    for found in bounds_and_rankings(component.graph.matrix, deadline):
        if isinstance(found, int):
            component.lower = max(component.lower, found)
            yield False
        else:
            yield component.offer(found)


def _by_subsets(component: _Component, deadline: Deadline) -> Iterator[bool]:
    beats = component.graph.matrix
    # An easy one may be solved in the caller's own process, where no compiler belongs.
    most_states = 1 << len(beats) if is_easy([component.vertices]) else _WORTH_COMPILING
    ranking = optimal_ranking(beats, most_states, deadline)
    if ranking is None:
        from tourinv_tui.exact.subsets import ranking_by_all_subsets

        ranking = ranking_by_all_subsets(beats)
    better = component.offer(ranking)
    component.lower = component.upper
    yield better

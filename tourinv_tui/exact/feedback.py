"""inv_2, the least feedback arc set. It is the sum over the strong components."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import inf

from tourinv_tui.core.components import strong_components
from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order
from tourinv_tui.decycle.bounds import find_obstacles
from tourinv_tui.decycle.ranking import is_easy, optimal_ranking, upsets
from tourinv_tui.decycle.search.best import improving_orders
from tourinv_tui.plumbing.control import Control

_MOST_BY_SUBSETS, _MOST_HEADS = 24, 450_000
"""Within these, the subsets are searched sooner than the branching is even loaded."""
_MOST_BRANCHED = 62
"""Branching keeps a set of vertices in one machine word."""
_MOST_ABSENT = 0.15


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


def orders_and_bounds(graph: OrientedGraph, seed: int, control: Control) -> Iterator[Order | int]:
    """Orders with ever smaller T_L, and lower bounds on inv_2, until they meet."""
    components = [
        _component(graph, vertices, control) for vertices in strong_components(graph.matrix)
    ]
    smallest_first = sorted(components, key=lambda component: component.graph.n)
    # Every component gets a good ranking before a hard one can use up the time.
    for improve in (_quickly, _thoroughly):
        for component in smallest_first:
            if component.lower == component.upper:
                continue
            for has_new_ranking in improve(component, seed, control):
                if has_new_ranking:
                    yield tuple(c.vertices[v] for c in components[::-1] for v in c.ranking[::-1])
                yield sum(c.lower for c in components)
                if component.lower == component.upper:
                    break


def _component(graph: OrientedGraph, vertices: list[int], control: Control) -> _Component:
    inner = graph.induced(vertices)
    ranking = list(reversed(range(inner.n)))
    return _Component(vertices, inner, ranking, find_obstacles(inner, control).arcs)


def _quickly(component: _Component, seed: int, control: Control) -> Iterator[bool]:
    beats, most_heads = (
        component.graph.matrix,
        inf if is_easy([component.vertices]) else _MOST_HEADS,
    )
    if len(beats) <= _MOST_BY_SUBSETS and (ranking := optimal_ranking(beats, control, most_heads)):
        better = component.offer(ranking)
        component.lower = component.upper
        yield better
        return
    for order, _ in improving_orders(component.graph, seed, control):
        yield component.offer(list(reversed(order)))


def _thoroughly(component: _Component, seed: int, control: Control) -> Iterator[bool]:
    graph = component.graph
    # Triangles bound a dense graph well enough. A sparse one needs its longer cycles too.
    if graph.n <= _MOST_BRANCHED and graph.absent_pairs <= graph.arc_count * _MOST_ABSENT:
        from tourinv_tui.exact import branching

        ranking, upper = component.ranking, component.upper
        findings = branching.bounds_and_rankings(graph.matrix, ranking, upper, control)
    else:
        from tourinv_tui.exact import program

        findings = program.bounds_and_rankings(graph.matrix, control)
    for found in findings:
        if isinstance(found, int):
            component.lower = max(component.lower, found)
            yield False
        else:
            yield component.offer(found)

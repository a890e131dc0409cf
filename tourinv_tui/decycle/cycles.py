"""Pairs and triples as edge-disjoint cycles: ℓ − 2 triples reverse a cycle of ℓ arcs.

This is the proof in docs/solving.md that inv_3 is the least m − 2ν, run as an algorithm.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import combinations, pairwise

from tourinv_tui.decycle.plan import Step, Vertices

_Edge = frozenset[int]


def fan(cycle: Sequence[int]) -> list[Vertices]:
    """The triples on the cycle's first vertex that together flip exactly its edges."""
    return [(cycle[0], *edge) for edge in pairwise(cycle[1:])]


def cycle_of(step: Step) -> Vertices:
    """The vertices of a step that reverses one cycle or one arc, in their order around it."""
    neighbours = defaultdict(list)
    for tail, head in step.arcs:
        neighbours[tail].append(head)
        neighbours[head].append(tail)
    cycle = list(step.arcs[0])
    while onward := [v for v in neighbours[cycle[-1]] if v not in cycle]:
        cycle.append(onward[0])
    return tuple(cycle)


def cycles_and_arcs(sets: Iterable[Vertices]) -> tuple[list[Vertices], list[Vertices]]:
    """The pairs that an odd number of the sets hold, as edge-disjoint cycles and single pairs.

    The sets have at most three vertices. The cycles' fans and the single pairs are no more sets.
    """
    packing = _Packing()
    for held in sorted(sets, key=len, reverse=True):
        packing.toggle(held)
    singles = [(u, v) for u, others in packing.forest.items() for v in others if u < v]
    return list(dict.fromkeys(packing.cycle_through.values())), sorted(singles)


class _Packing:
    """A graph, cut into edge-disjoint cycles and a forest of the edges left over."""

    def __init__(self) -> None:
        self.cycle_through: dict[_Edge, Vertices] = {}
        self.forest: defaultdict[int, set[int]] = defaultdict(set)

    def toggle(self, held: Vertices) -> None:
        """Flip the pairs of a set. That opens the cycles through them, and may close others."""
        sides = [frozenset(pair) for pair in combinations(held, 2)]
        if len(sides) == 3 and not any(map(self._has, sides)):
            self._add_cycle(held)
            return
        freed: list[_Edge] = []
        for side in sides:
            if side in self.cycle_through:
                edges = _edges(self.cycle_through[side])
                freed += edges
                for edge in edges:
                    del self.cycle_through[edge]
        for side in sides:
            if side in freed:
                freed.remove(side)
            elif self._has(side):
                self._toggle_in_forest(side)
            else:
                freed.append(side)
        for edge in freed:
            self._add_edge(edge)

    def _has(self, edge: _Edge) -> bool:
        return edge in self.cycle_through or max(edge) in self.forest[min(edge)]

    def _add_cycle(self, cycle: Vertices) -> None:
        self.cycle_through |= dict.fromkeys(_edges(cycle), cycle)

    def _add_edge(self, edge: _Edge) -> None:
        if path := self._path(min(edge), max(edge)):
            for pair in pairwise(path):
                self._toggle_in_forest(frozenset(pair))
            self._add_cycle(path)
        else:
            self._toggle_in_forest(edge)

    def _toggle_in_forest(self, edge: _Edge) -> None:
        u, v = edge
        self.forest[u] ^= {v}
        self.forest[v] ^= {u}

    def _path(self, start: int, end: int) -> Vertices:
        """The path between two vertices in the forest, or nothing."""
        before, reached = {start: start}, [start]
        for vertex in reached:
            for other in self.forest[vertex] - before.keys():
                before[other] = vertex
                reached.append(other)
        if end not in before:
            return ()
        path = [end]
        while path[-1] != start:
            path.append(before[path[-1]])
        return tuple(path)


def _edges(cycle: Vertices) -> list[_Edge]:
    return [frozenset(pair) for pair in pairwise((*cycle, cycle[0]))]

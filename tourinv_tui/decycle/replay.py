"""Check a plan by carrying it out on the adjacency matrix, with none of the builders' code."""

from collections import Counter
from collections.abc import Iterable

import numpy as np

from tourinv_tui.core.graph import Matrix, OrientedGraph
from tourinv_tui.core.orders import Order
from tourinv_tui.decycle.claims import fault_in_claim
from tourinv_tui.decycle.plan import Arc, Plan, Step, Vertices
from tourinv_tui.plumbing.errors import TourinvError


def replay(plan: Plan) -> None:
    """Raise `TourinvError` unless the plan does all that it claims.

    Each set has at most k vertices; each step reverses exactly its arcs, and is what its rule
    says; and at the end every arc follows `final_order`. The lower bound must not exceed the
    count, but a replay cannot prove it: ``tourinv check`` tests its reason.

    >>> from tourinv_tui import api
    >>> api.replay(api.decycle(api.load("paley:7")))
    """
    run = Replay(plan.tournament, plan.k, plan.order)
    run.steps(plan.steps, by_hand=plan.strategy == "own")
    run.check_ranking()
    check_lower_bound(plan.lower_bound, run.count)


def check_lower_bound(lower_bound: int, count: int) -> None:
    """Raise `TourinvError` if a plan with `count` inversions refutes the lower bound."""
    if not lower_bound <= count:
        raise TourinvError(
            f"The plan has {count:,} inversions, below its lower bound {lower_bound:,}."
        )


class Replay:
    """A graph on which steps are carried out and checked. A fault raises `TourinvError`."""

    def __init__(self, graph: OrientedGraph, k: int, order: Order) -> None:
        if sorted(order) != list(range(graph.n)):
            raise TourinvError("The plan's order does not list each vertex once.")
        self.count = 0
        """The number of inversions so far."""
        self._steps_done = 0
        self._graph, self._k = graph, k
        position = np.argsort(order)
        self._position: list[int] = position.tolist()
        self._bit = {vertex: 1 << vertex for vertex in range(graph.n)}
        self._beats = _bitsets(graph.matrix)
        adjacent = graph.matrix | graph.matrix.T
        self._adjacent = _bitsets(adjacent)
        self._beats_at_end = _bitsets(adjacent & (position[:, None] > position))

    def steps(self, steps: Iterable[Step], *, by_hand: bool = False) -> None:
        """Carry out and check each step. Those `by_hand` may date from another π."""
        position = None if by_hand else self._position
        for step in steps:
            self._steps_done += 1
            fault = self._fault_in_effect(step) or fault_in_claim(step, position)
            if not fault and step.rule == "vertex" and not by_hand and not self._clears(step):
                fault = "leaves arcs of T_L at its vertex"
            if fault:
                raise TourinvError(f"Step {self._steps_done:,} ({step.rule}) {fault}.")

    def sets(self, sets: Iterable[Vertices]) -> None:
        """Carry out sets that claim no effect of their own."""
        for vertices in sets:
            if fault := self._invert(vertices, {}):
                raise TourinvError(f"Inversion {self.count:,} {fault}.")

    def check_ranking(self) -> None:
        """Raise unless every arc now follows π backwards."""
        for tail, (now, wanted) in enumerate(zip(self._beats, self._beats_at_end, strict=True)):
            if stray := now & ~wanted:
                arc = self._written((tail, stray.bit_length() - 1))
                raise TourinvError(
                    f"After the last step, {arc} still goes against the final order."
                )

    def _invert(self, vertices: Vertices, before: dict[int, int]) -> str | None:
        """Invert a set, or return its fault. `before` gains the rows that it does not hold yet."""
        self.count += 1
        if len(vertices) > self._k:
            return f"has a set of {len(vertices)} vertices, but k is {self._k}"
        try:
            inside = sum(map(self._bit.__getitem__, vertices))
        except KeyError:
            return "names a vertex that the graph does not have"
        if inside.bit_count() < len(vertices):
            return "has a set that repeats a vertex"
        beats, adjacent = self._beats, self._adjacent
        for vertex in vertices:
            before.setdefault(vertex, beats[vertex])
            beats[vertex] ^= inside & adjacent[vertex]
        return None

    def _fault_in_effect(self, step: Step) -> str | None:
        """Carry the step out, and return how its effect differs from its arcs, if it does."""
        before: dict[int, int] = {}
        for vertices in step.sets:
            if fault := self._invert(vertices, before):
                return fault
        actual = []
        for tail, was in before.items():
            lost = was & ~self._beats[tail]
            while lost:
                head = lost.bit_length() - 1
                actual.append((tail, head))
                lost ^= 1 << head
        if sorted(actual) == sorted(step.arcs):
            return None
        if any(vertex not in self._bit for arc in step.arcs for vertex in arc):
            return "names a vertex that the graph does not have"
        if unclaimed := set(actual).difference(step.arcs):
            return f"reverses {self._written(min(unclaimed))}, which it does not claim"
        surplus = Counter(step.arcs) - Counter(actual)
        return f"claims {self._written(min(surplus))} more often than it reverses it"

    def _clears(self, step: Step) -> bool:
        """Whether T_L has no arc left at the vertex that the step names."""
        return all(self._beats[v] == self._beats_at_end[v] for (v,) in step.parts)

    def _written(self, arc: Arc) -> str:
        return "→".join(self._graph.labels_of(arc))


def _bitsets(matrix: Matrix) -> list[int]:
    """Each row as an integer, whose bit v is the entry in column v."""
    rows = np.packbits(matrix, axis=1, bitorder="little")
    return [int.from_bytes(row.tobytes(), "little") for row in rows]

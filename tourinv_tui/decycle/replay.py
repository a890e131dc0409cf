"""Check a plan by carrying it out on the adjacency matrix, with none of the builders' code."""

from collections import Counter
from collections.abc import Iterable
from itertools import combinations

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle.plan import Arc, Plan, Step
from tourinv_tui.plumbing.errors import TourinvError


def replay(plan: Plan) -> None:
    """Raise `TourinvError` unless the plan is all that it claims to be.

    Each set has at most k vertices, each step's net effect is exactly its arcs, and the end is
    the transitive tournament ranked by `final_order`.
    """
    n = plan.tournament.n
    if sorted(plan.order) != list(range(n)):
        raise TourinvError("The plan's order does not list each vertex once.")
    beats = replay_steps(plan.tournament, plan.k, plan.steps)
    for winner, loser in combinations(plan.final_order, 2):
        if not beats[winner] >> loser & 1:
            arc = _written((loser, winner), plan.tournament)
            raise TourinvError(f"After the last step, {arc} still goes against the final order.")
    if plan.lower_bound > plan.count:
        raise TourinvError(
            f"The plan has {plan.count:,} inversions, below its lower bound {plan.lower_bound:,}."
        )


def replay_steps(graph: OrientedGraph, k: int, steps: Iterable[Step]) -> list[int]:
    """Check each step alone, and return the outcome: bit v of item u says that u beats v."""
    beats = [sum(1 << v for v in row.nonzero()[0].tolist()) for row in graph.matrix]
    for number, step in enumerate(steps, 1):
        fault = _fault_in_sets(step, k, graph.n) or _fault_in_effect(step, beats, graph)
        if fault:
            raise TourinvError(f"Step {number:,} ({step.rule}) {fault}.")
    return beats


def _fault_in_sets(step: Step, k: int, n: int) -> str | None:
    for vertices in step.sets:
        if len(vertices) > k:
            return f"has a set of {len(vertices)} vertices, but k is {k}"
        if len(set(vertices)) < len(vertices):
            return "has a set that repeats a vertex"
    if not all(0 <= vertex < n for group in step.sets + step.arcs for vertex in group):
        return "names a vertex that the tournament does not have"
    return None


def _fault_in_effect(step: Step, beats: list[int], graph: OrientedGraph) -> str | None:
    """Carries the step out on `beats`."""
    before: dict[int, int] = {}
    for vertices in step.sets:
        inside = sum(1 << vertex for vertex in vertices)
        for vertex in vertices:
            before.setdefault(vertex, beats[vertex])
            beats[vertex] ^= inside - (1 << vertex)
    actual = []
    for tail, was in before.items():
        lost = was & ~beats[tail]
        while lost:
            head = lost.bit_length() - 1
            actual.append((tail, head))
            lost -= 1 << head
    if sorted(actual) == sorted(step.arcs):
        return None
    if unclaimed := set(actual).difference(step.arcs):
        return f"reverses {_written(min(unclaimed), graph)}, which it does not claim"
    surplus = Counter(step.arcs) - Counter(actual)
    return f"claims {_written(min(surplus), graph)} more often than it reverses it"


def _written(arc: Arc, graph: OrientedGraph) -> str:
    return "→".join(graph.labels_of(arc))

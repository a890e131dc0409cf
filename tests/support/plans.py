"""References for plans that share nothing with the package's builders, or with its replay."""

from functools import cache
from itertools import combinations, permutations

import networkx as nx
import pytest

from tourinv_tui.exact.solve import solve

NO_HURRY = 600

# How many tournaments have inv_k = 0, 1, 2, …, by a breadth-first search of another program.
COUNTS = {
    4: {2: [1, 3], 3: [1, 3], 4: [1, 3]},
    5: {2: [1, 6, 4, 1], 3: [1, 8, 3], 4: [1, 8, 3], "any": [1, 8, 3]},
    6: {2: [1, 10, 22, 19, 4], 3: [1, 18, 37], 4: [1, 22, 33], "any": [1, 22, 33]},
    7: {
        2: [1, 15, 66, 141, 155, 67, 9, 2],
        3: [1, 34, 258, 160, 3],
        4: [1, 51, 361, 43],
        5: [1, 57, 376, 22],
        "any": [1, 57, 376, 22],
    },
}


def proven(tournament, k):
    solution = solve(tournament, k, time_limit=NO_HURRY)
    assert solution.optimal
    assert len(solution.sets) == solution.upper
    assert_decycles(solution.plan, tournament.n if k == "any" else k)
    return solution.upper


def least_feedback_arcs(tournament):
    igraph = pytest.importorskip("igraph")
    graph = igraph.Graph(tournament.n, sorted(arcs_of(tournament)), directed=True)
    return len(graph.feedback_arc_set(method="ip"))


def arcs_of(tournament):
    return {(u, v) for u, v in permutations(range(tournament.n), 2) if tournament.matrix[u, v]}


def invert(arcs, sets):
    for vertices in sets:
        inside = {arc for arc in permutations(vertices, 2) if arc in arcs}
        arcs = arcs - inside | {(v, u) for u, v in inside}
    return arcs


def assert_decycles(plan, k):
    arcs = arcs_of(plan.tournament)
    for step in plan.steps:
        assert all(len(vertices) <= k for vertices in step.sets)
        after = invert(arcs, step.sets)
        assert sorted(arcs - after) == sorted(step.arcs)
        arcs = after
    assert arcs <= set(combinations(plan.final_order, 2))
    assert nx.is_directed_acyclic_graph(nx.DiGraph(arcs))


def left_after(plan, rules):
    """T_L once the steps of these rules are done."""
    sets = [vertices for step in plan.steps if step.rule in rules for vertices in step.sets]
    return nx.Graph(invert(arcs_of(plan.tournament), sets) & set(combinations(plan.order, 2)))


@cache
def inversion_numbers(n, k):
    """inv_k of every labelled tournament by its bits, searched outward from the transitive ones."""
    pairs = list(combinations(range(n), 2))

    def code(holds):
        return sum(1 << place for place, pair in enumerate(reversed(pairs)) if holds(*pair))

    flips = [
        code(lambda u, v, chosen=chosen: u in chosen and v in chosen)
        for size in range(2, k + 1)
        for chosen in combinations(range(n), size)
    ]
    layer = {code(lambda u, v, rank=rank: rank[u] < rank[v]) for rank in permutations(range(n))}
    distance, found = 0, {}
    while layer:
        found |= dict.fromkeys(layer, distance)
        layer = {bits ^ flip for bits in layer for flip in flips} - found.keys()
        distance += 1
    return found


def inversion_number(tournament, k):
    return inversion_numbers(tournament.n, k)[int(tournament.bits or "0", 2)]

"""References for plans that share nothing with the package's builders, or with its replay."""

from functools import cache
from itertools import combinations, permutations

import networkx as nx
import numpy as np
from hypothesis import strategies as st

from tourinv_tui.core.generators import random_tournament, transitive
from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.tournament import Tournament, graph_of


def tournaments(least=1, most=14):
    return st.builds(random_tournament, st.integers(least, most), st.integers(0, 10**6))


def thinned(n, density, seed):
    """A random oriented graph in which that share of the pairs has an arc."""
    kept = np.random.default_rng(seed).random((n, n)) < density
    return graph_of(random_tournament(n, seed).matrix & kept)


def oriented_graphs(least=1, most=14):
    densities = st.sampled_from([0.2, 0.4, 0.6, 0.9])
    return st.builds(thinned, st.integers(least, most), densities, st.integers(0, 10**6))


@st.composite
def ordered_tournaments(draw, least=1, most=14):
    tournament = draw(tournaments(least, most))
    return tournament, tuple(draw(st.permutations(range(tournament.n))))


def planted(n, edges):
    """The tournament whose T_L under the identity order is this graph."""
    left = {frozenset(edge) for edge in edges}
    return Tournament.from_bits("".join("01"[{u, v} in left] for u, v in combinations(range(n), 2)))


def planted_sets(n, shares, seed, density=1.0):
    """An acyclic graph with one random set inverted for each share, and its vertices shuffled."""
    random = np.random.default_rng(seed)
    acyclic = OrientedGraph(transitive(n).matrix & (random.random((n, n)) < density))
    sets = [np.flatnonzero(random.random(n) < share).tolist() for share in shares]
    return acyclic.inverted(*sets).induced(random.permutation(n).tolist())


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

"""Graphs to test on: random, thinned and planted."""

from itertools import combinations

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

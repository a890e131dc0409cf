"""Orders with a purpose: all the best rankings, one for a sparse graph, one with a biclique."""

from itertools import combinations, permutations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.graphs import oriented_graphs, thinned, tournaments
from tests.support.plans import arcs_of
from tourinv_tui.core.generators import circulant, cycle, dijoin, paley, random_tournament
from tourinv_tui.core.orders import left_size
from tourinv_tui.core.tournament import graph_of
from tourinv_tui.decycle.available import available_steps
from tourinv_tui.decycle.biclique_order import order_with_biclique
from tourinv_tui.decycle.rankings import optimal_rankings
from tourinv_tui.decycle.search.greedy import greedy_order


@given(tournaments(most=6) | oriented_graphs(most=6))
def test_rankings_are_counted_as_by_brute_force(graph):
    arcs = arcs_of(graph)
    upsets = {r: len(arcs - set(combinations(r, 2))) for r in permutations(range(graph.n))}
    fewest = min(upsets.values())
    best = [ranking for ranking, count in upsets.items() if count == fewest]
    places = [[ranking.index(v) + 1 for ranking in best] for v in range(graph.n)]
    assert optimal_rankings(graph) == (len(best), tuple((min(p), max(p)) for p in places))


def test_rankings_multiply_over_components_beyond_a_machine_word():
    count, places = optimal_rankings(dijoin(*[cycle(3)] * 50))
    assert (count, places[0], places[-1]) == (3**50, (1, 3), (148, 150))


def test_a_long_path_has_one_ranking_and_a_large_component_is_not_counted():
    assert optimal_rankings(graph_of(np.eye(60, k=1, dtype=bool))).count == 1
    assert optimal_rankings(random_tournament(40)) is None


@pytest.mark.parametrize(("graph", "least"), [(cycle(500), 1), (circulant(2000, [1, 7, 30]), 38)])
def test_the_first_order_suits_a_ring_however_it_is_numbered(graph, least):
    shuffled = graph.induced(np.random.default_rng(0).permutation(graph.n).tolist())
    assert left_size(shuffled, greedy_order(shuffled)) == least


def holds_an_acyclic_biclique(graph, wide, narrow):
    arcs = arcs_of(graph)
    for one in combinations(range(graph.n), narrow):
        for other in combinations(set(range(graph.n)) - set(one), wide):
            between = [arc for arc in arcs if set(arc) & set(one) and set(arc) & set(other)]
            if len(between) == wide * narrow and nx.is_directed_acyclic_graph(nx.DiGraph(between)):
                return True
    return False


@settings(max_examples=20)
@given(st.sampled_from([(8, 4), (9, 4), (10, 5)]), st.sampled_from([0.95, 1]), st.integers(0, 999))
def test_an_order_with_a_biclique_is_found_exactly_if_there_is_one(size, density, seed):
    n, k = size
    graph = thinned(n, density, seed)
    order, complete = order_with_biclique(graph, k, tuple(range(n)))
    assert complete
    assert (order is not None) == holds_an_acyclic_biclique(graph, k + k % 2, k - k % 2)
    assert order is None or available_steps(graph, k, order, 1).steps


def test_only_the_bicliques_own_vertices_move():
    graph = random_tournament(30)
    order, _ = order_with_biclique(graph, 6, tuple(range(30)))
    assert available_steps(graph, 6, order, 1).steps
    assert sum(place != vertex for place, vertex in enumerate(order)) <= 12


def test_it_tells_none_from_a_search_that_ran_out():
    assert order_with_biclique(paley(7), 4, tuple(range(7))) == (None, True)
    assert order_with_biclique(random_tournament(120), 20, tuple(range(120))) == (None, False)

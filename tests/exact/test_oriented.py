"""Oriented graphs, against a brute force on sets of arcs and against igraph."""

from functools import cache
from itertools import combinations, permutations, product

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.graphs import oriented_graphs, thinned
from tests.support.plans import arcs_of, assert_decycles, invert, least_feedback_arcs, proven
from tourinv_tui.core.generators import cycle
from tourinv_tui.core.orders import make_order
from tourinv_tui.core.tournament import graph_of
from tourinv_tui.decycle.bounds import quick_bound
from tourinv_tui.decycle.paper import paper_plan
from tourinv_tui.decycle.replay import replay
from tourinv_tui.decycle.search.best import best_plans
from tourinv_tui.decycle.strategy import Assignment
from tourinv_tui.formats.source import ReadOptions, load_source
from tourinv_tui.plumbing.control import Control

SIZES = [2, 3, 4, "any"]


def most(k, graph):
    return max(2, graph.n) if k == "any" else k


def by_brute_force(graph, k):
    sets = [held for size in range(2, k + 1) for held in combinations(range(graph.n), size)]
    level, count = {frozenset(arcs_of(graph))}, 0
    while not any(nx.is_directed_acyclic_graph(nx.DiGraph(arcs)) for arcs in level):
        level, count = {invert(arcs, [held]) for arcs in level for held in sets}, count + 1
    return count


@cache
def all_graphs(n):
    """One of each isomorphism class."""
    pairs, seen, graphs = list(combinations(range(n), 2)), set(), []
    for choice in product(range(3), repeat=len(pairs)):
        arcs = [pair[:: 3 - 2 * way] for pair, way in zip(pairs, choice, strict=True) if way]
        if frozenset(arcs) not in seen:
            seen |= {frozenset((to[u], to[v]) for u, v in arcs) for to in permutations(range(n))}
            matrix = np.zeros((n, n), bool)
            for arc in arcs:
                matrix[arc] = True
            graphs.append(graph_of(matrix))
    return graphs


@pytest.mark.parametrize(
    "k", [k if k == 3 else pytest.param(k, marks=pytest.mark.slow) for k in SIZES]
)
def test_all_graphs_up_to_five_vertices(k):
    assert [len(all_graphs(n)) for n in range(1, 6)] == [1, 2, 7, 42, 582]  # OEIS A001174.
    for graph in (graph for n in range(1, 6) for graph in all_graphs(n)):
        truth = by_brute_force(graph, most(k, graph))
        assert quick_bound(graph, k, Control()).value <= truth == proven(graph, k)


@pytest.mark.parametrize("k", SIZES)
@pytest.mark.parametrize(("n", "density", "seed"), [(7, 0.7, 1), (7, 0.9, 2), (8, 0.6, 4)])
def test_larger_graphs(n, density, seed, k):
    graph = thinned(n, density, seed)
    assert proven(graph, k) == by_brute_force(graph, most(k, graph)) > 0


@pytest.mark.parametrize(("n", "k"), [(4, 3), (30, 2), (30, 3), (200, "any")])
def test_a_directed_cycle_takes_one_inversion(n, k):
    assert proven(cycle(n), k) == 1


@pytest.mark.parametrize(
    ("n", "density"),
    [(18, 0.5), (26, 0.5), (120, 0.04), pytest.param(24, 0.9, marks=pytest.mark.slow)],
)
def test_inv_2_agrees_with_igraph(n, density):
    graph = thinned(n, density, seed=0)
    assert proven(graph, 2) == least_feedback_arcs(graph) > 0


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("bonobos.csv", 0),
        ("Williamson_2017b.csv", 4),
        ("caribou.csv", 7),
        ("mx.1.csv", 19),
        ("stockholm1962.txt", 16),
        ("00003-00000001.toc", 6),
    ],
)
def test_inv_2_of_real_files(real, name, value):
    graph = load_source(str(real / name), ReadOptions(ties="keep")).graph
    assert proven(graph, 2) == least_feedback_arcs(graph) == value


@given(oriented_graphs(most=20), st.sampled_from([*SIZES, 5]), st.booleans())
def test_the_papers_construction_holds(graph, k, cliques):
    plan = paper_plan(graph, k, make_order(graph, "random"), cliques=cliques)
    assert_decycles(plan, most(k, graph))
    replay(plan)


@pytest.mark.parametrize("k", SIZES)
@pytest.mark.parametrize(("n", "density"), [(9, 0.7), (14, 0.3)])
def test_every_plan_of_the_search_holds(n, density, k):
    graph = thinned(n, density, seed=5)
    for plan in best_plans(Assignment(graph, k), Control()):
        assert_decycles(plan, most(k, graph))
        replay(plan)


def test_the_search_puts_arcs_with_none_between_them_into_one_set():
    triangles = graph_of(np.kron(np.eye(6, dtype=bool), cycle(3).matrix))
    *_, plan = best_plans(Assignment(triangles, 4), Control())
    assert plan.count == plan.lower_bound == 3

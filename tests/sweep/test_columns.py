from itertools import combinations, permutations
from math import factorial

import igraph
import networkx as nx
import numpy as np
import pytest

from tourinv_tui.core.generators import cycle, paley, substitute
from tourinv_tui.sweep.cells import Unsettled
from tourinv_tui.sweep.collections import Collection
from tourinv_tui.sweep.columns import column_named
from tourinv_tui.sweep.inversions import CellBudget
from tourinv_tui.sweep.lines import stacks
from tourinv_tui.sweep.symmetry import automorphism_bounds


def stack_of(family, n, count=None):
    ((_, beats),) = stacks(list(Collection(family, n, count).lines()))
    return beats


def thinned(n, count=40):
    """From no arc at all to most of them."""
    beats, shares = stack_of("random", n, count), np.linspace(0, 0.9, count)[:, None, None]
    return beats & (np.random.default_rng(n).random(beats.shape) < shares)


def column(name, beats, turns=100):
    cells = column_named(name).cells(beats, CellBudget(turns, 0))
    return [cells[row] for row in range(len(beats))]


def by_bliss(beats):
    return igraph.Graph.Adjacency(beats.tolist()).count_automorphisms()


@pytest.mark.parametrize(
    "beats",
    [
        stack_of("all", 6),
        stack_of("circulants", 21)[::8],
        thinned(2),
        thinned(7),
        np.zeros((1, 1, 1), bool),
    ],
    ids=["all:6", "circulants:21", "thin 2", "thin 7", "one vertex"],
)
def test_invariants_against_networkx_and_bliss(beats):
    graphs = [nx.DiGraph(one) for one in beats]
    scores = [tuple(sorted(score for _, score in graph.out_degree)) for graph in graphs]
    assert column("n", beats) == list(map(len, graphs))
    assert column("scores", beats) == scores
    assert column("score_range", beats) == [some[-1] - some[0] for some in scores]
    assert column("cyclic_triangles", beats) == [len(list(nx.simple_cycles(g, 3))) for g in graphs]
    assert column("strong", beats) == list(map(nx.is_strongly_connected, graphs))
    assert column("automorphisms", beats) == list(map(by_bliss, beats))


def test_automorphisms_of_large_and_symmetric_graphs():
    for graph in paley(27), cycle(70), substitute(paley(7), substitute(cycle(3), cycle(3))):
        assert column("automorphisms", graph.matrix[None]) == [by_bliss(graph.matrix)]
    assert column("automorphisms", np.zeros((1, 25, 25), bool)) == [factorial(25)]


@pytest.mark.parametrize("refinements", [0, 3, 9, 14])
def test_automorphisms_out_of_budget_are_enclosed(refinements):
    for graph in substitute(cycle(3), cycle(4)).matrix, np.zeros((7, 7), bool):
        lower, upper = automorphism_bounds(graph, refinements)
        assert lower <= by_bliss(graph) <= upper
    assert lower < upper


def fewest_inversions(beats, k):
    """By breadth-first search over the graph's reorientations."""
    arcs = [tuple(arc) for arc in np.argwhere(beats).tolist()]
    vertices = range(len(beats))
    sets = (some for size in range(2, k + 1) for some in combinations(vertices, size))
    moves = {sum(1 << i for i, arc in enumerate(arcs) if set(arc) <= set(some)) for some in sets}
    goals = {
        sum(1 << i for i, (u, v) in enumerate(arcs) if place[u] > place[v])
        for place in permutations(vertices)
    }
    reached, count = {0}, 0
    while not reached & goals:
        reached, count = {state ^ move for state in reached for move in moves}, count + 1
    return count


@pytest.mark.parametrize(
    ("name", "k"), [("inv_2", 2), ("inv_3", 3), ("inv_4", 4), ("inv_9", 6), ("inv", 6)]
)
def test_inversion_numbers_against_brute_force(name, k):
    for beats in stack_of("all", 6)[::2], thinned(6, 12):
        assert column(name, beats) == [fewest_inversions(one, k) for one in beats]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "n", "counts"),
    [
        ("inv_2", 8, [1, 21, 151, 584, 1429, 2141, 1797, 690, 66]),
        ("inv_4", 7, [1, 51, 361, 43]),
        ("inv_5", 7, [1, 57, 376, 22]),
    ],
)
def test_counts_of_a_breadth_first_search(name, n, counts):
    assert np.bincount(column(name, stack_of("all", n))).tolist() == counts


def test_a_cell_out_of_budget_holds_both_bounds_and_repeats():
    beats = paley(19).matrix[None]
    (cell,) = column("inv", beats, turns=1)
    assert isinstance(cell, Unsettled)
    assert cell.lower <= 9 <= cell.upper
    assert column("inv", beats, turns=1) == [cell]

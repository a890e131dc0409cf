from collections import Counter

import networkx as nx
import numpy as np
import pytest

from tests.support.graphs import planted_sets
from tourinv_tui.core.codes import matrices_of
from tourinv_tui.core.generators import carousel, random_tournament, transitive
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.decycle.search.few_sets import FewSets, few_sets
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import Cancelled
from tourinv_tui.zeta.catalogue.packed import packed_catalogue


def inv(graph):
    *bounds, cover = few_sets(graph, graph.n + 1, 0, Control())
    assert not np.triu(graph.inverted(*cover.sets).matrix[np.ix_(cover.order, cover.order)]).any()
    assert bounds == list(range(1, len(cover.sets) + 1))
    return len(cover.sets)


@pytest.mark.parametrize(("n", "counts"), [(6, [1, 22, 33]), (7, [1, 57, 376, 22])])
def test_the_counts_of_a_breadth_first_search(n, counts):
    found = Counter(inv(Tournament(beats)) for beats in matrices_of(packed_catalogue(n), n))
    assert found == dict(enumerate(counts))


@pytest.mark.parametrize("n", range(3, 12))
def test_a_reversed_hamiltonian_path_has_its_published_value(n):
    assert inv(transitive(n).inverted(*[(v, v + 1) for v in range(n - 1)])) == (n - 1) // 2


def test_a_carousel_takes_two_sets():
    assert inv(carousel(81)) == 2


@pytest.mark.parametrize(
    ("n", "shares"), [(200, [0.5] * 3), (120, [0.5] * 4), (120, [0.8, 0.4, 0.1, 0.05])]
)
@pytest.mark.parametrize("seed", range(2))
def test_planted_sets_are_found_in_any_vertex_order(n, shares, seed):
    assert inv(planted_sets(n, shares, seed)) <= len(shares)


def test_planted_sets_are_found_where_pairs_have_no_arc():
    graph = planted_sets(100, [0.5] * 3, seed=0, density=0.7)
    question = FewSets(graph, 3, seed=0)
    assert next(answer for _ in range(100) if (answer := question.take_turn()) is not None)
    assert nx.is_directed_acyclic_graph(graph.inverted(*question.sets()).to_networkx())


def test_a_spent_budget_leaves_only_bounds_and_they_repeat():
    first, second = (list(few_sets(random_tournament(40), 30, 1, Control(), 6)) for _ in range(2))
    assert first == second == list(range(1, len(first) + 1))
    assert len(first) >= 4


def test_it_can_be_cancelled():
    control = Control()
    control.cancel()
    with pytest.raises(Cancelled):
        list(few_sets(carousel(9), 5, 0, control))

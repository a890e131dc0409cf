import pickle
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tourinv_tui.core.generators import random_tournament
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.plumbing.errors import InputError

tournaments = st.builds(random_tournament, st.integers(1, 9), st.integers(0, 10**6))


def test_bits_are_the_upper_triangle_row_by_row():
    assert set(Tournament.from_bits("110100").to_networkx().edges) == {
        ("0", "1"),
        ("0", "2"),
        ("3", "0"),
        ("1", "2"),
        ("3", "1"),
        ("3", "2"),
    }


@given(tournaments)
def test_it_agrees_with_networkx(tournament):
    graph = tournament.to_networkx()
    assert nx.is_tournament(graph)
    assert tournament.cyclic_triangles == len(list(nx.simple_cycles(graph, length_bound=3)))
    assert tournament.is_transitive == nx.is_directed_acyclic_graph(graph)
    assert tournament.scores == tuple(graph.out_degree(label) for label in tournament.labels)
    assert set(tournament.converse().to_networkx().edges) == set(graph.reverse().edges)


@given(tournaments)
def test_it_survives_each_way_out_and_back(tournament):
    assert Tournament.from_bits(tournament.bits) == tournament
    assert Tournament.from_networkx(tournament.to_networkx()) == tournament
    copy = pickle.loads(pickle.dumps(tournament))
    assert (copy, hash(copy)) == (tournament, hash(tournament))
    assert not copy.matrix.flags.writeable


@given(tournaments, st.data())
def test_an_arc_turns_when_an_odd_number_of_sets_hold_it(tournament, data):
    sets = data.draw(st.lists(st.sets(st.integers(0, tournament.n - 1)), max_size=4))
    inverted = tournament.inverted(*sets)
    for u, v in combinations(range(tournament.n), 2):
        turned = inverted.matrix[u, v] != tournament.matrix[u, v]
        assert turned == sum({u, v} <= held for held in sets) % 2


def test_changing_the_callers_array_does_not_change_the_tournament():
    matrix = np.array([[False, True], [False, False]])
    tournament = Tournament(matrix)
    matrix[:] = matrix.T
    assert tournament.bits == "1"


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: Tournament([[0, 1], [1, 0]], "ab"), "'a' and 'b' have arcs both ways"),
        (lambda: Tournament([[0, 0], [0, 0]]), "have no arc"),
        (lambda: Tournament([[1, 1], [0, 0]]), "'0' beats itself"),
        (lambda: Tournament([[0, 2], [0, 0]]), "only 0 and 1"),
        (lambda: Tournament([[0, 1], [0]]), "equally long"),
        (lambda: Tournament([[0, 1, 1], [0, 0, 1]]), "square"),
        (lambda: Tournament([[0, 1], [0, 0]], "aa"), "'a' names 2 vertices"),
        (lambda: Tournament([[0, 1], [0, 0]], "abc"), "3 labels"),
        (lambda: Tournament.from_bits("1101"), "3 vertices take 3 bits and 4 take 6"),
        (lambda: Tournament.from_bits("1x1"), "not 'x'"),
        (lambda: Tournament.from_networkx(nx.complete_graph(3)), "directed"),
        (lambda: Tournament.from_bits("101").inverted([0, 3]), "from 0 to 2"),
        (lambda: random_tournament(2001), "from 1 to 2,000 vertices"),
    ],
)
def test_a_refusal_names_its_cause(build, cause):
    with pytest.raises(InputError, match=cause):
        build()


@pytest.mark.parametrize("vertex", [-1, 3, "0"])
@pytest.mark.parametrize("method", ["labels_of", "induced", "inverted"])
def test_what_is_no_vertex_is_refused(method, vertex):
    with pytest.raises(InputError, match="index from 0 to 2"):
        getattr(Tournament.from_bits("101\n"), method)([0, vertex])

from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tourinv_tui.core.generators import random_tournament, transitive
from tourinv_tui.core.orders import left_graph, left_size, make_order, order_text
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.plumbing.errors import InputError

ABC = Tournament.from_bits("101", "abc")


@given(st.permutations(range(7)), st.integers(0, 1000))
def test_the_left_graph_holds_the_arcs_that_point_right(order, seed):
    tournament = random_tournament(7, seed)
    left = left_graph(tournament, order)
    pointing = {
        (i, j) for i, j in combinations(range(7), 2) if tournament.matrix[order[i], order[j]]
    }
    assert {pair for pair in combinations(range(7), 2) if left[pair]} == pointing
    assert left_size(tournament, order) == len(pointing)


def test_the_order_by_score_starts_with_the_weakest():
    assert (
        make_order(transitive(4), "score") == make_order(transitive(4), "reverse") == (3, 2, 1, 0)
    )


@pytest.mark.parametrize("typed", ["c,a,b", " c , a,b, ", "c a b"])
def test_labels_may_be_typed_loosely(typed):
    assert make_order(ABC, typed) == (2, 0, 1)


def test_awkward_labels_come_back_from_their_text():
    tournament = Tournament.from_bits("101", ["Smith, J.", 'the "Kid"', "random"])
    assert make_order(tournament, order_text(tournament, (2, 0, 1))) == (2, 0, 1)


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("a,b", "leaves out 'c'"),
        ("a,b,b,c", "repeats 'b'"),
        ("a,b,z", "no vertex with 'z'"),
        ("scroe", "Unknown order 'scroe'"),
    ],
)
def test_a_wrong_order_is_explained(typed, cause):
    with pytest.raises(InputError, match=cause):
        make_order(ABC, typed)

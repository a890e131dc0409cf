"""The two compiled searches by themselves, with no other solver to cover for them."""

from itertools import permutations

import numpy as np
import pytest
from hypothesis import given

from tests.support.graphs import tournaments
from tests.support.plans import inversion_number
from tourinv_tui.core.codes import matrices_of, rows_of_matrices
from tourinv_tui.core.generators import paley, path_reversed, random_tournament
from tourinv_tui.exact.subsets import cycles, rank
from tourinv_tui.exact.subsets.batch import inv_3_bounds, inv_bounds
from tourinv_tui.exact.subsets.cycles import CycleSearch
from tourinv_tui.exact.subsets.questions import beats_of
from tourinv_tui.exact.subsets.rank import RankSearch
from tourinv_tui.zeta.catalogue.packed import packed_catalogue

ENOUGH = 10**12
slow = pytest.mark.slow


def fewest_sets(search, tournament):
    """Ask from 0 upwards, and carry out the sets of the first yes."""
    prepared = search(tournament.matrix)
    most, question = 0, prepared.question(0)
    while not (answer := question.take_turn()):
        if answer is False:
            most += 1
            question = prepared.question(most)
    sets = question.sets()
    assert len(sets) <= most
    assert search is RankSearch or all(len(held) <= 3 for held in sets)
    assert tournament.inverted(*sets).is_transitive
    return most


@given(tournaments(most=5))
def test_they_agree_with_breadth_first_search(tournament):
    assert fewest_sets(CycleSearch, tournament) == inversion_number(tournament, 3)
    assert fewest_sets(RankSearch, tournament) == inversion_number(tournament, tournament.n)


@given(tournaments(most=6))
def test_the_parity_total_is_the_least_over_all_orders(tournament):
    def total(order):
        back = np.tril(tournament.matrix[np.ix_(order, order)])
        return back.sum() + ((back.sum(axis=0) + back.sum(axis=1)) % 2).sum()

    least = min(map(total, permutations(range(tournament.n))))
    assert CycleSearch(tournament.matrix).parity_total == least


@pytest.mark.parametrize(
    ("bounds", "n", "counts"),
    [
        (inv_3_bounds, 7, [1, 34, 258, 160, 3]),
        (inv_3_bounds, 8, [1, 57, 995, 4582, 1245]),
        (inv_bounds, 7, [1, 57, 376, 22]),
        (inv_bounds, 8, [1, 141, 3846, 2892]),
        pytest.param(inv_3_bounds, 9, [1, 88, 2795, 36931, 124435, 27267, 19], marks=slow),
        pytest.param(inv_bounds, 9, [1, 334, 30660, 160005, 536], marks=slow),
    ],
)
def test_all_tournaments_give_the_counts_of_breadth_first_search(bounds, n, counts):
    lower, upper = bounds(rows_of_matrices(matrices_of(packed_catalogue(n), n)), ENOUGH).T
    assert np.array_equal(lower, upper)
    assert np.bincount(lower).tolist() == counts


@pytest.mark.parametrize(
    ("tournament", "inv_3", "inv"),
    [
        (paley(11), 9, 5),
        (path_reversed(12), 5, 5),
        (random_tournament(16, 0), 13, 6),
        (random_tournament(16, 2), 15, 6),
        (random_tournament(18, 1), 18, 7),
        pytest.param(random_tournament(20, 1), 22, 9, marks=slow),
    ],
)
def test_values_that_other_programs_found(tournament, inv_3, inv):
    assert fewest_sets(CycleSearch, tournament) == inv_3
    assert fewest_sets(RankSearch, tournament) == inv


@given(tournaments(least=6, most=9))
def test_the_length_of_a_turn_changes_no_answer(tournament):
    whole = [fewest_sets(search, tournament) for search in (CycleSearch, RankSearch)]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(cycles, "_SETS_PER_TURN", 50)
        patch.setattr(cycles, "_WORK_PER_TURN", 1)
        patch.setattr(rank, "_WORK_PER_TURN", 11)
        assert [fewest_sets(search, tournament) for search in (CycleSearch, RankSearch)] == whole


@pytest.mark.parametrize("bounds", [inv_3_bounds, inv_bounds])
@pytest.mark.parametrize("budget", [0, 30, 1000])
def test_a_spent_budget_leaves_true_bounds_and_no_trace_on_the_next_tournament(bounds, budget):
    beats = np.array([beats_of(random_tournament(14, seed).matrix) for seed in range(12)])
    values, found = bounds(beats, ENOUGH)[:, 0], bounds(beats, budget)
    assert (found[:, 0] < found[:, 1]).any()
    assert ((found[:, 0] <= values) & (values <= found[:, 1])).all()
    assert found.tolist() == [bounds(row[np.newaxis], budget)[0].tolist() for row in beats]

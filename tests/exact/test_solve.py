import time
from collections import Counter
from itertools import combinations, pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.decycle.support import arcs_of, assert_decycles, inversion_number, tournaments
from tourinv_tui.core.codes import matrices_of
from tourinv_tui.core.generators import paley, random_tournament, transitive
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.decycle.ranking import strong_components, upsets
from tourinv_tui.decycle.replay import replay
from tourinv_tui.exact.program import bounds_and_rankings
from tourinv_tui.exact.solve import improving_solutions, solve
from tourinv_tui.exact.subsets import ranking_by_all_subsets
from tourinv_tui.formats.source import load_source
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.deadline import Deadline
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.zeta.catalogue.packed import packed_catalogue

NO_HURRY = 600

# How many tournaments have inv_k = 0, 1, 2, …, by a breadth-first search of another program.
COUNTS = {
    4: {2: [1, 3], 3: [1, 3], 4: [1, 3]},
    5: {2: [1, 6, 4, 1], 3: [1, 8, 3], 4: [1, 8, 3], None: [1, 8, 3]},
    6: {2: [1, 10, 22, 19, 4], 3: [1, 18, 37], 4: [1, 22, 33], None: [1, 22, 33]},
    7: {
        2: [1, 15, 66, 141, 155, 67, 9, 2],
        3: [1, 34, 258, 160, 3],
        4: [1, 51, 361, 43],
        5: [1, 57, 376, 22],
        None: [1, 57, 376, 22],
    },
}


def proven(tournament, k):
    solution = solve(tournament, k, time_limit=NO_HURRY)
    assert solution.optimal
    assert len(solution.sets) == solution.upper
    assert_decycles(solution.plan, k or tournament.n)
    return solution.upper


def least_feedback_arcs(tournament):
    igraph = pytest.importorskip("igraph")
    graph = igraph.Graph(tournament.n, sorted(arcs_of(tournament)), directed=True)
    return len(graph.feedback_arc_set(method="ip"))


def nearly_transitive(n, upsets, seed):
    pairs = np.random.default_rng(seed).choice(list(combinations(range(n), 2)), upsets, False)
    return transitive(n).inverted(*pairs.tolist())


@pytest.mark.parametrize(("n", "k"), [(n, k) for n, row in COUNTS.items() for k in row])
def test_the_table_of_inversion_numbers(n, k):
    found = Counter(proven(Tournament(beats), k) for beats in matrices_of(packed_catalogue(n), n))
    assert found == dict(enumerate(COUNTS[n][k]))


@given(tournaments(most=6), st.integers(2, 7))
def test_it_agrees_with_brute_force(tournament, k):
    assert proven(tournament, k) == inversion_number(tournament, k)


@pytest.mark.parametrize(
    ("n", "k", "published"),
    [(7, 2, 7), (7, 3, 4), (7, 4, 2), (7, None, 2), (11, 2, 20), (19, 2, 64), (23, 2, 92)],
)
def test_paley_tournaments(n, k, published):
    assert proven(paley(n), k) == published


@given(tournaments(least=8, most=13))
def test_inv_2_agrees_with_igraph(tournament):
    assert proven(tournament, 2) == least_feedback_arcs(tournament)


@given(tournaments(least=3, most=12))
def test_the_integer_program_agrees_with_the_subsets(tournament):
    deadline = Deadline(Control(), time.monotonic() + NO_HURRY)
    found = list(bounds_and_rankings(tournament.matrix, deadline))
    lower = max(item for item in found if isinstance(item, int))
    assert lower == upsets(tournament.matrix, found[-1]) == proven(tournament, 2)


def test_the_compiled_subsets_agree_with_igraph():
    for n in 1, 2, 9, 14:
        tournament = random_tournament(n, seed=n)
        ranking = ranking_by_all_subsets(tournament.matrix)
        assert sorted(ranking) == list(range(n))
        assert upsets(tournament.matrix, ranking) == least_feedback_arcs(tournament)


def test_a_large_nearly_transitive_tournament_is_solved_by_integer_programming():
    tournament = nearly_transitive(45, 60, seed=1)
    assert max(map(len, strong_components(tournament.matrix))) > 24
    assert proven(tournament, 2) == least_feedback_arcs(tournament)


def test_a_real_profile_of_38_candidates(real):
    tournament = load_source(str(real / "00043-00000118.soc")).graph
    assert proven(tournament, 2) == least_feedback_arcs(tournament)


def test_inv_2_adds_up_over_strong_components():
    chain = np.kron(np.eye(6), paley(11).matrix) + np.kron(transitive(6).matrix, np.ones((11, 11)))
    assert proven(Tournament(chain), 2) == 6 * 20


@pytest.mark.parametrize("k", [3, 4, None])
def test_nine_vertices_need_the_sat_solver_in_its_own_process(k):
    tournament = random_tournament(9, seed=3)
    assert proven(tournament, k) == proven(tournament.converse(), k)


@pytest.mark.parametrize("k", [2, 3, None])
def test_out_of_time_it_gives_bounds_and_claims_no_optimum(k):
    solution = solve(random_tournament(60), k, time_limit=0.01)
    replay(solution.plan)
    assert 0 < solution.lower < solution.upper
    assert not solution.optimal


def test_the_gap_only_narrows_and_cancelling_keeps_it():
    control, seen = Control(), []
    search = improving_solutions(random_tournament(30), 3, time_limit=NO_HURRY, control=control)
    for solution in search:
        seen.append(solution)
        if len(seen) == 2:
            control.cancel()
    assert len(seen) == 2
    assert all(a.lower <= b.lower and b.upper <= a.upper for a, b in pairwise(seen))


@pytest.mark.parametrize(("k", "seconds"), [(1, 5), (3, 0), (3, float("nan"))])
def test_bad_arguments_are_refused(k, seconds):
    with pytest.raises(InputError):
        solve(paley(7), k, time_limit=seconds)

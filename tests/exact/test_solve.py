import time
from collections import Counter
from itertools import combinations, pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.graphs import oriented_graphs, planted_sets, tournaments
from tests.support.plans import (
    COUNTS,
    NO_HURRY,
    inversion_number,
    least_feedback_arcs,
    proven,
)
from tourinv_tui.core.codes import matrices_of
from tourinv_tui.core.components import strong_components
from tourinv_tui.core.generators import (
    carousel,
    cycle,
    dijoin,
    paley,
    random_tournament,
    transitive,
)
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.decycle.ranking import upsets
from tourinv_tui.decycle.replay import replay
from tourinv_tui.exact import branching, program
from tourinv_tui.exact.solve import improving_solutions, solve
from tourinv_tui.formats.source import load_source
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.zeta.catalogue.packed import packed_catalogue


def nearly_transitive(n, upsets, seed):
    pairs = np.random.default_rng(seed).choice(list(combinations(range(n), 2)), upsets, False)
    return transitive(n).inverted(*pairs.tolist())


ON_EIGHT = {
    2: [1, 21, 151, 584, 1429, 2141, 1797, 690, 66],
    3: [1, 57, 995, 4582, 1245],
    4: [1, 102, 2586, 4191],
    "any": [1, 141, 3846, 2892],
}


@pytest.mark.parametrize(
    ("n", "k", "counts"),
    [
        *((n, k, row[k]) for n, row in COUNTS.items() for k in row if n < 7),
        *(pytest.param(7, k, row, marks=pytest.mark.slow) for k, row in COUNTS[7].items()),
        *(pytest.param(8, k, row, marks=pytest.mark.slow) for k, row in ON_EIGHT.items()),
    ],
)
def test_the_table_of_inversion_numbers(n, k, counts):
    found = Counter(proven(Tournament(beats), k) for beats in matrices_of(packed_catalogue(n), n))
    assert found == dict(enumerate(counts))


@given(tournaments(most=7) | oriented_graphs(most=7), st.sampled_from([3, 4, "any"]))
def test_a_one_off_call_that_compiles_nothing_agrees(graph, k):
    assert solve(graph, k, isolated=True).upper == proven(graph, k)


@given(tournaments(most=6), st.integers(2, 7))
def test_it_agrees_with_brute_force(tournament, k):
    assert proven(tournament, k) == inversion_number(tournament, k)


@pytest.mark.parametrize(
    ("n", "k", "published"),
    [
        *[(7, 2, 7), (7, 3, 4), (7, 4, 2), (7, "any", 2), (11, 2, 20), (11, 3, 9), (11, "any", 5)],
        *[(19, 2, 64), (19, 3, 25), (19, "any", 9)],
        *(pytest.param(23, k, value, marks=pytest.mark.slow) for k, value in [(2, 92), (3, 37)]),
    ],
)
def test_paley_tournaments(n, k, published):
    assert proven(paley(n), k) == published


@given(tournaments(least=8, most=13))
def test_inv_2_agrees_with_igraph(tournament):
    assert proven(tournament, 2) == least_feedback_arcs(tournament)


@given(tournaments(least=3, most=12) | oriented_graphs(least=3, most=14))
def test_the_three_ways_to_inv_2_agree(graph):
    as_given = list(range(graph.n))
    upper = upsets(graph.matrix, as_given)
    for findings in (
        program.bounds_and_rankings(graph.matrix, Control()),
        branching.bounds_and_rankings(graph.matrix, as_given, upper, Control()),
    ):
        found = [0, as_given, *findings]
        lower = max(item for item in found if isinstance(item, int))
        last = [item for item in found if isinstance(item, list)][-1]
        assert lower == upsets(graph.matrix, last) == proven(graph, 2)


@pytest.mark.parametrize(("n", "upsets"), [(45, 50), (70, 60)])
def test_large_nearly_transitive_tournaments_agree_with_igraph(n, upsets):
    tournament = nearly_transitive(n, upsets, seed=1)
    assert max(map(len, strong_components(tournament.matrix))) > n - 8
    assert proven(tournament, 2) == least_feedback_arcs(tournament)


def test_the_integer_program_reports_bounds_while_it_runs():
    bounds = program.bounds_and_rankings(paley(19).matrix, Control())
    relaxation = 171 // 3
    assert relaxation < next(b for b in bounds if isinstance(b, int) and b > relaxation) < 64
    bounds.close()


@pytest.mark.parametrize(
    ("graph", "most"), [(carousel(81), 2), (planted_sets(200, [0.5] * 3, 0), 3)]
)
def test_a_few_large_sets_are_found_at_real_sizes(graph, most):
    solution = solve(graph, "any", time_limit=NO_HURRY)
    assert (solution.optimal, solution.upper) == (True, most)
    assert graph.inverted(*solution.sets).is_acyclic


@pytest.mark.slow
def test_it_does_not_give_up_before_its_time_while_a_gap_remains():
    began = time.monotonic()
    assert not solve(random_tournament(90), 30, time_limit=6).optimal
    assert time.monotonic() - began >= 6


def test_a_real_profile_of_38_candidates(real):
    tournament = load_source(str(real / "00043-00000118.soc")).graph
    assert proven(tournament, 2) == least_feedback_arcs(tournament)


@pytest.mark.parametrize(("k", "each"), [(2, 20), (3, 9)])
def test_pairs_and_triples_add_up_over_strong_components(k, each):
    chain = np.kron(np.eye(6), paley(11).matrix) + np.kron(transitive(6).matrix, np.ones((11, 11)))
    assert proven(Tournament(chain), k) == 6 * each


def test_larger_sets_do_not_add_up_but_sources_and_sinks_come_off():
    core = Tournament.from_bits("110100101111111010010110101111010111")
    assert proven(dijoin(transitive(20), cycle(3), core, transitive(20)), "any") == 3
    assert proven(core, "any") == 3


@pytest.mark.parametrize("k", [3, pytest.param("any", marks=pytest.mark.slow)])
def test_a_child_process_finds_the_same(k):
    tournament = random_tournament(9, seed=3)
    solution = solve(tournament, k, time_limit=NO_HURRY, isolated=True)
    assert solution.lower == solution.upper == proven(tournament.converse(), k)


@pytest.mark.parametrize("k", [2, 3, "any"])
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

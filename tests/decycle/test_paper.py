from itertools import combinations, product

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.graphs import ordered_tournaments, planted
from tests.support.plans import assert_decycles, inversion_number, left_after
from tourinv_tui.core.generators import random_tournament, transitive
from tourinv_tui.decycle.available import available_steps
from tourinv_tui.decycle.explain import explain
from tourinv_tui.decycle.paper import paper_plan
from tourinv_tui.decycle.replay import replay
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import Cancelled, InputError

PHASES = ["clique", "four_cycle", "biclique", "arc"]


def bicliques(graph, wide, narrow):
    """As sets of edges."""
    return {
        frozenset(map(frozenset, product(side, other)))
        for side in combinations(graph, narrow)
        for other in combinations(set.intersection(*(set(graph[v]) for v in side)), wide)
    }


@given(ordered_tournaments(most=20), st.integers(2, 8), st.booleans())
def test_every_plan_does_what_it_claims(given_order, k, cliques):
    tournament, order = given_order
    plan = paper_plan(tournament, k, order, cliques=cliques)
    assert_decycles(plan, k)
    replay(plan)
    rules = [step.rule for step in plan.steps]
    assert rules == sorted(rules, key=PHASES.index)
    assert cliques or "clique" not in rules
    assert plan.final_order == order[::-1]


@given(ordered_tournaments(least=8, most=18), st.integers(3, 5))
def test_the_clique_phase_leaves_no_clique(given_order, k):
    plan = paper_plan(given_order[0], k, given_order[1])
    assert all(len(clique) < k for clique in nx.find_cliques(left_after(plan, {"clique"})))
    assert all(len(step.sets[0]) == k for step in plan.steps if step.rule == "clique")


@given(ordered_tournaments(least=6, most=18), st.integers(3, 5), st.booleans())
def test_the_lemma_is_used_until_nothing_is_left_for_it(given_order, k, cliques):
    plan = paper_plan(given_order[0], k, given_order[1], cliques=cliques)
    sides = {3: (2, 2), 4: (4, 4), 5: (6, 4)}[k]
    assert plan.search_complete
    assert not bicliques(left_after(plan, {"clique", "four_cycle", "biclique"}), *sides)


@pytest.mark.parametrize(
    ("case", "cycle", "second_set"),
    [
        ("i", (0, 1, 3, 2), (1, 2, 3)),
        ("ii", (0, 1, 2, 3), (0, 2, 3)),
        ("iii", (0, 2, 1, 3), (0, 1, 3)),
    ],
)
def test_the_three_cases_of_lemma_3_1(case, cycle, second_set):
    tournament = planted(4, nx.utils.pairwise(cycle, cyclic=True))
    (step,) = paper_plan(tournament, 3, (0, 1, 2, 3)).steps
    assert (step.rule, step.case, step.sets) == ("four_cycle", case, ((0, 1, 2), second_set))
    assert explain(step, "abcd").title == f"Lemma 3.1, case ({case})"


@pytest.mark.parametrize(("k", "wide", "narrow"), [(4, 4, 4), (5, 6, 4), (6, 6, 6), (7, 8, 6)])
def test_lemma_4_3_reverses_a_biclique_that_is_not_induced(k, wide, narrow):
    n = wide + narrow
    tournament = planted(n, [*product(range(wide), range(wide, n)), (0, 1)])
    lemma, rest = paper_plan(tournament, k, tuple(range(n))).steps
    assert (lemma.rule, len(lemma.arcs)) == ("biclique", wide * narrow)
    assert [len(vertices) for vertices in lemma.sets] == [k] * 4
    assert rest.arcs == ((0, 1),)


def test_a_search_that_runs_out_of_budget_says_so():
    plan = paper_plan(random_tournament(150), 12, tuple(range(150)))
    assert not plan.search_complete
    replay(plan)


@given(ordered_tournaments(most=6), st.integers(2, 4))
def test_the_lower_bound_holds_over_all_orders(given_order, k):
    tournament, order = given_order
    plan = paper_plan(tournament, k, order)
    assert plan.lower_bound <= inversion_number(tournament, k) <= plan.count
    assert (plan.lower_bound == 0) == tournament.is_transitive


@given(ordered_tournaments(least=7, most=11), st.integers(3, 4))
def test_the_available_steps_are_all_that_there_are(given_order, k):
    tournament, order = given_order
    found = available_steps(tournament, k, order, limit=10_000)
    graph = left_after(paper_plan(tournament, 2, order), set())
    expected = bicliques(graph, *{3: (2, 2), 4: (4, 4)}[k])
    assert found.complete
    assert {frozenset(map(frozenset, step.arcs)) for step in found.steps} == expected


def test_a_list_of_available_steps_that_is_cut_short_says_so():
    found = available_steps(transitive(8), 3, tuple(range(8)), limit=5)
    assert (len(found.steps), found.complete) == (5, False)


def test_bad_arguments_and_cancelling():
    with pytest.raises(InputError, match="2 or more"):
        paper_plan(transitive(3), 1, (0, 1, 2))
    with pytest.raises(InputError, match="each of the vertices"):
        paper_plan(transitive(3), 3, (0, 1, 1))
    control = Control(lambda _: control.cancel())
    with pytest.raises(Cancelled):
        paper_plan(transitive(9), 3, tuple(range(9)), control=control)

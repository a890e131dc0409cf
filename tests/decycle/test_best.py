from itertools import pairwise, permutations
from statistics import mean

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.graphs import ordered_tournaments, planted, tournaments
from tests.support.plans import arcs_of, assert_decycles, inversion_number
from tourinv_tui.core.generators import random_tournament
from tourinv_tui.decycle.cover import Cover, steps_of
from tourinv_tui.decycle.explain import RULES, explain
from tourinv_tui.decycle.paper import paper_plan
from tourinv_tui.decycle.replay import replay
from tourinv_tui.decycle.search.best import best_plans
from tourinv_tui.decycle.strategies import Recipe, decycle, improving_plans
from tourinv_tui.decycle.strategy import Assignment
from tourinv_tui.plumbing.control import Control

NO_HURRY = 600


def finished(tournament, k, order=None, seed=0):
    """The whole search, in this process."""
    *_, plan = best_plans(Assignment(tournament, k, order, seed=seed), Control())
    assert plan.search_complete
    return plan


def assert_explained(plan):
    for step in plan.steps:
        words = explain(step, plan.tournament.labels)
        assert step.rule in RULES
        assert (len(words.set_names), len(words.part_names)) == (len(step.sets), len(step.parts))


@pytest.mark.parametrize("n", [9, pytest.param(26, marks=pytest.mark.slow)])
def test_it_is_no_worse_than_the_paper_nor_than_with_smaller_sets(n):
    tournament = random_tournament(n, seed=n)
    plans = [finished(tournament, k) for k in range(2, 7)]
    for plan in plans:
        assert_decycles(plan, plan.k)
        assert_explained(plan)
        assert plan.count <= paper_plan(tournament, plan.k, plan.order).count
    assert all(smaller.count >= larger.count for smaller, larger in pairwise(plans))


@given(tournaments(most=6), st.integers(2, 5))
def test_the_truth_lies_between_its_bounds(tournament, k):
    plan = finished(tournament, k)
    assert_decycles(plan, k)
    assert plan.lower_bound <= inversion_number(tournament, k) <= plan.count


@given(tournaments(least=2, most=60))
def test_large_sets_need_fewer_inversions_than_there_are_vertices(tournament):
    first = next(best_plans(Assignment(tournament, tournament.n), Control()))
    replay(first)
    assert first.count < tournament.n


def test_a_given_order_is_kept():
    order = (4, 9, 1, 0, 7, 3, 8, 2, 6, 5)
    plan = finished(random_tournament(10), 3, order)
    assert plan.order == order
    assert_decycles(plan, 3)


def test_plans_improve_and_a_seed_repeats_in_another_process():
    tournament = random_tournament(16)
    recipe = Recipe(strategy="best", seed=5, time_limit=NO_HURRY)
    *earlier, last = improving_plans(tournament, recipe)
    assert all(first.count > second.count for first, second in pairwise(earlier))
    assert last == finished(tournament, 3, seed=5)


def test_too_little_time_still_gives_a_plan_and_says_so():
    plan = decycle(random_tournament(120), Recipe(strategy="best", time_limit=0.001))
    replay(plan)
    assert not plan.search_complete


def test_cancelling_keeps_the_best_so_far():
    control, plans = Control(), []
    recipe = Recipe(strategy="best", time_limit=NO_HURRY)
    for plan in improving_plans(random_tournament(200), recipe, control):
        plans.append(plan)
        control.cancel()
    assert [plan.search_complete for plan in plans] == [False]


@given(tournaments(most=7))
def test_the_best_order_of_a_small_tournament_is_the_best_there_is(tournament):
    arcs = arcs_of(tournament)

    def forward(order):
        return sum(order.index(u) < order.index(v) for u, v in arcs)

    found = decycle(tournament, Recipe(order="best")).order
    assert forward(found) == min(map(forward, permutations(range(tournament.n))))


@given(ordered_tournaments(least=3, most=10), st.data())
def test_any_sets_become_steps_that_say_what_they_do(given_order, data):
    tournament, order = given_order
    some_set = st.lists(st.sampled_from(order), min_size=2, max_size=5, unique=True)
    sets = data.draw(st.lists(some_set, max_size=10))
    rest = paper_plan(tournament.inverted(*sets), 2, order)
    sets += [step.sets[0] for step in rest.steps]
    plan = type(rest)(tournament, 5, order, steps_of(tournament, Cover(order, sets)), "best", 0)
    assert plan.count == len(sets)
    assert_decycles(plan, 5)
    assert_explained(plan)


def test_triangles_that_tile_a_cycle_are_one_step():
    pentagon = planted(5, [(0, 1), (1, 2), (2, 3), (3, 4), (0, 4)])
    (step,) = steps_of(pentagon, Cover((0, 1, 2, 3, 4), [(0, 1, 2), (0, 2, 3), (0, 3, 4)]))
    assert explain(step, "abcde").title == "5-cycle of T_L"


@pytest.mark.slow
@pytest.mark.parametrize(("n", "target"), [(50, 155), (100, 640), (200, 2750)])
def test_random_tournaments_take_few_triples(n, target):
    plans = [finished(random_tournament(n, seed), 3) for seed in range(5)]
    for plan in plans:
        replay(plan)
    assert mean(plan.count for plan in plans) <= target

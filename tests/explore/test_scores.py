import json
from dataclasses import replace

import pytest

from tourinv_tui.core.generators import random_tournament
from tourinv_tui.decycle.reason import Bound
from tourinv_tui.decycle.replay import replay
from tourinv_tui.decycle.strategies import Recipe, decycle
from tourinv_tui.decycle.witnesses import Searched
from tourinv_tui.explore import remembering, saved
from tourinv_tui.explore.picture import verdict
from tourinv_tui.explore.records import FalseClaim
from tourinv_tui.explore.scores import Scoreboard
from tourinv_tui.plumbing.control import Control

GRAPH = random_tournament(14, 0)


@pytest.mark.parametrize("is_looked_at_first", [False, True])
def test_a_plan_holds_for_every_larger_k_and_a_bound_for_every_smaller(is_looked_at_first):
    board, plan = Scoreboard(), decycle(GRAPH, Recipe(4, cliques=False))
    for k in (2, 3, 5, "any") if is_looked_at_first else ():
        board.of(GRAPH, k)
    board.of(GRAPH, 4).note(plan)
    board.of(GRAPH, 4).prove(Bound.of(Searched(20, 4, "sat"), 4))
    for k in (5, "any"):
        scores = board.of(GRAPH, k)
        replay(scores.best)
        assert (scores.best.steps, scores.best.size, scores.built) == (plan.steps, k, {})
        assert scores.lower_bound < 20
    for k in (2, 3):
        assert (board.of(GRAPH, k).best, board.of(GRAPH, k).lower_bound >= 20) == (None, True)


def test_a_recorded_bound_is_never_taken_for_a_proof(planned):
    state, scores = planned(GRAPH), Scoreboard().of(GRAPH, 3)
    plan = state.as_plan(0)
    scores.note(plan)
    scores.record(Bound.of(Searched(plan.count, 3, "sat"), 3))
    assert (scores.is_optimal, scores.lower_bound) == (False, 0)
    assert all("unchecked" in way for way in verdict.summaries(state, scores, is_searching=False))
    assert "only recorded" in verdict.not_enough(scores)[1]
    scores.note(decycle(GRAPH, Recipe(order="score")))
    assert scores.recorded is None


@pytest.fixture
def document(planned):
    board, state = Scoreboard(), planned(GRAPH)
    for k in (3, 4):
        board.of(GRAPH, k).note(decycle(GRAPH, Recipe(k, "score")))
    known = {"remembered": board.remembered(GRAPH), "match_scores": {(0, 1): "3–1"}}
    return json.loads(saved.to_text(replace(state, both_ways=((2, 3),), **known)))


def test_plans_bounds_scores_and_pairs_are_saved_as_version_3(document, tmp_path):
    state = saved.from_json(document, tmp_path)
    assert (document["version"], state.both_ways) == (3, ((2, 3),))
    assert state.match_scores == {(0, 1): "3–1"}
    assert [plan.steps for plan in state.remembered.plans] == [
        decycle(GRAPH, Recipe(k, "score")).steps for k in (3, 4)
    ]
    assert json.loads(saved.to_text(state)) == document


def test_a_saved_plan_that_stops_short_is_refused(document, tmp_path):
    document["plans"][0]["steps"].pop()
    with pytest.raises(FalseClaim):
        saved.from_json(document, tmp_path)


def test_a_raised_bound_is_told_from_a_true_one(document, tmp_path):
    true = saved.from_json(document, tmp_path).remembered.bounds[0]
    bounds = [true, true._replace(value=true.value + 1)]
    said = remembering.standing_in_words(bounds, [*remembering.rechecks(GRAPH, bounds, Control())])
    name = f"inv_{true.reason.k}"
    assert said == (
        f"False, so dropped: {name} ≥ {true.value + 1}. Checked again: {name} ≥ {true.value}."
    )

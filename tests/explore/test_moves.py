from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tourinv_tui.core.generators import random_tournament
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.decycle.replay import replay
from tourinv_tui.decycle.strategies import Recipe, decycle
from tourinv_tui.explore import moves
from tourinv_tui.explore.history import History
from tourinv_tui.plumbing.errors import InputError


@given(
    st.integers(0, 1000),
    st.lists(st.tuples(st.integers(0, 25), st.sets(st.integers(0, 8), min_size=2, max_size=3))),
    st.sampled_from(["identity", "score"]),
)
def test_own_moves_at_any_moment_and_then_a_strategy_make_a_valid_plan(planned, seed, play, order):
    state = planned(random_tournament(9, seed), cliques=False, order="identity")
    for time, vertices in play:
        before = state.after(time)
        state = moves.invert(before, vertices)
        assert state.now == before.now.inverted(vertices)
        assert state.time == before.time + 1
    finished = moves.finish(state, decycle(state.now, Recipe(order=order)))
    assert finished.now == state.now
    replay(finished.as_plan(lower_bound=0))


def test_any_transitive_result_counts_even_in_another_order(planned):
    state = moves.invert(planned(Tournament.from_bits("101"), order="identity"), {0, 2})
    assert state.is_decycled
    assert state.order == (2, 1, 0)


@pytest.mark.parametrize("vertices", [{0}, {0, 1, 2, 3}])
def test_a_set_of_the_wrong_size_is_refused(planned, vertices):
    with pytest.raises(InputError, match="from 2 to k = 3"):
        moves.invert(planned("welcome"), vertices)


def test_flipping_an_arc_changes_that_arc_and_not_the_order(planned):
    state = planned(random_tournament(8, 1), order="score")
    u, v = state.order[3:5]
    edited = moves.flip_arc(moves.flip_arc(state, u, v), *state.order[:2])
    assert (edited.graph.matrix != state.graph.matrix).sum() == 4
    assert (edited.order, edited.name) == (state.order, "test (edited)")


def test_moving_a_vertex_shifts_those_in_between(planned):
    assert moves.move_vertex(planned("cycle-case-1"), 1, 3).order == (0, 2, 3, 1, 4, 5)


def test_undo_and_redo_have_no_limit(planned):
    states = [planned("welcome")]
    history = History(states[0])
    for _ in range(1500):
        states.append(replace(states[-1]))
        history.record(states[-1])
    assert [history.current for _ in iter(history.undo, False)] == states[-2::-1]
    assert [history.current for _ in iter(history.redo, False)] == states[1:]


def test_work_by_hand_stays_unsaved_until_it_is_saved_or_undone(planned):
    history = History(planned("welcome"))
    assert history.unsaved == []
    played = moves.invert(history.current, {0, 1})
    history.record(played)
    history.record(planned("paley:7"))
    assert history.unsaved == [played]
    history.mark_saved(history.current)
    assert history.unsaved == [played]
    history.undo()
    history.undo()
    assert history.unsaved == []
    history.redo()
    history.mark_saved(history.current)
    assert history.unsaved == []


def test_saving_a_new_plan_does_not_pass_for_saving_the_moves_that_it_dropped(planned):
    history = History(planned("welcome"))
    played = moves.invert(history.current, {0, 1})
    history.record(played)
    history.record(played.with_recipe(Recipe(k=4)))
    history.mark_saved(history.current)
    assert history.unsaved == [played]


def test_each_tournament_keeps_its_fullest_unsaved_work(planned):
    history = History(planned("welcome"))
    first = moves.invert(moves.invert(history.current, {0, 1}), {2, 3})
    second = moves.invert(planned("paley:7"), {0, 1})
    for state in first, first.with_recipe(Recipe(k=4)), second:
        history.record(state)
    assert history.unsaved == [second, first]

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tourinv_tui.core.generators import random_tournament, transitive
from tourinv_tui.core.orders import left_graph, left_size
from tourinv_tui.decycle.plan import Step
from tourinv_tui.explore import timeline as timeline_module
from tourinv_tui.explore.phases import phases
from tourinv_tui.explore.timeline import Timeline

N = 11
sets = st.lists(st.integers(0, N - 1), min_size=1, max_size=6, unique=True).map(tuple)
steps = st.lists(st.lists(sets, min_size=1, max_size=4).map(lambda s: Step("own", tuple(s), ())))


@pytest.fixture(autouse=True, scope="module")
def frequent_states():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(timeline_module, "_VISITS_BETWEEN_STATES", 9)
        yield


@given(st.permutations(range(N)), steps, steps, st.data())
def test_any_moment_of_any_branch_equals_inverting_the_matrix(order, first, second, data):
    tournament = random_tournament(N, 3)
    trunk = Timeline(tournament, tuple(order)).continued(0, first)
    keep = data.draw(st.integers(0, len(first)))
    branch = trunk.continued(keep, second)
    for timeline, taken in ((trunk, first), (branch, first[:keep] + second)):
        inversions = [held for step in taken for held in step.sets]
        time = data.draw(st.integers(0, len(inversions)))
        expected = tournament.inverted(*inversions[:time])
        assert timeline.graph_at(time) == expected
        assert (timeline.left_at(time) == left_graph(expected, order)).all()
        assert timeline.arcs_left[time] == left_size(expected, order)
        assert timeline.time_of(timeline.cursor_after(time)) == time


def test_n_visits_each_use_of_the_lemma_before_its_first_inversion(planned):
    state, cases = planned("welcome"), []
    while following := state.at_lemma(1):
        state = following
        cases.append((state.step.case, state.cursor.applied))
    assert sorted(cases) == [("i", 0), ("ii", 0), ("iii", 0)]
    assert state.at_lemma(-1).cursor.step == state.cursor.step - 1


def test_a_transitive_tournament_in_the_right_order_has_nowhere_to_go(planned):
    state = planned(transitive(5), order="score")
    assert state.step is None
    assert state.after(3).time == state.before_step(2).time == 0
    assert state.at_lemma(1) is state.at_lemma(-1) is None


def test_each_phase_gains_what_the_paper_says(planned):
    found = phases(planned(random_tournament(40, 1)).timeline)
    assert {phase.name: phase.gain for phase in found} == {"triangle": 3, "4-cycle": 2, "arc": 1}

from dataclasses import replace

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from tourinv_tui.core.generators import random_tournament
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.explore import moves
from tourinv_tui.explore.answer import Answer
from tourinv_tui.explore.picture.answer_scene import AnswerScene
from tourinv_tui.explore.picture.marks import Mark, marks_of


@given(st.integers(0, 99), st.sampled_from([2, 3, 4, "any"]), st.sampled_from([5, 12, 24]))
def test_the_parts_share_out_the_arcs_to_reverse_and_the_inversions(planned, seed, k, n):
    state = planned(random_tournament(n, seed), k=k, seed=seed)
    answer, beats = Answer.of(state), state.graph.induced(state.order).matrix
    assert (answer.owners >= 0).tolist() == np.triu(beats).tolist()
    assert sum(map(answer.inversions, answer.parts)) == state.timeline.count
    filled = marks_of(AnswerScene(answer, 0).cells(range(n), range(n))) >= Mark.IN_ORDER
    assert filled.tolist() == beats.tolist()
    if k == 3:
        assert sum(answer.arcs) - 2 * answer.cycles == state.timeline.count


def test_an_upset_keeps_its_score_until_that_match_is_edited(planned):
    state = planned(Tournament.from_bits("101", "abc"), k=2, order="reverse")
    state = replace(state, match_scores={(2, 0): "2–1"}, both_ways=((0, 1),))
    assert Answer.of(state).upsets(0, won=True) == ["a 2–1"]
    assert Answer.of(state).upsets(2, won=False) == ["c 2–1"]
    assert moves.turn_round(state).match_scores == {(0, 2): "2–1"}
    assert (0, 2) not in moves.flip_arc(state, 0, 2).match_scores
    assert [moves.flip_arc(state, 1, v).both_ways for v in (0, 2)] == [(), ((0, 1),)]

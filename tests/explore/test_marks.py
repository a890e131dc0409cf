from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st
from tourinv_tui.explore.marks import GLYPHS, Mark, cell_marks

from tourinv_tui.core.generators import random_tournament
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.explore import moves
from tourinv_tui.explore.words import arc_in_words, preview_in_words
from tourinv_tui.ui.ascii import to_ascii

OF_A_STEP = (Mark.FIXING, Mark.FIXED, Mark.FLIPPED, Mark.FLIPPED_BACK)


def tally(state, marks=OF_A_STEP, preview=()):
    everything = range(state.graph.n)
    counts = Counter(cell_marks(state, everything, everything, preview).ravel().tolist())
    return tuple(counts[mark] for mark in marks)


@pytest.mark.parametrize("case", [1, 2, 3])
def test_lemma_3_1_flips_one_arc_and_flips_it_back(planned, case):
    state = planned(f"cycle-case-{case}")
    assert [tally(state.after(t)) for t in range(3)] == [(4, 0, 0, 0), (2, 2, 1, 0), (0, 4, 0, 1)]


def test_lemma_4_3_restores_every_arc_inside_a_block(planned):
    state = planned("biclique-5")
    assert tally(state.after(1)) == (18, 6, 4, 0)
    assert tally(state.after(4)) == (0, 24, 0, 8)


@given(st.integers(0, 1000), st.integers(2, 5), st.integers(0, 30))
def test_a_cell_is_filled_exactly_where_the_row_beats_the_column(planned, seed, k, time):
    state = planned(random_tournament(12, seed), k=k, cliques=False).after(time)
    rows, columns = [1, 4, 5, 11], [0, 4, 7]
    marks = cell_marks(state, rows, columns)
    now = state.graph.inverted(*state.timeline.sets[: state.time])
    beats = [[now.matrix[state.order[r], state.order[c]] for c in columns] for r in rows]
    assert (marks > Mark.DIAGONAL).tolist() == beats


def test_marks_differ_without_colour_and_without_unicode():
    assert len({to_ascii(glyph) for glyph in GLYPHS.values()}) == len(Mark)


def test_a_preview_tells_the_arcs_that_it_fixes_from_those_that_it_breaks(planned):
    state = planned(Tournament.from_bits("101"), order="identity")
    assert tally(state, (Mark.FIXING, Mark.WILL_BREAK), {0, 1, 2}) == (2, 1)
    assert preview_in_words(state, {0, 1, 2}) == ": i would fix 2 arcs and turn 1 wrong."
    assert (
        tally(moves.invert(planned(Tournament.from_bits("111111"), order="reverse"), {0, 2}))[2]
        == 1
    )


def test_an_arc_is_told_as_it_stands_at_the_cursor(planned):
    teams = Tournament.from_bits("1", ["Brazil", "Italy"])
    state = planned(teams, order="identity")
    assert arc_in_words(state, 1, 0) == "Brazil beats Italy; to be reversed at step 1"
    assert arc_in_words(state.after(1), 0, 1) == "Italy beats Brazil; reversed at step 1"
    assert arc_in_words(state, 0, 0) == "Brazil is number 1 in π, and beats 1 of the 1 other"
    assert arc_in_words(planned(teams, order="reverse"), 0, 1).endswith("no step touches it")


def test_the_diagonal_of_a_4_cycle_is_told_as_passing(planned):
    state = planned("cycle-case-1")
    diagonal = set(state.step.sets[0]) & set(state.step.sets[1])
    assert arc_in_words(state, *diagonal).endswith("flips and flips back, first at step 1")
    assert arc_in_words(state.after(1), *diagonal).endswith("now at step 1, and back at step 1")

from collections import Counter

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tourinv_tui.core.generators import random_tournament
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.explore import moves
from tourinv_tui.explore.picture.arcs import diagram
from tourinv_tui.explore.picture.marks import GLYPHS, Band, Mark, marks_of, unpack
from tourinv_tui.explore.picture.overview import Patch, overview
from tourinv_tui.explore.picture.scene import Scene
from tourinv_tui.explore.picture.story import story
from tourinv_tui.explore.words import arc_in_words, preview_in_words
from tourinv_tui.ui.ascii import to_ascii

OF_A_STEP = (Mark.FIXING, Mark.FIXED, Mark.FLIPPED, Mark.FLIPPED_BACK)


def tally(state, marks=OF_A_STEP, preview=()):
    everything = range(state.graph.n)
    cells = Scene(state, frozenset(preview)).cells(everything, everything)
    counts = Counter(marks_of(cells).ravel().tolist())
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
    marks = marks_of(Scene(state).cells(rows, columns))
    now = state.graph.inverted(*state.timeline.sets[: state.time])
    beats = [[now.matrix[state.order[r], state.order[c]] for c in columns] for r in rows]
    assert (marks >= Mark.IN_ORDER).tolist() == beats


def test_marks_differ_without_colour_and_without_unicode():
    assert len({to_ascii(glyph) for glyph in GLYPHS.values()}) == len(Mark)


def test_a_preview_tells_the_arcs_that_it_fixes_from_those_that_it_breaks(planned):
    state = planned(Tournament.from_bits("101"), order="identity")
    assert tally(state, (Mark.FIXING, Mark.WILL_BREAK), {0, 1, 2}) == (2, 1)
    assert preview_in_words(state, {0, 1, 2}) == ": [i] would fix 2 arcs and turn 1 wrong."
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


@given(st.integers(0, 1000), st.integers(2, 5))
def test_every_frame_shows_the_graph_after_that_many_inversions(planned, seed, k):
    state = planned(random_tournament(11, seed), k=k, cliques=False).after(seed % 5)
    scene, everything = Scene(state), range(11)
    start = state.timeline.starts[state.cursor.step]
    for frame in range(len(scene.sets) + 1):
        graph = state.graph.inverted(*state.timeline.sets[: start + frame])
        filled = marks_of(scene.cells(everything, everything, frame)) >= Mark.IN_ORDER
        assert filled.tolist() == graph.induced(state.order).matrix.tolist()


def test_guides_follow_the_set_and_its_arcs_leave_a_trace(planned):
    state = planned("cycle-case-2").after(1)
    held = [state.order.index(vertex) for vertex in state.step.sets[0]]
    cells = [[unpack(cell) for cell in row] for row in Scene(state).cells(range(6), range(6))]
    guided = {(i, j) for i in range(6) for j in range(6) if cells[i][j][1] is not Band.NONE}
    assert guided == {(i, j) for j in range(6) for i in range(j) if i in held or j in held}
    assert tally(state, [Mark.WAS_HERE]) == (3,)


def test_the_quarters_of_a_biclique_turn_one_by_one(planned):
    scene = Scene(planned("biclique-4"))
    for frame in range(5):
        a, b, c, d = scene.blocks.values()
        rectangle = scene.pairs(a + b, c + d, frame)[0]
        quarters = [set(rectangle[i : i + 2, j : j + 2].ravel()) for i in (0, 2) for j in (0, 2)]
        assert quarters == [{Mark.FIXED}] * frame + [{Mark.FIXING}] * (4 - frame)


@given(st.integers(0, 1000), st.integers(2, 5), st.integers(0, 30))
def test_small_matrices_follow_the_large_one_and_the_legend_has_all_marks(planned, seed, k, time):
    state = planned(random_tournament(14, seed), k=k, cliques=False).after(time)
    scene, start = Scene(state), state.timeline.starts[state.cursor.step]
    seen = set(marks_of(scene.cells(range(14), range(14))).ravel())
    for frame in range(len(scene.sets) + 1):
        marks = marks_of(scene.frame_cells(scene.cast, frame))
        graph = state.timeline.graph_at(start + frame)
        beats = graph.induced([state.order[position] for position in scene.cast]).matrix
        assert (marks >= Mark.IN_ORDER).tolist() == beats.tolist()
        seen.update(marks.ravel())
    assert seen - {Mark.EMPTY, Mark.DIAGONAL} <= {unpack(cell)[0] for cell, _ in scene.legend()}


@pytest.mark.parametrize("source", ["cycle-case-1", "biclique-4", "biclique-5"])
def test_each_inversion_has_a_sentence_of_its_own(planned, source):
    state = planned(source)
    moments = [state.after(time) for time in range(len(state.step.sets) + 1)]
    sentences = ["".join(phrase.text for phrase in story(Scene(each))) for each in moments]
    assert len(set(sentences)) == len(moments)
    assert "for now" in sentences[1]
    assert "back" in sentences[-1]


def test_the_graph_has_the_arcs_of_t_l_above_the_line(planned):
    state = planned("welcome").after(2)
    above = {(arc.left, arc.right) for arc in diagram(Scene(state), 12).arcs if arc.points_right}
    now, order = state.now.matrix, state.order
    assert above == {(i, j) for j in range(10) for i in range(j) if now[order[i], order[j]]}


def test_the_step_stands_out_in_an_overview(planned):
    state = planned(random_tournament(300, 1))
    cells, _ = overview(Scene(state), Patch(0, 0, 300, 40))
    assert (marks_of(cells) == Mark.FIXING).sum() >= 4

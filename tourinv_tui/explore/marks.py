"""What each cell of the adjacency matrix shows. A cell is filled when its row beats its column."""

from collections.abc import Collection, Sequence
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.explore.exploration import Exploration

Marks = NDArray[np.uint8]


class Mark(IntEnum):
    EMPTY = 0
    DIAGONAL = 1
    IN_ORDER = 2
    REVERSED = 3
    TO_REVERSE = 4
    FLIPPED_BACK = 5
    FIXED = 6
    WILL_BREAK = 7
    FIXING = 8
    FLIPPED = 9


GLYPHS = {
    Mark.EMPTY: " ",
    Mark.DIAGONAL: "╲",
    Mark.IN_ORDER: "·",
    Mark.REVERSED: "●",
    Mark.TO_REVERSE: "■",
    Mark.FLIPPED_BACK: "△",
    Mark.FIXED: "✓",
    Mark.WILL_BREAK: "◇",
    Mark.FIXING: "◆",
    Mark.FLIPPED: "▲",
}
MEANINGS = {
    Mark.TO_REVERSE: "to reverse",
    Mark.REVERSED: "reversed",
    Mark.IN_ORDER: "in order",
    Mark.FIXING: "being fixed",
    Mark.FIXED: "fixed",
    Mark.FLIPPED: "flipped for now",
    Mark.FLIPPED_BACK: "flipped back",
    Mark.WILL_BREAK: "would turn wrong",
}


def pair_marks(
    state: Exploration, rows: Sequence[int], columns: Sequence[int], preview: Collection[int] = ()
) -> Marks:
    """The mark of the arc between each two positions, whichever way it points.

    With a `preview`, those vertices are shown as the next inversion, in place of the step.
    """
    window = np.ix_(rows, columns)
    wrong, was_wrong = state.left[window], state.timeline.first_left[window]
    sets = [tuple(preview)] if preview else state.step.sets if state.step else ()
    flips = flip_counts(state, sets, rows, columns)
    so_far = flip_counts(state, () if preview else sets[: state.cursor.applied], rows, columns)
    is_target, is_turned = flips % 2 == 1, so_far % 2 == 1
    conditions = {
        Mark.DIAGONAL: np.equal.outer(rows, columns),
        Mark.FIXING: is_target & ~is_turned & wrong,
        Mark.WILL_BREAK: is_target & ~is_turned,
        Mark.FIXED: is_target & was_wrong & ~wrong,
        Mark.FLIPPED_BACK: (is_target & ~wrong) | (~is_turned & (so_far > 0)),
        Mark.FLIPPED: is_turned | (wrong & ~was_wrong),
        Mark.TO_REVERSE: wrong,
        Mark.REVERSED: was_wrong,
    }
    chosen = np.select(list(conditions.values()), list(conditions), Mark.IN_ORDER)
    return chosen.astype(np.uint8)


def cell_marks(
    state: Exploration, rows: Sequence[int], columns: Sequence[int], preview: Collection[int] = ()
) -> Marks:
    """Like `pair_marks`, with each arc only in the row of its winner."""
    row_wins = state.left[np.ix_(rows, columns)] == np.less.outer(rows, columns)
    shown = row_wins | np.equal.outer(rows, columns)
    return np.where(shown, pair_marks(state, rows, columns, preview), np.uint8(Mark.EMPTY))


def flip_counts(
    state: Exploration,
    sets: Sequence[Collection[int]],
    rows: Sequence[int],
    columns: Sequence[int],
) -> NDArray[np.int64]:
    """How many of the sets hold both positions."""
    holds = np.zeros((len(sets), state.graph.n), dtype=np.int64)
    for row, vertices in zip(holds, sets, strict=True):
        row[[state.timeline.position_of[vertex] for vertex in vertices]] = 1
    return holds[:, list(rows)].T @ holds[:, list(columns)]


def step_positions(state: Exploration) -> list[int]:
    """Where in π the vertices of the step on show are."""
    sets = state.step.sets if state.step else ()
    return sorted({state.timeline.position_of[vertex] for held in sets for vertex in held})

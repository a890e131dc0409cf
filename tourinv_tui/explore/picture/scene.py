"""The step on show, or a selection in its place, as the cells that every picture is made of."""

from collections.abc import Sequence
from functools import cached_property
from string import ascii_lowercase

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.graph import Matrix
from tourinv_tui.decycle.explain import Explanation, explain
from tourinv_tui.decycle.plan import Vertices
from tourinv_tui.decycle.sizes import is_unlimited
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.picture.marks import (
    MEANINGS,
    Band,
    Cells,
    Mark,
    marks_of,
    pack,
    sample,
    unlit,
)

Positions = Sequence[int]

MOST_LETTERED = 12
"""A step with more vertices than this is shown by blocks, and not vertex by vertex."""
MOST_COORDINATES = 40
"""The longest plan whose membership vectors are shown."""
MOST_FRAMES = 5

_MOST_GUIDED = 6
_SELECTION = Explanation("Your selection", "Nothing is inverted until you press i.", ("X",))


class Scene:
    """A moment of an exploration. Vertices are given by their positions in π.

    Frame 0 is the tournament before the step, and frame j the one after j of its inversions.
    """

    def __init__(self, state: Exploration, selection: frozenset[int] = frozenset()) -> None:
        self.state, self.selection = state, selection
        self.step = None if selection else state.step
        self.words = explain(self.step, state.graph.labels) if self.step else _SELECTION
        self.sets: Sequence[Vertices] = self.step.sets if self.step else ()
        if selection:
            self.sets = [tuple(sorted(selection, key=state.timeline.position_of.__getitem__))]
        self.frame = state.cursor.applied if self.step else 0
        """The frame that is the present."""
        self.holds = self._membership(self.sets)
        """For each set and position, whether the set holds that vertex."""
        self.involved: list[int] = np.flatnonzero(self.holds.any(axis=0)).tolist()
        self._frames: dict[tuple[tuple[int, ...], int], Cells] = {}

    def frames_around(self, most: int) -> range:
        """At most `most` consecutive frames, centred on the present one where they can be."""
        total = len(self.sets) + 1
        count = min(total, most)
        first = min(max(self.frame - count // 2, 0), total - count)
        return range(first, first + count)

    def _membership(self, sets: Sequence[Vertices]) -> Matrix:
        holds = np.zeros((len(sets), self.state.graph.n), dtype=bool)
        for row, vertices in zip(holds, sets, strict=True):
            row[self.positions(vertices)] = True
        return holds

    def positions(self, vertices: Vertices) -> list[int]:
        return [self.state.timeline.position_of[vertex] for vertex in vertices]

    def label(self, position: int) -> str:
        return self.state.graph.labels[self.state.order[position]]

    @property
    def is_ending(self) -> bool:
        """Whether the last inversion is done, and has left no cycle."""
        state = self.state
        return state.is_decycled and state.time == state.timeline.count and not self.selection

    @cached_property
    def blocks(self) -> dict[str, list[int]]:
        """The rule's named parts, such as A, B, C, D, unless they are single vertices."""
        parts = self.step.parts if self.step else ()
        if all(len(part) == 1 for part in parts):
            return {}
        return dict(zip(self.words.part_names, map(self.positions, parts), strict=True))

    @cached_property
    def names(self) -> dict[int, str]:
        """The letter that the margins give to each vertex of the step, or to its block."""
        parts = self.step.parts if self.step else ()
        named = {
            position: name
            for name, part in zip(self.words.part_names, parts, strict=False)
            for position in self.positions(part)
        }
        if len(self.involved) > MOST_LETTERED:
            return named
        return dict(zip(self.involved, ascii_lowercase, strict=False)) | named

    @cached_property
    def plan_vectors(self) -> Matrix | None:
        """`holds` for the whole plan, where that is a few sets of any size."""
        state = self.state
        few = (
            self.step and is_unlimited(state.recipe.k) and state.timeline.count <= MOST_COORDINATES
        )
        return self._membership(state.timeline.sets) if few else None

    @property
    def cast(self) -> list[int]:
        """The step's vertices as frames list them: in the order π, like the whole matrix."""
        return self.involved

    def lit(self, frame: int) -> NDArray[np.bool_]:
        """The set whose inversion led to a frame. Before the step, the set to be inverted first."""
        if not self.sets:
            return np.zeros(self.state.graph.n, dtype=bool)
        return np.asarray(self.holds[max(frame - 1, 0)])

    def _flips(self, count: int, rows: Positions, columns: Positions) -> NDArray[np.int32]:
        """How many of the first `count` sets hold both vertices."""
        # Floats, for the speed of BLAS.
        down, across = (self.holds[:count, list(x)].astype(np.float32) for x in (rows, columns))
        return (down.T @ across).astype(np.int32)

    def pairs(
        self, rows: Positions, columns: Positions, frame: int
    ) -> tuple[Cells, Matrix, Matrix]:
        """For each pair, whichever way its arc points: its mark, and whether that arc is in T_L
        and whether the step touches it."""
        state, window = self.state, np.ix_(rows, columns)
        order, arcs = np.asarray(state.order), state.graph.matrix
        down, across = order[list(rows)], order[list(columns)]
        joined = arcs[np.ix_(down, across)] | arcs[np.ix_(across, down)].T
        flips, so_far, now = (
            self._flips(count, rows, columns) for count in (len(self.sets), frame, self.frame)
        )
        wrong = (state.left[window] ^ ((so_far ^ now) & 1 == 1)) & joined
        was_wrong = state.timeline.first_left[window]
        is_target, is_turned = flips & 1 == 1, so_far & 1 == 1
        conditions = {
            Mark.DIAGONAL: np.equal.outer(rows, columns),
            Mark.ABSENT: ~joined,
            Mark.FIXING: is_target & ~is_turned & wrong,
            Mark.WILL_BREAK: is_target & ~is_turned,
            Mark.FIXED: is_target & was_wrong & ~wrong,
            Mark.FLIPPED_BACK: (is_target & ~wrong) | (~is_turned & (so_far > 0)),
            Mark.FLIPPED: is_turned | (wrong & ~was_wrong),
            Mark.TO_REVERSE: wrong,
            Mark.REVERSED: was_wrong,
        }
        marks = np.select(list(conditions.values()), list(conditions), Mark.IN_ORDER)
        return marks.astype(np.uint8), wrong, is_target | (so_far > 0)

    def cells(self, rows: Positions, columns: Positions, frame: int | None = None) -> Cells:
        """Part of the adjacency matrix: a cell is filled where its row beats its column."""
        frame = self.frame if frame is None else frame
        marks, wrong, touched = self.pairs(rows, columns, frame)
        lit = self.lit(frame)
        loses = (marks >= Mark.IN_ORDER) & (wrong != np.less.outer(rows, columns))
        just_left = np.outer(lit[list(rows)], lit[list(columns)]) & (frame > 0)
        marks = np.where(loses, np.where(just_left, Mark.WAS_HERE, Mark.EMPTY), marks)
        return pack(marks, self._guides(rows, columns, lit), touched)

    def frame_cells(self, cast: Positions, frame: int) -> Cells:
        """One frame of the step, on some of its `cast`. It is too small to need guides."""
        key = tuple(cast), frame
        if key not in self._frames:  # The legend asks for them too.
            self._frames[key] = unlit(self.cells(cast, cast, frame))
        return self._frames[key]

    @staticmethod
    def _guides(rows: Positions, columns: Positions, lit: NDArray[np.bool_]) -> NDArray[np.int64]:
        """Lines above the diagonal, along the rows and columns of a set that is small."""
        drawn = np.less.outer(rows, columns) & (lit.sum() <= _MOST_GUIDED)
        bands = np.add.outer(lit[list(rows)] * Band.ROW, lit[list(columns)] * Band.COLUMN)
        return np.asarray(bands * drawn)

    def legend(self) -> list[tuple[int, str]]:
        """A cell and its meaning, for each mark that the matrix or a frame can show."""
        state = self.state
        marks = {Mark.IN_ORDER}
        marks |= {Mark.TO_REVERSE} if state.timeline.arcs_left[0] else set()
        marks |= {Mark.REVERSED} if state.time > self.frame else set()
        marks |= {Mark.ABSENT} if state.graph.absent_pairs else set()
        marks |= {Mark.FLIPPED} if state.flipped_for_now else set()
        if len(self.involved) > MOST_LETTERED or len(self.sets) >= MOST_FRAMES:
            marks |= set(MEANINGS) - {Mark.ABSENT}
        elif self.sets:
            for frame in range(len(self.sets) + 1):
                shown = marks_of(self.frame_cells(self.cast, frame))
                marks.update(map(Mark, set(shown.ravel().tolist())))
        return [(sample(mark), meaning) for mark, meaning in MEANINGS.items() if mark in marks]

    def frame_title(self, frame: int) -> str:
        return self.words.set_names[frame - 1] if frame else "before"


def evenly(items: Sequence[int], most: int) -> list[int]:
    """All the items, or `most` of them at even intervals."""
    count = min(len(items), most)
    return [items[(2 * i + 1) * len(items) // (2 * count)] for i in range(count)]

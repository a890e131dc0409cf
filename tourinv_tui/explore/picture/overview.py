"""A matrix too large for its cells, as dots that each stand for a square of them."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.graph import Matrix
from tourinv_tui.explore.picture.marks import SHADES, Cells, Mark, is_bright, marks_of, pack
from tourinv_tui.explore.picture.scene import MOST_LETTERED, Scene, evenly


class Patch(NamedTuple):
    """A square of the matrix, `span` cells wide, to be drawn as `dots` dots each way."""

    top: int
    left: int
    span: int
    dots: int

    @classmethod
    def around(cls, n: int, row: int, column: int, span: int, most_dots: int) -> "Patch":
        top, left = (min(max(centre - span // 2, 0), n - span) for centre in (row, column))
        return cls(top, left, span, min(span, most_dots))

    def dot(self, offset: int) -> int | None:
        """The dot of the row or column that is this far from the corner, if it is in the patch."""
        return offset * self.dots // self.span if 0 <= offset < self.span else None

    def offset(self, dot: int) -> int:
        """How far from the corner a dot's first row or column is."""
        return -(-dot * self.span // self.dots)


def overview(scene: Scene, patch: Patch) -> tuple[Cells, NDArray[np.int64]]:
    """The dots, and for each a shade from 1 to `SHADES` that says how many arcs it holds."""
    starts = np.array([patch.offset(dot) for dot in range(patch.dots)])
    rows, columns = patch.top + starts, patch.left + starts
    if patch.dots == patch.span:
        cells = scene.cells(rows.tolist(), columns.tolist())
        return cells, np.full(cells.shape, SHADES)
    state = scene.state
    window = np.s_[patch.top : patch.top + patch.span, patch.left : patch.left + patch.span]
    left = state.left[window]
    done = state.timeline.first_left[window] & ~left
    above = np.less_equal.outer(rows, columns)
    shades = np.where(above, _shades(left, starts), _shades(done, starts))
    rest = np.where(above | bool(state.graph.absent_pairs), Mark.EMPTY, Mark.IN_ORDER)
    marks = np.where(shades > 0, np.where(above, Mark.TO_REVERSE, Mark.REVERSED), rest)
    cells = pack(marks)
    _add_step(scene, patch, cells)
    return cells, np.where(is_bright(cells) | (shades == 0), SHADES, shades)


def _shades(cells: Matrix, starts: NDArray[np.int64]) -> NDArray[np.int64]:
    """Half of the cells is full strength, as in a random order; one cell is the faintest."""
    counts = np.add.reduceat(cells.view(np.uint8), starts, axis=1, dtype=np.uint16)
    counts = np.add.reduceat(counts, starts, axis=0, dtype=np.uint32)
    sides = np.diff(starts, append=len(cells))
    shades = np.ceil(2 * SHADES * counts / np.outer(sides, sides))
    return np.asarray(np.minimum(shades, SHADES), dtype=np.int64)


def _add_step(scene: Scene, patch: Patch, cells: Cells) -> None:
    """Brighten the dots of the step's arcs. A few arcs get four dots each, so as to be found."""
    chosen = evenly(scene.involved, 2 * patch.dots)
    if not chosen:
        return
    own = scene.cells(chosen, chosen)
    marks = marks_of(own) * (is_bright(own) & (marks_of(own) > Mark.TO_REVERSE))
    down, across = (
        np.array([-1 if (dot := patch.dot(p - corner)) is None else dot for p in chosen])
        for corner in (patch.top, patch.left)
    )
    side = 2 if len(chosen) <= MOST_LETTERED else 1
    for mark in sorted(set(marks[marks > 0].tolist())):
        i, j = np.nonzero((marks == mark) & np.outer(down >= 0, across >= 0))
        y, x = np.minimum(down[i], patch.dots - side), np.minimum(across[j], patch.dots - side)
        for dy, dx in np.ndindex(side, side):
            cells[y + dy, x + dx] = pack(mark, bright=True)

"""Cells of a matrix on a canvas: filled, roughly square, and as large as there is room for."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.explore.picture.marks import Cells, Mark, marks_of
from tourinv_tui.ui.widgets.canvas import DEFAULT, Canvas, Run
from tourinv_tui.ui.widgets.palette import Palette

_MOST_STRETCH = 1.34


class CellSize(NamedTuple):
    """The size of one cell, in columns and half lines. It is square when they are equal."""

    width: int
    halves: int

    @classmethod
    def fitting(cls, count: int, width: int, height: int, palette: Palette) -> "CellSize | None":
        """The largest cells of which `count` fit both ways, or None if not even dots do."""
        across, down = width // count, 2 * height // count
        halves = min(down, across + (across >= 3))
        if not palette.has_pixels and halves > 1:
            halves -= halves % 2
        if halves < 1:
            return None
        widest = min(across, 3 if halves == 2 else int(halves * _MOST_STRETCH))
        # An odd width has a middle column for the glyph.
        return cls(widest - (widest % 2 == 0 and widest > halves), halves)

    @property
    def is_dot(self) -> bool:
        """Whether a cell is half a character, with no room for a glyph."""
        return self.halves == 1

    def lines(self, count: int) -> int:
        """The height of that many cells."""
        return -(-count * self.halves // 2)

    def line_of(self, row: int) -> int:
        """The line through the middle of a row, counted from the top of the cells."""
        return (row * self.halves + (self.halves - 1) // 2) // 2

    def column_of(self, column: int) -> int:
        return column * self.width + (self.width - 1) // 2


def draw_cells(
    canvas: Canvas,
    x: int,
    y: int,
    cells: Cells,
    size: CellSize,
    palette: Palette,
    *,
    digits: bool = False,
    shades: NDArray[np.int64] | None = None,
) -> None:
    """Draw cells with their corner at (x, y).

    With `digits`, 0 and 1 replace the glyphs. With `shades`, each is filled that strongly.
    """
    if size.is_dot and not palette.has_pixels:
        cells, size, shades = _paired(cells), CellSize(size.width, 2), None
    rows, columns = cells.shape
    picture = Canvas(columns * size.width, size.lines(rows))
    fills = palette.fills[cells] if shades is None else palette.graded_fills[shades, cells]
    if size.halves > 2:
        odd = np.add.outer(np.arange(rows), np.arange(columns)) % 2 == 1
        fills = np.where(odd, palette.other_fills[cells], fills)
    picture.paint(0, 0, fills.repeat(size.halves, axis=0).repeat(size.width, axis=1))
    if not palette.has_shades:
        spread = cells.repeat(size.halves // 2, axis=0).repeat(size.width, axis=1)
        picture.characters[:] = " " if digits else palette.textures[spread]
        picture.inks[:], picture.effects[:] = palette.inks[spread], palette.effects[spread]
    if not size.is_dot:
        middles = np.ix_(
            [size.line_of(row) for row in range(rows)],
            [size.column_of(column) for column in range(columns)],
        )
        picture.characters[middles], picture.inks[middles] = (
            palette.glyphs[cells],
            palette.inks[cells],
        )
        if digits:
            arcs = marks_of(cells) >= Mark.IN_ORDER
            plain = marks_of(cells) == Mark.IN_ORDER
            picture.characters[middles] = np.where(arcs, "1", "0")
            inks = np.where(arcs, palette.inks[cells], palette.muted.ink)
            picture.inks[middles] = np.where(plain, DEFAULT, inks)
    canvas.paste(x, y, picture)


def _paired(cells: Cells) -> Cells:
    """Of each two rows, the cells that matter more: for terminals that cannot show half blocks."""
    upper, lower = cells[::2], np.vstack([cells[1::2], cells[-1:]])[: len(cells[::2])]
    return np.where(marks_of(lower) > marks_of(upper), lower, upper)


def swatch(cell: int, palette: Palette) -> Run:
    """One cell, two columns wide, for a legend."""
    return palette.glyphs[cell] + palette.textures[cell], palette.cell_pen(cell)

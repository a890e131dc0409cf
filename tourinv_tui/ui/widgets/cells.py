"""Cells of a matrix on a canvas: all of one size, roughly square, and filled only for an arc."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.explore.picture.marks import Cells, Mark, marks_of
from tourinv_tui.ui.widgets.canvas import DEFAULT, REVERSE, Canvas, Colours, PenRun
from tourinv_tui.ui.widgets.palette import Palette

_SIZES = (6, 6), (4, 4), (3, 2), (2, 2), (1, 1)
"""Whole lines, so that every mark sits alike in its cell. The first two include a gap."""
_CAPS = {2: "▃", 3: "▆"}
"""By a cell's lines: the block above its middle line, which makes it square and leaves a gap."""


class CellSize(NamedTuple):
    """The size of one cell, in columns and half lines. It is square when they are equal."""

    width: int
    halves: int

    @classmethod
    def fitting(cls, count: int, width: int, height: int, palette: Palette) -> "CellSize | None":
        """The largest cells of which `count` fit both ways, or None if not even dots do."""
        for size in _SIZES if palette.has_pixels else _SIZES[1:]:
            if count * size[0] <= width and count * size[1] <= 2 * height:
                return cls(*size)
        return None

    @property
    def face(self) -> int:
        """The columns that are filled: all but the gap."""
        return self.width - (self.halves > 2 and self.width > 2)

    @property
    def is_dot(self) -> bool:
        """Whether a cell is half a character, with no room for a glyph."""
        return self.halves == 1

    def lines(self, count: int) -> int:
        """The height of that many cells."""
        return -(-count * self.halves // 2)

    def line_of(self, row: int) -> int:
        """The line through the middle of a row, counted from the top of the cells."""
        return (row * self.halves + self.halves // 2) // 2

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
    if size.is_dot:
        picture.paint(0, 0, fills.repeat(size.width, axis=1))
    else:
        if size.face == size.width and shades is None:
            odd = np.add.outer(np.arange(rows), np.arange(columns)) % 2 == 1
            fills = np.where(odd, palette.other_fills[cells], fills)
        _draw_faces(picture, cells, fills, size, palette, digits)
    canvas.paste(x, y, picture)


def _draw_faces(
    picture: Canvas, cells: Cells, fills: Colours, size: CellSize, palette: Palette, digits: bool
) -> None:
    """Draw the same character of every cell at once, through slices with the cells' pitch."""
    lines, middle = size.halves // 2, size.line_of(0)
    glyphs, inks, textures = palette.glyphs[cells], palette.inks[cells], palette.textures[cells]
    if digits:
        arcs = marks_of(cells) >= Mark.IN_ORDER
        glyphs, textures = np.where(arcs, "1", "0"), np.full(cells.shape, " ")
        inks = np.where(arcs, inks, palette.muted.ink)
    filled = fills != DEFAULT
    for column in range(size.face):
        across = slice(column, None, size.width)
        place = np.s_[middle::lines, across]
        picture.characters[place] = glyphs if column == size.column_of(0) else textures
        picture.inks[place], picture.effects[place] = inks, palette.effects[cells]
        for half in (2 * middle, 2 * middle + 1):
            picture.pixels[half :: size.halves, across] = fills
        if lines in _CAPS and palette.has_pixels:
            picture.characters[::lines, across] = np.where(filled, _CAPS[lines], " ")
            picture.inks[::lines, across] = fills
        if lines == 3 and palette.has_pixels:
            # Unicode has no block of the upper three quarters.
            picture.characters[2::lines, across] = np.where(filled, "▂", " ")
            picture.inks[2::lines, across] = fills
            picture.effects[2::lines, across] = filled * REVERSE


def _paired(cells: Cells) -> Cells:
    """Of each two rows, the cells that matter more: for terminals that cannot show half blocks."""
    upper, lower = cells[::2], np.vstack([cells[1::2], cells[-1:]])[: len(cells[::2])]
    return np.where(marks_of(lower) > marks_of(upper), lower, upper)


def swatch(cell: int, palette: Palette) -> PenRun:
    """One cell, three columns wide, for a legend."""
    look = palette.swatches[cell]
    return look.texture + look.glyph + look.texture, look.pen

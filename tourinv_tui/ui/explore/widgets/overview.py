"""A large matrix as half-block dots, each shaded by how many of its arcs are left or reversed."""

from collections.abc import Sequence
from itertools import groupby
from typing import cast

import numpy as np
from numpy.typing import NDArray
from rich.color import Color, blend_rgb
from rich.segment import Segment
from rich.style import Style

from tourinv_tui.core.graph import Matrix
from tourinv_tui.explore.marks import Mark
from tourinv_tui.ui.explore.widgets.painter import Painter

_SHADES = 4
# A dot is 0 if blank, then a shade of T_L, then a shade of the reversed arcs, then the step.
_STEP = 2 * _SHADES + 1


def _fitting_scale(n: int, width: int, height: int) -> int:
    return -(-n // max(min(width, 2 * height), 1))


def closest_zoom(n: int, width: int, height: int) -> int:
    """The zoom at which a dot is one cell."""
    return _fitting_scale(n, width, height).bit_length() - 1


class Overview:
    def __init__(
        self,
        n: int,
        width: int,
        height: int,
        zoom: int,
        wanted: tuple[Sequence[int], Sequence[int]],
    ) -> None:
        self.scale = max(_fitting_scale(n, width, height) >> zoom, 1)
        """How many cells a dot is wide, and high."""
        dots = -(-n // self.scale)
        self._height, self._width = min(2 * height, dots), min(width, dots)
        # The corner of a step's arcs is at its first row and its last column.
        row, column = min(wanted[0], default=0), max(wanted[1], default=0)
        self._top = min(max(row // self.scale - self._height // 2, 0), dots - self._height)
        self._left = min(max(column // self.scale - self._width // 2, 0), dots - self._width)
        self._indent = (width - self._width) // 2

    def cell_at(self, x: int, y: int) -> tuple[int, int]:
        return (self._top + 2 * y) * self.scale, (self._left + x - self._indent) * self.scale

    def lines(
        self, painter: Painter, involved: Sequence[int], cursor: tuple[int, int] | None
    ) -> list[list[Segment]]:
        state = painter.session.state
        rows = np.arange(self._top, self._top + self._height)
        columns = np.arange(self._left, self._left + self._width)
        above = np.less_equal.outer(rows, columns)
        left = self._shades(self._visible(state.left))
        done = self._shades(self._visible(state.timeline.first_left) & ~self._visible(state.left))
        dots = np.where(above, left, np.where(done > 0, done + _SHADES, 0))
        touched = np.array([] if state.is_decycled else involved, dtype=int) // self.scale
        dots[
            np.less.outer(rows, columns) & np.outer(*(np.isin(x, touched) for x in (rows, columns)))
        ] = _STEP
        if cursor is not None:
            dots[np.ix_(rows == cursor[0] // self.scale, columns == cursor[1] // self.scale)] = (
                _STEP
            )
        if len(dots) % 2:
            dots = np.vstack([dots, np.zeros_like(dots[0])])
        colours = _colours(painter)
        return [
            self._line(upper, lower, colours)
            for upper, lower in zip(dots[::2].tolist(), dots[1::2].tolist(), strict=True)
        ]

    def _visible(self, matrix: Matrix) -> Matrix:
        top, left = self._top * self.scale, self._left * self.scale
        return matrix[top : top + self._height * self.scale, left : left + self._width * self.scale]

    def _shades(self, cells: Matrix) -> NDArray[np.int64]:
        """Half of the cells is full strength, as in a random order; one cell is the faintest."""
        counts = cells.view(np.uint8)
        for axis in (1, 0):
            starts = np.arange(0, counts.shape[axis], self.scale)
            counts = np.add.reduceat(counts, starts, axis=axis, dtype=np.uint32)
        shades = np.ceil(counts * (2 * _SHADES / self.scale**2))
        return cast(NDArray[np.int64], np.minimum(shades, _SHADES).astype(np.int64))

    def _line(
        self, upper: list[int], lower: list[int], colours: list[Color | None]
    ) -> list[Segment]:
        line = [Segment(" " * self._indent)]
        for (high, low), run in groupby(zip(upper, lower, strict=True)):
            top, bottom = colours[high], colours[low]
            if top == bottom:
                block, style = "█" if top else " ", Style(color=top)
            elif top:
                block, style = "▀", Style(color=top, bgcolor=bottom)
            else:
                block, style = "▄", Style(color=bottom)
            line.append(Segment(block * len(list(run)), style))
        return line


def _colours(painter: Painter) -> list[Color | None]:
    """For each kind of dot. A terminal's own palette cannot be blended, and has one shade."""
    background = painter.rich_style.bgcolor
    colours: list[Color | None] = [None]
    for mark in (Mark.TO_REVERSE, Mark.REVERSED):
        full = painter.style_of(mark).color
        for shade in range(1, _SHADES + 1):
            if full and full.triplet and background and background.triplet:
                strength = 0.2 + 0.6 * shade / _SHADES
                colours.append(
                    Color.from_triplet(blend_rgb(background.triplet, full.triplet, strength))
                )
            else:
                colours.append(full)
    return [*colours, painter.style_of(Mark.FIXING).color]

"""Which rows and columns of the matrix fit in a panel, how large, and under which headings."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from rich.cells import cell_len, set_cell_size

from tourinv_tui.plumbing.text import printable
from tourinv_tui.ui.widgets.canvas import shortened
from tourinv_tui.ui.widgets.cells import CellSize
from tourinv_tui.ui.widgets.palette import Palette

LETTER_MARGIN = 2
"""The columns for a vertex's letter and the cursor's pointer, left of the rows' labels."""

_WIDEST_HEADING = 4
_SMALLEST = CellSize(2, 2)


def window(n: int, room: int, wanted: Sequence[int], before: Sequence[int] = ()) -> list[int]:
    """Choose at most `room` of the positions 0 … n−1, the sorted `wanted` among them.

    The window stays as it was `before` if that will do. Where no unbroken stretch holds all that
    is wanted, it folds: each wanted position gets a few neighbours.
    """
    room = min(max(room, 1), n)
    wanted = wanted[:room] or [0]
    if len(before) == room and before[-1] < n and set(wanted) <= set(before):
        return list(before)
    span = wanted[-1] - wanted[0] + 1
    if span <= room:
        start = min(max(wanted[0] - (room - span) // 2, 0), n - room)
        return list(range(start, start + room))
    chosen = dict.fromkeys(wanted)
    for distance in range(1, room):
        near = (position + way for way in (distance, -distance) for position in wanted)
        chosen |= dict.fromkeys(position for position in near if 0 <= position < n)
    return sorted(list(chosen)[:room])


def before_folds(shown: Sequence[int]) -> set[int]:
    """The positions after which some are left out."""
    return {here for here, following in pairwise(shown) if following > here + 1}


@dataclass(frozen=True)
class Headings:
    """The names of rows and columns. Long labels get numbers too, as in a cross-table."""

    labels: Sequence[str]
    """By position in π."""
    digits: int
    """The width of the numbers, or 0 if there are none."""
    label_width: int
    longest: int
    """The width of the longest label, before any is shortened."""

    @classmethod
    def fitting(cls, labels: Sequence[str], width: int, columns: int) -> "Headings":
        """The headings for a panel of that `width`, which would like to show `columns`."""
        joined, longest = "".join(labels), max(map(len, labels))
        if longest <= _WIDEST_HEADING and joined.isascii() and joined.isprintable():
            return cls(labels, 0, longest, longest)
        digits = len(str(len(labels)))
        longest = max(cell_len(printable(label)) for label in labels)
        spare = width - 3 * columns - digits - LETTER_MARGIN - 2
        return cls(labels, digits, min(longest, max(spare, width // 6), 24), longest)

    @property
    def margin(self) -> int:
        """The width of everything left of the cells."""
        return LETTER_MARGIN + self.label_width + (self.digits and self.digits + 1) + 1

    def column(self, position: int, width: int) -> str:
        """The heading of a column of that width: its label if all labels fit, else its number."""
        if self.digits and self.longest >= width:
            return str(position + 1)
        return printable(self.labels[position])

    def lines(self, width: int) -> int:
        """The lines that headings take so that none touch, over columns of that width."""
        return 1 + (min(self.longest, self.digits or self.longest) >= width)

    def row(self, position: int) -> str:
        if not self.digits:
            return self.labels[position].rjust(self.label_width)
        label = set_cell_size(shortened(self.labels[position], self.label_width), self.label_width)
        return f"{position + 1:>{self.digits}} {label}"


@dataclass(frozen=True)
class Grid:
    """The geometry of a matrix in a panel."""

    size: CellSize
    rows: int
    columns: int
    margin: int
    header: int
    """Lines above the cells: those of the labels, and if there is room one for the letters."""
    headings: Headings | None = None
    """None for dots, which have no room for labels."""

    @property
    def width(self) -> int:
        return self.margin + self.columns * self.size.width

    @property
    def height(self) -> int:
        return self.header + self.size.lines(self.rows)

    @property
    def label_lines(self) -> int:
        return min(self.headings.lines(self.size.width), self.header) if self.headings else 0

    @classmethod
    def of_cells(
        cls, labels: Sequence[str], count: int, width: int, height: int, palette: Palette
    ) -> "Grid":
        """The largest cells that show `count` vertices, or else as many small ones as fit."""
        headings = Headings.fitting(labels, width, count)
        room = width - headings.margin
        size = CellSize.fitting(count, room, height - 1, palette)
        if size is None or size.is_dot:
            size = CellSize(3, 2) if 3 * count <= room else _SMALLEST
        lines = headings.lines(size.width)
        rows = max(min(count, (height - lines) * 2 // size.halves), 1)
        columns = max(min(count, room // size.width), 1)
        header = lines + (height - size.lines(rows) > lines)
        return cls(size, rows, columns, headings.margin, header, headings)

    @classmethod
    def of_dots(cls, span: int, width: int, height: int, palette: Palette) -> "Grid":
        """The grid that shows `span` vertices whole, several to a dot if need be."""
        margin = LETTER_MARGIN + 2
        dots = max(min(span, width - margin, 2 * (height - 1)), 1)
        size = CellSize.fitting(dots, width - margin, height - 1, palette) or CellSize(1, 1)
        return cls(size, dots, dots, margin, 1)


class GridPlacement(NamedTuple):
    """A grid on a canvas: the corner of its cells, and the positions that it shows."""

    grid: Grid
    x: int
    y: int
    rows: list[int]
    columns: list[int]

    def row_at(self, y: int) -> int | None:
        return _at(self.rows, 2 * (y - self.y) // self.grid.size.halves)

    def column_at(self, x: int) -> int | None:
        return _at(self.columns, (x - self.x) // self.grid.size.width)


def _at(positions: list[int], index: int) -> int | None:
    return positions[index] if 0 <= index < len(positions) else None

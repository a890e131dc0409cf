"""What the table's screen can list: the rows, one column's frequencies, or two columns'.

A grid is made off the UI thread. Drawing it then takes only the cells that are in view.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from math import log

import numpy as np

from tourinv_tui.explore.picture.marks import Mark
from tourinv_tui.sweep.cells import Unsettled, Value, value_text
from tourinv_tui.sweep.frequencies import Frequencies
from tourinv_tui.sweep.rows import INDEX, Rows
from tourinv_tui.ui.widgets.canvas import PLAIN, STRONG, PenRun
from tourinv_tui.ui.widgets.palette import Palette

Holding = tuple[tuple[str, Value], ...]

_WIDEST = 36
_VALUES_MEASURED = 500
_EIGHTHS = " ▏▎▍▌▋▊▉"


class TableGrid(ABC):
    """Cells under headings. The first column names each line, and stays in view."""

    headings: Sequence[str]
    widths: Sequence[int]
    height: int
    choosable: range
    """The columns that the cursor may be in."""
    explanation = ""

    @abstractmethod
    def cell(self, line: int, column: int, palette: Palette) -> PenRun: ...

    def tail(self, line: int, room: int, palette: Palette) -> PenRun:
        """What follows a line's cells, where they leave that much room."""
        return "", PLAIN

    @abstractmethod
    def row_at(self, line: int, column: int) -> int | None:
        """The row of the table that a cell stands for, or an example of those that it counts."""

    @abstractmethod
    def key_of(self, line: int) -> object:
        """What tells a line from the others, however the table grows."""

    @abstractmethod
    def line_of(self, key: object) -> int | None: ...


class RowGrid(TableGrid):
    """The rows themselves."""

    def __init__(self, rows: Rows, sort: str) -> None:
        self._rows, self.names = rows, (INDEX, *rows.columns)
        marks = {sort.removeprefix("-"): "▾" if sort.startswith("-") else "▴"}
        self.headings = [marks.get(name, " ") + name for name in self.names]
        values = [[f"?{rows.index.max(initial=0)}"], *(c.values for c in rows.columns.values())]
        self.widths = [_width(*column) for column in zip(self.headings, values, strict=True)]
        self.height, self.choosable = len(rows), range(len(self.names))

    def cell(self, line: int, column: int, palette: Palette) -> PenRun:
        if column == 0:
            in_doubt = self._rows.undecided[line]
            pen = palette.pen(Mark.TO_REVERSE) if in_doubt else palette.muted
            return "?" * bool(in_doubt) + str(self._rows.index[line]), pen
        return _shown(self._rows.columns[self.names[column]][line], palette)

    def tail(self, line: int, room: int, palette: Palette) -> PenRun:
        fits = self._rows.undecided[line] and room >= len("undecided")
        return "undecided" * bool(fits), palette.pen(Mark.TO_REVERSE)

    def row_at(self, line: int, column: int) -> int:
        return line

    def key_of(self, line: int) -> object:
        return self._rows.index[line]

    def line_of(self, key: object) -> int | None:
        return next(iter(np.flatnonzero(self._rows.index == key).tolist()), None)


class CountGrid(TableGrid):
    """Counts of rows, a line for each value of a column."""

    def __init__(self, rows: Rows, down: str, across: str | None = None) -> None:
        self._names, self._counts = (down, across), Frequencies(rows, down, across)
        self.height = len(self._counts.down)

    def key_of(self, line: int) -> object:
        return self._counts.down[line]

    def line_of(self, key: object) -> int | None:
        return next((at for at, value in enumerate(self._counts.down) if value == key), None)

    def row_at(self, line: int, column: int) -> int | None:
        return self._counts.example(line, column - self.choosable.start)

    def holding(self, line: int, column: int) -> Holding:
        """The values of the rows that a cell counts."""
        (down, across), counts = self._names, self._counts
        second = ((across, counts.across[column - 1]),) if across else ()
        return (down, counts.down[line]), *second


class FrequencyGrid(CountGrid):
    """One column's frequencies, with bars."""

    def __init__(self, rows: Rows, name: str) -> None:
        super().__init__(rows, name)
        counts = self._counts
        self.headings, self.choosable = (name, "rows", "share"), range(1)
        self.widths = _width(name, counts.down), _width("rows", [f"{counts.most:,}"]), 6

    def cell(self, line: int, column: int, palette: Palette) -> PenRun:
        count, total = self._counts.count(line), self._counts.total
        if column == 0:
            return _shown(self._counts.down[line], palette)
        if column == 1:
            return f"{count:,}", PLAIN
        share = min(count / total, 0.999) if count < total else 1
        return "<0.1%" if share < 0.001 else f"{share:.1%}", palette.muted

    def tail(self, line: int, room: int, palette: Palette) -> PenRun:
        eighths = max(1, round(8 * room * self._counts.count(line) / self._counts.most))
        return "█" * (eighths // 8) + _EIGHTHS[eighths % 8].strip(), palette.pen(Mark.REVERSED)


class CrossGrid(CountGrid):
    """Two columns against each other."""

    def __init__(self, rows: Rows, down: str, across: str) -> None:
        super().__init__(rows, down, across)
        counts = self._counts
        corner = f"{down} ↓ {across} →"
        self.headings = [corner, *map(value_text, counts.across)]
        least = len(f"{counts.most:,}")
        self.widths = [_width(corner, counts.down)]
        self.widths += [max(least, min(len(text), _WIDEST)) for text in self.headings[1:]]
        self.choosable = range(1, max(2, len(self.headings)))
        self.explanation = f"How many rows have each {down} (down) with each {across} (across)."

    def cell(self, line: int, column: int, palette: Palette) -> PenRun:
        if column == 0:
            return value_text(self._counts.down[line]), STRONG
        if not (count := self._counts.count(line, column - 1)):
            return "·", palette.muted
        is_common = log(count) > 0.75 * log(self._counts.most)
        return f"{count:,}", palette.name if is_common else PLAIN


def _shown(value: Value, palette: Palette) -> PenRun:
    pen = palette.pen(Mark.TO_REVERSE) if isinstance(value, Unsettled) else PLAIN
    return value_text(value), pen


def _width(heading: str, values: Sequence[Value]) -> int:
    some = *values[:_VALUES_MEASURED], *values[-_VALUES_MEASURED:]
    return max(len(heading), min(_WIDEST, max(map(len, map(value_text, some)), default=0)))

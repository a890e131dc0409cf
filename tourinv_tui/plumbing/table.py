"""A table of results, for people as aligned text, and for programs as CSV or JSON."""

import csv
import io
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from rich.cells import cell_len

from tourinv_tui.plumbing.spreadsheet import as_text_cell
from tourinv_tui.plumbing.text import printable

TableCell = str | int | float | Fraction | None
"""None is an empty cell."""


@dataclass(frozen=True)
class ResultTable:
    """Headings, and rows with a cell under each.

    >>> print(*ResultTable(("name", "arcs"), [("paley:7", 21), ("big", 1225)]).lines(), sep="\\n")
    name      arcs
    paley:7     21
    big      1,225
    """

    columns: Sequence[str] = ()
    rows: Sequence[Sequence[TableCell]] = ()
    align: str = ""
    """``<`` or ``>`` for each of the first columns. In the rest, only numbers go to the right."""

    def shown_rows(self) -> list[list[str]]:
        """Each cell as people read it, safe to send to a terminal."""
        return [[_shown(cell) for cell in row] for row in self.rows]

    def padded(self, least_widths: Sequence[int] = ()) -> list[list[str]]:
        """The headings and then each row, with the cells of a column made equally wide."""
        lines = [list(map(printable, self.columns)), *self.shown_rows()]
        least = dict(enumerate(least_widths))
        columns = [
            _padded(column, least.get(index, 0), right=self._goes_right(index))
            for index, column in enumerate(zip(*lines, strict=True))
        ]
        return [[column[row] for column in columns] for row in range(len(lines))]

    def lines(self, least_widths: Sequence[int] = ()) -> list[str]:
        """The headings and then each row, as lines of text."""
        return ["  ".join(line).rstrip() for line in self.padded(least_widths)]

    def _goes_right(self, index: int) -> bool:
        if index < len(self.align):
            return self.align[index] == ">"
        filled = [row[index] for row in self.rows if row[index] not in (None, "")]
        return bool(filled) and not any(isinstance(cell, str) for cell in filled)

    def to_csv(self) -> str:
        """The table as CSV, in which no text is a formula to a spreadsheet."""
        text = io.StringIO()
        csv.writer(text, lineterminator="\n").writerows(
            [as_text_cell(cell) if isinstance(cell, str) else cell for cell in row]
            for row in (self.columns, *self.rows)
        )
        return text.getvalue()

    def to_json(self) -> dict[str, Any]:
        """``columns`` and ``rows``. A fraction becomes a text, such as ``"7/3"``."""
        rows = [[str(c) if isinstance(c, Fraction) else c for c in row] for row in self.rows]
        return {"columns": list(self.columns), "rows": rows}


def _shown(cell: TableCell) -> str:
    if isinstance(cell, float):
        return f"{cell:.5f}" if abs(cell) < 1 else f"{cell:,.2f}"
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, int):
        return f"{cell:,}"
    return "" if cell is None else printable(str(cell))


def _padded(column: Sequence[str], least: int, *, right: bool) -> list[str]:
    width = max(least, *map(cell_len, column))
    gaps = (" " * (width - cell_len(cell)) for cell in column)
    return [gap + cell if right else cell + gap for cell, gap in zip(column, gaps, strict=True)]

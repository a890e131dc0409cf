"""Rows of cells, before anything is known of what they mean."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import filterfalse, islice
from typing import TypeVar

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.formats.errors import too_many_vertices
from tourinv_tui.formats.tables.cells import is_blank, is_result

MOST_CELLS = MAX_VERTICES + 100
"""A row of the largest matrix, with room for labels and extra columns."""

_HELD_ROWS = 2 * MOST_CELLS
_GLANCED_CELLS = 40

Item = TypeVar("Item")


def commonest(items: Iterable[Item]) -> Item:
    """The item that occurs most often; on a tie, the first."""
    return Counter(items).most_common(1)[0][0]


@dataclass(frozen=True, eq=False)
class TableRow:
    line: int
    cells: list[str]

    def __len__(self) -> int:
        return len(self.cells)

    def __getitem__(self, column: int) -> str:
        """The cell in a column, or an empty one beyond the row's ends."""
        return self.cells[column] if 0 <= column < len(self.cells) else ""

    def shifted(self, places: int) -> "TableRow":
        """The row moved to the right, or if `places` is negative to the left."""
        return TableRow(self.line, [""] * places + self.cells[max(0, -places) :])

    @property
    def filled(self) -> int:
        return len(self.cells) - self.cells.count("")

    @cached_property
    def _glance(self) -> list[bool]:
        return list(map(is_result, islice(filterfalse(is_blank, self.cells), _GLANCED_CELLS)))

    @property
    def results(self) -> int:
        """How many of the first cells that hold anything hold a result."""
        return self._glance.count(True)

    @property
    def words(self) -> int:
        """How many of them hold a word."""
        return self._glance.count(False)


def as_titles(rows: Iterable[TableRow]) -> list[tuple[int, str]]:
    """The rows that were passed over, as numbered lines."""
    return [(row.line, ", ".join(filter(None, row.cells))) for row in rows if row.filled]


@dataclass(frozen=True)
class Table:
    """Rows of cells. `rows` has room for any matrix; `rest` streams what a long list has more."""

    rows: list[TableRow]
    rest: Iterator[TableRow]
    is_whole: bool
    """Whether `rows` is all there is."""
    spaced: bool = False
    """Whether only spaces part the cells, so that an empty cell leaves no trace."""
    remark: TableRow | None = None
    """The last comment above the table, which may be its header."""
    headed: bool = False
    """Whether the format makes it certain that the first row is a header."""

    @classmethod
    def of(
        cls,
        rows: Iterable[TableRow],
        *,
        spaced: bool = False,
        remark: TableRow | None = None,
        headed: bool = False,
    ) -> "Table":
        rest, held = iter(rows), []
        for row in islice(rest, _HELD_ROWS):
            if len(row) > MOST_CELLS:
                raise too_many_vertices(row.line)
            held.append(row)
        return cls(held, rest, len(held) < _HELD_ROWS, spaced, remark, headed)

    def padded(self) -> "Table":
        """The table with rows of one length, and an empty row wherever some are skipped."""
        width = max(map(len, self.rows), default=0)

        def pad(row: TableRow) -> TableRow:
            return TableRow(row.line, row.cells + [""] * (width - len(row)))

        lines = {row.line for row in self.rows}
        gaps = [TableRow(line + 1, []) for line in lines if line + 1 not in lines]
        rows = sorted(self.rows + gaps, key=lambda row: row.line)
        return replace(self, rows=list(map(pad, rows)), rest=map(pad, self.rest))

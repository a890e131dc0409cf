"""A list of matches seen column by column, before the columns have roles."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import chain, combinations
from string import digits

from tourinv_tui.formats.errors import AmbiguousColumns, quoted
from tourinv_tui.formats.labels import folded
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.formats.tables import headings
from tourinv_tui.formats.tables.cells import is_blank, is_draw, is_result, is_word
from tourinv_tui.formats.tables.table import Table, TableRow, commonest
from tourinv_tui.formats.text.document import MOST_TITLE_LINES

_VERSUS = re.compile(r"\s+(?:[-–—]|vs?\.?|versus)\s+", re.IGNORECASE)
_DASH = re.compile("[-–—]")
_DATE = re.compile(r"\d{1,4}[-/.]\d\d?[-/.]\d{1,4}.*")
MOST_COLUMNS = 200
_GLANCED_ROWS = 200
_MOST_NAME_COLUMNS = 30

_PAIRED_HEADINGS = (
    (headings.WINNER, headings.LOSER),
    (headings.TAIL, headings.HEAD),
    (headings.FIRST_SIDE, headings.SECOND_SIDE),
)


def fixture(cell: str) -> tuple[str, str] | None:
    """The two sides of ``BEL-USA`` or ``Real Madrid vs Sevilla``."""
    sides = _VERSUS.split(cell) if _VERSUS.search(cell) else _DASH.split(cell)
    return (sides[0].strip(), sides[1].strip()) if len(sides) == 2 and all(sides) else None


def paired_headings(row: TableRow) -> tuple[int, int] | None:
    """The columns headed winner and loser, or else from and to, or else home and away."""
    words = [headings.words(cell) for cell in row.cells[:MOST_COLUMNS]]
    for firsts, seconds in _PAIRED_HEADINGS:
        first, second = _best_heading(words, firsts), _best_heading(words, seconds)
        if first is None or second is None or first == second:
            continue
        # "Team 1" and "Team 2" are no sides if "Team 3" follows, but the columns of a matrix.
        stem = words[first] - firsts
        if not any(stem | {third} in words for third in "3c") or not stem:
            return first, second
    return None


def _best_heading(words: list[frozenset[str]], role: frozenset[str]) -> int | None:
    """The column for a role: ``winner_name`` before ``winner_id``, and never ``winner_age``."""
    ranked = [
        ("id" in found, -len(found), place)
        for place, found in enumerate(words)
        if (telling := found & role) and found - role <= headings.NAME
        # "a" and "1" are names of vertices, unless they are part of "Team A" or "player1".
        if len(found) > 1 or max(map(len, telling)) > 1
    ]
    return min(ranked)[2] if ranked else None


class MatchList:
    """A header and matches. The columns are judged by `rows`, the first of `all_rows`."""

    def __init__(self, table: Table, options: ReadOptions) -> None:
        self._table = table
        rows = [row for row in table.rows if row.filled]
        self.width = commonest(map(len, reversed([r for r in rows if r.filled > 1] or rows)))
        self._named = {folded(name) for name in _names_in(options) if not name.isdigit()}
        top = 0 if table.headed else self._top(rows)
        self.header = rows[0] if table.headed else self._header(rows[top], rows[top + 1 :])
        self.titles = rows[:top]
        self.rows = rows[top + (self.header is not None) :]
        if self.header is None and table.remark and self._is_named(table.remark):
            self.header = table.remark if len(table.remark) == self.width else None
        if self.header and len(self.header) == self.width - 1 and any(self.column(self.width - 1)):
            self.header = self.header.shifted(1)  # R's row names.

    def _top(self, rows: list[TableRow]) -> int:
        """The place of a header that is known as one, or else of the first row below any title."""
        candidates = [(row, rows[place + 1 :]) for place, row in enumerate(rows[:MOST_TITLE_LINES])]
        for place, (row, below) in enumerate(candidates):
            if (
                abs(len(row) - self.width) <= 1
                and self._is_named(row)
                and (self._named or _is_new(row, below))
            ):
                return place
        are_titles = (self._is_title(row, below) for row, below in candidates)
        return next((place for place, is_title in enumerate(are_titles) if not is_title), 0)

    def _is_title(self, row: TableRow, below: list[TableRow]) -> bool:
        if row.filled > 1 and not _is_new(row, below):
            return False
        if not self._table.spaced and len(row) == self.width - 1 > 1:
            return False  # R's header, which has no cell above the row names.
        if self._table.spaced and len(below) > 1 and below[0].line > row.line + 1:
            return True  # Any words could be a match; the blank line tells that these are not.
        usually_filled = commonest(other.filled for other in [*reversed(below), row])
        return len(row) != self.width or 4 * row.filled < 3 * usually_filled

    def _is_named(self, row: TableRow) -> bool:
        if self._named:
            return self._named <= set(map(folded, row.cells))
        known = sum(headings.is_known(cell) for cell in row.cells[:MOST_COLUMNS])
        return paired_headings(row) is not None or known > 2

    def _header(self, row: TableRow, below: list[TableRow]) -> TableRow | None:
        """The row, if it holds known headings, words over results, or names unlike the others."""
        if self._named and self._is_named(row):
            return row
        if not below or not _is_new(row, below):
            return None
        over_results = any(
            is_word(cell) and _mostly(is_result, [other[place] for other in below[:_GLANCED_ROWS]])
            for place, cell in enumerate(row.cells[:MOST_COLUMNS])
        )
        stands_apart = self._table.is_whole and not row.results and _stands_apart(row, below)
        return row if self._is_named(row) or over_results or stands_apart else None

    def all_rows(self) -> Iterator[TableRow]:
        return chain(self.rows, self._table.rest)

    def heading(self, column: int) -> str:
        return self.header[column] if self.header else ""

    def name(self, column: int) -> str:
        return self.heading(column) or str(column + 1)

    def column(self, column: int) -> list[str]:
        return [row[column] for row in self.rows]

    @cached_property
    def used_columns(self) -> list[int]:
        columns = range(min(self.width, MOST_COLUMNS))
        return [c for c in columns if not all(is_blank(row[c]) for row in self.rows)]

    def columns_of(self, kind: Callable[[str], object]) -> list[int]:
        glanced = self.rows[:_GLANCED_ROWS]
        return [c for c in self.used_columns if _mostly(kind, [row[c] for row in glanced])]

    @cached_property
    def name_columns(self) -> list[int]:
        return self.columns_of(lambda cell: is_word(cell) and not _DATE.fullmatch(cell))

    def rival_columns(self) -> list[tuple[int, int]]:
        """Pairs of columns that draw on the same names, and hardly ever agree in a row."""
        names = {c: set(filter(is_word, set(self.column(c)))) for c in self.name_columns}
        return [
            (first, second)
            for first, second in combinations(self.name_columns[:_MOST_NAME_COLUMNS], 2)
            if 3 * len(names[first] & names[second]) >= min(len(names[first]), len(names[second]))
            and 6 * sum(row[first] == row[second] != "" for row in self.rows) <= len(self.rows)
        ]

    def find(self, name: str) -> int:
        """The column with this heading, or this number from 1."""
        for spelling in (str, folded):
            found = [c for c in range(self.width) if spelling(self.heading(c)) == spelling(name)]
            if len(found) == 1:
                return found[0]
        if name in [str(column + 1) for column in range(self.width)]:
            return int(name) - 1
        raise self.doubt(
            f"{'Several columns are' if found else 'No column is'} named {quoted(name)}."
        )

    def doubt(self, cause: str) -> AmbiguousColumns:
        names = [self.name(column) for column in range(min(self.width, MOST_COLUMNS))]
        unique = [name if names.count(name) == 1 else str(c + 1) for c, name in enumerate(names)]
        return AmbiguousColumns(cause, unique)


def _names_in(options: ReadOptions) -> list[str]:
    return [
        name for name in (options.winner, options.loser, *options.teams, *options.score) if name
    ]


def _is_new(row: TableRow, below: list[TableRow]) -> bool:
    """Whether hardly any of its cells recur, as a match's names would. A header may be repeated."""
    cells = set(row.cells) - {""}
    others = [other for other in below if other.cells != row.cells or not row.words]
    pointing = _pointing_columns(row, others)
    recurring = set().union(*(cells.intersection(_without(other, pointing)) for other in others))
    return 3 * len(recurring) < len(cells) and (len(cells) > 4 or not recurring)


def _pointing_columns(row: TableRow, below: list[TableRow]) -> set[int]:
    """The columns whose cells repeat other columns' headings, as a winner that is ``left`` does."""
    if len(row) < 3 or row.results:
        return set()
    glanced, cells = below[:_GLANCED_ROWS], set(row.cells)
    return {
        column
        for column in range(min(len(row), MOST_COLUMNS))
        if _mostly(lambda cell: cell in cells or is_draw(cell), [r[column] for r in glanced])
        and all(other[column] != row[column] for other in glanced)
        and not any(
            other.cells.count(other[column]) > 1 for other in glanced if other[column] in cells
        )
    }


def _without(row: TableRow, columns: set[int]) -> list[str]:
    return [c for at, c in enumerate(row.cells) if at not in columns] if columns else row.cells


def _stands_apart(row: TableRow, below: list[TableRow]) -> bool:
    """Whether a row whose names recur nowhere is a header, and not an arc on its own."""
    uses = Counter(cell for other in below for cell in other.cells)
    stems = {cell.rstrip(digits) for cell in uses if cell[-1:].isdigit()}
    if all(cell[-1:].isdigit() and cell.rstrip(digits) in stems for cell in row.cells):
        return False
    recurring = sum(count > 1 for count in uses.values())
    looks_alike = set(map(_look, row.cells)) <= set(map(_look, uses))
    return recurring == len(uses) or (not looks_alike and 2 * recurring > len(uses))


def _look(cell: str) -> tuple[bool, bool, bool]:
    return len(cell) == 1, cell.islower(), cell[-1:].isdigit()


def _mostly(kind: Callable[[str], object], cells: list[str]) -> bool:
    present = [cell for cell in cells if not is_blank(cell)]
    return 2 * sum(bool(kind(cell)) for cell in present) >= len(present) > 0

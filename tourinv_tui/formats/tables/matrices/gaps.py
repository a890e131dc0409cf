"""Putting back the empty cells that a matrix in plain columns cannot show.

Each rule acts only where the lengths of all the rows follow its pattern; otherwise the rows stay as
they are, and a ragged matrix is refused.
"""

import re
from collections.abc import Iterator

from tourinv_tui.formats.tables.cells import is_result, is_word, number
from tourinv_tui.formats.tables.table import Table, TableRow
from tourinv_tui.formats.text.document import MOST_TITLE_LINES

_GAMES = re.compile("[WDL]+|[wdl]+")


def restored(table: Table) -> list[TableRow]:
    rows = _with_triangle_squared(_with_games_as_scores(table.rows))
    return _with_names_joined(_with_diagonal(rows)) if table.spaced else rows


def _with_games_as_scores(rows: list[TableRow]) -> list[TableRow]:
    """The rows with ``WDDL``, a letter for each game of a multiple round robin, as ``1-1``."""
    glanced = (row.cells[1:MOST_TITLE_LINES] for row in rows[1:MOST_TITLE_LINES])
    if not any(sum(len(c) > 1 and bool(_GAMES.fullmatch(c)) for c in r) > 1 for r in glanced):
        return rows

    def as_score(cell: str) -> str:
        games = cell.upper()
        return f"{games.count('W')}-{games.count('L')}" if _GAMES.fullmatch(cell) else cell

    return [TableRow(row.line, [*row.cells[:1], *map(as_score, row.cells[1:])]) for row in rows]


def _with_triangle_squared(rows: list[TableRow]) -> list[TableRow]:
    """The rows, made square if they grow or shrink by one cell each, as a triangle does."""
    start, end = max(_staircases(rows), key=lambda span: span[1] - span[0], default=(0, 0))
    is_whole_table = sum(row.results > 0 for row in rows[:start] + rows[end:]) <= 1
    steps = rows[start:end]
    if len(steps) < 2 or not is_whole_table or min(map(len, steps)) > 2:
        return rows
    is_upper = len(steps[0]) > len(steps[1])
    square = _squared(steps, is_upper)
    return rows[:start] + square + rows[end:] if square else rows


def _staircases(rows: list[TableRow]) -> Iterator[tuple[int, int]]:
    for rise in (1, -1):
        start = 0
        for end, row in enumerate(rows):
            if len(row) > 1 and not row.results and row.words > 1:
                start = end + 1  # A header.
            elif end > start and len(row) - len(rows[end - 1]) != rise:
                start = end
            yield start, end + 1


def _squared(steps: list[TableRow], is_upper: bool) -> list[TableRow] | None:
    labels = 1 if all(is_word(row[0]) for row in steps) and len({r[0] for r in steps}) > 1 else 0
    if not any(row.results for row in steps):
        return None
    if not labels:
        edge = [row[0] if is_upper else row.cells[-1] for row in steps]
        if min(map(len, steps)) > 1 or all(number(cell) == 0 for cell in edge):
            return None  # Zeros could be the diagonal, or results.
        if all(map(is_result, edge)):
            empty = TableRow(steps[-1 if is_upper else 0].line, [])
            steps = [*steps, empty] if is_upper else [empty, *steps]
    square = []
    for row in steps:
        label, cells = row.cells[:labels], row.cells[labels:]
        gap = [""] * (len(steps) - len(cells))
        square.append(TableRow(row.line, label + (gap + cells if is_upper else cells + gap)))
    return square


def _with_diagonal(rows: list[TableRow]) -> list[TableRow]:
    """The rows, with a diagonal put in if n named rows of n − 1 cells stand under n names."""
    for top, header in enumerate(rows[:MOST_TITLE_LINES]):
        n = len(rows[top + 1]) if top + 1 < len(rows) else 0
        body = rows[top + 1 : top + 1 + n]
        names = [row[0] for row in body]
        is_named = len(set(names)) == n > 1 and header.cells[-n:] == names
        if is_named and all(len(row) == n for row in body) and (n > 2 or header.words):
            filled = [
                TableRow(row.line, [*row.cells[: place + 1], "", *row.cells[place + 1 :]])
                for place, row in enumerate(body)
            ]
            return rows[: top + 1] + filled + rows[top + 1 + n :]
    return rows


def _with_names_joined(rows: list[TableRow]) -> list[TableRow]:
    """The rows, with words joined into one name where only such words make their lengths differ."""
    body = [row for row in rows if row.results > 1 and row.words]
    width = min(map(len, body), default=0)
    joined = {row.line: _join_name(row, len(row) - width) for row in body}
    if None in joined.values():
        return rows
    return [joined.get(row.line) or row for row in rows]


def _join_name(row: TableRow, surplus: int) -> TableRow | None:
    if not surplus:
        return row
    start = 0 if is_word(row[0]) and not row[0].rstrip(".=").isdigit() else 1  # After a rank.
    words = row.cells[start : start + surplus + 1]
    if not all(map(is_word, words)):
        return None
    return TableRow(
        row.line, [*row.cells[:start], " ".join(words), *row.cells[start + len(words) :]]
    )

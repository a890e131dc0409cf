"""Tables whose first line is their size: lists of arcs under ``n m``, and LOLIB's matrices."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import chain
from math import comb

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tables.cells import is_number
from tourinv_tui.formats.tables.matches.listing import MatchList
from tourinv_tui.formats.tables.matches.results import read_matches
from tourinv_tui.formats.tables.matrices.layout import Layout
from tourinv_tui.formats.tables.matrices.results import read_matrix
from tourinv_tui.formats.tables.table import Table, TableRow, as_titles
from tourinv_tui.formats.tally import NumberedTally, check_count, is_whole_number
from tourinv_tui.formats.text.document import MOST_TITLE_LINES

_WIDEST_ARC = 3


def read(table: Table, options: ReadOptions) -> Results | None:
    """The results under a line of sizes, or None if the table does not begin with one."""
    rows = [TableRow(row.line, row.cells[: row.filled]) if not row[len(row) - 1] else row
            for row in table.rows if row.filled]  # fmt: skip
    top = next((at for at, row in enumerate(rows[:MOST_TITLE_LINES]) if not _is_title(row)), 0)
    sizes, body = _numbers(rows[top]), rows[top + 1 :]
    if not sizes or sizes[0] < 2 or not body or any(len(r) == 2 for r in rows[:top]):
        return None
    if len(sizes) == 1 and body[1:] and len(count := _numbers(body[0])) == 1:
        sizes, body = sizes + count, body[1:]
    # Three weighted arcs on three vertices name a vertex beyond 1.
    is_bits = sizes[0] == 3 and all(set(row.cells) <= {"0", "1"} for row in body)
    is_sure = len(sizes) == 1 or is_bits
    if len(set(sizes)) == 1 and (square := _square(sizes[0], body, table, is_sure=is_sure)):
        return read_matrix(square)
    if options.format == "matrix":
        return None
    if len(sizes) == _WIDEST_ARC:  # Rows, columns and entries, as in Matrix Market.
        sizes = sizes[1:] if sizes[0] == sizes[1] and len(body) > _WIDEST_ARC else []
    if not sizes or {len(row) for row in body} not in ({2}, {3}):
        return None
    results = _arcs(rows[top], sizes, replace(table, rows=body), options)
    return results and replace(results, titles=as_titles(rows[:top]))


def _is_title(row: TableRow) -> bool:
    return row.words >= row.results and row.words > 0


def _numbers(row: TableRow) -> list[int]:
    is_sizes = len(row) <= _WIDEST_ARC and all(map(is_whole_number, row.cells))
    return list(map(int, row.cells)) if is_sizes else []


def _square(n: int, body: list[TableRow], table: Table, *, is_sure: bool) -> Layout | None:
    """n² numbers, however they are broken into lines. As in LOLIB, the diagonal means nothing."""
    is_rows = len(body) == n and all(len(row) == n for row in body)
    is_wide = len(body[0]) > _WIDEST_ARC
    if not (1 < n <= MAX_VERTICES and (is_wide or (is_rows and is_sure))):
        return None
    if not all(map(is_number, body[0].cells)):
        return None
    if not is_rows:
        cells: list[str] = []
        lines: list[int] = []
        for row in chain(body, table.rest):
            cells += row.cells
            lines += [row.line] * (-(-len(cells) // n) - len(lines))
        if table.is_whole and len(cells) != n * n and len(body[0]) >= n:
            return None  # An ordinary matrix, whose faults are better named there.
        check_count(len(cells), n * n, "numbers")
        body = [TableRow(line, cells[u * n : (u + 1) * n]) for u, line in enumerate(lines)]
    blanked = [TableRow(r.line, [*r.cells[:u], "0", *r.cells[u + 1 :]]) for u, r in enumerate(body)]
    return Layout(blanked, list(range(n)))


def _arcs(top: TableRow, sizes: list[int], table: Table, options: ReadOptions) -> Results | None:
    """The arcs below `top`, if it holds the number of their vertices, of themselves, or both."""
    n, body = sizes[0], table.rows
    names = {cell for row in body for cell in row.cells[:2]}
    is_counted = sizes[-1] == len(body) if table.is_whole else sizes[-1] >= len(body)
    if not all(map(is_whole_number, names)):
        is_size = len(names) == n or (is_counted and len(names) < n + (len(sizes) == 1) * n + 1)
        if not is_size or not names.isdisjoint(top.cells):
            return None
        return _named_arcs(top, n if sizes[1:] else 0, table, options)
    lowest, highest = min(map(int, names)), max(map(int, names))
    first = int(lowest > 0)
    is_in_range = highest < n + first and n <= MAX_VERTICES
    if len(sizes) == 1 and not (is_in_range and (highest >= n - 1 or not is_counted)):
        return _named_arcs(top, 0, table, options) if is_counted or len(names) == n else None
    if len(sizes) == 1 and is_counted and highest < n - 1 + first:
        return _named_arcs(top, 0, table, options)
    if sizes[1:]:
        could_be_arc = len(top) == len(body[0]) and top[0] != top[1] and options.format != "sized"
        if not is_in_range or (could_be_arc and _is_tournament([top, *body])):
            return None
        if could_be_arc and not is_counted and not (sizes[1] > n + 1 and highest >= n - 1):
            return None
    tally = NumberedTally(n, first)
    for row in chain(body, table.rest):
        if row.filled:
            tally.add_arc(row.cells[: row.filled], row.line)
    if sizes[1:] and tally.arcs_added != sizes[1]:
        raise at_line(
            top.line,
            f"{quoted(' '.join(top.cells))} looks like the numbers of vertices and arcs, but "
            f"{tally.arcs_added:,} arcs follow. If it is an arc, give --format matches.",
        )
    return tally.results("a list of arcs under its size, tail beats head")


def _named_arcs(top: TableRow, n: int, table: Table, options: ReadOptions) -> Results:
    """The list without its line of sizes, where that line does not number the vertices."""
    results = read_matches(MatchList(table, options), options)
    if (unnamed := n - len(results.labels)) > 0:
        return results.noting(f"Line {top.line} counts {unnamed:,} more vertices than are named.")
    return results


def _is_tournament(rows: Iterable[TableRow]) -> bool:
    pairs = [frozenset(row.cells[:2]) for row in rows]
    return len(pairs) == len(set(pairs)) == comb(len(frozenset().union(*pairs)), 2)

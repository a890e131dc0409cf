"""Adjacency matrices of bits that are no table: a triangle a row a line, or all on one line."""

import re
from collections.abc import Iterable
from functools import partial
from itertools import pairwise
from math import comb, isqrt

import numpy as np

from tourinv_tui.core.graph import Matrix, check_size
from tourinv_tui.formats import doubt
from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.format import Format
from tourinv_tui.formats.graphs import bits
from tourinv_tui.formats.graphs.catalogue import LineFormat, content_lines
from tourinv_tui.formats.results import ROW_BEATS_COLUMN, Results
from tourinv_tui.formats.text.document import Document
from tourinv_tui.plumbing.errors import InputError

_ROW = re.compile(r"[01]++|[01](?:[ \t]++[01])++")
_ONE_LINE = re.compile(r"\[?[01][01 \t,;/|]*+\]?")


def _as_array(text: str) -> Matrix:
    return np.equal(np.frombuffer(re.sub("[^01]", "", text).encode(), np.uint8), ord("1"))


def _triangle_rows(lines: Iterable[tuple[int, str]]) -> list[tuple[int, str]]:
    """The lines below any title, and below a line that gives n."""
    rows = list(lines)
    is_sized = len(rows) > 2 and rows[0][1] == str(len(rows[1][1]) + 1)
    return rows[is_sized:]


def _is_triangle(document: Document) -> bool:
    lines = _triangle_rows(_TRIANGLE_LINES.entries(document.head_lines, document.control))
    # The head of a long file may end within a row.
    rows = [text for _, text in lines[: None if document.content.is_short else -1]]
    top, _ = next(content_lines(document.head_lines, document.control), (0, ""))
    if not all(map(str.isdigit, rows)) and lines[0][0] != top:
        return False  # A table, whose first line may name its vertices.
    steps = [len(b) - len(a) for a, b in pairwise("".join(row.split()) for row in rows)]
    # One damaged row must not hide what the others are.
    is_stairs = 2 * max(steps.count(1), steps.count(-1)) > len(steps)
    return is_stairs and all(map(_ROW.fullmatch, rows))


def _read_triangle(document: Document, *, diagonal: bool) -> Results:
    lines = _triangle_rows(_TRIANGLE_LINES.entries(document.lines(), document.control))
    check_size(n := len(lines) + (not diagonal))
    rows = [_as_array(text) for _, text in lines]
    is_upper = len(rows) < 2 or len(rows[0]) > len(rows[-1])
    for place, ((line, text), row) in enumerate(zip(lines, rows, strict=True)):
        due = len(rows) - place if is_upper else place + 1
        if len(row) != due or not _ROW.fullmatch(text):
            cause = f"a triangle of {len(rows):,} rows has {due:,} bits here, not {quoted(text)}."
            raise at_line(line, cause)
    if not document.options.format and not any(row[0 if is_upper else -1] for row in rows):
        raise doubt.between(*FORMATS[:2])
    filled = np.tri(n, k=diagonal - 1, dtype=bool)
    filled = filled.T if is_upper else filled
    ones = np.zeros((n, n), dtype=bool)
    ones[filled] = np.concatenate(rows) if rows else []
    losses = filled & ~ones & ~filled.T  # The diagonal's zeros are none.
    reading = f"the {'upper' if is_upper else 'lower'} triangle of a 0/1 matrix, {ROW_BEATS_COLUMN}"
    return Results.of_arcs(tuple(map(str, range(n))), ones | losses.T, reading)


def _matrix(text: str) -> Matrix | None:
    """The matrix on a line, if it has n² bits, and n in each row where the rows are parted."""
    rows = [_as_array(row) for row in re.split("[;/|]", text.strip(";/|]"))]
    n = isqrt(sum(map(len, rows)))
    is_square = _ONE_LINE.fullmatch(text) and {len(row) for row in rows} in ({n}, {n * n})
    return np.concatenate(rows).reshape(n, n) if is_square and len(rows) in (1, n) else None


def _parse_one_line(text: str) -> Results:
    if (matrix := _matrix(text)) is None:
        raise InputError("A matrix on one line has n² bits, and this line has not.")
    check_size(len(matrix))
    labels = tuple(map(str, range(len(matrix))))
    return Results.of_arcs(labels, matrix, f"a 0/1 matrix on one line, {ROW_BEATS_COLUMN}")


def _is_one_line(document: Document, *, perhaps: bool = False) -> bool:
    """Whether each line is a matrix. One that could be a bit string or a row must be complete."""
    lines = _ONE_LINES.head_entries(document)[: None if document.content.is_short else -1]
    for text in lines:
        matrix = _matrix(text)
        if matrix is None or len(matrix) < 3 or matrix.diagonal().any() or not matrix.any():
            return False
        is_alone = len(lines) == 1 and not (text.isdigit() and bits.fits(len(text)))
        is_complete = (matrix != matrix.T).sum() == 2 * comb(len(matrix), 2)
        is_oriented = not (matrix & matrix.T).any()
        if len(lines) == matrix.size or not (is_alone or is_complete or (perhaps and is_oriented)):
            return False
    return bool(lines)


_TRIANGLE_LINES = LineFormat("a row of bits", _ROW.fullmatch, bits.parse)
_ONE_LINES = LineFormat("a matrix of bits", _ONE_LINE.fullmatch, _parse_one_line)
FORMATS = [
    Format(
        ("triangle",),
        "a triangle of bits without its diagonal",
        _is_triangle,
        partial(_read_triangle, diagonal=False),
    ),
    Format(
        ("triangle-with-diagonal",),
        "a triangle of bits with its diagonal",
        read=partial(_read_triangle, diagonal=True),
    ),
    Format(
        ("matrix-line",),
        "a whole matrix on one line",
        _is_one_line,
        read_many=_ONE_LINES.read,
        could_be=partial(_is_one_line, perhaps=True),
        serves=("matrix",),
    ),
]

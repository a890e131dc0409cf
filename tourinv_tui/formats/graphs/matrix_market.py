"""Matrix Market, with its rows and columns as the vertices 1 … n.

Parsed here, as scipy allocates whatever the size line claims, and names no fault in our terms.
"""

import math
import re
from collections.abc import Iterator
from itertools import chain

from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.format import Format
from tourinv_tui.formats.results import ROW_BEATS_COLUMN, Results
from tourinv_tui.formats.tally import NumberedTally, check_count, undirected, weight, whole_number
from tourinv_tui.formats.text.document import Document
from tourinv_tui.plumbing.errors import InputError

_BANNER = re.compile(r"^\s?%%?MatrixMarket\b(.*)", re.IGNORECASE | re.MULTILINE)
_KINDS = re.compile(r"matrix (coordinate|array) (?:real|double|integer|pattern) ([\w-]+)")
_HEADER_CHARACTERS = 2**12

NumberedLines = Iterator[tuple[int, str]]
Entries = Iterator[tuple[int, int, int, float]]
"""The line, the row and the column from 0, and the value."""


def recognises(document: Document) -> bool:
    return _BANNER.search(document.text, 0, _HEADER_CHARACTERS) is not None


def read(document: Document) -> Results:
    banner = _BANNER.search(document.text, 0, _HEADER_CHARACTERS)
    kind = _KINDS.fullmatch(" ".join(banner[1].lower().split())) if banner else None
    if not (banner and kind):
        raise InputError("Matrix Market is read if its banner names a real or pattern matrix.")
    is_skew = kind[2] == "skew-symmetric"
    if not is_skew and kind[2] != "general":
        raise undirected(document.line_at(banner.end()))
    lines = document.content_lines(banner.end())
    line, text = next(lines, (0, ""))
    sizes = [whole_number(cell, line) for cell in text.split()]
    if len(sizes) != (3 if kind[1] == "coordinate" else 2) or sizes[0] != sizes[1]:
        raise at_line(line, f"{quoted(text)} is not the size of a square matrix.")
    n, count = sizes[0], 0
    tally = NumberedTally(n, first=1)
    for line, u, v, value in _listed(lines, n) if sizes[2:] else _by_columns(lines, n, is_skew):
        if not math.isfinite(value):
            raise at_line(line, f"{value} is not a result.")
        if value:
            tail, head = (u, v) if value > 0 else (v, u)
            tally.add(str(tail + 1), str(head + 1), line, abs(value))
        count += 1
    check_count(count, sizes[2] if sizes[2:] else n * (n - 1) // 2 if is_skew else n * n, "entries")
    return tally.results(f"Matrix Market, {ROW_BEATS_COLUMN}")


def _listed(lines: NumberedLines, n: int) -> Entries:
    for line, text in lines:
        cells = text.split()
        ends = [whole_number(cell, line) for cell in cells[:2]]
        if len(cells) not in (2, 3) or not all(1 <= end <= n for end in ends):
            raise at_line(line, f"{quoted(text)} is not an entry of a {n}×{n} matrix.")
        yield line, ends[0] - 1, ends[1] - 1, weight(cells[2] if cells[2:] else None, line)


def _by_columns(lines: NumberedLines, n: int, is_skew: bool) -> Entries:
    """The entries of a dense matrix; a skew-symmetric one lists those below the diagonal."""
    places = ((u, v) for v in range(n) for u in range(v + 1 if is_skew else 0, n))
    cells = chain.from_iterable(((line, cell) for cell in text.split()) for line, text in lines)
    for line, cell in cells:
        yield line, *next(places, (0, 0)), weight(cell, line)


FORMAT = Format(("mtx", "matrix-market"), "Matrix Market", recognises, read)

"""Bit strings: the upper triangle row by row, ``1`` meaning i→j, as ``gentourng`` writes it."""

import re
from itertools import combinations_with_replacement
from math import comb, isqrt

from tourinv_tui.core.graph import MAX_VERTICES, OrientedGraph
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.formats.format import Format, Writer
from tourinv_tui.formats.graphs.catalogue import LineFormat
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.text.document import Document
from tourinv_tui.plumbing.errors import InputError

_CONVINCING_ROWS = 10
_CONVINCING_SPARSE_ROWS = 60


def parse(entry: str) -> Results:
    if not fits(len(entry)) and isqrt(len(entry)) ** 2 == len(entry) > 4:
        raise InputError("This is no bit string. For a whole matrix, give --format matrix-line.")
    return Results.of(Tournament.from_bits(entry), "a bit string, 1 where i beats j for i < j")


def _recognises(document: Document) -> bool:
    if not _LINES.recognises(document):
        return False
    lines = _LINES.head_entries(document)
    sound = list(filter(_LINES.is_entry, lines))
    if len(sound) < len(lines) and max(map(len, sound)) < 3:
        return False  # Numbers that stand alone on their lines, as in Matrix Market or METIS.
    return document.options.index is not None or not _are_matrix_rows(lines)


def _could_be(document: Document) -> bool:
    lines = _LINES.head_entries(document)
    return bool(lines) and all(_LINES.is_entry(line) and fits(len(line)) for line in lines)


def _are_matrix_rows(lines: list[str]) -> bool:
    """Whether a file's first lines are a matrix without separators, and not a catalogue."""
    width = len(lines[0])
    if not 2 <= len(lines) <= width <= MAX_VERTICES or len(lines[1]) != width:
        return False
    if not fits(width):
        return True
    corner = [line[: len(lines)] for line in lines if len(line) == width]
    pairs = {
        (u == v, corner[u][v] + corner[v][u])
        for u, v in combinations_with_replacement(range(len(corner)), 2)
    }
    # Absent pairs make a matrix less telling, so it takes more rows to be sure of one.
    needed = _CONVINCING_SPARSE_ROWS if (False, "00") in pairs else _CONVINCING_ROWS
    return len(corner) >= min(width, needed) and all(cells != "11" for _, cells in pairs)


def fits(length: int) -> bool:
    return comb((1 + isqrt(1 + 8 * length)) // 2, 2) == length


def write(graph: OrientedGraph) -> str:
    if graph.n == 1:
        raise InputError("The bit string of one vertex is empty. Choose another format.")
    if graph.arc_count < comb(graph.n, 2):
        raise InputError(
            "A bit string cannot hold a pair without an arc, so it is for tournaments only. "
            "Choose another format, such as digraph6."
        )
    return Tournament(graph.matrix).bits + "\n"


_LINES = LineFormat("a bit string", re.compile("[01]+").fullmatch, parse)
FORMAT = Format(
    ("bits",),
    "a bit string a line",
    _recognises,
    lines=_LINES,
    could_be=_could_be,
    writer=Writer(
        ("bits",),
        "a bit string, as gentourng writes it; tournaments only, no labels",
        ".txt",
        write,
    ),
)

"""Out-neighbour lists by place, as in GAP and Magma: the i-th list holds those that i beats."""

import re
from collections.abc import Iterator
from functools import partial
from math import comb

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.formats import doubt
from tourinv_tui.formats.format import Format
from tourinv_tui.formats.results import Pending, Results
from tourinv_tui.formats.tally import NumberedTally
from tourinv_tui.formats.text import pasted
from tourinv_tui.formats.text.document import Document
from tourinv_tui.formats.text.pasted import NumberRows
from tourinv_tui.plumbing.errors import InputError

# GAP's and Magma's words for such lists, and words that say that a list is something else.
_NAMED = re.compile(
    r"\bDigraph(?:(?:NC)?\(\s*(?:Is\w+,\s*)?\[\s*\[|<[^|]*\|\s*\[\s*\{)|(?:Out|In)Neighbo"
)
_OTHERWISE_NAMED = re.compile(r"(?i:edge|arcs|matrix)|Digraph<")
_CONTEXT = 120


def _is_list(row: list[int]) -> bool:
    return len(set(row)) == len(row)


def _context(nested: re.Match[str]) -> str:
    """The opening of the lists, with what stands before it on its line and the one above."""
    above = nested.string[max(0, nested.start() - _CONTEXT) : nested.start()].splitlines()[-1:]
    return "".join(above) + nested["lead"] + nested["list"][:_CONTEXT]


def _origins(rows: NumberRows) -> list[int]:
    """Those of 0 and 1 that the vertices could be numbered from; without loops, if either is."""
    named = {vertex for row in rows for vertex in row}
    fitting = [first for first in (0, 1) if named <= set(range(first, first + len(rows)))]
    return [first for first in fitting if not _has_loops(rows, first)] or fitting


def _has_loops(rows: NumberRows, first: int) -> bool:
    return any(vertex in row for vertex, row in enumerate(rows, first))


def _share_opposed(rows: NumberRows, first: int) -> float:
    """The share of the arcs whose reverse is an arc too; 0 for an oriented graph."""
    arcs = {(tail, head) for tail, row in enumerate(rows, first) for head in row}
    return sum((head, tail) in arcs for tail, head in arcs) / max(1, len(arcs))


def _could_be(first: int, document: Document) -> bool:
    """Whether the rows fit, and name most of their vertices, as a list of arcs would not."""
    nested = next(pasted.nested_lists(document), None)
    if nested and (_NAMED.search(_context(nested)) or _OTHERWISE_NAMED.search(nested["lead"])):
        return False
    rows = pasted.number_rows(document, _is_list)
    named = {vertex for row in rows for vertex in row}
    fits = 4 * len(named) > 3 * len(rows) and first in _origins(rows)
    return fits and _share_opposed(rows, first) <= (0.5 if nested else 0)


def _recognises(document: Document) -> bool:
    """Whether the lists are named as such, or are better as lists than as a table of any kind."""
    nested = next(pasted.nested_lists(document), None)
    if nested and _NAMED.search(_context(nested)):
        rows = pasted.rows_in(nested, lambda _row: True)
        return _origins(rows) != [0] or not _has_loops(rows, 0)  # Or else a matrix, or arcs.
    rows = pasted.rows_in(nested, _is_list) if nested else pasted.rows_on_lines(document, _is_list)
    origins, lengths = _origins(rows), {len(row) for row in rows}
    if len(rows) < 2 or not origins or lengths == {2}:
        return False
    is_oriented = any(_share_opposed(rows, first) == 0 for first in origins)
    if not nested:  # Lines of numbers are too many other things to be less than a tournament.
        return is_oriented and sum(map(len, rows)) == comb(len(rows), 2) > 3
    if _OTHERWISE_NAMED.search(nested["lead"]):
        return False
    if lengths == {3} or sorted(map(len, rows)) == [*range(len(rows))]:
        # These could be weighted arcs, as tuples surely are, or the triangle of a matrix.
        return is_oriented and not (lengths == {3} and "(" in nested["list"])
    return lengths != {len(rows)} and (0 in lengths or not _has_loops(rows, origins[0]))


def _read_many(first: int, document: Document) -> Iterator[Pending]:
    told = first if document.options.format == FORMATS[first].name else None
    nested = None
    for nested in pasted.nested_lists(document):
        yield partial(_read_nested, nested, told)
    if nested is None:
        yield partial(_read, pasted.rows_on_lines(document, _is_list), told)


def _read_nested(nested: re.Match[str], told: int | None) -> Results:
    rows, context = pasted.rows_in(nested, lambda _row: True), _context(nested)
    if told is not None or not _NAMED.search(context):
        results = _read(rows, told)
    elif _origins(rows) == [0]:
        results = _read(rows, 0).noting(
            "GAP and Magma number the vertices from 1, but these lists fit better from 0, and were "
            f"read so. For the other reading, give --format {FORMATS[1].name}."
        )
    else:
        results = _read(rows, 1)
    return results.transposed() if "InNeighbo" in context else results


def _read(rows: NumberRows, first: int | None) -> Results:
    if not rows:
        raise InputError(
            f"Out-neighbour lists are up to {MAX_VERTICES:,} lists of whole numbers, such as "
            "[[2, 3], [3], []], or a line for each."
        )
    origins = (_origins(rows) or [1]) if first is None else [first]
    if len(origins) > 1:
        raise doubt.between(*FORMATS)
    tally = NumberedTally(len(rows), origins[0])
    for tail, row in enumerate(rows, origins[0]):
        for head in row:
            tally.add(str(tail), tally.name(str(head)))
    return tally.results(FORMATS[origins[0]].title)


FORMATS = [
    Format(
        (f"lists-from-{first}",),
        f"out-neighbour lists, numbered from {first}",
        (lambda _document: False) if first else _recognises,  # Which then finds the origin.
        read_many=partial(_read_many, first),
        could_be=partial(_could_be, first),
        serves=("adjacency",),
    )
    for first in (0, 1)
]

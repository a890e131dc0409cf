"""Pajek's .net. Parsed here, as networkx skips ``*Arcslist`` and needs a line for each vertex."""

import re
from collections.abc import Iterator
from functools import partial

from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.format import Format
from tourinv_tui.formats.results import Pending, Results
from tourinv_tui.formats.tally import NumberedTally, check_count, undirected, weight
from tourinv_tui.formats.text.document import Document, opens_with
from tourinv_tui.plumbing.errors import InputError

_VERTICES = re.compile(r"\s*\*vertices[ \t]+([0-9]{1,9})\b.*", re.IGNORECASE)
_CELL = re.compile(r'"(?:[^"\\]|\\.)*"|\S+')
# A network may have several relations: ``*Arcs :2 "dislikes"``, or ``2: 1 3`` for a single arc.
_RELATION = re.compile(
    r"^[ \t]*(?:\*\w+[ \t]*:[ \t]*([0-9]{1,9})|([0-9]{1,9}):(?=[ \t]*\d))", re.MULTILINE
)
_OTHER_DATA = {"*partition", "*vector", "*permutation", "*cluster", "*hierarchy"}


def read_many(document: Document) -> Iterator[Pending]:
    """A graph for each numbered relation."""
    numbers = {int(found[1] or found[2]) for found in document.scan(_RELATION)}
    yield from (partial(_read, document, relation) for relation in sorted(numbers))
    if not numbers:
        yield partial(_read, document, None)


def _lines_of(document: Document, start: int, relation: int | None) -> Iterator[tuple[int, str]]:
    """The lines without the arcs of other relations. Arcs that name none belong to all."""
    of_section = relation
    for line, text in document.content_lines(start):
        if text.startswith("*"):
            heading = _RELATION.match(text)
            of_section = int(heading[1]) if heading else relation
            yield line, text.partition(":")[0]
        elif relation is not None and (prefix := _RELATION.match(text)):
            if int(prefix[2]) == relation:
                yield line, text[prefix.end() :]
        elif of_section == relation:
            yield line, text


def _read(document: Document, relation: int | None) -> Results:
    start = document.opening(_VERTICES)
    if not start:
        raise InputError("Pajek begins with a line such as '*Vertices 6', and this file has none.")
    n, section, matrix_rows = int(start[1]), "*vertices", 0
    tally = NumberedTally(n, first=1)
    labels = {str(vertex): str(vertex) for vertex in range(1, n + 1)}
    for line, text in _lines_of(document, start.end(), relation):
        cells = _CELL.findall(text) if '"' in text else text.split()
        if text.startswith("*"):
            section = cells[0].lower()
            if section in _OTHER_DATA:
                break
            if section in {"*network", "*vertices"}:
                raise at_line(line, "a second graph begins. Keep one graph a file.")
        elif section == "*vertices":
            labels[tally.name(cells[0], line)] = _unquoted(cells[:2][-1]) or cells[0]
        elif section == "*arcs":
            # Drawing options, which begin with a letter, may follow the ends or the weight.
            tally.add_arc(cells[:2] if cells[2:] and cells[2].isalpha() else cells[:3], line)
        elif section == "*arcslist":
            for head in cells[1:]:
                tally.add_arc([cells[0], head], line)
        elif section == "*matrix":
            matrix_rows += 1
            _add_row(tally, str(matrix_rows), cells, n, line)
        elif section in {"*edges", "*edgeslist"}:
            raise undirected(line)
        else:
            raise at_line(line, f"Pajek has no section {quoted(section)} of arcs.")
    check_count(matrix_rows or n, n, "rows")
    which = "" if relation is None else f" relation {relation}"
    return tally.results(f"Pajek{which}, tail beats head", labels)


def _add_row(tally: NumberedTally, tail: str, cells: list[str], n: int, line: int) -> None:
    if len(cells) != n:
        raise at_line(line, f"the matrix is ragged: the row has {len(cells):,} cells, not {n:,}.")
    for head, cell in enumerate(cells, 1):
        if weight(cell, line):
            tally.add_arc([tail, str(head), cell], line)


def _unquoted(cell: str) -> str:
    if len(cell) < 2 or not cell[0] == cell[-1] == '"':
        return cell
    return re.sub(r'\\(["\\])', r"\1", cell[1:-1]).replace("&#34;", '"')


FORMAT = Format(("pajek",), "Pajek", opens_with(_VERTICES), read_many=read_many)

"""Pajek's .net. Parsed here, as networkx skips ``*Arcslist`` and needs a line for each vertex."""

import re

from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tally import NumberedTally, check_count, undirected, weight
from tourinv_tui.formats.text.document import Document
from tourinv_tui.plumbing.errors import InputError

_VERTICES = re.compile(r"\s*\*vertices[ \t]+([0-9]{1,9})\b.*", re.IGNORECASE)
_CELL = re.compile(r'"(?:[^"\\]|\\.)*"|\S+')
_OTHER_DATA = {"*partition", "*vector", "*permutation", "*cluster", "*hierarchy"}


def recognises(document: Document) -> bool:
    return document.opening(_VERTICES) is not None


def read(document: Document) -> Results:
    start = _VERTICES.match(document.text, document.opening(_VERTICES) or 0)
    if not start:
        raise InputError("Pajek begins with a line such as '*Vertices 6', and this file has none.")
    n, section, matrix_rows = int(start[1]), "*vertices", 0
    tally = NumberedTally(n, first=1)
    labels = {str(vertex): str(vertex) for vertex in range(1, n + 1)}
    for line, text in document.content_lines(start.end()):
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
    return tally.results("Pajek, tail beats head", labels)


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

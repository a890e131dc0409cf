"""Lists pasted from Python, numpy, Sage, Mathematica or MATLAB; and Sage's `DiGraph`.

Nothing is evaluated: the brackets only say where rows begin and end.
"""

import ast
import contextlib
import re
import warnings
from collections.abc import Iterator
from functools import lru_cache

from tourinv_tui.core.graph import MAX_VERTICES, OrientedGraph
from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.format import Format, Writer
from tourinv_tui.formats.graphs.networks import from_successors
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tables.cells import number
from tourinv_tui.formats.tables.reading import read_table
from tourinv_tui.formats.tables.table import Table, TableRow
from tourinv_tui.formats.tally import Tally, TypedTally
from tourinv_tui.formats.text.document import Document
from tourinv_tui.formats.text.pasted import LEAD, numbers_in

_STRING = r""""(?:[^"\\\n]++|\\.)*+"|'(?:[^'\\\n]++|\\.)*+'"""
_ATOM = rf"(?:{_STRING}|[-+]?[\d.][\d./e+-]*|(?i:true|false|none|null|nan?|np\.nan)\b)"
_NESTED = r"[\[{(]\s*[\[{(]\s*[^\s\[\]{}(),]+?\s*[,\s\])}]|[\[{(]\s*[\[{(]\s*[\"']"
_FLAT = rf"\[\s*{_ATOM}[ ,]+{_ATOM}"
_KEYED = rf"\{{\s*(?:{_STRING}|\w+)\s*:"
_VERTICES = rf"\[(?:{_STRING}|[^\[\]()'\"])*+\]|(?:list\()?range\([0-9, ]++\)\)?"
_WITH_EDGES = rf"[\[(]\s*(?P<vertices>{_VERTICES})\s*,\s*(?=\[\s*[\[(\]])"
_BARE_EDGES = rf"(?=\[(?:\s*+\((?:\s*+(?!None)(?:{_STRING}|\w++),){{2}}\s*+None\)\s*+,?)++\])"
_OPENING = re.compile(
    rf"{LEAD}(?P<list>(?P<edges>{_WITH_EDGES}|{_BARE_EDGES})|{_NESTED}|{_FLAT}|(?P<keyed>{_KEYED}))"
)
# Comments may follow the list, a remark in words, and what Sage or GAP answered.
_REMARK = r"[ \t]++\(?[A-Za-z]++ [A-Za-z][^\[\]{},;\t\n]*+"
_CLOSING = re.compile(
    rf"[\])}}][;,'>]*+(?:{_REMARK})?\s*+(?:(?:#|%|//|<\w+ |Digraph on |sage:).*+\s*+)*+\Z"
)
_LAST_REMARK = re.compile(rf"{_REMARK}\s*\Z")
_MARK = re.compile(rf"{_STRING}|[#%].*|[\[\]{{}}();]")
_CELL = re.compile(rf"""{_STRING}|[^\s,"']+""")
_TOKEN = re.compile(rf"""{_STRING}|#.*|set\(\)|[\[\]{{}}():]|[^\s,\[\]{{}}():]+""")
_BRACKETS = {"[": 1, "{": 1, "(": 1, "]": -1, "}": -1, ")": -1}
_TAIL_CHARACTERS = 1000


def recognises(document: Document) -> bool:
    closes = _CLOSING.search(document.text.rstrip()[-_TAIL_CHARACTERS:])
    return closes is not None and document.opening(_OPENING) is not None


def read(document: Document) -> Results:
    opening = document.opening(_OPENING)
    start = opening.start("list") if opening else 0
    if opening and opening["keyed"]:
        return _successors(document, start)
    if opening and opening["edges"] is not None:
        return _with_edges(opening["vertices"] or "[]", _rows(document, opening.end()))
    return read_table(Table.of(_rows(document, start)), document.options)


def _rows(document: Document, start: int) -> Iterator[TableRow]:
    """An innermost list is a row. In a list that stands alone, ``;`` and line ends part rows."""
    text, line, depth, opened = document.text, document.line_at(start), 0, False
    pieces: list[str] = []
    for mark in document.scan(_MARK, start):
        sign = mark.group()
        if sign[0] in "\"'":
            continue
        pieces.append(text[start : mark.start()])
        start = mark.end()
        if sign[0] in "#%":
            continue
        inside, pieces = "".join(pieces), []
        if opened and _BRACKETS.get(sign, -1) < 0:
            for offset, part in enumerate(inside.split("\n") if depth == 1 else [inside]):
                if cells := [_atom(cell) for cell in _CELL.findall(part)]:
                    yield TableRow(line + offset, cells)
        line += inside.count("\n")
        depth += _BRACKETS.get(sign, 0)
        opened = depth > 0 and (sign == ";" or _BRACKETS[sign] > 0)
        if depth == 0 and text.startswith("'", start):
            raise at_line(line, "the matrix is transposed by '. Remove it, and add --transpose.")
        if depth < 0 or (depth == 0 and _LAST_REMARK.match(text, start)):
            return
    if depth > 0:
        raise at_line(line, "a bracket is still open at the end of the file.")


def _with_edges(vertices: str, edges: Iterator[TableRow]) -> Results:
    """Sage's edges, after any vertices. An edge may have a label, which counts if a number."""
    names = [_atom(cell) for cell in _CELL.findall(vertices.strip("[]"))]
    if vertices[0] != "[":
        bounds = [int(number[:9]) for number in re.findall("[0-9]+", vertices)[:2]] or [0]
        names = [str(vertex) for vertex in range(*bounds)[: MAX_VERTICES + 1]]
    elif re.fullmatch(r"\[\s*\d+\s*\.\.\s*\d+\s*\]", vertices):
        names = [str(vertex) for vertex in numbers_in(vertices)]
    tally = Tally() if names else TypedTally()
    for name in names:
        tally.vertex(name)
    for edge in edges:
        if len(edge) not in (2, 3):
            raise at_line(
                edge.line, f"{quoted(' '.join(edge.cells))} is not an edge, such as (0, 1)."
            )
        tally.add(edge[0], edge[1], edge.line, 1 if (wins := number(edge[2])) is None else wins)
    return tally.results("Sage's vertices and edges, tail beats head")


def _successors(document: Document, start: int) -> Results:
    """``{0: [1, 2], 1: [2]}``: keys lie at depth 1, and those that they beat at depth 2."""
    lists: list[tuple[str, list[str]]] = []
    depth = 0
    for found in document.scan(_TOKEN, start):
        token = found.group()
        depth += _BRACKETS.get(token, 0)
        if depth <= 0:
            break
        if token in _BRACKETS or token[0] == "#" or (token in {":", "set()"} and depth == 1):
            continue
        if depth == 1:
            lists.append((_atom(token), []))
        elif depth == 2 and token != ":" and lists:
            lists[-1][1].append(_atom(token))
        else:
            raise at_line(
                document.line_at(found.start()),
                f"each vertex needs a plain list of those that it beats, not {quoted(token)}.",
            )
    return from_successors(lists)


@lru_cache(maxsize=4096)
def _atom(token: str) -> str:
    if token[0] in "\"'":
        with contextlib.suppress(SyntaxError, ValueError), warnings.catch_warnings(action="ignore"):
            return str(ast.literal_eval(token))
    return token.removeprefix("np.")


def write_sage(graph: OrientedGraph) -> str:
    names = [
        label if re.fullmatch("0|[1-9][0-9]*", label) else ascii(label) for label in graph.labels
    ]
    beaten = (", ".join(names[v] for v in row.nonzero()[0]) for row in graph.matrix)
    rows = "".join(f"    {name}: [{losers}],\n" for name, losers in zip(names, beaten, strict=True))
    return f"T = DiGraph({{\n{rows}}}, format='dict_of_lists')\n"


FORMAT = Format(
    ("list", "sage"),
    "a pasted list",
    recognises,
    read,
    serves=("matrix", "matches"),
    writer=Writer(("sage",), "a DiGraph, for Sage", ".sage", write_sage),
)

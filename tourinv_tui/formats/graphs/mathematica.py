"""Mathematica's lists of directed edges, bare or in ``Graph[…]`` after any list of vertices."""

import re

from tourinv_tui.core.graph import check_size
from tourinv_tui.formats.format import Format
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tally import TypedTally, undirected
from tourinv_tui.formats.text.document import QUOTED, Document, opens_with
from tourinv_tui.plumbing.errors import InputError

_NAME = rf"{QUOTED}|\w++(?:\[\w+\])?(?:[ .']++\w++)*+"
_SIGN = r"<->|->|→|\\\[(?:Und|D)irectedEdge\]|[\uf3d4\uf3d5]"
_EDGE = (
    rf"(?:(?:Und|D)irectedEdge|Rule)\[\s*+({_NAME})\s*+,\s*+({_NAME})\s*+(?:,[^\]]*+)?\]"
    rf"|({_NAME})\s*+(?:{_SIGN})\s*+({_NAME})"
)
_GRAPH = re.compile(
    r"[ \t]*(?:\w+\s*:?=\s*)?"
    r"(?:\w*Graph\w*\[\s*(?:(?:\{(?P<vertices>[^{}]*+)\}|Range\[(?P<n>[0-9]{1,9})\])\s*,\s*)?)?"
    rf"\{{(?P<edges>(?:\s*+(?:{_EDGE})\s*+,?)++)\}}(?!\]?[\s;]*+(?:Graph\[)?\{{)"
)
_EDGES = re.compile(_EDGE)
_UNDIRECTED = re.compile(r"<->|UndirectedEdge|\uf3d4|DirectedEdges\s*->\s*False")


def read(document: Document) -> Results:
    if not (graph := document.opening(_GRAPH)):
        raise InputError("Mathematica's edges are a list such as {1 -> 2, DirectedEdge[2, 3]}.")
    if found := _UNDIRECTED.search(document.text, graph.start("edges")):
        raise undirected(document.line_at(found.start()))
    tally, n = TypedTally(), int(graph["n"] or 0)
    check_size(n or 1)
    for name in re.findall(_NAME, graph["vertices"] or "") or map(str, range(1, n + 1)):
        tally.vertex(name.strip('"'))
    for edge in document.scan(_EDGES, *graph.span("edges")):
        tail, head = (name.strip('"') for name in edge.groups() if name)
        tally.add(tail, head)
    return tally.results("Mathematica's edges, tail beats head")


FORMAT = Format(
    ("mathematica",),
    "Mathematica's edges",
    opens_with(_GRAPH),
    read,
    serves=("matches",),
)

"""GML, through networkx."""

import re
from itertools import islice

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.formats.errors import too_many_vertices
from tourinv_tui.formats.graphs.networks import from_network
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tally import undirected
from tourinv_tui.formats.text.document import Document
from tourinv_tui.plumbing.errors import InputError

_OPENING = re.compile(r'\s*(?:Creator\s+"[^"]*"\s+)?graph\s*\[')
_DIRECTED = re.compile(r"^\s*directed\s+1$")
_ALLOWING_REPEATS = "directed 1 multigraph 1"  # Other tools repeat arcs without saying so.
_NODE = re.compile(r"\bnode\s*\[")


def recognises(document: Document) -> bool:
    return document.opening(_OPENING) is not None


def read(document: Document) -> Results:
    import networkx as nx

    if next(islice(document.scan(_NODE), MAX_VERTICES, None), None):
        raise too_many_vertices()
    lines_above = document.line_at(document.opening(_OPENING) or 0) - 1
    lines = (
        _DIRECTED.sub(_ALLOWING_REPEATS, line.rstrip()) if place >= lines_above else ""
        for place, line in enumerate(document.lines())
    )
    try:
        graph = nx.parse_gml(lines, label=None)
    # networkx trusts the shape of what it parses, and fails in many ways where that is wrong.
    except (
        nx.NetworkXError,
        AttributeError,
        LookupError,
        RecursionError,
        TypeError,
        ValueError,
    ) as error:
        raise InputError(f"The GML is broken: {str(error)[:200]}.") from error
    if not graph.is_directed():
        raise undirected()
    return from_network(graph.nodes(data=True), graph.edges(data=True), "GML")

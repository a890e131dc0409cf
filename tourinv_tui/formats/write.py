"""The formats that a graph can be saved in."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.formats.arcs import arcs
from tourinv_tui.formats.graphs import bits, digraph6, dot, graphml, json_data, literals
from tourinv_tui.formats.source import ReadOptions, load_bytes
from tourinv_tui.formats.tables import writing as tables
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.spreadsheet import as_text_cell

__all__ = ["WRITERS", "Writer", "as_text_cell", "format_for_path", "format_named", "render"]

_LONGEST_DOUBTFUL_LIST = 5000


@dataclass(frozen=True)
class Writer:
    description: str
    extension: str
    function: Callable[[OrientedGraph], str]


def _write_edges(graph: OrientedGraph) -> str:
    """An edge list, with a header if it would otherwise be read as something else.

    A short list may look like a matrix, and its first arc like a header or like the size.
    """
    text = tables.write_arcs(graph)
    if graph.arc_count > _LONGEST_DOUBTFUL_LIST:
        return text
    with suppress(InputError):
        data = text.encode(errors="replace")
        back = load_bytes(data, ReadOptions(ties="keep", encoding="utf-8")).graph
        if _named_arcs(back) == _named_arcs(graph):
            return text
    return tables.write_arcs(graph, headed=True)


def _named_arcs(graph: OrientedGraph) -> set[tuple[str, str]]:
    return {(graph.labels[u], graph.labels[v]) for u, v in arcs(graph)}


WRITERS = {
    "csv": Writer("a 0/1 matrix with labels, row beats column", ".csv", tables.write_matrix),
    "edges": Writer("an edge list, the winner first", ".edges", _write_edges),
    "bits": Writer(
        "a bit string, as gentourng writes it; tournaments only, no labels", ".txt", bits.write
    ),
    "digraph6": Writer("nauty's digraph6; no labels", ".d6", digraph6.write),
    "dot": Writer("DOT, for Graphviz", ".dot", dot.write),
    "graphml": Writer("GraphML, for networkx, igraph and Gephi", ".graphml", graphml.write),
    "json": Writer("node-link JSON, for networkx", ".json", json_data.write),
    "sage": Writer("a DiGraph, for Sage", ".sage", literals.write_sage),
}
_OTHER_NAMES = {
    "matrix": "csv",
    "edgelist": "edges",
    "edge-list": "edges",
    "d6": "digraph6",
    "gv": "dot",
}


def format_named(name: str) -> str:
    """The key of `WRITERS` that a user's word stands for."""
    known = _OTHER_NAMES.get(name.lower(), name.lower())
    if known not in WRITERS:
        raise InputError(f"Cannot write {name!r}. The formats are {', '.join(WRITERS)}.")
    return known


def render(graph: OrientedGraph, format: str) -> str:
    """The text of a file in one of the formats of `WRITERS`."""
    return WRITERS[format_named(format)].function(graph)


def format_for_path(path: str | Path) -> str | None:
    """The format that a file's extension stands for, if any."""
    suffix = Path(path).suffix.lower()
    named = _OTHER_NAMES.get(suffix[1:], suffix[1:])
    fitting = (
        name for name, writer in WRITERS.items() if named == name or suffix == writer.extension
    )
    return next(fitting, None)

"""JSON: node-link graphs, this program's own output, tables as pandas writes them, and records."""

import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, repeat
from typing import Any

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.graph_json import graph_from_json
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.formats.arcs import arcs
from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.format import Format, Writer
from tourinv_tui.formats.graphs.json_records import lines_of_parts, records_in, rows_of_records
from tourinv_tui.formats.graphs.networks import from_network, from_successors
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tables.reading import read_table
from tourinv_tui.formats.tables.table import Table, TableRow
from tourinv_tui.formats.tally import undirected
from tourinv_tui.formats.text.document import QUOTED, Document, opens_with
from tourinv_tui.plumbing.errors import InputError

EXPLORATION = "tourinv-exploration"
EXPLORATION_VERSION = 3

_OPENING = re.compile(rf"\s*(?:\[\s*)?\{{\s*{QUOTED}\s*:")
_VALUE = re.compile(r"\s*(?=[\[{])")
_VALUE_BELOW = re.compile(r"^[ \t,]*\{", re.MULTILINE)
_SHAPES = (
    'It needs "nodes" with "edges" or "links", or "bits", or "matrix", '
    "or for each vertex a list of those that it beats."
)


def read(document: Document) -> Results:
    values = _values(document)
    line, first = next(values, (0, None))
    start = document.start_of(_OPENING)
    if (second := next(values, None)) is None:
        return _interpret(first, document, start)
    if not isinstance(first, dict) or {"bits", "nodes", "arcs"} & first.keys():
        raise at_line(second[0], "a second JSON value begins. Keep one a file.")
    rows = rows_of_records(chain([(line, first), second], values))
    return read_table(Table.of(rows, headed=True), document.options)


def _values(document: Document) -> Iterator[tuple[int, Any]]:
    """The file's one value, or those of JSON Lines, each with its line."""
    text, decoder = document.text, json.JSONDecoder()
    counted_to = end = document.start_of(_OPENING)
    line = document.line_at(end)
    if not _VALUE.match(text, end):
        raise at_line(line, "the JSON is broken: it begins with neither { nor [.")
    while start := _VALUE.match(text, end):
        line += text.count("\n", counted_to, start.end())
        counted_to = start.end()
        document.control.checkpoint("Reading", end / len(text))
        try:
            value, end = decoder.raw_decode(text, start.end())
        except json.JSONDecodeError as error:
            raise at_line(error.lineno, f"the JSON is broken: {error.msg.lower()}.") from error
        except (RecursionError, ValueError) as error:
            raise InputError("The JSON is nested too deeply, or holds a huge number.") from error
        yield line, value
    if _VALUE_BELOW.search(text, end):
        raise at_line(document.line_at(end), "the JSON is broken after the value that ends here.")


def _interpret(value: Any, document: Document, start: int) -> Results:
    match value:
        case {"format": str(kind)} if kind == EXPLORATION:
            return _with_both_ways(_exploration(value), value)
        case {"bits": str(bits)}:
            return _with_both_ways(_bit_string(bits, value.get("labels")), value)
        case {"labels": list(nodes), "arcs": list(edges)}:
            return _with_both_ways(_node_link(nodes, edges), value)
        case dict() if _lists_successors(value) and value.keys() != {"nodes", "edges"}:
            return from_successors(list(value.items()))
        case {"directed": False}:
            raise undirected()
        case {"nodes": list(nodes)} if isinstance(
            edges := value.get("edges", value.get("links")), list
        ):
            return _node_link(nodes, edges)
    lines = lines_of_parts(value, document, start)
    if found := records_in(value):
        rows = rows_of_records((lines[id(record)], record) for record in found)
        return read_table(Table.of(rows, headed=True), document.options)
    return read_table(Table.of(_rows(value, lines)), document.options)


def _exploration(saved: dict[str, Any]) -> Results:
    if saved.get("version") not in range(1, EXPLORATION_VERSION + 1):
        raise InputError(
            f"The exploration has format version {quoted(str(saved.get('version')))}, and this "
            f"tourinv reads up to version {EXPLORATION_VERSION}. Upgrade tourinv to open it."
        )
    graph = graph_from_json(saved.get("tournament"), saved.get("invented"))
    return Results.of(graph, "the graph of a saved exploration")


def _bit_string(bits: str, labels: Any) -> Results:
    if not isinstance(labels, list | None):
        raise InputError('The JSON needs "labels" as a list.')
    return Results.of(Tournament.from_bits(bits, labels), "JSON with a bit string")


def _with_both_ways(results: Results, own: dict[str, Any]) -> Results:
    """The results, with the pairs that this program's own output lists as ``both_ways``."""
    vertices = {label: vertex for vertex, label in enumerate(results.labels)}
    try:
        pairs = [sorted((vertices[u], vertices[v])) for u, v in own.get("both_ways") or ()]
    except (KeyError, TypeError, ValueError) as error:
        raise InputError('The JSON needs "both_ways" as a list of pairs of labels.') from error
    return replace(results, both_ways=(*results.both_ways, *((u, v) for u, v in pairs if u != v)))


def _lists_successors(value: dict[str, Any]) -> bool:
    return all(
        isinstance(beaten, list) and all(isinstance(name, str | int) for name in beaten)
        for beaten in value.values()
    )


def _node_link(nodes: list[Any], edges: list[Any]) -> Results:
    """The graph of these nodes and edges. A node without ``id`` goes by its name or its place."""
    described = [node if isinstance(node, dict) else {"id": node} for node in nodes]
    links = [_link(edge) for edge in edges]
    by_name = bool(links) and isinstance(links[0][0], str)
    named = [
        (node.get("id", node.get("name") if by_name else place), node)
        for place, node in enumerate(described)
    ]
    return from_network(named, links, "node-link JSON")


def _link(edge: Any) -> tuple[object, object, dict[str, object]]:
    match edge:
        case {"source": source, "target": target} | {"from": source, "to": target}:
            return source, target, edge
        case [source, target]:
            return source, target, {}
    raise InputError(f'An edge needs a "source" and a "target": {quoted(str(edge))}.')


def _rows(value: Any, lines: dict[int, int]) -> Iterable[TableRow]:
    rows: list[Any]
    names: list[list[Any]] = []
    match value:
        case {"index": list(index), "columns": list(columns), "data": list(data)}:
            rows, names = [columns, *data[: len(index)]], [[name] for name in ["", *index]]
        case {"labels": list(labels), "matrix": list(data)}:
            rows = [labels, *data]
        case {"matrix": list(data)}:
            rows = data
        case list():
            rows = value
        case _:
            raise InputError(f"The JSON holds no tournament. {_SHAPES}")
    for row, name in zip(rows, chain(names, repeat([])), strict=False):
        if not isinstance(row, list):
            raise InputError(f"A row of a matrix is a list, not {quoted(str(row))}.")
        yield TableRow(lines[id(row)], ["" if cell is None else str(cell) for cell in name + row])


def write(graph: OrientedGraph) -> str:
    """Node-link, for ``networkx.node_link_graph``."""
    names = [json.dumps(label) for label in graph.labels]
    nodes = ",\n".join(f'{{"id": {name}}}' for name in names)
    edges = ",\n".join(f'{{"source": {names[u]}, "target": {names[v]}}}' for u, v in arcs(graph))
    return (
        '{"directed": true, "multigraph": false, "graph": {},\n'
        f'"nodes": [\n{nodes}\n],\n"edges": [\n{edges}\n]}}\n'
    )


FORMAT = Format(
    ("json", "jsonl"),
    "JSON",
    opens_with(_OPENING),
    read,
    serves=("matrix", "matches"),
    writer=Writer(("json",), "node-link JSON, for networkx", ".json", write),
)

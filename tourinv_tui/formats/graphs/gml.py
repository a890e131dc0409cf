"""GML. Parsed here, as networkx reads ``2e-05`` as 2 and refuses a repeated edge."""

import html
import re
from collections.abc import Iterator, Mapping

from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.format import Format
from tourinv_tui.formats.graphs.networks import from_network
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tally import undirected
from tourinv_tui.formats.text.document import Document, opens_with
from tourinv_tui.plumbing.errors import InputError

_VALUE = r'"[^"]*+"|[^\s\[\]"#]++'
_GAP = r"(?:\s++|#.*+)*+"
_OPENING = re.compile(rf"\s*(?:(?:Creator|Version)\s+(?:{_VALUE})\s+)*graph{_GAP}\[")
_ITEM = re.compile(
    rf"{_GAP}(?:(?P<key>[A-Za-z_]\w*+){_GAP}(?P<value>\[|{_VALUE})|(?P<other>\S)|\Z)"
)
_ENTITY = re.compile(r"&#?\w{1,32};")
_NEEDED = {"node": ("id",), "edge": ("source", "target")}
_KEPT = {"id", "label", "name", "source", "target", "weight", "directed"}

GmlBlock = dict[str, str]


def read(document: Document) -> Results:
    nodes, edges = [], []
    graphs: list[Mapping[str, object]] = []
    for path, record, position in _records(document):
        if missing := [key for key in _NEEDED.get(path[-1], ()) if key not in record]:
            raise _broken(document, position, f"the {path[-1]} has no {missing[0]}")
        if path == ["graph", "node"]:
            nodes.append((record["id"], record))
        elif path == ["graph", "edge"]:
            edges.append((record.pop("source"), record.pop("target"), record))
        elif path == ["graph"]:
            if graphs:
                raise _broken(document, position, "a second graph ends. Keep one graph a file")
            graphs.append(record)
    if graphs and graphs[0].get("directed") != "1":
        raise undirected()
    return from_network(nodes, edges, "GML")


def _records(document: Document) -> Iterator[tuple[list[str], GmlBlock, int]]:
    """Each list of the two outer levels as it closes: its keys from the top, values and end."""
    path: list[str] = []
    records: list[GmlBlock] = [{}]
    for item in document.scan(_ITEM, document.start_of(_OPENING)):
        key, value, other = item.groups()
        if value == "[":
            path.append(key)
            records.append({})
        elif key in _KEPT:
            records[-1][key] = _plain(value)
        elif other == "]" and path:
            record = records.pop()
            if len(path) <= 2:
                yield path, record, item.end()
            path.pop()
        elif other:
            raise _broken(document, item.end(), f"a key and a value are due, not {quoted(other)}")
    if path:
        raise _broken(document, len(document.text), f"the list {quoted(path[-1])} is never closed")


def _plain(value: str) -> str:
    if not value.startswith('"'):
        return value
    return _ENTITY.sub(lambda found: html.unescape(found[0]), value[1:-1])


def _broken(document: Document, position: int, cause: str) -> InputError:
    return at_line(document.line_at(position), f"the GML is broken: {cause}.")


FORMAT = Format(("gml",), "GML", opens_with(_OPENING), read)

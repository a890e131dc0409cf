"""GraphML, as networkx, igraph, Gephi and yEd write it.

Parsed as a stream: networkx builds the whole tree first, gigabytes for 2,000 vertices.
"""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from html import escape
from xml.parsers import expat

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.formats.arcs import arcs
from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.format import Format, Writer
from tourinv_tui.formats.labels import read_back, spell_out
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tally import Tally, undirected, weight
from tourinv_tui.formats.text.document import Document, opens_with
from tourinv_tui.formats.text.safe_xml import new_parser

_OPENING = re.compile(r"\s*<(\?xml|!--|!DOCTYPE|(\w+:)?graphml)")
_DOMAINS = {"node": ["node"], "edge": ["edge"], "all": ["node", "edge"]}
_PIECE = re.compile(r".{1,65536}", re.DOTALL)


def read(document: Document) -> Results:
    reader = _Reader(document)
    return reader.tally.results("GraphML, source beats target", reader.labels).relabelled(read_back)


@dataclass
class _Element:
    """A node or an edge, with the text of its data by name."""

    line: int
    attributes: dict[str, str]
    data: dict[str, str] = field(default_factory=dict)

    def __getitem__(self, name: str) -> str:
        if name not in self.attributes:
            raise at_line(self.line, f"the attribute {name!r} is missing.")
        return self.attributes[name]


class _Reader:
    def __init__(self, document: Document) -> None:
        self.tally = Tally()
        self.labels: dict[str, str] = {}
        self._key_names: dict[str, str] = {}
        self._key_domain = ""
        self._defaults: dict[str, dict[str, str]] = {"node": {}, "edge": {}}
        self._root = ""
        self._open: list[_Element] = []
        self._text: list[str] = []
        self._key = ""
        self._directed: bool | None = None
        start = max(0, document.text.find("<", document.start_of(_OPENING)))
        self._lines_above = document.line_at(start) - 1
        self._parser = new_parser()
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._text.append
        self._parse(document, start)

    @property
    def _line(self) -> int:
        return self._lines_above + self._parser.CurrentLineNumber

    def _parse(self, document: Document, start: int) -> None:
        try:
            for piece in document.scan(_PIECE, start):
                self._parser.Parse(piece.group(), False)
            self._parser.Parse("", True)
        except expat.ExpatError as error:
            cause = expat.ErrorString(error.code)
            raise at_line(self._line, f"the XML is broken: {cause}.") from error

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._text.clear()
        name = tag.rpartition(":")[2]
        self._root = self._root or name
        match name:
            case _ if self._root != "graphml":
                raise at_line(
                    self._line,
                    f"the XML is {quoted(name)}, not GraphML. Export it as GraphML or CSV; "
                    "networkx and Gephi do that for GEXF.",
                )
            case "node" | "edge":
                self._open.append(_Element(self._line, attributes))
            case "hyperedge":
                raise at_line(self._line, "a hyperedge does not say who beats whom.")
            case "data":
                self._key = attributes.get("key", "")
            case "key":
                self._key, self._key_domain = attributes.get("id", ""), attributes.get("for", "all")
                self._key_names[self._key] = attributes.get("attr.name", self._key).lower()
            case "graph":
                if self._directed is not None:
                    raise at_line(self._line, "a second graph begins. Keep one graph a file.")
                self._directed = attributes.get("edgedefault") != "undirected"

    def _end(self, tag: str) -> None:
        match tag.rpartition(":")[2]:
            case "node":
                self._add_node(self._open.pop())
            case "edge":
                self._add_edge(self._open.pop())
            case "default":
                for domain in _DOMAINS.get(self._key_domain, ()):
                    name = self._key_names.get(self._key, "")
                    self._defaults[domain][name] = "".join(self._text).strip()
            case "data" if self._open:
                name = self._key_names.get(self._key, self._key)
                self._open[-1].data[name] = "".join(self._text).strip()
            case "NodeLabel" if self._open:
                self._open[-1].data.setdefault("label", "".join(self._text).strip())

    def _add_node(self, node: _Element) -> None:
        if node["id"] in self.labels:
            raise at_line(node.line, f"the node {quoted(node['id'])} is a duplicate.")
        self.tally.vertex(node["id"], node.line)
        self.labels[node["id"]] = _label(node.data) or self._spare_label()

    def _spare_label(self) -> str:
        """The keys' default label, which can tell only one node from the others."""
        label, self._defaults["node"] = _label(self._defaults["node"]), {}
        return label

    def _add_edge(self, edge: _Element) -> None:
        if edge.attributes.get("directed", "1" if self._directed else "0") not in {"true", "1"}:
            raise undirected(edge.line)
        wins = weight(edge.data.get("weight") or self._defaults["edge"].get("weight"), edge.line)
        self.tally.add(edge["source"], edge["target"], edge.line, wins)


def _label(data: dict[str, str]) -> str:
    return data.get("label") or data.get("name", "")


def write(graph: OrientedGraph) -> str:
    """The labels are the nodes' ids if GraphML allows them all as such, and otherwise data."""
    ids, keys = graph.labels, []
    nodes = [f'<node id="{name}"/>' for name in ids]
    if not all(map(_is_nmtoken, graph.labels)):
        ids = tuple(f"n{vertex}" for vertex in range(graph.n))
        keys = ['<key id="label" for="node" attr.name="label" attr.type="string"/>']
        nodes = [
            f'<node id="{name}"><data key="label">{escape(spell_out(label))}</data></node>'
            for name, label in zip(ids, graph.labels, strict=True)
        ]
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
        *keys,
        '<graph edgedefault="directed">',
        *nodes,
        *(f'<edge source="{ids[u]}" target="{ids[v]}"/>' for u, v in arcs(graph)),
        "</graph>",
        "</graphml>",
    ]
    return "\n".join(lines) + "\n"


def _is_nmtoken(label: str) -> bool:
    """Whether XML allows each character in a name, which expat knows from long tables."""
    with suppress(expat.ExpatError):
        return bool(re.fullmatch(r"[-.:\w]+", label) and new_parser().Parse(f"<_{label}/>", True))
    return False


FORMAT = Format(
    ("graphml",),
    "GraphML",
    opens_with(_OPENING),
    read,
    writer=Writer(("graphml",), "GraphML, for networkx, igraph and Gephi", ".graphml", write),
)

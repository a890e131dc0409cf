"""Graphviz's DOT. Parsed here, as pydot takes minutes over a few hundred vertices."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise, product

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.formats.arcs import arcs
from tourinv_tui.formats.errors import at_line
from tourinv_tui.formats.format import Format, Writer
from tourinv_tui.formats.graphs.dot_tokens import OPENING, OWN_NAME, Tokens, quote
from tourinv_tui.formats.labels import read_back
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tally import Tally, undirected, weight
from tourinv_tui.formats.text.document import Document, opens_with

_DEEPEST = 50

DotAttributes = dict[str, str]


def read(document: Document) -> Results:
    parser = _DotParser(document)
    parser.graph()
    labels = parser.labels
    # Labels are for drawing, and may repeat; then the identifiers tell the vertices apart.
    usable = labels if len(set(labels.values())) == len(labels) else None
    return parser.tally.results("DOT, tail beats head", usable).relabelled(read_back)


@dataclass
class _Subgraph:
    """What a subgraph keeps, so that it can be opened again by its name."""

    edge_defaults: DotAttributes = field(default_factory=dict)
    nodes: dict[str, None] = field(default_factory=dict)
    children: dict[str, "_Subgraph"] = field(default_factory=dict)


class _DotParser:
    """A parser that follows the grammar at graphviz.org/doc/info/lang.html, one method a rule."""

    def __init__(self, document: Document) -> None:
        self.tally = Tally()
        self.labels: dict[str, str] = {}
        self._tokens = Tokens(document)
        self._open = [_Subgraph()]
        self._edge_defaults: DotAttributes = {}
        self._is_strict = False
        # Edges that a later statement can name again, by their ends and their key.
        self._named_edges: dict[tuple[str, str, str], tuple[DotAttributes, int]] = {}

    def graph(self) -> None:
        self._is_strict = self._tokens.accept("strict")
        if self._tokens.current.lower() == "graph":
            raise undirected(self._tokens.line)
        self._tokens.expect("digraph")
        self._block()
        if self._tokens.accept("strict", "digraph", "graph"):
            raise at_line(self._tokens.line, "a second graph begins. Keep one graph a file.")
        for (tail, head, _), (attributes, line) in self._named_edges.items():
            self._count(tail, head, attributes, line)

    def _block(self) -> dict[str, None]:
        """Parse an optional name and statements in braces; return the subgraph's nodes."""
        if len(self._open) > _DEEPEST:
            raise at_line(self._tokens.line, f"subgraphs are nested more than {_DEEPEST} deep.")
        subgraph = _Subgraph()
        if self._tokens.current != "{":
            subgraph = self._open[-1].children.setdefault(self._tokens.name(), subgraph)
        self._tokens.expect("{")
        outer_defaults = self._edge_defaults
        self._edge_defaults = outer_defaults | subgraph.edge_defaults
        self._open.append(subgraph)
        while not self._tokens.accept("}"):
            if not self._tokens.accept(";"):
                self._statement()
        self._open.pop()
        self._open[-1].nodes |= subgraph.nodes
        self._edge_defaults = outer_defaults
        return subgraph.nodes

    def _statement(self) -> None:
        line = self._tokens.line
        if self._tokens.accept("edge"):
            self._open[-1].edge_defaults |= self._attributes()
            self._edge_defaults = self._edge_defaults | self._open[-1].edge_defaults
            return
        if self._tokens.accept("node", "graph"):
            self._attributes()
            return
        is_subgraph = self._tokens.current.lower() in {"{", "subgraph"}
        ends = [self._end()]
        while self._tokens.accept("->"):
            ends.append(self._end())
        attributes = self._attributes()
        for tails, heads in pairwise(ends):
            for tail, head in product(tails, heads):
                self._add_edge(tail, head, attributes, line)
        label = attributes.get("label", attributes.get("name"))
        if len(ends) == 1 and not is_subgraph and label is not None:
            self.labels |= {node: label.strip().replace(OWN_NAME, node) for node in ends[0]}

    def _end(self) -> Iterable[str]:
        """The nodes at one end of an edge; none for a setting such as ``rankdir=LR``."""
        if self._tokens.accept("subgraph") or self._tokens.current == "{":
            return self._block()
        nodes: list[str] = []
        while not nodes or self._tokens.accept(","):
            line, name = self._tokens.line, self._tokens.name()
            if self._tokens.accept("="):
                self._tokens.name()
                return []
            while self._tokens.accept(":"):
                self._tokens.name()
            self.tally.vertex(name, line)
            self._open[-1].nodes[name] = None
            nodes.append(name)
        return nodes

    def _attributes(self) -> DotAttributes:
        return dict(self._attribute_pairs()) if self._tokens.current == "[" else {}

    def _attribute_pairs(self) -> Iterator[tuple[str, str]]:
        while self._tokens.accept("["):
            while not self._tokens.accept("]"):
                key = self._tokens.name()
                self._tokens.expect("=")
                yield key, self._tokens.name(is_label=key == "label")
                self._tokens.accept(",", ";")

    def _add_edge(self, tail: str, head: str, attributes: DotAttributes, line: int) -> None:
        if not (self._is_strict or attributes.get("key")):
            self._count(tail, head, self._edge_defaults | attributes, line)
            return
        name = tail, head, "" if self._is_strict else attributes["key"]
        earlier, _ = self._named_edges.get(name, (self._edge_defaults, line))
        self._named_edges[name] = earlier | attributes if attributes else earlier, line

    def _count(self, tail: str, head: str, attributes: DotAttributes, line: int) -> None:
        """Count an edge as it is drawn."""
        if "invis" in attributes.get("style", ""):
            return
        direction = attributes.get("dir")
        if direction == "back":
            tail, head = head, tail
        # Graphviz gives weight 0 to an edge that should not shape the layout; it is still an arc.
        wins = 0 if direction in {"both", "none"} else weight(attributes.get("weight"), line) or 1
        self.tally.add(tail, head, line, wins)


def write(graph: OrientedGraph) -> str:
    names = [quote(label) for label in graph.labels]
    lines = [
        "digraph tournament {",
        *(f"  {name};" for name in names),
        *(f"  {names[u]} -> {names[v]};" for u, v in arcs(graph)),
        "}",
    ]
    return "\n".join(lines) + "\n"


FORMAT = Format(
    ("dot", "gv"),
    "DOT",
    opens_with(OPENING),
    read,
    writer=Writer(("dot", "gv"), "DOT, for Graphviz", ".dot", write),
)

"""Graphviz's DOT. Parsed here, as pydot takes minutes over a few hundred vertices."""

import html
import re
from collections.abc import Iterator
from itertools import pairwise, product

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.formats.arcs import arcs
from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.labels import read_back, spell_out
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tally import Tally, undirected, weight
from tourinv_tui.formats.text.document import QUOTED, Document
from tourinv_tui.plumbing.errors import InputError

_COMMENT = r"//[^\n]*|\#[^\n]*|/\*.*?(?:\*/|\Z)"
_OPENING = re.compile(
    rf"\s*(?:/\*.*?\*/\s*)?(?:strict\s+)?(?:di)?graph\b\s*(?:{QUOTED}|\w+)?\s*\{{",
    re.IGNORECASE | re.DOTALL,
)
_NAME = r"(?:[A-Za-z_]|[^\x00-\x7f\s])(?:\w|[^\x00-\x7f\s])*|-?(?:\d+\.?\d*|\.\d+)(?!\w)"
_HTML = r"<(?:[^<>]++|<[^<>]*+>)*+>"
_TOKEN = re.compile(
    rf"(?P<skip>{_COMMENT})|(?P<name>{QUOTED}|{_NAME}|{_HTML})|->|--|\w+|\S", re.DOTALL
)
_ENTITY = re.compile(r"&#?\w+;")
_DEEPEST = 50

Attributes = dict[str, str]


def recognises(document: Document) -> bool:
    return document.opening(_OPENING) is not None


def read(document: Document) -> Results:
    parser = _Parser(document)
    parser.graph()
    labels = parser.labels
    # Labels are for drawing, and may repeat; then the identifiers tell the vertices apart.
    usable = labels if len(set(labels.values())) == len(labels) else None
    return parser.tally.results("DOT, tail beats head", usable).relabelled(read_back)


class _Tokens:
    """`current` is the next token as written, or empty at the end."""

    def __init__(self, document: Document) -> None:
        self._text = document.text
        self._position = document.opening(_OPENING) or 0
        self._rest = (t for t in document.scan(_TOKEN, self._position) if t.lastgroup != "skip")
        self.line = document.line_at(self._position)
        self.current, self._is_name = "", False
        self._advance()

    def _advance(self) -> None:
        found = next(self._rest, None)
        self.current = found.group() if found else ""
        self._is_name = found is not None and found.lastgroup == "name"
        if found:
            self.line += self._text.count("\n", self._position, found.start())
            self._position = found.start()

    def accept(self, *words: str) -> bool:
        if accepted := self.current.lower() in words:
            self._advance()
        return accepted

    def expect(self, word: str) -> None:
        if not self.accept(word):
            raise self.unexpected(repr(word))

    def name(self) -> str:
        if not self._is_name:
            raise self.unexpected("a name")
        name = _unquote(self.current)
        self._advance()
        while self.accept("+"):
            name += _unquote(self.current)
            self._advance()
        return name

    def unexpected(self, wanted: str) -> InputError:
        found = quoted(self.current) if self.current else "the end of the file"
        return at_line(self.line, f"DOT needs {wanted} here, not {found}.")


class _Parser:
    """Follows the grammar at graphviz.org/doc/info/lang.html, one method a rule."""

    def __init__(self, document: Document) -> None:
        self.tally = Tally()
        self.labels: dict[str, str] = {}
        self._tokens = _Tokens(document)
        self._edge_defaults: list[Attributes] = [{}]
        self._strict_arcs: set[tuple[str, str]] | None = None

    def graph(self) -> None:
        if self._tokens.accept("strict"):
            self._strict_arcs = set()
        if self._tokens.current.lower() == "graph":
            raise undirected(self._tokens.line)
        self._tokens.expect("digraph")
        self._block()
        if self._tokens.accept("strict", "digraph", "graph"):
            raise at_line(self._tokens.line, "a second graph begins. Keep one graph a file.")

    def _block(self) -> list[str]:
        """An optional name and statements in braces; returns the nodes that they mention."""
        if len(self._edge_defaults) > _DEEPEST:
            raise at_line(self._tokens.line, f"subgraphs are nested more than {_DEEPEST} deep.")
        if self._tokens.current != "{":
            self._tokens.name()
        self._tokens.expect("{")
        self._edge_defaults.append(dict(self._edge_defaults[-1]))
        nodes: dict[str, None] = {}
        while not self._tokens.accept("}"):
            if not self._tokens.accept(";"):
                nodes.update(dict.fromkeys(self._statement()))
        self._edge_defaults.pop()
        return list(nodes)

    def _statement(self) -> list[str]:
        line = self._tokens.line
        if self._tokens.accept("edge"):
            self._edge_defaults[-1].update(self._attributes())
            return []
        if self._tokens.accept("node", "graph"):
            self._attributes()
            return []
        ends = [self._end()]
        while self._tokens.accept("->"):
            ends.append(self._end())
        attributes = self._attributes()
        for tails, heads in pairwise(ends):
            for tail, head in product(tails, heads):
                self._add_edge(tail, head, self._edge_defaults[-1] | attributes, line)
        label = attributes.get("label", attributes.get("name", r"\N"))
        if len(ends) == 1 and label != r"\N":
            self.labels.update(dict.fromkeys(ends[0], label))
        return [node for end in ends for node in end]

    def _end(self) -> list[str]:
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
            nodes.append(name)
        return nodes

    def _attributes(self) -> Attributes:
        return dict(self._attribute_pairs()) if self._tokens.current == "[" else {}

    def _attribute_pairs(self) -> Iterator[tuple[str, str]]:
        while self._tokens.accept("["):
            while not self._tokens.accept("]"):
                key = self._tokens.name()
                self._tokens.expect("=")
                yield key, self._tokens.name()
                self._tokens.accept(",", ";")

    def _add_edge(self, tail: str, head: str, attributes: Attributes, line: int) -> None:
        """An edge counts as it is drawn."""
        if "invis" in attributes.get("style", ""):
            return
        if self._strict_arcs is not None:
            if (tail, head) in self._strict_arcs:
                return
            self._strict_arcs.add((tail, head))
        direction = attributes.get("dir")
        if direction == "back":
            tail, head = head, tail
        # Graphviz gives weight 0 to an edge that should not shape the layout; it is still an arc.
        wins = 0 if direction in {"both", "none"} else weight(attributes.get("weight"), line) or 1
        self.tally.add(tail, head, line, wins)


def _unquote(token: str) -> str:
    if token.startswith("<"):
        return html.unescape(re.sub("<[^<>]*>", "", token[1:-1])).strip()
    if not token.startswith('"'):
        return token
    text = token[1:-1]
    if "\\" in text:
        text = re.sub(r'\\\n|\\(["\\])', r"\1", text)
    return _ENTITY.sub(lambda found: html.unescape(found[0]), text) if "&" in text else text


def _quote(label: str) -> str:
    text = _ENTITY.sub(lambda found: "&amp;" + found[0][1:], spell_out(label))
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def write(graph: OrientedGraph) -> str:
    names = [_quote(label) for label in graph.labels]
    lines = [
        "digraph tournament {",
        *(f"  {name};" for name in names),
        *(f"  {names[u]} -> {names[v]};" for u, v in arcs(graph)),
        "}",
    ]
    return "\n".join(lines) + "\n"

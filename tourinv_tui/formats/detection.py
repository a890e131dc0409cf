"""Telling a file's format from its content, and handing it to that format's reader."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Protocol

from tourinv_tui.formats.ballots import preflib, rankings
from tourinv_tui.formats.graphs import (
    adjacency,
    arrows,
    bits,
    digraph6,
    dimacs,
    dot,
    gml,
    graphml,
    json_data,
    literals,
    matrix_market,
    pajek,
    showg,
)
from tourinv_tui.formats.graphs.catalogue import LONGEST_LINE, LineFormat
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.formats.results import Pending, Results
from tourinv_tui.formats.tables import pgn, xlsx
from tourinv_tui.formats.tables import reading as tables
from tourinv_tui.formats.text.content import Content
from tourinv_tui.formats.text.decoding import decode, evident_encoding
from tourinv_tui.formats.text.document import Document, tidy
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError


@dataclass(frozen=True)
class TextFormat:
    recognises: Callable[[Document], bool]
    read: Callable[[Document], Results]


class Catalogue(Protocol):
    """A format that holds any number of graphs, and is read as a stream of lines."""

    def recognises(self, lines: list[str]) -> bool: ...
    def read(self, lines: Iterable[str], control: Control) -> Iterator[Pending]: ...


_BITS = LineFormat("a bit string", bits.ENTRY.fullmatch, bits.parse)
CATALOGUES: dict[str, Catalogue] = {
    "showg": showg,
    "bits": _BITS,
    "digraph6": LineFormat("digraph6", digraph6.ENTRY.fullmatch, digraph6.parse),
    "dig6": LineFormat("Sage's dig6", digraph6.is_bare_entry, digraph6.parse, is_telling=len),
    "directg": LineFormat(
        "a line of directg -T",
        showg.is_arc_line,
        showg.parse_arc_line,
        is_telling=lambda text: text.count(" ") > 2,
    ),
}
# Tried in this order. Whatever none of them recognises is a table.
TEXT_FORMATS = {
    "preflib": TextFormat(preflib.recognises, preflib.read),
    "dot": TextFormat(dot.recognises, dot.read),
    "graphml": TextFormat(graphml.recognises, graphml.read),
    "gml": TextFormat(gml.recognises, gml.read),
    "mtx": TextFormat(matrix_market.recognises, matrix_market.read),
    "pajek": TextFormat(pajek.recognises, pajek.read),
    "dimacs": TextFormat(dimacs.recognises, dimacs.read),
    "pgn": TextFormat(pgn.recognises, pgn.read),
    "ballots": TextFormat(rankings.recognises, rankings.read),
    "json": TextFormat(json_data.recognises, json_data.read),
    "list": TextFormat(literals.recognises, literals.read),
    "metis": TextFormat(adjacency.recognises_metis, adjacency.read_metis),
    "adjacency": TextFormat(adjacency.recognises, adjacency.read),
    "arrows": TextFormat(arrows.recognises, arrows.read),
}
FORMATS = (*CATALOGUES, *TEXT_FORMATS, "xlsx", "table", *tables.LAYOUTS)

_ALIASES = {
    **dict.fromkeys(["soc", "soi", "toc", "toi"], "preflib"),
    **dict.fromkeys(["csv", "tsv"], "table"),
    **dict.fromkeys(["edges", "edgelist", "edge-list"], "matches"),
    **dict.fromkeys(["abif", "cvotes"], "ballots"),
    "adjlist": "adjacency",
    "jsonl": "json",
    "listg": "showg",
    "lolib": "matrix",
    "matrix-market": "mtx",
    "d6": "digraph6",
    "gv": "dot",
    "sage": "list",
}
_UNREAD = {
    rb"\xd0\xcf\x11\xe0": "an old or locked Excel workbook. Save it as .xlsx or CSV",
    rb"BZh[1-9]1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|\x1f\x8b": "packed, and not just by gzip. Unpack it",
    rb"%PDF-|\x89PNG|\xff\xd8\xff|\x93NUMPY|MATLAB \d\.\d MAT|RDX\d\n|X\n\0\0": (
        "not text. Save the tournament as CSV"
    ),
    rb">>(graph|sparse)6<<|(:?[A-~][?-~]*\r?\n)+\Z": (
        "graph6 or sparse6, or else a list of single words; neither has directions. "
        "For nauty's tournaments, run gentourng with -z or with no format flag"
    ),
}
_UNREAD_TEXT = {
    r"^(?:\[\w{3} \w{3}/\d+\]|=+ \w.*\n(?:.*\n){0,12}?\W*(?:Matchday|Round) \d+)[^,;\t]*?$": (
        "openfootball's Football.TXT, which is not read. Use the football.json or CSV edition of "
        "the same season, or convert it to CSV with the columns home,away,score"
    ),
    r"^(?:;n\d+d?g|g\d+ := (?:Dig|G)raph<|graphs := \[|TYPE : HCP|Graph \d+ has \d+ vertices)": (
        "output of nauty's listg in a form that is not read. Run it with -a, -e or no flag"
    ),
    r"^dl\s+n\s*=\s*\d": "UCINET's DL, which is not read. Export it as Pajek or CSV",
}
_SAMPLED_LINES = 100
_SAMPLED_CHARACTERS = 2**12


def read(content: Content, options: ReadOptions, control: Control) -> Iterator[Pending]:
    """Every graph that the file holds."""
    if content.head.startswith(xlsx.SIGNATURE):
        return xlsx.read(content.read(), options, control)
    if options.format == "xlsx":
        raise InputError("The file is not an .xlsx workbook. Leave out --format.")
    encoding = evident_encoding(content.head, options.encoding) or "utf-8"
    if catalogue := CATALOGUES.get(_catalogue_format(content, encoding, options)):
        return catalogue.read(content.lines(encoding, LONGEST_LINE), control)
    if not options.format:
        _refuse_unread_kinds(content.head)
    return iter([partial(_read_text, content.read(), options, control)])


def catalogue_lines(content: Content, control: Control) -> Iterator[tuple[int, str]]:
    """The numbered lines of a catalogue that has one graph a line."""
    encoding = evident_encoding(content.head, None) or "utf-8"
    kind = CATALOGUES.get(_catalogue_format(content, encoding, ReadOptions(index=0)))
    if isinstance(kind, LineFormat):
        return kind.entries(content.lines(encoding, LONGEST_LINE), control)
    _refuse_unread_kinds(content.head)
    raise InputError("The input is not a catalogue of bit strings or digraph6, one graph a line.")


def read_catalogue_line(number: int, text: str) -> Results:
    """The graph on a line from `catalogue_lines`. An error names the line."""
    kinds = [kind for kind in CATALOGUES.values() if isinstance(kind, LineFormat)]
    kind = next((kind for kind in kinds if kind.is_entry(text)), kinds[text.startswith("&")])
    return kind._parse(number, text)


def format_named(name: str | None) -> str | None:
    """The entry of `FORMATS` that a user's word stands for."""
    known = name and _ALIASES.get(name.lower(), name.lower())
    if known and known not in FORMATS:
        raise InputError(f"There is no format {name!r}. The formats are {', '.join(FORMATS)}.")
    return known


def _catalogue_format(content: Content, encoding: str, options: ReadOptions) -> str:
    lines = tidy(content.head.decode(encoding, "replace")).split("\n")[:_SAMPLED_LINES]
    if options.format == "digraph6" and CATALOGUES["dig6"].recognises(lines):
        return "dig6"
    if options.format:
        return options.format
    name = next((name for name, kind in CATALOGUES.items() if kind.recognises(lines)), "")
    if name == "bits" and options.index is None:
        rows = [text for _, text in _BITS.entries(lines, Control())]
        return "" if bits.are_matrix_rows(rows) else name
    return name


def _refuse_unread_kinds(head: bytes) -> None:
    for signature, kind in _UNREAD.items():
        if re.match(signature, head):
            raise InputError(f"The file is {kind}.")


def _read_text(data: bytes, options: ReadOptions, control: Control) -> Results:
    text, notes = decode(data, options.encoding)
    document = Document(tidy(text), options, control)
    if not document.text.strip():
        raise InputError("The input is empty.")
    for signature, kind in () if options.format else _UNREAD_TEXT.items():
        if re.search(signature, document.text[:_SAMPLED_CHARACTERS], re.MULTILINE | re.IGNORECASE):
            raise InputError(f"The file is {kind}.")
    return _reader(document)(document).noting(*notes)


def _reader(document: Document) -> Callable[[Document], Results]:
    named = document.options.format
    if named in TEXT_FORMATS:
        return TEXT_FORMATS[named].read
    # A matrix or a list of matches may come as JSON, as a nested list or with arrows, too.
    possible = {
        "matrix": ["json", "list"],
        "matches": ["json", "list", "pgn", "arrows"],
        "table": [],
    }
    kinds = (TEXT_FORMATS[name] for name in possible.get(named or "", TEXT_FORMATS))
    return next((kind.read for kind in kinds if kind.recognises(document)), tables.read)

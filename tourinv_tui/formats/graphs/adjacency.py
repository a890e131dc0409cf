"""Adjacency lists: ``a: b c``, ``a -> b, c``, networkx's ``a b c``, and METIS's numbered lines."""

import re
from collections.abc import Iterable
from dataclasses import replace
from itertools import dropwhile, islice, takewhile
from math import comb

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.formats.format import Format
from tourinv_tui.formats.graphs.networks import from_successors
from tourinv_tui.formats.plausibility import check_plausible
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tables.cells import is_blank
from tourinv_tui.formats.tally import NumberedTally, undirected
from tourinv_tui.formats.text.document import MOST_TITLE_LINES, Document, is_comment
from tourinv_tui.plumbing.errors import InputError

_MARKED = re.compile(r"([^:,;\t>]++)\s*+(?::|(?<=-)>)([^:>]*+)|([^:,;\t→]++)→([^:→]*+)")
# Numbers with words around them: ``0 -> {1, 3} (out-degree 2)``, ``N(0) = [1, 3]``, ``0: 1 3 # x``.
_AMONG_WORDS = re.compile(
    r"[^\d\[{]*?(?<!\w)(\d++)\)?\s*+(?::|->|→|=|beats|dominates):?\s*+"
    r"(?:[\[{]([\d\s,]*+)[\]}][^\[{]*+|([\d\s,]*+)[;.]?\s*+"
    r"(?:(?:\(.*[A-Za-z]|#|%|//|<?[-–—]+ [a-z]{3}).*+)?)"
)
_REMARK = re.compile(r"(?<=[\]}])\s++[^\[{]*+$|\s(?:#|//)\s.*")
_METIS_SIZES = re.compile(r"([0-9]{1,4})\s+([0-9]{1,9})(\s+0+)?")
_NUMBERS = re.compile(r"[0-9\s]*+")
_FEWEST_EVEN_LISTS = 5

Lists = list[tuple[str, list[str]]]


def recognises(document: Document) -> bool:
    return _evident_lists(document) is not None


def read(document: Document) -> Results:
    if document.options.format:
        lines = [text for _, text in document.content_lines()]
        return from_successors(_marked(lines) or _plain(lines))
    lists = _evident_lists(document) or []
    results = from_successors(lists)
    check_plausible(results, "adjacency", lines=len(results.labels))
    return replace(results, titles=list(document.content_lines())[: -len(lists)])


def _evident_lists(document: Document) -> Lists | None:
    """The lists, if the text can hardly be a table. Most tables fail on their first lines."""
    for parse, is_evident in ((_marked, _name_each_other), (_plain, _are_no_table)):
        if _are_distinct(parse(document.sample)):
            lines = islice(document.content_lines(), MAX_VERTICES + MOST_TITLE_LINES + 1)
            lists = parse([text for _, text in lines])
            if _are_distinct(lists) and is_evident(lists):
                return lists
    return None


def _marked(lines: list[str]) -> Lists:
    """The lists of lines that have a colon or an arrow after the vertex; none if one lacks it."""
    lines = _without_remarks(lines)
    below_title = list(dropwhile(lambda line: not _MARKED.fullmatch(line), lines))
    found = [match for line in below_title if (match := _MARKED.fullmatch(line))]
    if len(found) < len(below_title) or len(lines) - len(found) > min(len(found), MOST_TITLE_LINES):
        return []
    pairs = [
        ((match[1] or match[3]).rstrip("- \t"), (match[2] or match[4] or "").strip(" \t;[]{}"))
        for match in found
    ]
    vertices = {vertex for vertex, _ in pairs}
    has_commas = any("," in rest for _, rest in pairs)
    return [
        (vertex, [rest] if rest in vertices else _names(rest, "," if has_commas else None))
        for vertex, rest in pairs
    ]


def _without_remarks(lines: list[str]) -> list[str]:
    titles = list(takewhile(lambda line: not _AMONG_WORDS.fullmatch(line), lines))
    found = [match for line in lines[len(titles) :] if (match := _AMONG_WORDS.fullmatch(line))]
    are_lists = any(
        match[2] or re.search(r"\d[\s,]+[\d(]", match[0][match.end(1) :]) for match in found
    )
    if are_lists and len(titles) + len(found) == len(lines):
        return titles + [f"{match[1]}: {match[2] or match[3] or ''}" for match in found]
    if not any(re.match(r"[^:>→]*\(", line) for line in lines):  # No name has parentheses.
        lines = [re.sub(r"\s\([^()\s]*+\s[^()]*+\)$", "", line) for line in lines]
    return [_REMARK.sub("", line) for line in lines]


def _plain(lines: list[str]) -> Lists:
    separator = next((sign for sign in "\t,;" if any(sign in line for line in lines)), None)
    rows = (_names(line, separator) or [line] for line in lines)
    return [(row[0], row[1:]) for row in rows]


def _names(text: str, separator: str | None) -> list[str]:
    cells = text.split(separator, MAX_VERTICES)
    return [name for cell in cells if (name := cell.strip().strip('"'))]


def _are_distinct(lists: Lists) -> bool:
    """Whether no vertex has two lists, and no list names a vertex twice."""
    return len(dict(lists)) == len(lists) > 0 and all(
        len(set(beaten)) == len(beaten) for _, beaten in lists
    )


def _name_each_other(lists: Lists) -> bool:
    """Whether the lists hold vertices, and not values; single arrows are left to `arrows`."""
    vertices, named = set(dict(lists)), _named(lists)
    is_arcs = all(len(beaten) == 1 for _, beaten in lists) and named <= vertices
    has_lengths = any(len(beaten) != 1 for _, beaten in lists)
    return (is_arcs or has_lengths) and 2 * len(named & vertices) >= len(named) > 0


def _are_no_table(lists: Lists) -> bool:
    """Whether every vertex has its line, or the lists make a tournament without the last."""
    vertices, lengths = set(dict(lists)), {len(beaten) for _, beaten in lists}
    everyone = vertices | _named(lists)
    are_cells = all(name in {"0", "1"} or is_blank(name.strip(",;")) for name in everyone)
    if len(everyone) > MAX_VERTICES or are_cells or lengths in ({0}, {1}):
        return False
    arcs = {(vertex, loser) for vertex, beaten in lists for loser in beaten}
    if any(vertex == loser for vertex, loser in arcs):
        return False
    is_oriented = not any((loser, vertex) in arcs for vertex, loser in arcs)
    if everyone != vertices:
        return is_oriented and len(lengths) > 2 and len(arcs) == comb(len(everyone), 2)
    return len(lengths) > 1 or (is_oriented and len(lists) >= _FEWEST_EVEN_LISTS)


def _named(lists: Lists) -> set[str]:
    return {name for _, beaten in lists for name in beaten}


def recognises_metis(document: Document) -> bool:
    return _metis_lines(document) is not None


def read_metis(document: Document) -> Results:
    """The graph of METIS and PACE: ``n m 0``, and then a line, maybe empty, for each vertex."""
    if (found := _metis_lines(document)) is None:
        raise InputError("METIS needs a line 'n m 0', and then n lines that hold m numbers in all.")
    n, lines = found
    tally = NumberedTally(n, first=1)
    for tail, (line, text) in enumerate(lines, 1):
        for head in text.split():
            tally.add_arc([str(tail), head], line)
    if tally.is_symmetric:
        raise undirected()
    return tally.results("METIS, line i lists those that vertex i beats")


def _metis_lines(document: Document) -> tuple[int, list[tuple[int, str]]] | None:
    """The number of vertices and their lines, if the counts of the first line come out right."""
    top, text = next(document.content_lines(), (0, ""))
    if not (sizes := _METIS_SIZES.fullmatch(text)):
        return None
    n, m = int(sizes[1]), int(sizes[2])
    below: Iterable[tuple[int, str]] = islice(enumerate(document.lines(), 1), top, None)
    below = ((line, text) for line, text in below if not is_comment(text))
    lines = list(islice(below, n))
    if not all(_NUMBERS.fullmatch(text) for _, text in lines) or any(t.strip() for _, t in below):
        return None
    rows = [text.split() for _, text in lines]
    lengths = {len(row) for row in rows if row}
    could_be_arcs = lengths <= ({2} if sizes[3] else {2, 3}) and len(lengths) == 1
    if sizes[3] is None and (could_be_arcs or not lengths):
        return None
    is_numbered = all("0" not in row and str(tail) not in row for tail, row in enumerate(rows, 1))
    # An undirected edge is listed twice.
    return (n, lines) if n > 1 and is_numbered and sum(map(len, rows)) in (m, 2 * m) else None


METIS = Format(("metis",), "METIS", recognises_metis, read_metis)
FORMAT = Format(("adjacency", "adjlist"), "adjacency lists", recognises, read)

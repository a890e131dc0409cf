"""Matches as sentences: ``a -> b``, ``a > b``, ``a beats b``, and chains and lists of them."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import accumulate, combinations, pairwise

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.format import Format
from tourinv_tui.formats.plausibility import check_plausible
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tally import TypedTally
from tourinv_tui.formats.text.document import MOST_TITLE_LINES, Document

_FORWARD = r"-{1,2}>|=>|→|⟶|\\\[DirectedEdge\]|\uf3d5|(?<=\s)(?:beats?|defeat(?:s|ed)|def\.)(?=\s)"
_BACKWARD = r"<-{1,2}(?![->])|←|(?<=\s)(?:lost|loses) to(?=\s)"
_SIGNS = rf"(?P<forward>{_FORWARD})|(?P<backward>{_BACKWARD})|(?P<rank>[>≻<≺]|(?<=\s)[=~](?=\s))"
# Alone between spaces, a sign leaves the names free to hold such characters.
_SPACED = re.compile(rf'"[^"]*"|(?<=\s)(?:{_SIGNS})(?=\s)')
_TIGHT = re.compile(rf'"[^"]*"|{_SIGNS}')
_ARROW = re.compile(r"[-=]>|<-|[→⟶←\uf3d5]|DirectedEdge")
_BETWEEN_ARCS = re.compile(r'((?:"[^"]*"|[^,;])+)')
_REMARK = re.compile(r"\s(?:#|//)\s.*")
_BRACES = re.compile(r"(?:Graph\[)?\{([^{}]*)\}\]?")  # Mathematica's list of rules.
_TABLE_CELL = re.compile(r'[\t;|"]|\\begin|,\S|, *[\d.]+ *(?:,|$)| \d+ +\d+$')
_LEVEL = {">": 1, "≻": 1, "<": -1, "≺": -1, "=": 0, "~": 0}
_GLANCED_CHARACTERS = 400

Meeting = tuple[str, str, int]
"""The winner, the loser, and 1; or two that drew, and 0."""


def recognises(document: Document) -> bool:
    sentences = [bool(_meetings(line[:_GLANCED_CHARACTERS])) for line in document.sample]
    below_title = sentences[sentences.index(True) :] if True in sentences else []
    return 2 * sum(below_title) > len(below_title) and len(below_title) * 4 >= len(sentences)


def read(document: Document) -> Results:
    tally, lines = TypedTally(), 0
    titles: list[tuple[int, str]] = []
    for line, text in document.content_lines():
        if meetings := _meetings(text):
            lines += 1
        elif not (lines or titles[MOST_TITLE_LINES - 1 :] or _signs(_TIGHT, text)):
            titles.append((line, text))
        else:
            raise at_line(line, f"{quoted(text)} is not a match, such as 'a -> b' or 'a > b'.")
        is_arcs = _ARROW.search(text)
        for winner, loser, wins in meetings:
            if is_arcs:
                tally.add(winner, loser, line, wins)
            else:
                tally.match(winner, loser, (wins, 0), line)
    results = tally.results("a list of matches, a -> b or a > b where a wins")
    if not document.options.format:
        check_plausible(results, "arrows", lines)
    return replace(results, titles=titles)


def _meetings(line: str) -> list[Meeting]:
    """The meetings on a line. Commas separate arcs if each part is one, or else belong to names."""
    line = _REMARK.sub("", line).strip(" \t,;")
    if wrapped := _BRACES.fullmatch(line):
        line = wrapped[1]
    parts = [list(_chain(part)) for part in _BETWEEN_ARCS.findall(line)]
    if all(parts):
        return [meeting for part in parts for meeting in part]
    return list(_chain(line))


def _signs(pattern: re.Pattern[str], text: str) -> list[re.Match[str]]:
    return [found for found in pattern.finditer(text) if found.lastgroup]


def _chain(text: str) -> Iterator[Meeting]:
    signs = _signs(_SPACED, text) or _signs(_TIGHT, text)
    edges = [0, *(edge for sign in signs for edge in sign.span()), len(text)]
    names = [text[start:end].strip() for start, end in zip(edges[::2], edges[1::2], strict=True)]
    if not 0 < len(signs) < MAX_VERTICES or not all(map(_is_name, names)):
        return
    names = [name[1:-1] if name[0] == name[-1] == '"' else name for name in names]
    steps = [_LEVEL.get(sign.group(), 1 if sign["forward"] else -1) for sign in signs]
    is_ranking = all(sign["rank"] for sign in signs) and not {1, -1} <= set(steps)
    places, depths = range(len(names)), [0, *accumulate(steps)]
    # A ranking orders all of its pairs; a path of arrows only neighbours.
    for first, second in combinations(places, 2) if is_ranking else pairwise(places):
        lead = depths[second] - depths[first]
        winner, loser = (first, second) if lead >= 0 else (second, first)
        yield names[winner], names[loser], int(lead != 0)


def _is_name(text: str) -> bool:
    """Whether the text is a name, and not cells of a table of which one happens to hold a sign."""
    return bool(re.fullmatch('"[^"]+"', text) or (text and not _TABLE_CELL.search(text)))


FORMAT = Format(("arrows",), "matches with arrows", recognises, read, serves=("matches",))

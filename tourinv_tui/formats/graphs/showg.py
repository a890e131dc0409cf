"""nauty's graphs as text: the output of ``showg`` and ``listg``, and of ``directg -T``."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from tourinv_tui.core.graph import MAX_VERTICES, check_size
from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.format import Format
from tourinv_tui.formats.graphs.catalogue import LONGEST_LINE, LineFormat, content_lines
from tourinv_tui.formats.graphs.dreadnaut import tally_of_lists
from tourinv_tui.formats.results import Pending, Results
from tourinv_tui.formats.tally import NumberedTally, check_count, undirected
from tourinv_tui.formats.text.document import Document
from tourinv_tui.plumbing.errors import InputError

_TITLE = re.compile(r"Graph\s\d+,\sorder\s([0-9]{1,9})\.")
_QUIET_TITLE = re.compile(r"([1-9][0-9]{0,3})(?: ([0-9]{1,9}))?")
_LIST = re.compile(r"[0-9]+\s+:")
_SEVERAL_ARCS = re.compile(r"\d+ \d+(?:  \d+ \d+)+")
_ARC_LINE = re.compile(r"([1-9][0-9]{0,3}) ([0-9]{1,7})((?: +[0-9]{1,4})*+)")
_MOST_LINES = MAX_VERTICES**2 // 8


@dataclass
class _Block:
    """The lines of one graph, below the line that gives its order."""

    line: int
    n: int
    texts: list[str] = field(default_factory=list)
    numbers: int = 0

    def add(self, text: str) -> None:
        if len(self.texts) > _MOST_LINES:
            raise at_line(self.line, "the graph that begins here never ends.")
        self.texts.append(text)
        self.numbers += len(text.split())

    @property
    def sizes(self) -> re.Match[str] | None:
        """The line ``n m`` that opens a list of arcs."""
        found = _QUIET_TITLE.fullmatch(self.texts[0]) if self.texts else None
        return found if found and found[2] and int(found[1]) == self.n else None

    @property
    def is_complete(self) -> bool:
        if sizes := self.sizes:
            return self.numbers >= 2 + 2 * int(sizes[2])
        if self.texts and ":" in self.texts[0]:
            return self.texts[-1].endswith(";")
        return len(self.texts) >= self.n

    def parse(self) -> Results:
        try:
            check_size(self.n)
            if self.sizes:
                return parse_arc_line(" ".join(self.texts))
            tally = self._lists() if ":" in "".join(self.texts[:1]) else self._matrix()
            return _finished(tally)
        except InputError as error:
            raise at_line(self.line, f"in the graph that begins here: {error}") from error

    def _lists(self) -> NumberedTally:
        text = " ".join(self.texts)
        tails = re.findall(r"([0-9]{1,9})\s*:", text)
        check_count(len(tails), self.n, "lists")
        return tally_of_lists(text, self.n, first=int(tails[0]))

    def _matrix(self) -> NumberedTally:
        check_count(len(self.texts), self.n, "rows")
        tally = NumberedTally(self.n, first=0)
        for tail, text in enumerate(self.texts):
            row = "".join(text.split())
            if len(row) != self.n or row.strip("01"):
                raise InputError(f"{quoted(text)} is not a row of {self.n:,} zeros and ones.")
            for one in re.finditer("1", row):
                tally.add(str(tail), str(one.start()))
        return tally


def recognises(document: Document) -> bool:
    """Whether a title stands among the first lines, or they are what ``-q`` writes."""
    texts = [text for _, text in content_lines(document.head_lines, document.control)]
    if any(map(_TITLE.fullmatch, texts)):
        return True
    if not (title := _QUIET_TITLE.fullmatch(texts[0]) if texts[1:] else None):
        return False
    n = int(title[1])
    if title[2]:
        return any(map(_SEVERAL_ARCS.fullmatch, texts))
    is_packed = n > 1 and len(texts[1]) == n and not texts[1].strip("01")
    is_repeated = n > 1 and texts[n + 1 : n + 2] == texts[:1] and not texts[1].strip("01 ")
    return is_packed or is_repeated or _LIST.match(texts[1]) is not None


def read(document: Document) -> Iterator[Pending]:
    block, is_titled = None, False
    for line, text in content_lines(document.stream(LONGEST_LINE), document.control):
        title = _TITLE.fullmatch(text)
        is_titled = is_titled or title is not None
        if not is_titled and (block is None or block.is_complete):
            title = _QUIET_TITLE.fullmatch(text)
        if title:
            if block:
                yield block.parse
            block = _Block(line, int(title[1]))
            if not is_titled and title[2]:
                block.add(text)
        elif block:
            block.add(text)
    if block:
        yield block.parse


def is_arc_line(text: str) -> bool:
    """Whether the line is ``n m`` and then m arcs between the vertices 0 … n−1."""
    if not (found := _ARC_LINE.fullmatch(text)):
        return False
    ends = found[3].split()
    return len(ends) == 2 * int(found[2]) and max(map(int, ends), default=0) < int(found[1])


def parse_arc_line(text: str) -> Results:
    n, m, *ends = text.split()
    check_count(len(ends), 2 * int(m), "ends of arcs")
    tally = NumberedTally(int(n), first=int(n in ends))
    for tail, head in zip(ends[::2], ends[1::2], strict=True):
        tally.add_arc([tail, head])
    return _finished(tally)


def _finished(tally: NumberedTally) -> Results:
    if tally.is_symmetric:
        raise undirected()
    return tally.results("nauty's text output, tail beats head")


_ARC_LINES = LineFormat(
    "a line of directg -T", is_arc_line, parse_arc_line, is_telling=lambda text: text.count(" ") > 2
)
FORMAT = Format(("showg", "listg"), "the output of showg", recognises, read_many=read)
DIRECTG = Format(("directg",), "the output of directg -T", _ARC_LINES.recognises, lines=_ARC_LINES)

"""Files with one graph a line. They are streamed, so they may be of any size."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from math import comb

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.formats.errors import at_line, quoted, too_many_vertices
from tourinv_tui.formats.results import Pending, Results
from tourinv_tui.formats.text.document import MOST_TITLE_LINES, Document, is_comment
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError

LONGEST_LINE = comb(MAX_VERTICES + 1, 2)

_PADDING = " \t\n\f\xa0\ufeff\x1a\"'"
_ASIDE = re.compile(r"```|>[AZ] |>>digraph6<<$")  # Code fences, and nauty's own remarks.
_TITLE = re.compile(r"(?![&+]|[01]{3}|[A-Za-z]*[?@\\^`{|}~][?-~]*$).*?[^\W\d]{2}")
_CHECKPOINT_LINES = 2**12


def content_lines(lines: Iterable[str], control: Control) -> Iterator[tuple[int, str]]:
    """The lines that are neither blank nor remarks, trimmed, each with its number."""
    for number, line in enumerate(lines, 1):
        if number % _CHECKPOINT_LINES == 0:
            control.checkpoint(f"Reading line {number:,}")
        if len(line) >= LONGEST_LINE:
            raise too_many_vertices(number)
        text = line.strip(_PADDING)
        if text and (text[0] in "01&" or not (is_comment(text) or _ASIDE.match(text))):
            yield number, text


@dataclass(frozen=True)
class LineFormat:
    """The way to find, check and parse the lines of a catalogue. `noun` is what a line holds."""

    noun: str
    is_entry: Callable[[str], object]
    parse: Callable[[str], Results]
    is_telling: Callable[[str], object] | None = None
    """For a format whose entries could be words or rows of a table: what one of them must be."""

    def recognises(self, document: Document) -> bool:
        """Whether most lines are entries: one that is damaged must not hide what the others are."""
        entries = self.entries if self.is_telling is None else content_lines
        texts = [text for _, text in entries(document.head_lines, document.control)]
        sound = list(filter(self.is_entry, texts))
        if self.is_telling is None:
            return 2 * len(sound) >= len(texts) > 0
        # The first line may be a title, and the last one cut off where the sample ends.
        inner = texts[1:-1] if len(sound) > 1 else texts[1:]
        return all(map(self.is_entry, inner)) and any(map(self.is_telling, sound))

    def read(self, document: Document) -> Iterator[Pending]:
        for number, text in self.entries(document.stream(LONGEST_LINE), document.control):
            yield partial(self.parse_line, number, text)

    def head_entries(self, document: Document) -> list[str]:
        """The first lines that should be graphs."""
        return [text for _, text in self.entries(document.head_lines, document.control)]

    def entries(self, lines: Iterable[str], control: Control) -> Iterator[tuple[int, str]]:
        """Every line that should be a graph, with its number."""
        titles_left = MOST_TITLE_LINES
        for number, text in content_lines(lines, control):
            if titles_left and not self.is_entry(text) and _TITLE.match(text):
                titles_left -= 1
            else:
                titles_left = 0
                yield number, text

    def parse_line(self, number: int, text: str) -> Results:
        if not self.is_entry(text):
            raise at_line(number, f"{quoted(text)} is not {self.noun}.")
        try:
            return self.parse(text)
        except InputError as error:
            raise at_line(number, str(error)) from error

"""Files with one tournament a line. They are streamed, so they may be of any size."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from math import comb

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.formats.errors import at_line, quoted, too_many_vertices
from tourinv_tui.formats.results import Pending, Results
from tourinv_tui.formats.text.document import MOST_TITLE_LINES, is_comment
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError

LONGEST_LINE = comb(MAX_VERTICES + 1, 2)

_PADDING = ' \t\n\xa0\ufeff\x1a"'
_ASIDE = re.compile(r"```|>[AZ] |>>digraph6<<$")  # Code fences, and nauty's own remarks.
_TITLE = re.compile(r"(?!&|[01]{3}).*?[^\W\d]{2}")
_CHECKPOINT_LINES = 2**12


@dataclass(frozen=True)
class LineFormat:
    noun: str
    entry: re.Pattern[str]
    parse: Callable[[str], Results]

    def recognises(self, lines: Iterable[str]) -> bool:
        """One damaged line must not hide what the others are."""
        entries = [self.entry.fullmatch(text) for _, text in self.entries(lines, Control())]
        return 2 * sum(map(bool, entries)) >= len(entries) > 0

    def read(self, lines: Iterable[str], control: Control) -> Iterator[Pending]:
        for number, text in self.entries(lines, control):
            yield partial(self._parse, number, text)

    def entries(self, lines: Iterable[str], control: Control) -> Iterator[tuple[int, str]]:
        """Every line that should be a tournament, with its number."""
        titles_left = MOST_TITLE_LINES
        for number, line in enumerate(lines, 1):
            if number % _CHECKPOINT_LINES == 0:
                control.checkpoint(f"Reading line {number:,}")
            if len(line) >= LONGEST_LINE:
                raise too_many_vertices(number)
            text = line.strip(_PADDING)
            if not self.entry.fullmatch(text):
                if not text or is_comment(text) or _ASIDE.match(text):
                    continue
                if titles_left and _TITLE.match(text):
                    titles_left -= 1
                    continue
            titles_left = 0
            yield number, text

    def _parse(self, number: int, text: str) -> Results:
        if not self.entry.fullmatch(text):
            raise at_line(number, f"{quoted(text)} is not {self.noun}.")
        try:
            return self.parse(text)
        except InputError as error:
            raise at_line(number, str(error)) from error

"""What every reader of text is given."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.plumbing.control import Control

QUOTED = r'"(?:[^"\\]++|\\.)*+"'
"""A pattern for a string in double quotes, with backslash escapes."""

MOST_TITLE_LINES = 20

_FENCE = re.compile(r"^ *```[\w+-]* *$", re.MULTILINE)
_LINE = re.compile(r".*\n|.+")
_COMMENT = re.compile(r"\s*(#(?![,;\t\d]|N/A|[A-Z/0]+[!?])|%|//)")
_SAMPLED_LINES = 60
_CHECKPOINT_CHARACTERS = 2**16


def is_comment(line: str) -> bool:
    """Whether the line is a comment; ``#,Player``, ``#1`` and ``#N/A`` begin none."""
    return _COMMENT.match(line) is not None


def tidy(text: str) -> str:
    """Drop what editors and pasting add, and keep every line at its number."""
    text = text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n")
    text = text.replace("\r", "\n").rstrip("\x1a")
    return _FENCE.sub("", text) if "```" in text else text


@dataclass(frozen=True)
class Document:
    text: str
    options: ReadOptions
    control: Control

    def lines(self, start: int = 0) -> Iterator[str]:
        """Every line from the position `start` on, with its end."""
        return (found.group() for found in self.scan(_LINE, start))

    def content_lines(self, start: int = 0) -> Iterator[tuple[int, str]]:
        """The lines that are neither blank nor comments, trimmed, each with its number."""
        for number, line in enumerate(self.lines(start), self.line_at(start)):
            if (content := line.strip()) and not is_comment(content):
                yield number, content

    @cached_property
    def sample(self) -> list[str]:
        """The first lines of content, by which the format is told."""
        return [line for _, line in islice(self.content_lines(), _SAMPLED_LINES)]

    def opening(self, pattern: re.Pattern[str]) -> int | None:
        """Where the first line of content that opens with `pattern` does, below any title."""
        lines = (found for found in self.scan(_LINE) if found.group().strip())
        content = (found for found in lines if not is_comment(found.group()))
        starts = (found.start() for found in islice(content, MOST_TITLE_LINES))
        return next((start for start in starts if pattern.match(self.text, start)), None)

    def scan(self, pattern: re.Pattern[str], start: int = 0) -> Iterator[re.Match[str]]:
        """Like `finditer`, with progress, and stopping when cancelled."""
        due = start + _CHECKPOINT_CHARACTERS
        for found in pattern.finditer(self.text, start):
            if found.end() > due:
                due = found.end() + _CHECKPOINT_CHARACTERS
                self.control.checkpoint("Reading", found.end() / len(self.text))
            yield found

    def line_at(self, position: int) -> int:
        return self.text.count("\n", 0, position) + 1

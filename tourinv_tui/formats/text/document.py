"""What every reader is given: a file, as its head, as a stream of lines, or as text."""

import io
import re
import sys
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property
from itertools import islice

from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.formats.text.content import Content
from tourinv_tui.formats.text.decoding import decode, evident_encoding
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError

QUOTED = r'"(?:[^"\\]++|\\.)*+"'
"""A pattern for a string in double quotes, with backslash escapes."""

MOST_TITLE_LINES = 20

_FENCE = re.compile(r"^ *```[\w+-]* *$", re.MULTILINE)
_PROMPT = re.compile(r"^ ?(?:gap>|julia>|>>>|(?:In|Out) ?\[\d+\](?::=|[:=])|\.{4}:)(?=\s|\{)", re.M)
_LINE = re.compile(r".*\n|.+")
_COMMENT = re.compile(r"\s*(#(?![,;\t\d]|N/A|[A-Z/0]+[!?])|%|//)")
_SAMPLED_LINES = 60
_HEAD_LINES = 100
_PROMPTED_CHARACTERS = 2**12
_CHECKPOINT_CHARACTERS = 2**16


def is_comment(line: str) -> bool:
    """Whether the line is a comment; ``#,Player``, ``#1`` and ``#N/A`` begin none."""
    return _COMMENT.match(line) is not None


def tidy(text: str) -> str:
    """Drop what editors and pasting add, and keep every line at its number."""
    text = text.replace("\ufeff", "").replace("\r\r\n", "\n").replace("\r\n", "\n")
    text = text.replace("\r", "\n").rstrip("\x1a")
    if _PROMPT.search(text, 0, _PROMPTED_CHARACTERS):
        text = _PROMPT.sub("", text)
    return _FENCE.sub("", text) if "```" in text else text


class Document:
    """A file that is being read. Only `text`, and what is made from it, holds all of it at once."""

    def __init__(self, content: Content, options: ReadOptions, control: Control) -> None:
        self.content, self.options, self.control = content, options, control
        self.notes: tuple[str, ...] = ()
        self._encoding = evident_encoding(content.head, options.encoding) or "utf-8"

    def again(self, format: str | None) -> "Document":
        """A short file once more, as if ``--format`` had named this format."""
        content = Content(io.BytesIO(self.content.head))
        return Document(content, replace(self.options, format=format), self.control)

    @cached_property
    def head_lines(self) -> list[str]:
        """The first lines. In a long file, the last of them may be cut off."""
        return tidy(self.content.head.decode(self._encoding, "replace")).split("\n")[:_HEAD_LINES]

    def stream(self, longest: int) -> Iterator[str]:
        """Every line, once, in place of `text`; one beyond `longest` characters comes in pieces."""
        return self.content.lines(self._encoding, longest)

    @cached_property
    def text(self) -> str:
        text, self.notes = decode(self.content.read(), self.options.encoding)
        if not (text := tidy(text)) or text.isspace():
            raise InputError("The input is empty.")
        return text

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

    @cached_property
    def _first_starts(self) -> list[int]:
        content = (line for line in self.scan(_LINE) if line[0].strip() and not is_comment(line[0]))
        return [line.start() for line in islice(content, MOST_TITLE_LINES)]

    def opening(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        """The pattern's match at the first line of content that opens with it, below any title."""
        return next(filter(None, (pattern.match(self.text, at) for at in self._first_starts)), None)

    def start_of(self, pattern: re.Pattern[str]) -> int:
        """The position of that `opening`, or of the top if there is none."""
        return found.start() if (found := self.opening(pattern)) else 0

    def scan(
        self, pattern: re.Pattern[str], start: int = 0, end: int = sys.maxsize
    ) -> Iterator[re.Match[str]]:
        """The pattern's matches in the text. It reports progress, and can be cancelled."""
        due = start + _CHECKPOINT_CHARACTERS
        for found in pattern.finditer(self.text, start, end):
            if found.end() > due:
                due = found.end() + _CHECKPOINT_CHARACTERS
                self.control.checkpoint("Reading", found.end() / len(self.text))
            yield found

    def line_at(self, position: int) -> int:
        return self.text.count("\n", 0, position) + 1


def opens_with(pattern: re.Pattern[str]) -> Callable[[Document], bool]:
    """A recogniser for the format whose files open with this pattern, below any title."""
    return lambda document: document.opening(pattern) is not None

"""The tokens of DOT, and the quoting of its names."""

import html
import re

from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.labels import spell_out
from tourinv_tui.formats.text.document import QUOTED, Document
from tourinv_tui.plumbing.errors import InputError

_COMMENT = r"//[^\n]*+|\#[^\n]*+|(?>/\*.*?(?:\*/|\Z))"
_NAME = r"(?:[A-Za-z_]|[^\x00-\x7f\s])(?:\w|[^\x00-\x7f\s])*|-?(?:\d+\.?\d*|\.\d+)(?!\w)"
_HTML = r"<(?:[^<>]++|<[^<>]*+>)*+>"
_TOKEN = re.compile(
    rf"(?P<skip>{_COMMENT})|(?P<name>{QUOTED}|{_NAME}|{_HTML})|->|--|\w+|\S", re.DOTALL
)
_ENTITY = re.compile(r"&#?\w+;")
_GAP = rf"(?:\s++|{_COMMENT})*+"
OPENING = re.compile(
    rf"{_GAP}(?:strict\b{_GAP})?(?:di)?graph\b{_GAP}"
    rf"(?:(?:{QUOTED}|{_NAME}|{_HTML}|\w+){_GAP}(?:\+{_GAP}{QUOTED}{_GAP})*+)?\{{",
    re.IGNORECASE | re.DOTALL,
)
OWN_NAME = "\0"
_IN_LABELS = {r"\N": OWN_NAME, r"\n": " ", r"\l": " ", r"\r": " "}


class Tokens:
    """A stream of tokens. `current` is the next token as written, or empty at the end."""

    def __init__(self, document: Document) -> None:
        self._text = document.text
        self._position = document.start_of(OPENING)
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

    def name(self, *, is_label: bool = False) -> str:
        """The next name. In a label, `OWN_NAME` stands for ``\\N``, and a space for a line end."""
        if not self._is_name:
            raise self.unexpected("a name")
        name = _unquote(self.current, is_label)
        self._advance()
        while self.accept("+"):
            name += _unquote(self.current, is_label)
            self._advance()
        return name

    def unexpected(self, wanted: str) -> InputError:
        found = quoted(self.current) if self.current else "the end of the file"
        return at_line(self.line, f"DOT needs {wanted} here, not {found}.")


def _unquote(token: str, is_label: bool) -> str:
    if token.startswith("<"):
        return html.unescape(re.sub("<[^<>]*>", "", token[1:-1])).strip()
    if not token.startswith('"'):
        return token
    text = token[1:-1]
    if "\\" in text:
        if is_label:
            text = re.sub(r"\\.", lambda found: _IN_LABELS.get(found[0], found[0]), text)
        text = re.sub(r'\\\n|\\(["\\])', r"\1", text)
    return _ENTITY.sub(lambda found: html.unescape(found[0]), text) if "&" in text else text


def quote(label: str) -> str:
    text = _ENTITY.sub(lambda found: "&amp;" + found[0][1:], spell_out(label))
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'

"""Labels in files that have no escapes of their own, and labels that nearly agree."""

import re
import unicodedata
from collections.abc import Iterable

from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.plumbing.text import printable

_ESCAPE = re.compile(r"\\(x[0-9a-f]{2}|u[0-9a-f]{4})")
_NOT_TEXT = "\ufeff\ufffe\uffff"


def spell_out(label: str) -> str:
    """Write as ``\\x1b`` what a terminal would obey, XML forbids or a reader would trim."""
    return "".join(
        _escape(character) if _needs_escape(label, place) else character
        for place, character in enumerate(label)
    )


def read_back(text: str) -> str:
    """The inverse of `spell_out`. Any other backslash stays as it is."""

    def restore(found: re.Match[str]) -> str:
        character = chr(int(found[1][1:], 16))
        ours = _is_active(character) or character.isspace() or character == "\\"
        return character if ours else found[0]

    return _ESCAPE.sub(restore, text)


def _needs_escape(label: str, place: int) -> bool:
    character = label[place]
    at_an_end = place in (0, len(label) - 1)
    mimics_escape = _ESCAPE.match(label, place) is not None
    return _is_active(character) or (character.isspace() and at_an_end) or mimics_escape


def _is_active(character: str) -> bool:
    return character in _NOT_TEXT or printable(character) != character


def _escape(character: str) -> str:
    code = ord(character)
    return f"\\x{code:02x}" if code < 0x100 else f"\\u{code:04x}"


def as_seen(name: str) -> str:
    """Equal for spellings that look alike: composed accents or not, any kind of space."""
    return " ".join(unicodedata.normalize("NFC", name).replace("\u200b", "").split())


def folded(name: str) -> str:
    """Equal for names that differ only by case, spacing or a closing full stop."""
    return "".join(unicodedata.normalize("NFKC", name).casefold().split()).rstrip(".")


def check_distinct(labels: Iterable[tuple[int | None, str]]) -> None:
    """Each label comes with its line."""
    seen = set()
    for line, label in labels:
        if not label:
            raise at_line(line, "a vertex has an empty label.")
        if label in seen:
            raise at_line(line, f"the label {quoted(label)} is a duplicate. Rename one of the two.")
        seen.add(label)

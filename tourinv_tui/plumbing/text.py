"""Wording helpers, and the guard that keeps users' text from acting on a terminal."""

import re
from collections.abc import Sequence

# C0 and C1 controls, line separators, direction overrides, lone surrogates, and the noncharacters,
# some of which XML forbids.
_ACTIVE = re.compile(
    "[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufdd0-\ufdef\ufffe\uffff]"
)

KEY = re.compile(
    r"(\[(?:\S|Enter|Esc|Tab|Space|Home|End|PgUp|PgDn|Delete|Backspace|Ctrl\+[A-Z])\])"
)
"""A key of the app, as a sentence names it: ``[l] says why``."""


def printable(text: str) -> str:
    """Spell out the characters that a terminal would obey: ESC becomes ``\\x1b``."""
    return _ACTIVE.sub(lambda found: ascii(found.group())[1:-1], text)


def printable_lines(text: str) -> str:
    """A message that is safe to print on a terminal, with its line breaks kept."""
    return "\n".join(printable(line) for line in text.split("\n"))


def counted(count: int, noun: str, plural: str | None = None) -> str:
    """``1 arc``, ``1,200 arcs``."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def first_few(items: Sequence[str], limit: int = 5) -> str:
    """``a, b, c and 7 more``."""
    shown = ", ".join(items[:limit])
    return shown if len(items) <= limit else f"{shown} and {len(items) - limit:,} more"

"""Shortening a frame's colour codes (SGR), which are most of what crosses an SSH link.

Textual sets the whole style before each piece of text, and resets it afterwards. Between two
adjacent pieces, only what differs needs to be sent.
"""

import re
from functools import lru_cache
from typing import NamedTuple

_PIECE = re.compile(r"\x1b\[([0-9;]+)m([^\x1b\r\n]*)\x1b\[0m")
_ADJACENT_PIECES = re.compile(f"(?:{_PIECE.pattern}){{2,}}")
_COLOUR = r"(?:{0}8;2;\d+;\d+;\d+|{0}8;5;\d+|{0}[0-79]|{1}[0-7])"
_STYLE = re.compile(f"((?:[1-9];)*)({_COLOUR.format(3, 9)};)?({_COLOUR.format(4, 10)};)?")


class _Style(NamedTuple):
    """The three parts of a style's parameters, each empty or ending in a semicolon."""

    effects: str
    ink: str
    fill: str


def shortened_frame(frame: str) -> str:
    """Output that draws the same as `frame`."""
    return _ADJACENT_PIECES.sub(_joined, frame)


@lru_cache(maxsize=8192)
def _parsed(parameters: str) -> _Style | None:
    found = _STYLE.fullmatch(f"{parameters};")
    return _Style(*found.groups("")) if found else None


def _is_swapped(style: _Style, ink: str, fill: str) -> bool:
    """Whether the style has these two colours the other way round. Digit one tells the role."""
    return ink[:2] == "38" and (style.ink, style.fill) == (f"3{fill[1:]}", f"4{ink[1:]}")


def _joined(pieces: re.Match[str]) -> str:
    output, effects, ink, fill = [], "", "", ""
    for parameters, text in _PIECE.findall(pieces[0]):
        if (style := _parsed(parameters)) is None:
            return pieces[0]
        if not (effects or style.effects or text.strip("▄")) and _is_swapped(style, ink, fill):
            output.append("▀" * len(text))
            continue
        change = ""
        if style.effects != effects:
            change, effects, ink, fill = f"0;{style.effects}", style.effects, "", ""
        if style.ink != ink and (effects or text.strip(" ")):  # Plain blanks show no ink.
            change, ink = change + (style.ink or "39;"), style.ink
        if style.fill != fill:
            change, fill = change + (style.fill or "49;"), style.fill
        output.append(f"\x1b[{change[:-1]}m{text}" if change else text)
    return "".join(output) + "\x1b[0m"

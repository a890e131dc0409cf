"""`--ascii`: every line is transliterated on its way to the terminal, cell for cell."""

import unicodedata
from functools import cache

from rich.cells import cell_len
from rich.segment import Segment
from textual.color import Color
from textual.filter import LineFilter

_LOOKALIKES = {
    "#": "■█▉▊▋▇▆",
    "o": "○◌",
    "@": "●",
    "*": "◆•",
    "+": "✓±",
    "!": "▲",
    "~": "△≈…",
    "?": "◇",
    "x": "×✗",
    ".": "·▁",
    ",": "▂▄",
    ":": "▃┊░",
    "=": "▅",
    "'": "▀▔’‘",
    '"': "“”",
    "-": "─━╌–—−╴╶╸╺",
    "|": "│┃║▏▎▍▌▐▕",
    "\\": "╲",
    "/": "╱÷",
    ">": "→▸▶›≥≳",
    "<": "←◂◀‹≤≲",
    "^": "↑▴",
    "v": "↓▾▼ν",
    "U": "∪",
    "[": "⌊⌈",
    "]": "⌋⌉",
    "p": "π",
    "z": "ζ",
    "s": "σ",
    "t": "τ",
    "r": "ρ",
    "d": "δ",
    "e": "ε",
    "g": "γ",
    "h": "½",
    " ": "\u2800",
}
_PLAIN = {fancy: plain for plain, group in _LOOKALIKES.items() for fancy in group}
_PLAIN |= dict(zip("ŁłØøĐđı", "LlOoDdi", strict=True))  # Unicode does not take these apart.
_PHRASES = {"≤ ": "<=", "≥ ": ">=", "·n²": "n^2"}
_RANGES = {("\u2500", "\u257f"): "+", ("\u2580", "\u259f"): "#", ("\u2801", "\u28ff"): "*"}


@cache
def _plain_character(character: str) -> str:
    if character in _PLAIN:
        return _PLAIN[character]
    for (first, last), plain in _RANGES.items():
        if first <= character <= last:
            return plain
    width = cell_len(character)
    unaccented = unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode()
    return (unaccented or "?" * width)[:width].ljust(width)


def to_ascii(text: str) -> str:
    """Text of the same width in ASCII."""
    if text.isascii():
        return text
    width = cell_len(text)  # Joined emoji are narrower than the sum of their characters.
    for fancy, plain in _PHRASES.items():
        text = text.replace(fancy, plain)
    return "".join(map(_plain_character, text))[:width].ljust(width)


class AsciiFilter(LineFilter):
    def apply(self, segments: list[Segment], background: Color) -> list[Segment]:
        return [Segment(to_ascii(text), style, control) for text, style, control in segments]

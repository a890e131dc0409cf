"""Coloured sentences, and the keys that they name.

Drawing a key only adds the key bar's colour, so a user's label that looks like one loses nothing.
"""

import re
from collections.abc import Iterable

from rich.cells import cell_len
from textual.content import Content

from tourinv_tui.explore.picture.story import Phrase
from tourinv_tui.plumbing.text import KEY, printable, printable_lines
from tourinv_tui.ui.widgets.canvas import PLAIN, STRONG, Canvas, Pen, PenRun
from tourinv_tui.ui.widgets.palette import Palette

KEY_STYLE = "bold $primary"
# A short set stays on one line, and so does a score with its name.
_WORD = re.compile(r"(?:\{[^{}]{1,24}\}| (?=\d+–\d)|[^ ])+ ?| ")


def keyed(text: str, style: str = "") -> Content:
    """Text for a Textual widget, with its keys coloured. Nothing in it is markup."""
    return Content.styled(printable_lines(text), style).highlight_regex(KEY, style=KEY_STYLE)


def keyed_runs(text: str, palette: Palette, pen: Pen = PLAIN) -> list[PenRun]:
    """Text for a canvas, with its keys coloured."""
    pieces = enumerate(KEY.split(text))
    return [(piece, palette.name if index % 2 else pen) for index, piece in pieces if piece]


def phrase_runs(phrases: Iterable[Phrase], palette: Palette) -> list[PenRun]:
    """Phrases for a canvas, each in its own colour."""
    return [
        run
        for text, mark, strong in phrases
        for run in keyed_runs(
            text, palette, STRONG if strong else PLAIN if mark is None else palette.pen(mark)
        )
    ]


def paragraph(runs: Iterable[PenRun], width: int) -> Canvas:
    """The runs broken into lines at spaces, on a canvas that is as high as they need."""
    words: list[list[PenRun]] = [[]]
    for text, pen in runs:
        for piece in _WORD.findall(printable(text)):
            words[-1].append((piece, pen))
            if piece.endswith(" "):
                words.append([])
    lines: list[list[PenRun]] = [[]]
    used = 0
    for word in words:
        text = "".join(piece for piece, _ in word)
        if used and used + cell_len(text.rstrip()) > width:
            lines.append([])
            used = 0
        lines[-1] += word
        used += cell_len(text)
    canvas = Canvas(width, len(lines))
    for y, line in enumerate(lines):
        canvas.write_runs(0, y, [*line[:-1], *((text.rstrip(), pen) for text, pen in line[-1:])])
    return canvas

"""Coloured sentences on a canvas."""

import re
from collections.abc import Iterable

from rich.cells import cell_len

from tourinv_tui.explore.picture.story import Phrase
from tourinv_tui.plumbing.text import printable
from tourinv_tui.ui.widgets.canvas import PLAIN, STRONG, Canvas, Run
from tourinv_tui.ui.widgets.palette import Palette


def runs_of(phrases: Iterable[Phrase], palette: Palette) -> list[Run]:
    return [
        (text, STRONG if strong else PLAIN if mark is None else palette.pen(mark))
        for text, mark, strong in phrases
    ]


def paragraph(runs: Iterable[Run], width: int) -> Canvas:
    """The runs broken into lines at spaces, on a canvas that is as high as they need."""
    words: list[list[Run]] = [[]]
    for text, pen in runs:
        for piece in re.findall(r"\S+ ?| ", printable(text)):
            words[-1].append((piece, pen))
            if piece.endswith(" "):
                words.append([])
    lines: list[list[Run]] = [[]]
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

"""Straight lines on a canvas, in braille dots or in ASCII."""

import math

from tourinv_tui.ui.widgets.canvas import Canvas, Pen

Point = tuple[float, float]
"""A column and a line. The centre of a character has whole numbers."""

_ACROSS, _DOWN = 2, 4
NO_DOTS = "\u2800"
DOT_BITS = ((0x01, 0x08), (0x02, 0x10), (0x04, 0x20), (0x40, 0x80))
"""What each dot adds to the code of `NO_DOTS`, by its line and column."""
_LEVEL_STROKES = "'--."


def draw_line(canvas: Canvas, start: Point, end: Point, pen: Pen, *, ascii_only: bool) -> None:
    across, down = end[0] - start[0], end[1] - start[1]
    steps = int(max(abs(across) * _ACROSS, abs(down) * _DOWN)) + 1
    for step in range(steps + 1):
        x, dot_x = divmod(math.floor((start[0] + across * step / steps + 0.5) * _ACROSS), _ACROSS)
        y, dot_y = divmod(math.floor((start[1] + down * step / steps + 0.5) * _DOWN), _DOWN)
        if not (0 <= x < canvas.width and 0 <= y < canvas.height):
            continue
        # Past `Canvas.write`, whose care for users' text would take most of a figure's time.
        canvas.inks[y, x], canvas.effects[y, x] = pen.ink, pen.effects
        if ascii_only:
            canvas.characters[y, x] = _stroke(across, down, dot_y)
        else:
            present = canvas.characters[y, x]
            dots = present if NO_DOTS <= present <= "\u28ff" else NO_DOTS
            canvas.characters[y, x] = chr(ord(dots) | DOT_BITS[dot_y][dot_x])


def _stroke(across: float, down: float, depth: int) -> str:
    """The ASCII character nearest to a line of this slope, at this depth within the character."""
    if abs(down) < abs(across) / 2:
        return _LEVEL_STROKES[depth]
    if abs(down) > 3 * abs(across):
        return "|"
    return "\\" if across * down > 0 else "/"

"""Drawing a `BarRow`: a labelled bar for each thing, with a level across them."""

import math

from tourinv_tui.explore.picture.colours import blend
from tourinv_tui.plumbing.plot import BarRow, Hue, Pin
from tourinv_tui.ui.widgets.canvas import BOLD, STRONG, Canvas, Pen
from tourinv_tui.ui.widgets.legend import is_clear, pen_of
from tourinv_tui.ui.widgets.palette import Palette

EIGHTHS = " ▁▂▃▄▅▆▇█"
_WIDEST_PITCH = 7
_LEVEL_STROKES = "▔─▁"


def draw_bar_row(canvas: Canvas, row: BarRow, palette: Palette) -> None:
    bars = {index: bar for index, bar in enumerate(row.bars) if bar}
    labels = row.level.label.split("\n") if row.level else []
    highest = max(bar.value for bar in bars.values()) or 1
    ticks = _ticks(highest)
    left, right = max(len(f"{tick:g}") for tick in ticks) + 3, max(map(len, labels), default=0) + 2
    pitch = max(min((canvas.width - left - right) // len(row.bars), _WIDEST_PITCH), 1)
    thickness = max(pitch - 1, 1)
    floor = canvas.height - 1
    has_tops = floor > 5 and 0 < max(len(bar.top) for bar in bars.values()) < pitch
    lines = floor - has_tops
    for tick in reversed(ticks):
        line, stroke = _stroke(floor - tick / highest * lines, floor)
        canvas.write(0, line, f"{tick:>{left - 3}g} {stroke}", palette.muted)
    if row.level:
        span = left, left + len(row.bars) * pitch
        _draw_level(canvas, row.level, span, floor - row.level.value / highest * lines, palette)
    # Where the labels would touch, the chosen one has the room.
    crowded = max(len(bar.label) for bar in bars.values()) >= pitch
    for index, bar in bars.items():
        x, is_chosen = left + index * pitch, index == row.chosen
        pen = _bar_pen(bar.hue, palette, chosen=is_chosen, among_chosen=row.chosen is not None)
        # A sliver stands for zero, unless it would hide the level.
        sliver = is_clear(canvas, x, floor - 1)
        full, eighths = divmod(max(round(bar.value / highest * lines * 8), sliver), 8)
        column = ("█" * full + EIGHTHS[eighths]).rstrip()
        for height, character in enumerate(column, 1):
            canvas.write(x, floor - height, character * thickness, pen)
        if has_tops:
            canvas.centre(
                x,
                floor - len(column) - 1,
                thickness,
                bar.top,
                STRONG if is_chosen else palette.muted,
            )
        if is_chosen or not crowded:
            start = x + (thickness - len(bar.label)) // 2
            canvas.write(start, floor, bar.label, STRONG if is_chosen else palette.muted)


def _ticks(highest: float) -> list[float]:
    """A few round values from 0 up."""
    power = 10.0 ** math.floor(math.log10(highest))
    step = next(step for step in (power, 2 * power, 5 * power) if highest / step < 4)
    return [round(count * step, 12) for count in range(int(highest / step + 1e-9) + 1)]


def _stroke(depth: float, floor: int) -> tuple[int, str]:
    """The line and the character for a level at `depth` lines from the top."""
    line = min(max(math.floor(depth), 0), floor - 1)
    return line, _LEVEL_STROKES[min(int((depth - line) * 3), 2)]


def _bar_pen(hue: Hue, palette: Palette, *, chosen: bool, among_chosen: bool) -> Pen:
    """The bar under discussion is the brightest."""
    pen = pen_of("plain" if chosen and hue == "blue" else hue, palette)
    if palette.depth == "any" and (hue == "grey" or (among_chosen and not chosen)):
        return Pen(blend(palette.scheme.background, pen.ink, 0.6))
    return pen


def _draw_level(
    canvas: Canvas, level: Pin, span: tuple[int, int], depth: float, palette: Palette
) -> None:
    """A line at `depth` lines from the top, which shows between the bars, and then its label."""
    line, stroke = _stroke(depth, canvas.height - 1)
    pen = pen_of(level.hue, palette)
    canvas.write(span[0], line, stroke * (span[1] - span[0] + 1), pen)
    *before, last = level.label.split("\n")
    line = max(line, len(before))
    for above, words in enumerate(reversed(before), 1):
        canvas.write(span[1] + 2, line - above, words, palette.muted)
    canvas.write(span[1] + 2, line, last, pen.plus(BOLD))

"""Drawing a `NumberLine`: a band of stretches, with pins above it and a scale below."""

from tourinv_tui.plumbing.plot import NumberLine, Pin
from tourinv_tui.ui.widgets.axis import fit_axis
from tourinv_tui.ui.widgets.canvas import Canvas
from tourinv_tui.ui.widgets.legend import draw_legend, is_clear, pen_of
from tourinv_tui.ui.widgets.palette import Palette

_TICK_GAP = 9
_ROWS_FOR_LEGEND = 8
_STEMS = "│┊"


def draw_number_line(canvas: Canvas, line: NumberLine, palette: Palette) -> None:
    entries = [((s.fill * 2, pen_of(s.hue, palette)), s.label) for s in line.stretches]
    scale = draw_legend(canvas, entries if canvas.height >= _ROWS_FOR_LEGEND else []) - 1
    band = range(scale - 1 - canvas.height // 10, scale)
    values = [line.start, line.stretches[-1].end, *(pin.value for pin in line.pins)]
    axis = fit_axis(min(values), max(values), canvas.width, _TICK_GAP)
    # Right to left, so that a stretch too short for a cell of its own hides none before it.
    for stretch in reversed(line.stretches):
        first = axis.cell(line.start)
        for row in band:
            fill = stretch.fill * (axis.cell(stretch.end) - first + 1)
            canvas.write(first, row, fill, pen_of(stretch.hue, palette))
    for cell, value in axis.ticks().items():
        label = f"╵{value:g}"
        canvas.write(
            cell, scale, label if cell + len(label) <= canvas.width else "╵", palette.muted
        )
    _draw_pins(canvas, [(axis.cell(pin.value), pin) for pin in line.pins], band.start - 1, palette)


def _draw_pins(canvas: Canvas, pins: list[tuple[int, Pin]], base: int, palette: Palette) -> None:
    """Give each pin a head on the row `base`, and above it a stem with its label as a flag."""
    flags: list[tuple[int, Pin, int, int]] = []
    for count in range(min(len(pins), 2 * base), 0, -1):
        if flags := _arrange(pins[:count], canvas.width, base):
            break
    pitch = max(1, min(2, base // max((level for *_, level in flags), default=1)))
    for column, pin, _, level in flags:
        for row in range(base - level * pitch, base):
            canvas.write(column, row, _STEMS[pin.provisional], pen_of(pin.hue, palette))
    for column, pin, start, level in flags:
        flag = {column: f"╭ {pin.label}", column - len(pin.label) - 1: f"{pin.label} ╮"}
        canvas.write(
            start, base - level * pitch, flag.get(start, pin.label), pen_of(pin.hue, palette)
        )
    for column, pin in reversed(pins):
        canvas.write(column, base, "?" if pin.provisional else "▼", pen_of(pin.hue, palette))


def _arrange(
    pins: list[tuple[int, Pin]], width: int, levels: int
) -> list[tuple[int, Pin, int, int]]:
    """Each pin's column, with the start and level of its flag; empty if they do not all fit.

    A flag takes the lowest level that is clear, and covers another's stem only if it must.
    """
    flags: list[tuple[int, Pin, int, int]] = []
    taken = Canvas(width, levels + 1)
    for column, pin in sorted(pins, key=lambda placed: -placed[0]):
        length = min(len(pin.label) + 2, width)
        starts = [x for x in (column, column - length + 1) if 0 <= x <= width - length]
        places = (
            (x, level)
            for may_cover in ("", "|")
            for level in range(1, levels + 1)
            for x in starts or [width - length]
            if is_clear(taken, x, level, min(length + 1, width - x), may_cover)
            and (may_cover or all(is_clear(taken, column, y, 1, "|") for y in range(level)))
        )
        if (place := next(places, None)) is None:
            return []
        flags.append((column, pin, *place))
        for level in range(place[1]):
            if is_clear(taken, column, level):
                taken.write(column, level, "|")
        taken.write(*place, "#" * length)
    return flags

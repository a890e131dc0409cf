"""Drawing graphs in braille: an `ArcRow` as bows over a row of vertices, and a `Lattice`."""

import math
from collections.abc import Iterable
from itertools import pairwise

from rich.cells import cell_len

from tourinv_tui.plumbing.plot import ArcRow, Lattice, Link
from tourinv_tui.ui.widgets.braille import draw_line
from tourinv_tui.ui.widgets.canvas import BOLD, REVERSE, Canvas, Pen, shortened
from tourinv_tui.ui.widgets.legend import pen_of
from tourinv_tui.ui.widgets.palette import Palette

_WIDEST_PITCH = 16
_MOST_ARROWS = 12
_LEFTWARD_SHARE = 0.4


def arc_row_height(row: ArcRow, width: int) -> int:
    """The height at which the longest bows are about half circles. More would stretch them."""
    pitch = min(width / max(len(row.labels), 1), _WIDEST_PITCH)
    right = max((head - tail for tail, head, _ in row.links), default=0)
    left = max((tail - head for tail, head, _ in row.links), default=0)
    return 1 + sum(math.ceil(max(span, 0) * pitch / 4) for span in (right, left))


def draw_arc_row(canvas: Canvas, row: ArcRow, palette: Palette) -> None:
    count = len(row.labels)
    pitch = min(canvas.width // count, _WIDEST_PITCH)
    columns = [index * pitch + (pitch - 1) // 2 for index in range(count)]
    longest = {
        side: max([0, *(side * (head - tail) for tail, head, _ in row.links)]) for side in (1, -1)
    }
    share = _LEFTWARD_SHARE * min(longest[-1] / max(longest[1], 1), 1) if longest[1] else 0.9
    below = math.ceil((canvas.height - 1) * share) if longest[-1] else 0
    base = canvas.height - 1 - below
    arrows = []
    for tail, head, hue in _back_to_front(row.links):
        side = 1 if tail < head else -1
        rise = (base if side == 1 else below) * (abs(head - tail) / longest[side]) ** 0.85
        apex = base - side * max(round(rise), 1)
        pen = _pen(Link(tail, head, hue), row.links, palette)
        _bow(canvas, (columns[tail], columns[head]), base - side * 0.6, apex, pen, palette)
        if hue != "grey" or len(row.links) <= _MOST_ARROWS // 2:
            arrows.append(
                ((columns[tail] + columns[head]) // 2, apex, "▶" if side == 1 else "◀", pen)
            )
    for arrow in arrows if len(arrows) <= _MOST_ARROWS else ():
        canvas.write(*arrow)
    width = min(max(map(cell_len, row.labels)) + 2, max(pitch - 1, 1))
    for index, label in enumerate(row.labels):
        name = shortened(label, width)
        spare = width - cell_len(name)
        name = " " * min(spare // 2, 1) + name + " " * min(spare - spare // 2, 1)
        pen = pen_of(row.hues.get(index, "plain"), palette).plus(BOLD | REVERSE)
        canvas.write(columns[index] - (cell_len(name) - 1) // 2, base, name, pen)


def _back_to_front(links: Iterable[Link]) -> list[Link]:
    return sorted(links, key=lambda link: link.hue != "grey")


def _pen(link: Link, links: Iterable[Link], palette: Palette) -> Pen:
    """Grey links recede further where some are coloured."""
    if link.hue == "grey" and palette.has_shades and any(other.hue != "grey" for other in links):
        return Pen(palette.scheme.grey(0.42))
    return pen_of(link.hue, palette)


def _bow(
    canvas: Canvas, ends: tuple[int, int], foot: float, apex: float, pen: Pen, palette: Palette
) -> None:
    """Half an ellipse, a little pointed, so that bows from one vertex part at once."""
    middle, radius = sum(ends) / 2, abs(ends[1] - ends[0]) / 2
    steps = max(8, int(radius))
    turns = (math.pi * step / steps for step in range(steps + 1))
    points = [
        (middle + radius * math.cos(turn), foot + (apex - foot) * abs(math.sin(turn)) ** 1.25)
        for turn in turns
    ]
    for start, end in pairwise(points):
        draw_line(canvas, start, end, pen, ascii_only=palette.ascii_only)


def draw_lattice(canvas: Canvas, lattice: Lattice, palette: Palette) -> None:
    margin = min(max(map(cell_len, lattice.rows)), canvas.width // 4) + 2
    across = min((canvas.width - margin - 1) // (len(lattice.columns) - 1), _WIDEST_PITCH)
    down = max((canvas.height - 2) // (len(lattice.rows) - 1), 1)

    def place(number: int) -> tuple[int, int]:
        row, column = divmod(number, len(lattice.columns))
        return margin + column * across, 1 + row * down

    for column, label in enumerate(lattice.columns):
        canvas.write(place(column)[0], 0, label, palette.muted)
    for row, label in enumerate(lattice.rows):
        canvas.write(0, 1 + row * down, shortened(label, margin - 2), Pen(effects=BOLD))
    for tail, head, hue in lattice.links:
        pen = pen_of(hue, palette)
        draw_line(canvas, place(tail), place(head), pen, ascii_only=palette.ascii_only)
    hues = {end: link.hue for link in lattice.links for end in link[:2]}
    for number in range(len(lattice.rows) * len(lattice.columns)):
        canvas.write(
            *place(number), "○●"[number in hues], pen_of(hues.get(number, "grey"), palette)
        )

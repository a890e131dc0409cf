"""Drawing a `Slide`: its sentences, and below them its panes, which share out what is left."""

from collections.abc import Sequence
from typing import NamedTuple

from tourinv_tui.plumbing.plot import ArcRow, BarRow, Lattice, NumberLine
from tourinv_tui.plumbing.slide import Note, Pane, Slide
from tourinv_tui.ui.widgets.canvas import BOLD, Canvas
from tourinv_tui.ui.widgets.chart import draw_figure
from tourinv_tui.ui.widgets.diagrams import arc_row_height
from tourinv_tui.ui.widgets.note import draw_note, note_height, sentences, span_runs
from tourinv_tui.ui.widgets.palette import Palette

_ROOMY = 96, 26
_LEAST_FIGURE = 4


class _Placed(NamedTuple):
    """A pane in its row, with the lines that its content must have and can use."""

    pane: Pane
    x: int
    width: int
    head: int
    caption: Canvas
    least: int
    most: int

    @property
    def frame(self) -> int:
        return self.head + self.caption.height


def draw_slide(canvas: Canvas, slide: Slide, palette: Palette) -> None:
    roomy = canvas.width >= _ROOMY[0] and canvas.height >= _ROOMY[1]
    text = sentences(slide.text, canvas.width, palette)
    canvas.paste(0, 0, text)
    kept = ([pane for pane in row if roomy or not pane.optional] for row in slide.rows)
    rows = [_place(row, canvas.width, palette, roomy=roomy) for row in kept if row]
    least = [max(each.frame + each.least for each in row) for row in rows]
    most = [max(each.frame + each.most for each in row) for row in rows]
    room = canvas.height - text.height
    gaps = [bool(text.height or index) for index in range(len(rows))]
    for index in reversed(range(len(rows))):
        gaps[index] &= sum(least) + sum(gaps) <= room
    y = text.height
    for row, gap, height in zip(rows, gaps, _share(least, most, room - sum(gaps)), strict=True):
        # Bows are drawn no taller than suits them, but stand on one line with their neighbours.
        base = max((each.most for each in row if isinstance(each.pane.content, ArcRow)), default=0)
        for placed in row:
            _draw_pane(canvas, y + gap, height, base, placed, palette)
        y += gap + height


def _place(row: Sequence[Pane], width: int, palette: Palette, *, roomy: bool) -> list[_Placed]:
    gap = 4 if roomy else 2
    unit = (width - gap * (len(row) - 1)) / sum(pane.width for pane in row)
    placed, x = [], 0
    for pane in row:
        own = int(pane.width * unit)
        head = bool(pane.title) * (1 + roomy)
        caption = sentences(pane.caption, own, palette)
        placed.append(
            _Placed(pane, x, own, head, caption, *_heights(pane, own, palette, roomy=roomy))
        )
        x += own + gap
    return placed


def _heights(pane: Pane, width: int, palette: Palette, *, roomy: bool) -> tuple[int, int]:
    """The fewest lines in which a pane's content can be read, and the most that it can use."""
    match content := pane.content:
        case Note():
            tight, airy = (
                note_height(content, width, palette, airy=airy) for airy in (False, True)
            )
            return airy if roomy else tight, airy
        case ArcRow():
            tallest = arc_row_height(content, width)
            return min(_LEAST_FIGURE, tallest), tallest
        case BarRow():
            return _LEAST_FIGURE, max(width // 4, 12)
        case NumberLine():
            return 6, 9
        case Lattice():
            return len(content.rows) + 1, 4 * len(content.rows) - 2
        case _:
            return 7, max(width // 2, 14)


def _share(least: list[int], most: list[int], room: int) -> list[int]:
    """A height for each row. Spare lines go round those that can use them; the tallest gives."""
    heights = list(least)
    while heights and sum(heights) > max(room, 0):
        heights[heights.index(max(heights))] -= 1
    while sum(heights) < room and (open_rows := [i for i, h in enumerate(heights) if h < most[i]]):
        heights[min(open_rows, key=heights.__getitem__)] += 1
    return heights


def _draw_pane(
    canvas: Canvas, y: int, height: int, base: int, placed: _Placed, palette: Palette
) -> None:
    pane, x = placed.pane, placed.x
    title = Canvas(placed.width, min(placed.head, 1))
    title.write_runs(0, 0, span_runs(pane.title, palette, BOLD))
    canvas.paste(x, y, title)
    room = height - placed.frame
    body = Canvas(placed.width, min(room, placed.most))
    drop = min(room, base) - body.height if isinstance(pane.content, ArcRow) else 0
    if isinstance(pane.content, Note):
        draw_note(body, pane.content, palette)
    elif body.height > 1 or isinstance(pane.content, ArcRow):
        draw_figure(body, pane.content, palette)
    canvas.paste(x, y + placed.head + drop, body)
    canvas.paste(x, y + placed.head + drop + body.height, placed.caption)

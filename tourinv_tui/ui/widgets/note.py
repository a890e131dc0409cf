"""Drawing a slide's words: its sentences, and a `Note` of paragraphs and reckonings."""

import re
from collections.abc import Sequence

from rich.cells import cell_len

from tourinv_tui.plumbing.slide import Note, Prose, Reckoning, plain_text
from tourinv_tui.plumbing.text import printable
from tourinv_tui.ui.widgets.canvas import BOLD, Canvas, PenRun
from tourinv_tui.ui.widgets.legend import pen_of
from tourinv_tui.ui.widgets.palette import Palette
from tourinv_tui.ui.widgets.prose import keyed_runs, paragraph

_LONGEST_LINE = 120
# No line ends within a formula: while the lines are broken, its spaces are another character.
_AROUND_SIGN, _TIE = re.compile(" (?=[=≤≥≲−] )|(?<= [=≤≥≲−]) "), "\ue000"


def span_runs(spans: Prose, palette: Palette, effects: int = 0) -> list[PenRun]:
    runs: list[PenRun] = []
    for span in spans:
        pen = pen_of(span.hue, palette).plus(effects | BOLD * span.strong)
        runs += [(span.text, pen)] if span.verbatim else keyed_runs(span.text, palette, pen)
    return runs


def sentences(spans: Prose, width: int, palette: Palette) -> Canvas:
    """The spans as a paragraph, on a canvas that is as high as they need."""
    if not spans:
        return Canvas(width, 0)
    tied = [(_AROUND_SIGN.sub(_TIE, text), pen) for text, pen in span_runs(spans, palette)]
    canvas = paragraph(tied, min(width, _LONGEST_LINE))
    canvas.characters[canvas.characters == _TIE] = " "
    return canvas


def note_height(note: Note, width: int, palette: Palette, *, airy: bool) -> int:
    """The lines that a note takes whole: if `airy`, with gaps between its blocks, and rules."""
    heights = [_block(block, width, palette, airy=airy).height for block in note.blocks]
    return sum(heights) + airy * max(len(heights) - 1, 0)


def draw_note(canvas: Canvas, note: Note, palette: Palette) -> None:
    """Short of room, a note loses its gaps and rules first, and then the last rows of a table."""
    airy = note_height(note, canvas.width, palette, airy=True) <= canvas.height
    excess = note_height(note, canvas.width, palette, airy=airy) - canvas.height
    y = 0
    for block in note.blocks:
        drawn = _block(block, canvas.width, palette, airy=airy, excess=max(excess, 0))
        canvas.paste(0, y, drawn)
        y += drawn.height + airy


def _block(
    block: Prose | Reckoning, width: int, palette: Palette, *, airy: bool, excess: int = 0
) -> Canvas:
    if not isinstance(block, Reckoning):
        return sentences(block, width, palette)
    rows = block.rows
    if excess and len(rows) > 1:
        rows = rows[: max(len(rows) - excess - (not block.more), 1)]
    hidden = len(block.rows) - len(rows) + block.more
    lines = [*filter(None, [block.heading]), *rows]
    widths = [
        max(map(_width, column))
        for column in zip(*lines, *filter(None, [block.total]), strict=True)
    ]
    gap = min(max((width - sum(widths)) // max(len(widths) - 1, 1), 1), 3)
    if widths:
        widths[0] = max(min(widths[0], width - sum(widths[1:]) - gap * (len(widths) - 1)), 1)
    has_rule = airy and bool(block.total) and bool(lines)
    canvas = Canvas(width, len(lines) + bool(hidden) + has_rule + bool(block.total))
    for y, cells in enumerate(lines):
        _write_row(canvas, y, cells, widths, gap, palette)
    if hidden:
        canvas.write(0, len(lines), f"and {hidden:,} more", palette.muted)
    if has_rule:
        canvas.write(
            0, canvas.height - 2, "─" * (sum(widths) + gap * (len(widths) - 1)), palette.rule
        )
    if block.total:
        _write_row(canvas, canvas.height - 1, block.total, widths, gap, palette)
    return canvas


def _width(cell: Prose) -> int:
    return cell_len(printable(plain_text(cell)))


def _write_row(
    canvas: Canvas, y: int, cells: Sequence[Prose], widths: list[int], gap: int, palette: Palette
) -> None:
    first, end = Canvas(widths[0], 1), widths[0]
    first.write_runs(0, 0, span_runs(cells[0], palette))
    canvas.paste(0, y, first)
    for cell, width in zip(cells[1:], widths[1:], strict=True):
        end += gap + width
        canvas.write_runs(end - _width(cell), y, span_runs(cell, palette))

"""A `Slide` as the frame of a talk."""

import re
from collections.abc import Sequence
from dataclasses import replace

from tourinv_tui.export.charts import bar_row_sheet, number_line_sheet, plot_sheet
from tourinv_tui.export.diagrams import arc_row_sheet, gallery_sheet, lattice_sheet
from tourinv_tui.export.sheet import (
    GREY,
    INK,
    LINE,
    TYPE,
    Lettering,
    Sheet,
    Stroke,
    in_a_row,
    paragraph,
    said,
    stacked,
    width_of,
)
from tourinv_tui.export.talk import WHOLE, Talk, TalkFrame, check_panel
from tourinv_tui.plumbing.plot import ArcRow, BarRow, Figure, Gallery, Lattice, NumberLine, Plot
from tourinv_tui.plumbing.slide import Note, Pane, Prose, Reckoning, Slide, plain_text
from tourinv_tui.plumbing.text import KEY

_WIDTH, _HEIGHT, _GAP = 700, 290, 2 * LINE
_WIDTH_ALONE = 520
_MOST_SHRINKING = 1.25


def pane_names(slide: Slide) -> dict[str, str]:
    """What can be exported of a slide: all of it, and each pane by its number, with its title."""
    titles = {str(n): plain_text(pane.title) or "untitled" for n, pane in enumerate(slide.panes, 1)}
    return {WHOLE: "the whole page"} | titles


def slides_talk(title: str, slides: Sequence[Slide], shown: int = 0, panel: str = WHOLE) -> Talk:
    """A frame for each slide. `panel` is one of the `pane_names` of the slide that is shown."""
    check_panel(panel, pane_names(slides[shown]))
    pane = None if panel == WHOLE else int(panel) - 1
    frames = [
        TalkFrame(said(title), without_keys(slide.text), _picture(slide, pane)) for slide in slides
    ]
    return Talk(frames, shown, is_one_panel=pane is not None)


def without_keys(spans: Prose) -> Prose:
    """The sentences that name no key of the app, which an audience cannot press."""
    text = "".join("\0" * len(span.text) if span.verbatim else span.text for span in spans)
    dropped = {
        place
        for sentence in re.finditer(r".+?(?:[.!?] |$)", text)
        if KEY.search(sentence[0])
        for place in range(*sentence.span())
    }
    kept, start = [], 0
    for span in spans:
        letters = (c for place, c in enumerate(span.text, start) if place not in dropped)
        kept.append(span._replace(text="".join(letters)))
        start += len(span.text)
    return tuple(span for span in kept if span.text)


def _picture(slide: Slide, pane: int | None) -> Sheet:
    if pane is not None:
        return stacked(
            _pane(alone, _WIDTH_ALONE, _HEIGHT) for alone in slide.panes[pane : pane + 1]
        )
    rows = [list(row) for row in slide.rows]
    while (picture := _rows(rows)).height > _MOST_SHRINKING * _HEIGHT:
        spare = [pane for row in rows for pane in row if pane.optional]
        if not spare:
            break
        rows = [kept for row in rows if (kept := [p for p in row if p is not spare[-1]])]
    return picture


def _rows(rows: Sequence[Sequence[Pane]]) -> Sheet:
    """Rows of notes take the height that they need, and rows with figures share the rest."""
    notes = [row for row in rows if all(isinstance(pane.content, Note) for pane in row)]
    room = _HEIGHT - LINE * (len(rows) - 1) - sum(_row(row, 0).height for row in notes)
    return stacked((_row(row, room / max(len(rows) - len(notes), 1)) for row in rows), LINE)


def _row(panes: Sequence[Pane], height: float) -> Sheet:
    unit = (_WIDTH - _GAP * (len(panes) - 1)) / sum(pane.width for pane in panes)
    return in_a_row((_pane(pane, unit * pane.width, height) for pane in panes), _GAP)


def _pane(pane: Pane, width: float, height: float) -> Sheet:
    title = paragraph((span._replace(strong=True) for span in without_keys(pane.title)), width)
    caption = paragraph(without_keys(pane.caption), width, GREY)
    content = _content(pane.content, width, max(height - title.height - caption.height, 6 * LINE))
    return replace(stacked([title, content, caption], 5), width=width)


def _content(content: Figure | Note, width: float, height: float) -> Sheet:
    match content:
        case Plot():
            return plot_sheet(content, width, height)
        case BarRow():
            return bar_row_sheet(content, width, height)
        case NumberLine():
            return number_line_sheet(content, width)
        case ArcRow():
            return arc_row_sheet(content, width, height)
        case Lattice():
            return lattice_sheet(content, width, height)
        case Gallery():
            return gallery_sheet(content, width, height)
        case Note(blocks):
            return stacked(
                reckoning_sheet(block, width)
                if isinstance(block, Reckoning)
                else paragraph(without_keys(block), width)
                for block in blocks
            )


def reckoning_sheet(reckoning: Reckoning, width: float, most_rows: int = 8) -> Sheet:
    """A small table, in smaller type if it would be too wide."""
    rows = [*reckoning.rows[:most_rows]]
    if more := len(reckoning.rows) + reckoning.more - len(rows):
        rows.append([said(f"and {more:,} more")])
    lines = [line for line in (reckoning.heading, *rows, reckoning.total) if line]
    count = max(map(len, lines), default=0)
    widths = [
        max(width_of(line[i]) for line in lines if i < len(line)) + LINE for i in range(count)
    ]
    scale = min(1, width / (sum(widths) - LINE)) if any(w > LINE for w in widths) else 1
    sheet = Sheet(max(scale * (sum(widths) - LINE), 0), LINE * len(lines))
    for index, line in enumerate(lines):
        y, colour = (index + 0.5) * LINE, GREY if line is reckoning.heading else INK
        for column, cell in enumerate(line):
            x = scale * (sum(widths[: column + 1]) - LINE) if column else 0
            sheet.add(Lettering(x, y, cell, colour, scale * TYPE, "end" if column else "start"))
    if reckoning.total:
        y = sheet.height - LINE
        sheet.add(Stroke([(0, y), (sheet.width, y)], GREY))
    return sheet

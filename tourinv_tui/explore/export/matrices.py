"""Explore's matrices on paper. A filled cell is an arc, and the margins mark the set."""

from collections.abc import Sequence
from string import ascii_uppercase

import numpy as np

from tourinv_tui.explore.picture.colours import PAPER, PART_HUES
from tourinv_tui.explore.picture.marks import (
    CELL_KINDS,
    GLYPHS,
    Band,
    Cells,
    Mark,
    part_cell,
    unpack,
)
from tourinv_tui.explore.picture.scene import Scene, evenly
from tourinv_tui.export.diagrams import label_within
from tourinv_tui.export.sheet import (
    GREY,
    INK,
    LINE,
    RULE,
    TYPE,
    Box,
    Lettering,
    Sheet,
    Stroke,
    legend,
    paragraph,
    said,
    stacked,
    verbatim,
    width_of,
)

_LIT = PAPER.faint(Mark.REVERSED)
_MOST_VERTICES = 60
_SPAN, _LEAST_CELL, _WIDEST_LABEL = 250, 7, 12 * TYPE
# Their place says what these are, so they need no glyph.
_PLAIN = {Mark.EMPTY, Mark.DIAGONAL, Mark.IN_ORDER, Mark.TO_REVERSE}


def cells_sheet(cells: Cells, side: float) -> Sheet:
    sheet, gap = Sheet(side * cells.shape[1], side * cells.shape[0]), side / 20
    for (row, column), cell in np.ndenumerate(cells):
        (mark, band, _), left, top = unpack(int(cell)), column * side, row * side
        x, y = left + side / 2, top + side / 2
        fill, letter = _part(int(cell)) if cell >= CELL_KINDS else (PAPER.fill(int(cell)), "")
        if mark.is_arc:
            sheet.add(Box(left + gap, top + gap, side - 2 * gap, side - 2 * gap, fill))
        elif mark is Mark.DIAGONAL:
            sheet.add(Stroke([(left, top), (left + side, top + side)], RULE))
        elif mark is Mark.EMPTY:
            if band & Band.ROW:
                sheet.add(Stroke([(left, y), (left + side, y)], _LIT))
            if band & Band.COLUMN:
                sheet.add(Stroke([(x, top), (x, top + side)], _LIT))
        if letter or mark not in _PLAIN:
            glyph, size = verbatim(letter or GLYPHS[mark]), min(side * 0.65, 15)
            sheet.add(Lettering(x, y, glyph, PAPER.ink(int(cell)), size, "middle"))
    return sheet


def _part(cell: int) -> tuple[int, str]:
    """The colour and the letter of a part of the answer."""
    if cell == part_cell(None):
        return PAPER.grey(0.1), "•"
    index = cell - part_cell(0)
    return PART_HUES[index % len(PART_HUES)], ascii_uppercase[index]


def cell_sheet(cell: int) -> Sheet:
    """One cell, as high as a line of text."""
    return cells_sheet(np.array([[cell]], np.uint8), LINE)


def captioned(picture: Sheet, scene: Scene, *, has_legend: bool = True) -> Sheet:
    """A picture above its legend, and above what is to be said of the graph's results."""
    entries = [(cell_sheet(cell), said(text)) for cell, text in scene.legend() if has_legend]
    caveats = paragraph(verbatim(" ".join(scene.state.caveats)), picture.width, GREY)
    return stacked([picture, legend(entries, picture.width), caveats])


def with_margins(
    body: Sheet, rows: Sequence[str], columns: Sequence[str], lit: tuple[Sequence[bool], ...]
) -> Sheet:
    """A matrix with its labels. Those of the rows and of the columns that are `lit` stand out."""
    side = body.width / len(columns)
    size = min(side * 0.8, TYPE)
    rows, columns = ([label_within(x, _WIDEST_LABEL, size) for x in xs] for xs in (rows, columns))
    left, widest = (
        max(width_of(verbatim(x, strong=True), size) for x in xs) + 6 for xs in (rows, columns)
    )
    upright = widest > side + 6
    top = widest if upright else size + 6
    sheet, thickness = Sheet(), min(side * 0.9, size + 4)
    for index, (label, is_lit) in enumerate(zip(rows, lit[0], strict=True)):
        y, text = top + (index + 0.5) * side, verbatim(label, strong=is_lit)
        if is_lit:
            sheet.add(Box(0, y - thickness / 2, left - 1, thickness, _LIT))
        sheet.add(Lettering(left - 4, y, text, INK if is_lit else GREY, size, "end"))
    for index, (label, is_lit) in enumerate(zip(columns, lit[1], strict=True)):
        x, text = left + (index + 0.5) * side, verbatim(label, strong=is_lit)
        colour, across = INK if is_lit else GREY, thickness if upright else side * 0.9
        if is_lit:
            sheet.add(Box(x - across / 2, 0, across, top - 1, _LIT))
        if upright:
            sheet.add(Lettering(x, top - 4, text, colour, size, upright=True))
        else:
            sheet.add(Lettering(x, top / 2, text, colour, size, "middle"))
    sheet.paste(left, top, body)
    return sheet


def matrix_sheet(scene: Scene) -> Sheet:
    """The matrix with its labels. A large one is cut to the step's vertices, or sampled evenly."""
    n = scene.state.graph.n
    everyone = n <= _MOST_VERTICES or not scene.step
    positions = evenly(range(n) if everyone else scene.involved, _MOST_VERTICES)
    side = min(max(_SPAN / len(positions), _LEAST_CELL), 3 * TYPE)
    labels = [scene.label(position) for position in positions]
    lit = scene.lit(scene.frame)[positions].tolist()
    body = cells_sheet(scene.cells(positions, positions), side)
    matrix = with_margins(body, labels, labels, (lit, lit))
    part = f", on {len(positions)} of {n:,} vertices" if len(positions) < n else ""
    caption = said(f"Row beats column, in the order π{part}.")
    return stacked([paragraph(caption, max(matrix.width, _SPAN), GREY), matrix], 4)

"""Explore's matrices on paper. A filled cell is an arc, and the margins mark the set."""

from collections.abc import Iterable, Sequence

import numpy as np

from tourinv_tui.explore.picture.colours import PAPER
from tourinv_tui.explore.picture.marks import GLYPHS, Band, Cells, Mark, unpack
from tourinv_tui.explore.picture.scene import Scene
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
    said,
    verbatim,
    width_of,
)

_LIT = PAPER.faint(Mark.REVERSED)
_WIDEST_LABEL = 12 * TYPE
# Their place says what these are, so they need no glyph.
_PLAIN = {Mark.EMPTY, Mark.DIAGONAL, Mark.IN_ORDER, Mark.TO_REVERSE}


def cells_sheet(cells: Cells, side: float) -> Sheet:
    sheet, gap = Sheet(side * cells.shape[1], side * cells.shape[0]), side / 20
    for (row, column), cell in np.ndenumerate(cells):
        (mark, band, _), left, top = unpack(int(cell)), column * side, row * side
        x, y = left + side / 2, top + side / 2
        if mark.is_arc:
            inner = side - 2 * gap
            sheet.add(Box(left + gap, top + gap, inner, inner, PAPER.fill(int(cell))))
        elif mark is Mark.DIAGONAL:
            sheet.add(Stroke([(left, top), (left + side, top + side)], RULE))
        elif mark is Mark.EMPTY:
            if band & Band.ROW:
                sheet.add(Stroke([(left, y), (left + side, y)], _LIT))
            if band & Band.COLUMN:
                sheet.add(Stroke([(x, top), (x, top + side)], _LIT))
        if mark not in _PLAIN:
            glyph, size = verbatim(GLYPHS[mark]), min(side * 0.65, 15)
            sheet.add(Lettering(x, y, glyph, PAPER.ink(int(cell)), size, "middle"))
    return sheet


def legend_sheet(entries: Iterable[tuple[int, str]], width: float) -> Sheet:
    """Cells, each with its meaning."""
    samples = ((cells_sheet(np.array([[c]], np.uint8), LINE), said(text)) for c, text in entries)
    return legend(samples, width)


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


def matrix_sheet(scene: Scene, positions: Sequence[int], span: float) -> Sheet:
    """The matrix on some vertices, with their labels."""
    body = cells_sheet(scene.cells(positions, positions), min(span / len(positions), 3 * TYPE))
    labels = [scene.label(position) for position in positions]
    lit = scene.lit(scene.frame)[list(positions)].tolist()
    return with_margins(body, labels, labels, (lit, lit))

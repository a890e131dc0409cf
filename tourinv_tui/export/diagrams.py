"""Figures of graphs, on paper: an `ArcRow`, a `Lattice` and a `Gallery` of matrices."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from tourinv_tui.export.sheet import (
    FILLS,
    GREY,
    INK,
    INKS,
    LINE,
    RULE,
    TYPE,
    WHITE,
    Arch,
    Box,
    Disc,
    Lettering,
    Sheet,
    Stroke,
    legend,
    paragraph,
    patch,
    said,
    stacked,
    verbatim,
    width_of,
)
from tourinv_tui.plumbing.plot import ArcRow, Drawing, Gallery, Lattice, Link, Shade

_SHADES = {
    Shade.NO_ARC: WHITE,
    Shade.BACKWARD: RULE,
    Shade.FORWARD: FILLS["amber"],
    Shade.CHOSEN: FILLS["green"],
    Shade.PARTLY: FILLS["pink"],
    Shade.INNER: FILLS["blue"],
}
_MOST_DRAWINGS, _MOST_ROWS = 24, 60
_LEAST_TYPE = 7


def label_within(label: str, width: float, size: float = TYPE) -> str:
    """A label, ending in … if it had to be cut."""
    if width_of(verbatim(label), size) <= width:
        return label
    starts = (label[:length] + "…" for length in range(min(len(label), 60), 0, -1))
    return next((text for text in starts if width_of(verbatim(text), size) <= width), label[:1])


def _size_for(labels: Sequence[str], width: float) -> float:
    """The size of type in which all the labels fit a width, unless that is too small to read."""
    widest = max((width_of(verbatim(label), 1) for label in labels), default=0)
    return min(max(width / (widest or 1), _LEAST_TYPE), TYPE)


def _pen(link: Link) -> tuple[int, float]:
    return (RULE, 0.7) if link.hue == "grey" else (INKS[link.hue], 1.5)


def arc_row_sheet(row: ArcRow, width: float, height: float) -> Sheet:
    sheet, pitch = Sheet(width, height), min(width / max(len(row.labels), 1), 8 * LINE)
    xs = [(width + (2 * i + 1 - len(row.labels)) * pitch) / 2 for i in range(len(row.labels))]
    above = max((head - tail for tail, head, _ in row.links if head > tail), default=0) ** 0.75
    below = max((tail - head for tail, head, _ in row.links if head < tail), default=0) ** 0.75
    unit = min((height - 2 * LINE) / (above + below or 1), 0.9 * pitch)
    line = LINE + unit * above
    sheet.height = line + LINE + unit * below
    for link in sorted(row.links, key=lambda link: link.hue != "grey"):
        side = 1 if link.head > link.tail else -1
        rise = side * unit * abs(link.head - link.tail) ** 0.75
        sheet.add(Arch(xs[link.tail], xs[link.head], line - 9 * side, rise, *_pen(link)))
    size = _size_for(row.labels, pitch - 4)
    for index, (x, label) in enumerate(zip(xs, row.labels, strict=True)):
        text = verbatim(label_within(label, pitch - 2, size), strong=index in row.hues)
        sheet.add(Lettering(x, line, text, INKS[row.hues.get(index, "plain")], size, "middle"))
    return sheet


def lattice_sheet(lattice: Lattice, width: float, height: float) -> Sheet:
    rows = [label_within(label, width / 4) for label in lattice.rows]
    left = 8 + max(width_of(verbatim(label)) for label in rows)
    across = min((width - left) / len(lattice.columns), 5 * LINE)
    down = (height - LINE) / len(rows)
    sheet = Sheet(width, height)
    points = [
        (left + (column + 0.5) * across, LINE + (row + 0.5) * down)
        for row in range(len(rows))
        for column in range(len(lattice.columns))
    ]
    for (_, y), label in zip(points[:: len(lattice.columns)], rows, strict=True):
        sheet.add(Lettering(left - 8, y, verbatim(label), INK, min(TYPE, down), "end"))
    for (x, _), label in zip(points, lattice.columns, strict=False):
        size = _size_for(lattice.columns, across - 2)
        sheet.add(Lettering(x, LINE / 2, said(label), GREY, size, "middle"))
    sheet.add(
        *(Stroke([points[link.tail], points[link.head]], *_pen(link)) for link in lattice.links)
    )
    sheet.add(*(Disc(x, y, min(2.6, down / 4), INK) for x, y in points))
    return sheet


def gallery_sheet(gallery: Gallery, width: float, height: float) -> Sheet:
    drawings = gallery.drawings[:_MOST_DRAWINGS]
    if not drawings:
        return Sheet()
    shades = dict(_SHADES)
    if Shade.CHOSEN in gallery.legend:  # Plain arcs recede where some are picked out among them.
        shades |= {Shade.FORWARD: 0xF5D999, Shade.INNER: 0xBBE1F6}
    key = legend(((patch(shades[s]), said(name)) for s, name in gallery.legend.items()), width)
    n, total = len(drawings[0].shades), len(gallery.drawings)
    notes = [f"{len(drawings)} of {total} shown"] * (len(drawings) < total)
    notes += [f"{_MOST_ROWS} of {n:,} vertices"] * (n > _MOST_ROWS)
    note = paragraph(said(", ".join(notes)), width, GREY)
    room = max(height - key.height - note.height, 6 * LINE)

    def slot(columns: int) -> tuple[float, float]:
        return width / columns, room / math.ceil(len(drawings) / columns)

    columns = max(range(1, len(drawings) + 1), key=lambda c: min(slot(c)[0], slot(c)[1] - LINE))
    across, down = slot(columns)
    sheet = Sheet(width)
    for index, drawing in enumerate(drawings):
        matrix = _matrix(drawing, shades, across - 8, down - 4)
        row, column = divmod(index, columns)
        sheet.paste(column * across + (across - matrix.width) / 2, row * down, matrix)
    return stacked([sheet, note, key], 4)


def _matrix(drawing: Drawing, colours: Mapping[Shade, int], width: float, height: float) -> Sheet:
    n = len(drawing.shades)
    kept = np.linspace(0, n - 1, min(n, _MOST_ROWS)).round().astype(int)
    top = LINE if drawing.caption else 0
    size = min((height - top) / len(kept), TYPE)
    labels = (
        [label_within(x, width / 4, size) for x in drawing.labels] if size >= _LEAST_TYPE else []
    )
    left = max((width_of(verbatim(label), size) + 5 for label in labels), default=0)
    side = min(width - left, height - top) / len(kept)
    span = side * len(kept)
    sheet = Sheet(left + span, top + span)
    if drawing.caption:
        fitting = min(TYPE, width / width_of(said(drawing.caption), 1))
        sheet.add(Lettering(left + span / 2, 7, said(drawing.caption), INK, fitting, "middle"))
    sheet.add(Stroke([(left, top), (left + span, top + span)], RULE))
    gap = side / 12
    for row, shades in enumerate(drawing.shades[np.ix_(kept, kept)].tolist()):
        y = top + row * side
        for column, shade in enumerate(shades):
            if shade != Shade.NO_ARC and row != column:
                sheet.add(Box(left + column * side, y, side - gap, side - gap, colours[shade]))
        if labels:
            text = verbatim(labels[kept[row]])
            sheet.add(Lettering(left - 5, y + side / 2, text, GREY, min(size, side), "end"))
    return sheet

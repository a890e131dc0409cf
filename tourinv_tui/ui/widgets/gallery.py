"""Drawing a `Gallery`: as many of its matrices as can be read, as large as there is room for."""

from collections.abc import Sequence

import numpy as np
from rich.cells import cell_len

from tourinv_tui.explore.picture.marks import Cells, Mark, pack
from tourinv_tui.explore.picture.scene import evenly
from tourinv_tui.plumbing.plot import Gallery, Shade
from tourinv_tui.plumbing.text import printable
from tourinv_tui.ui.widgets.canvas import Canvas, shortened
from tourinv_tui.ui.widgets.cells import CellSize, draw_cells, swatch
from tourinv_tui.ui.widgets.legend import draw_legend
from tourinv_tui.ui.widgets.palette import Palette

_GAP = 2
_MOST_LABELLED = 4
_WIDEST_LABEL = 12


def draw_gallery(canvas: Canvas, gallery: Gallery, palette: Palette) -> None:
    if not gallery.drawings:
        return
    cells = _cells(gallery)
    entries = [(swatch(int(cells[s]), palette), name) for s, name in gallery.legend.items()]
    height = draw_legend(canvas, entries)
    n, total = len(gallery.drawings[0].shades), len(gallery.drawings)
    has_captions = any(drawing.caption for drawing in gallery.drawings)
    count, columns, side = _grid(total, n, canvas.width, height, has_captions)
    if count < total or side < n:
        count, columns, side = _grid(total, n, canvas.width, height - 1, has_captions)
        notes = [f"{count} of {total} shown"] * (count < total)
        notes += [f"{side} of {n:,} vertices"] * (side < n)
        height -= 1
        canvas.centre(0, height, canvas.width, ", ".join(notes), palette.muted)
    rows = -(-count // columns)
    slot = (canvas.width + _GAP) // columns - _GAP, height // rows
    left = (canvas.width + _GAP - columns * (slot[0] + _GAP)) // 2
    for index, drawing in enumerate(gallery.drawings[:count]):
        row, column = divmod(index, columns)
        labels = drawing.labels if count <= _MOST_LABELLED else ()
        picture = _captioned(cells[drawing.shades], drawing.caption, labels, *slot, palette)
        y = height % rows // 2 + row * slot[1] + (slot[1] - picture.height) // 2
        canvas.paste(left + column * (slot[0] + _GAP), y, picture)


def _cells(gallery: Gallery) -> Cells:
    """The cell for each shade. Plain arcs recede where some are picked out among them."""
    is_plain = Shade.CHOSEN not in gallery.legend
    cells = {
        Shade.NO_ARC: pack(Mark.EMPTY),
        Shade.BACKWARD: pack(Mark.IN_ORDER),
        Shade.FORWARD: pack(Mark.TO_REVERSE, bright=is_plain),
        Shade.CHOSEN: pack(Mark.FIXED, bright=True),
        Shade.PARTLY: pack(Mark.FLIPPED, bright=True),
        Shade.INNER: pack(Mark.REVERSED, bright=is_plain),
    }
    return np.array([cells[shade] for shade in Shade])


def _grid(total: int, n: int, width: int, height: int, has_captions: bool) -> tuple[int, int, int]:
    """How many matrices to show, in how many columns, and the side of each in half lines."""

    def arrange(count: int) -> tuple[int, int, int]:
        def side(columns: int) -> int:
            lines = height // -(-count // columns) - has_captions
            return min((width + _GAP) // columns - _GAP, 2 * lines)

        columns = max(range(1, count + 1), key=lambda c: (side(c), -(-count % c)))
        return count, columns, side(columns)

    alone = arrange(1)[2]
    # A cell of a whole line has room for its glyph. Failing that, a dot for each is enough.
    least = 2 * n if alone >= 2 * n else min(n, 0.75 * alone)
    options = map(arrange, range(total, 0, -1))
    return next((option for option in options if option[2] >= least), arrange(1))


def _captioned(
    cells: Cells, caption: str, labels: Sequence[str], width: int, height: int, palette: Palette
) -> Canvas:
    """The matrix under its caption, with labels unless the cells would shrink much for them."""
    n, top = len(cells), int(bool(caption))
    size = CellSize.fitting(n, width, height - top, palette) or CellSize(1, 1)
    widest = max((cell_len(printable(label)) for label in labels), default=0)
    margin = min(widest, _WIDEST_LABEL, width // 4) + 1
    labelled = CellSize.fitting(n, width - margin, height - top - 1, palette)
    if labels and labelled and labelled.halves >= max(size.halves - 1, 2):
        size, top = labelled, top + (widest < labelled.width)
    else:
        labels, margin = (), 0
    shown = evenly(range(n), max(min(width, 2 * (height - top)), 1))
    cells = cells[np.ix_(shown, shown)]
    np.fill_diagonal(cells, Mark.DIAGONAL)
    canvas = Canvas(width, top + size.lines(len(shown)))
    x = (width + margin - len(shown) * size.width) // 2
    canvas.centre(0, 0, width, caption)
    draw_cells(canvas, x, top, cells, size, palette)
    for index, label in enumerate(labels):
        name = shortened(label, margin - 1)
        canvas.write(x - 1 - cell_len(name), top + size.line_of(index), name, palette.muted)
        if widest < size.width:
            canvas.centre(x + index * size.width, top - 1, size.width, label, palette.muted)
    return canvas

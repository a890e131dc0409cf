"""Drawing a `Gallery`: as many of its matrices as can be read, as large as there is room for."""

from dataclasses import dataclass, field, replace

import numpy as np

from tourinv_tui.explore.picture.marks import Cells, Mark, pack
from tourinv_tui.plumbing.plot import Drawing, Gallery, Shade
from tourinv_tui.ui.widgets.canvas import Canvas
from tourinv_tui.ui.widgets.cells import CellSize, swatch
from tourinv_tui.ui.widgets.legend import draw_legend
from tourinv_tui.ui.widgets.matrix_picture import MatrixFigure, draw_matrix
from tourinv_tui.ui.widgets.palette import Palette

_GAP = 2
_MOST_LABELLED = 4


@dataclass(frozen=True)
class _Shaded(MatrixFigure):
    """A matrix whose cells are given."""

    shaded: Cells = field(kw_only=True)

    def cells(self, most: int) -> Cells:
        count = min(len(self.shaded), most)
        shown = np.arange(count) * len(self.shaded) // count
        cells: Cells = self.shaded[np.ix_(shown, shown)]
        np.fill_diagonal(cells, Mark.DIAGONAL)
        return cells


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
        figure = _Shaded(drawing.shades > 0, labels, shaded=cells[drawing.shades])
        picture = _captioned(figure, drawing, *slot, palette)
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
    figure: MatrixFigure, drawing: Drawing, width: int, height: int, palette: Palette
) -> Canvas:
    """The matrix with its caption just above it."""
    n, top = len(drawing.shades), int(bool(drawing.caption))
    size = CellSize.fitting(n, width, height - top, palette)
    needed = size.lines(n) if size else min(height - top, -(-width // 2))
    # Labels take a line, and are left out if the cells would shrink for them.
    if figure.labels and needed < height - top:
        needed += 1
    else:
        figure = replace(figure, labels=())
    canvas = Canvas(width, needed + top)
    canvas.centre(0, 0, width, drawing.caption)
    canvas.paste(0, top, draw_matrix(figure, width, needed, palette))
    return canvas

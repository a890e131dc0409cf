"""Any adjacency matrix as filled cells, grown or shrunk to fit."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from rich.cells import cell_len

from tourinv_tui.core.graph import Matrix
from tourinv_tui.explore.picture.marks import Band, Cells, Mark, pack
from tourinv_tui.plumbing.text import printable
from tourinv_tui.ui.widgets.canvas import Canvas, CanvasView, shortened
from tourinv_tui.ui.widgets.cells import CellSize, draw_cells
from tourinv_tui.ui.widgets.palette import Palette

_WIDEST_LABEL = 12


@dataclass(frozen=True)
class MatrixFigure:
    """A square matrix to draw, in which ``matrix[row, column]`` means that there is an arc."""

    matrix: Matrix
    labels: Sequence[str] = ()
    """One a row. They are left out where there is no room."""
    highlights: Mapping[tuple[int, int], Mark] = field(default_factory=dict)
    """Cells to draw bright, by row and column. The other arcs then recede."""
    above: Mark = Mark.REVERSED
    below: Mark = Mark.REVERSED
    """The marks of the other arcs, on each side of the diagonal."""
    block: int = 0
    """The size of the blocks on the diagonal to tint, as the parts of a blow-up."""

    def cells(self, most: int) -> Cells:
        """At most `most` rows and columns, evenly spaced. No highlight is left out."""
        n = len(self.matrix)
        count = min(n, most)
        shown = np.arange(count) * n // count
        arcs = self.matrix[np.ix_(shown, shown)]
        marks = np.where(np.less.outer(shown, shown), self.above, self.below) * arcs
        marks[~(arcs | arcs.T)] = Mark.ABSENT
        np.fill_diagonal(marks, Mark.DIAGONAL)
        part = shown // max(self.block, 1)
        bands = np.equal.outer(part, part) * (Band.BOTH if self.block else Band.NONE)
        cells = pack(marks, bands, (marks > Mark.IN_ORDER) & (not self.highlights))
        for (row, column), mark in self.highlights.items():
            cells[row * count // n, column * count // n] = pack(mark, Band.BOTH, True)
        return cells


def draw_matrix(figure: MatrixFigure, width: int, height: int, palette: Palette) -> Canvas:
    """A canvas of the given size with the matrix in its middle. Rich can print it."""
    canvas, n = Canvas(width, height), len(figure.matrix)
    if width < 1 or height < 1:
        return canvas
    widest = max((cell_len(printable(label)) for label in figure.labels), default=0)
    margin = min(widest, _WIDEST_LABEL, width // 4) + 1 if widest else 0
    size = CellSize.fitting(n, width - margin, height - bool(margin), palette)
    if size is None or size.is_dot:
        margin, size = 0, CellSize.fitting(n, width, height, palette) or CellSize(1, 1)
    cells = figure.cells(min(width, 2 * height))
    x = (width + margin - len(cells) * size.width) // 2
    y = (height + bool(margin) - size.lines(len(cells))) // 2
    draw_cells(canvas, x, y, cells, size, palette)
    for index, label in enumerate(figure.labels if margin else ()):
        name = shortened(label, margin - 1)
        canvas.write(x - 1 - cell_len(name), y + size.line_of(index), name, palette.muted)
        if widest < size.width:
            canvas.centre(x + index * size.width, y - 1, size.width, label, palette.muted)
    return canvas


class MatrixPicture(CanvasView):
    """A widget that shows a `MatrixFigure`, and follows its own size and the theme."""

    _figure: MatrixFigure | None = None

    def show(self, figure: MatrixFigure | None) -> None:
        self._figure = figure
        self.redraw()

    def draw(self, canvas: Canvas) -> None:
        if self._figure is not None:
            palette = Palette.of(self.app)
            canvas.paste(0, 0, draw_matrix(self._figure, canvas.width, canvas.height, palette))

"""The widget that shows a figure of any kind: a plot, a diagram or a gallery of matrices."""

from tourinv_tui.plumbing.plot import ArcRow, BarRow, Figure, Gallery, Lattice, NumberLine, Plot
from tourinv_tui.ui.widgets.bar_row import draw_bar_row
from tourinv_tui.ui.widgets.canvas import Canvas, CanvasView
from tourinv_tui.ui.widgets.diagrams import draw_arc_row, draw_lattice
from tourinv_tui.ui.widgets.gallery import draw_gallery
from tourinv_tui.ui.widgets.number_line import draw_number_line
from tourinv_tui.ui.widgets.palette import Palette
from tourinv_tui.ui.widgets.plotting import draw_plot


def draw_figure(canvas: Canvas, figure: Figure, palette: Palette) -> None:
    match figure:
        case Plot():
            draw_plot(canvas, figure, palette)
        case NumberLine():
            draw_number_line(canvas, figure, palette)
        case Gallery():
            draw_gallery(canvas, figure, palette)
        case ArcRow():
            draw_arc_row(canvas, figure, palette)
        case Lattice():
            draw_lattice(canvas, figure, palette)
        case BarRow():
            draw_bar_row(canvas, figure, palette)


class Chart(CanvasView):
    DEFAULT_CSS = "Chart { height: 1fr; }"

    def __init__(
        self, figure: Figure | None = None, *, id: str | None = None, classes: str | None = None
    ) -> None:
        super().__init__(id=id, classes=classes)
        self._figure = figure or Plot()

    def show(self, figure: Figure) -> None:
        if figure != self._figure:
            self._figure = figure
            self.redraw()

    def draw(self, canvas: Canvas) -> None:
        draw_figure(canvas, self._figure, Palette.of(self.app))

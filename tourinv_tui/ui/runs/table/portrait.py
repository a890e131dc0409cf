"""The chosen row's graph, drawn beside the table."""

from dataclasses import dataclass

import numpy as np

from tourinv_tui.core.drawing import SIDES, drawing
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.plumbing.plot import Gallery
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.views import structure_gallery
from tourinv_tui.sweep.lines import graph_of_line
from tourinv_tui.ui.widgets.canvas import PLAIN, STRONG, Canvas, CanvasView
from tourinv_tui.ui.widgets.gallery import draw_gallery
from tourinv_tui.ui.widgets.palette import Palette
from tourinv_tui.ui.widgets.prose import paragraph

_MOST_ANALYSED = 100
_LINES_OF_SHAPE, _LEAST_LINES = 2, 8


@dataclass(frozen=True)
class Portrait:
    """A graph's matrix, in an order that shows its structure, with some words."""

    title: str
    gallery: Gallery
    shape: str

    @classmethod
    def of(cls, title: str, line: bytes) -> "Portrait":
        graph = graph_of_line(line)
        if not isinstance(graph, Tournament) or graph.n > _MOST_ANALYSED:
            margins = graph.matrix.sum(axis=1) - graph.matrix.sum(axis=0)
            picture = drawing(graph, np.argsort(margins, kind="stable").tolist())
            size = f"{counted(graph.n, 'vertex', 'vertices')}, {counted(graph.arc_count, 'arc')}."
            return cls(title, Gallery([picture], SIDES), size)
        gallery, structure = structure_gallery(graph)
        return cls(title, gallery, f"{structure.name.capitalize()}.")


class PortraitView(CanvasView):
    """The panel beside the table, which draws a `Portrait`."""

    def __init__(self) -> None:
        super().__init__(id="portrait", classes="panel")
        self._portrait: Portrait | str = ""

    def show(self, portrait: Portrait | str) -> None:
        """A portrait, or why there is none."""
        self._portrait = portrait
        self.redraw()

    def draw(self, canvas: Canvas) -> None:
        if isinstance(portrait := self._portrait, str):
            canvas.centre(0, canvas.height // 2, canvas.width, portrait)
            return
        if canvas.height < _LEAST_LINES:
            return
        canvas.centre(0, 0, canvas.width, portrait.title, STRONG)
        gallery, height = portrait.gallery, canvas.height - 1 - _LINES_OF_SHAPE
        if len(gallery.drawings[0].shades) > 2 * (height - len(gallery.legend)):
            gallery, height = Gallery(gallery.drawings), canvas.height - 1  # The words give way.
        picture = Canvas(canvas.width, height)
        draw_gallery(picture, gallery, Palette.of(self.app))
        canvas.paste(0, 1, picture)
        canvas.paste(1, 1 + picture.height, paragraph([(portrait.shape, PLAIN)], canvas.width - 2))

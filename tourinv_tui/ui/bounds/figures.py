"""A topic's figures, sharing out the space."""

from collections.abc import Mapping
from itertools import zip_longest

from textual.app import ComposeResult
from textual.containers import Container
from textual.content import Content

from tourinv_tui.plumbing.plot import Figure, Gallery, NumberLine, Plot
from tourinv_tui.ui.widgets.chart import Chart

_MOST_FIGURES = 2
_LEAST_GALLERY_WIDTH = 40


class Figures(Container):
    """A number line lies above the other figure. Any other two stand side by side."""

    _figures: Mapping[str, Figure] = {}

    def __init__(self) -> None:
        super().__init__()
        self._charts = [Chart(classes="panel") for _ in range(_MOST_FIGURES)]

    def compose(self) -> ComposeResult:
        yield from self._charts

    def show(self, figures: Mapping[str, Figure], note: str = "") -> None:
        """Show the figures by their titles, with a note under the first."""
        self._figures = figures
        for chart, title in zip_longest(self._charts, figures):
            chart.display = title is not None
            chart.border_title = Content(title or "")
            chart.show(figures.get(title, Plot()))
        self._charts[0].border_subtitle = Content(note)
        self.on_resize()

    def on_resize(self) -> None:
        figures = list(self._figures.values())
        is_stacked = any(isinstance(figure, NumberLine) for figure in figures)
        self.styles.layout = "vertical" if is_stacked else "horizontal"
        for chart, figure in zip(self._charts, figures, strict=False):
            share = "3fr" if isinstance(figure, NumberLine) else "4fr"
            chart.styles.height = share if is_stacked else "100%"
            chart.styles.width = "1fr"
            if isinstance(figure, Gallery) and len(figures) > 1:
                # A cell is twice as tall as it is wide, and a matrix is square.
                snug = max(2 * self.size.height * len(figure.drawings), _LEAST_GALLERY_WIDTH)
                chart.styles.width = min(snug, self.size.width // 2)

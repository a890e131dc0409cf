"""A few lines of text that change every second."""

from tourinv_tui.ui.widgets.canvas import PLAIN, STRONG, Canvas, CanvasView
from tourinv_tui.ui.widgets.prose import paragraph


class Words(CanvasView):
    """A sentence in bold, and some plain ones. It is as high as they need, up to `most_lines`."""

    def __init__(self, most_lines: int) -> None:
        super().__init__()
        self._most_lines = most_lines
        self._lead = self._rest = ""

    def show(self, lead: str, rest: str = "") -> None:
        self._lead, self._rest = lead, rest.strip()
        self.redraw()

    def draw(self, canvas: Canvas) -> None:
        lead = f"{self._lead} " * bool(self._lead)
        text = paragraph([(lead, STRONG), (self._rest, PLAIN)], canvas.width)
        canvas.paste(0, 0, text)
        if text.height > canvas.height:
            canvas.write(canvas.width - 1, canvas.height - 1, "…")
        self.styles.height = min(text.height, self._most_lines)

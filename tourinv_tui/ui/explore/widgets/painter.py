"""The base of the widgets that draw a session with Rich, in the marks' colours."""

from collections.abc import Sequence
from typing import ClassVar

from rich.segment import Segment
from rich.style import Style
from rich.text import Text
from textual.geometry import Region
from textual.strip import Strip
from textual.widget import Widget

from tourinv_tui.explore.marks import GLYPHS, Mark
from tourinv_tui.ui.explore.session import Session

Line = Text | list[Segment]
"""Segments cost far less, where a line has a style for each cell."""


class Painter(Widget):
    """Draws the lines that `paint` gives, and sends the terminal only those that changed."""

    COMPONENT_CLASSES: ClassVar[set[str]] = {f"mark--{mark.name.lower()}" for mark in Mark}
    DEFAULT_CSS = """
    Painter {
        & > .mark--diagonal, & > .mark--in_order { color: $foreground; text-style: dim; }
        & > .mark--to_reverse { color: $warning; }
        & > .mark--reversed { color: $primary; }
        & > .mark--fixing { color: $foreground; text-style: bold; }
        & > .mark--fixed { color: $success; text-style: bold; }
        & > .mark--flipped, & > .mark--flipped_back { color: $accent; text-style: bold; }
        & > .mark--will_break { color: $error; text-style: bold; }
    }
    """

    def __init__(self, session: Session, classes: str | None = None) -> None:
        super().__init__(classes=classes)
        self.session = session
        self._lines: list[Line] = []
        self._strips: dict[int, Strip] = {}
        self._titles = "", ""

    def paint(self, width: int, height: int) -> Sequence[Line]:
        raise NotImplementedError

    def redraw(self, *, afresh: bool = False) -> None:
        width, height = self.size
        if not (width and self.is_attached):
            return
        before = [] if afresh else self._lines
        self._lines = list(self.paint(width, height))
        self._lines += [[]] * (height - len(self._lines))
        for y, line in enumerate(self._lines):
            if before[y : y + 1] != [line]:
                self._strips.pop(y, None)
                self.refresh(Region(0, y, width, 1))

    def on_resize(self) -> None:
        self.redraw(afresh=True)

    def render_line(self, y: int) -> Strip:
        if y not in self._strips:
            width, line = self.size.width, self._lines[y] if y < len(self._lines) else []
            if isinstance(line, Text):
                text = line.copy()
                text.truncate(width, overflow="ellipsis")
                line = list(text.render(self.app.console))
            strip = Strip(Segment.simplify(line)).adjust_cell_length(width, Style())
            self._strips[y] = strip.apply_style(self.rich_style)
        return self._strips[y]

    def style_of(self, mark: Mark) -> Style:
        return self.get_component_rich_style(f"mark--{mark.name.lower()}", partial=True)

    def glyph(self, mark: Mark) -> Text:
        return Text.assemble((GLYPHS[mark], self.style_of(mark)))

    def entitle(self, title: str, subtitle: str = "") -> None:
        """Setting a border's text repaints the widget, so it is set only when it changes."""
        if (title, subtitle) != self._titles:
            self._titles = title, subtitle
            self.border_title, self.border_subtitle = Text(title), Text(subtitle)

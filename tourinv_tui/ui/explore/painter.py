"""The base of the widgets that draw a session with Rich, in the marks' colours."""

from typing import ClassVar

from rich.style import Style
from rich.text import Text
from textual.strip import Strip
from textual.widget import Widget

from tourinv_tui.explore.marks import GLYPHS, Mark
from tourinv_tui.ui.explore.session import Session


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
        self._lines: list[Text] = []
        self._titles = "", ""

    def paint(self, width: int, height: int) -> list[Text]:
        raise NotImplementedError

    def redraw(self) -> None:
        width, height = self.size
        if not (width and self.is_attached):
            return
        before, self._lines = self._lines, self.paint(width, height)
        for y in range(max(len(before), len(self._lines))):
            if before[y : y + 1] != self._lines[y : y + 1]:
                self.refresh(self.size.region._replace(y=y, height=1))

    def on_resize(self) -> None:
        self.redraw()

    def render_line(self, y: int) -> Strip:
        line = self._lines[y].copy() if y < len(self._lines) else Text()
        line.truncate(self.size.width, overflow="ellipsis", pad=True)
        return Strip(line.render(self.app.console)).apply_style(self.rich_style)

    def style_of(self, mark: Mark) -> Style:
        return self.get_component_rich_style(f"mark--{mark.name.lower()}", partial=True)

    def glyph(self, mark: Mark) -> Text:
        return Text.assemble((GLYPHS[mark], self.style_of(mark)))

    def entitle(self, title: str, subtitle: str = "") -> None:
        """Setting a border's text repaints the widget, so it is set only when it changes."""
        if (title, subtitle) != self._titles:
            self._titles = title, subtitle
            self.border_title, self.border_subtitle = Text(title), Text(subtitle)

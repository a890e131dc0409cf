"""What the three screens share."""

from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.screen import Screen
from textual.widgets import Static

from tourinv_tui.ui.widgets.bars import KeyBar, TopBar

LEAST_WIDTH, LEAST_HEIGHT = 80, 24


class MainScreen(Screen[None]):
    """A top bar, the screen's `body`, and the keys.

    `?` shows the `HELP` of the focused widget and of the screen, then each binding that has a
    tooltip; the command palette offers those bindings too. The key bar shows bindings with
    ``show=True``, the most useful first. In a stylesheet, the classes `-narrow`/`-wide` and
    `-short`/`-tall` tell the terminal's size, and `.panel` frames a widget.
    """

    MODE: ClassVar[str]

    def __init__(self) -> None:
        super().__init__()
        self.HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (110, "-wide")]
        self.VERTICAL_BREAKPOINTS = [(0, "-short"), (34, "-tall")]

    def compose(self) -> ComposeResult:
        yield TopBar(self.MODE)
        yield from self.body()
        yield KeyBar()
        yield Static(id="too-small")

    def body(self) -> ComposeResult:
        raise NotImplementedError

    def show_subject(self, subject: str) -> None:
        self.query_one(TopBar).subject = subject

    def on_resize(self, event: events.Resize) -> None:
        width, height = event.size
        note = self.query_one("#too-small", Static)
        note.display = width < LEAST_WIDTH or height < LEAST_HEIGHT
        note.update(
            f"tourinv needs {LEAST_WIDTH}×{LEAST_HEIGHT} characters, and this terminal has "
            f"{width}×{height}.\nPlease enlarge it. Your work is kept; q quits."
        )

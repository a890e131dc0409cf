"""What the three screens share."""

from typing import Any, ClassVar, Protocol, cast

from textual import events
from textual.app import ComposeResult
from textual.screen import Screen
from textual.widgets import Static

from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.scores import Scores
from tourinv_tui.ui.widgets.bars import KeyBar, TopBar

LEAST_WIDTH, LEAST_HEIGHT = 80, 24


class _HoldsExploration(Protocol):
    @property
    def explored(self) -> Exploration: ...

    def explored_scores(self, k: int) -> Scores | None: ...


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
        yield Static(id="too-small", markup=False)

    def body(self) -> ComposeResult:
        raise NotImplementedError

    def open(self, wish: Any) -> None:
        """Do what another screen has asked of this one with a `Wish`. This screen is now shown."""

    @property
    def explored(self) -> Exploration:
        """What Explore holds now: its graph with the user's edits, π and the steps."""
        return cast(_HoldsExploration, self.app).explored

    def explored_scores(self, k: int) -> Scores | None:
        """The best plan and lower bound that Explore knows for its graph, if it has been shown."""
        return cast(_HoldsExploration, self.app).explored_scores(k)

    def show_subject(self, subject: str) -> None:
        self.query_one(TopBar).subject = subject

    def on_resize(self, event: events.Resize) -> None:
        width, height = event.size
        note = self.query_one("#too-small", Static)
        note.display = width < LEAST_WIDTH or height < LEAST_HEIGHT
        note.update(
            f"tourinv needs {LEAST_WIDTH}×{LEAST_HEIGHT} characters, and this terminal has "
            f"{width}×{height}.\nPlease enlarge it. Your work is kept; [q] quits."
        )

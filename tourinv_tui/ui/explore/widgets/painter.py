"""The base of the widgets that draw a session, and the messages by which they ask for changes."""

from dataclasses import dataclass

from rich.text import Text
from textual.message import Message

from tourinv_tui.explore.picture.scene import Scene
from tourinv_tui.plumbing.text import printable
from tourinv_tui.ui.explore.session import Session
from tourinv_tui.ui.widgets.canvas import MARKED, CanvasView, Pen
from tourinv_tui.ui.widgets.palette import Palette


@dataclass
class CellChosen(Message):
    row: int
    column: int


@dataclass
class VertexChosen(Message):
    position: int


@dataclass
class StepChosen(Message):
    step: int


@dataclass
class PartChosen(Message):
    part: int


@dataclass
class TimeChosen(Message):
    inversions: int  # Not `time`, which every message has already.


class Painter(CanvasView):
    """A view of the session, which it never changes."""

    def __init__(self, session: Session, classes: str | None = None) -> None:
        super().__init__(classes=classes)
        self.session = session
        self._title = ""

    @property
    def scene(self) -> Scene:
        return self.session.scene

    @property
    def palette(self) -> Palette:
        return self.session.palette

    @property
    def set_pen(self) -> Pen:
        """The pen for the labels of the vertices under discussion."""
        answer = self.session.answer
        if answer and answer.parts and not answer.is_ranking:
            return self.palette.cell_pen(answer.parts[self.session.view.part].cell)
        return MARKED

    def entitle(self, title: str) -> None:
        """Set the border's title, if it has changed."""
        if title != self._title:
            self._title = title
            self.border_title = Text(printable(title))


class PlanPainter(Painter):
    """A view of the whole plan, over which the wheel moves from step to step."""

    def on_mouse_scroll_down(self) -> None:
        self.post_message(StepChosen(self.session.state.cursor.step + 1))

    def on_mouse_scroll_up(self) -> None:
        self.post_message(StepChosen(self.session.state.cursor.step - 1))

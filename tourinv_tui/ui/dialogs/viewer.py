"""Text to read."""

from typing import ClassVar

from rich.console import RenderableType
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.widgets import Static

from tourinv_tui.plumbing.text import printable_lines
from tourinv_tui.ui.dialogs.base import Dialog


class ViewerDialog(Dialog[None]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("q,enter,question_mark", "answer", "close")]
    KEYS = "↑↓ scroll · esc close"

    def __init__(self, title: str, content: RenderableType) -> None:
        super().__init__(title)
        self._shown = printable_lines(content) if isinstance(content, str) else content

    def body(self) -> ComposeResult:
        with VerticalScroll():
            yield Static(self._shown, markup=False)

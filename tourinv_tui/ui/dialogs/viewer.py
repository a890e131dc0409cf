"""Text to read."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.visual import VisualType
from textual.widgets import Static

from tourinv_tui.ui.dialogs.base import Dialog
from tourinv_tui.ui.widgets.prose import keyed


class ViewerDialog(Dialog[None]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("q,enter,question_mark", "answer", "close")]
    KEYS = "↑↓ scroll · esc close"

    def __init__(self, title: str, content: VisualType) -> None:
        super().__init__(title)
        self._shown = keyed(content) if isinstance(content, str) else content

    def body(self) -> ComposeResult:
        with VerticalScroll():
            yield Static(self._shown, markup=False)

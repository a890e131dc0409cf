"""A yes-or-no question before something is lost."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import Static

from tourinv_tui.ui.dialogs.base import Dialog
from tourinv_tui.ui.widgets.prose import keyed


class ConfirmDialog(Dialog[bool]):
    """Only `y` agrees, so that a stray Enter does no harm."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("y", "answer(True)", "yes"),
        Binding("n", "answer(False)", "no"),
    ]
    KEYS = "y yes · n no"

    def __init__(self, title: str, question: str) -> None:
        super().__init__(title)
        self._question = question

    def body(self) -> ComposeResult:
        yield Static(keyed(self._question))

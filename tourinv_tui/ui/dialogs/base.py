"""The frame of every dialog: a title, a line of keys, and Esc to leave."""

from typing import ClassVar, TypeVar

from textual.app import ComposeResult
from textual.await_complete import AwaitComplete
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.screen import ModalScreen

from tourinv_tui.plumbing.text import printable

Reply = TypeVar("Reply")


class Dialog(ModalScreen[Reply | None]):
    """Answers None when it is cancelled."""

    BINDINGS: ClassVar[list[BindingType]] = [Binding("escape", "answer", "cancel")]
    KEYS: ClassVar[str] = "enter accept · esc cancel"

    def __init__(self, title: str) -> None:
        super().__init__()
        self._heading = title

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog") as frame:
            frame.border_title = Content(printable(self._heading))
            frame.border_subtitle = Content(self.KEYS)
            yield from self.body()

    def body(self) -> ComposeResult:
        raise NotImplementedError

    @property
    def is_closing(self) -> bool:
        """Whether an answer is being checked, so that the next key should wait."""
        return False

    def action_answer(self, answer: Reply | None = None) -> None:
        self.dismiss(answer)

    def dismiss(self, result: Reply | None = None) -> AwaitComplete:
        """Close with an answer, once. Textual would close whatever screen is on top each time.

        A double click, or keys typed ahead, ask for this twice.
        """
        return super().dismiss(result) if self.is_active else AwaitComplete.nothing()

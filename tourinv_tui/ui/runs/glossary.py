"""Help on a run: its words, each of which leads to its page of Proof, and then the keys."""

from collections.abc import Sequence
from typing import ClassVar

from rich.console import RenderableType
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widgets import Static

from tourinv_tui.runs.views import Term
from tourinv_tui.ui.dialogs.base import Dialog
from tourinv_tui.ui.widgets.prose import keyed


class GlossaryDialog(Dialog[str]):
    """Answers with the page that the user asked for."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("q,enter,question_mark", "answer", "close"),
        *(Binding(str(place), f"follow({place})") for place in range(1, 10)),
    ]
    KEYS = "a number: its page of Proof · ↑↓ scroll · esc close"

    def __init__(self, terms: Sequence[Term], keys: RenderableType) -> None:
        super().__init__("Help")
        self._terms, self._keys = terms, keys

    def body(self) -> ComposeResult:
        entries = (
            keyed(f"[{place}] " if page else "")
            + Content.assemble((name, "bold"), f": {meaning}\n")
            for place, (name, meaning, page) in enumerate(self._terms, 1)
        )
        with VerticalScroll():
            yield Static(Content("").join(entries))
            yield Static(self._keys)

    def action_follow(self, place: int) -> None:
        if place <= len(self._terms) and (page := self._terms[place - 1].page):
            self.dismiss(page)

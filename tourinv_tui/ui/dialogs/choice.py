"""One of a list."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic

from textual.app import ComposeResult
from textual.content import Content
from textual.widgets import OptionList, Static

from tourinv_tui.plumbing.text import printable
from tourinv_tui.ui.dialogs.base import Dialog, Reply
from tourinv_tui.ui.widgets.prose import keyed


@dataclass(frozen=True)
class Choice(Generic[Reply]):
    value: Reply
    label: str
    detail: str = ""


def prompts(choices: Sequence[Choice[Reply]], detail_style: str = "dim") -> list[Content]:
    """Lines for an `OptionList`, with the details in a column."""
    labels = [Content(printable(choice.label)) for choice in choices]
    width = min(max((label.cell_length for label in labels), default=0), 24)
    return [
        label.pad_right(max(width - label.cell_length, 0) + 2)
        + Content.styled(printable(choice.detail), detail_style)
        for label, choice in zip(labels, choices, strict=True)
    ]


class ChoiceList(OptionList):
    """A list with one line for each option. Textual's own paging crashes where it has no room."""

    def __init__(self, *options: Content | str, classes: str | None = None) -> None:
        super().__init__(*options, compact=True, classes=classes)

    def action_page_up(self) -> None:
        self._turn_page(-1)

    def action_page_down(self) -> None:
        self._turn_page(1)

    def _turn_page(self, direction: int) -> None:
        self.highlighted = (self.highlighted or 0) + direction * max(self.size.height, 1)


class ChoiceDialog(Dialog[Reply]):
    KEYS = "↑↓ move · enter choose · esc cancel"

    def __init__(
        self, title: str, choices: Sequence[Choice[Reply]], *, intro: str = "", start: int = 0
    ) -> None:
        super().__init__(title)
        self._choices, self._intro, self._start = choices, intro, start

    def body(self) -> ComposeResult:
        if self._intro:
            yield Static(keyed(self._intro), classes="intro")
        options = ChoiceList(*prompts(self._choices))
        options.highlighted = self._start
        yield options

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.action_answer(self._choices[event.option_index].value)

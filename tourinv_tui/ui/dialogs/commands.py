"""The command palette: one of many choices, found by typing part of its name.

Textual's own palette closes twice on a double click, and so takes the screen under it along.
"""

from collections.abc import Sequence
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.fuzzy import Matcher
from textual.widgets import Input, OptionList

from tourinv_tui.ui.dialogs.base import Dialog, Reply
from tourinv_tui.ui.dialogs.choice import Choice, ChoiceList, prompts
from tourinv_tui.ui.dialogs.form import text_input


class CommandDialog(Dialog[Reply]):
    """Each choice has a key as its label. What is typed is looked for in the details."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding(key, f"move('{action}')", priority=True)
        for key, action in {
            "down": "cursor_down",
            "up": "cursor_up",
            "pagedown": "page_down",
            "pageup": "page_up",
        }.items()
    ]
    KEYS = "type to search · ↑↓ move · enter run · esc cancel"

    def __init__(self, choices: Sequence[Choice[Reply]]) -> None:
        super().__init__("Commands")
        self._choices = self._found = choices
        self._list = ChoiceList()
        self._list.can_focus = False

    def body(self) -> ComposeResult:
        yield text_input("").add_class("intro")
        yield self._list
        self._search("")

    def on_input_changed(self, event: Input.Changed) -> None:
        self._search(event.value.strip().casefold())

    def _search(self, typed: str) -> None:
        """List the choices that hold the text as it stands, or else those that come close."""
        found = [choice for choice in self._choices if typed in choice.detail.casefold()]
        if not found:
            match = Matcher(typed).match
            close = (choice for choice in self._choices if match(choice.detail))
            found = sorted(close, key=lambda choice: -match(choice.detail))
        self._found = found
        self._list.set_options(prompts(found, detail_style=""))
        self._list.highlighted = 0 if found else None

    async def action_move(self, action: str) -> None:
        await self._list.run_action(action)

    def on_input_submitted(self) -> None:
        self._list.action_select()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        if event.option_index < len(self._found):
            self.action_answer(self._found[event.option_index].value)

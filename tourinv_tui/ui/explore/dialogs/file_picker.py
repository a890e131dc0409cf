"""One line to type a SOURCE on, over a list of the samples and files that match it."""

import os
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import OptionList, Static

from tourinv_tui.formats.samples import samples
from tourinv_tui.plumbing.files import user_path
from tourinv_tui.plumbing.text import printable_lines
from tourinv_tui.ui import rescue
from tourinv_tui.ui.dialogs.base import Dialog
from tourinv_tui.ui.dialogs.choice import Choice, prompts
from tourinv_tui.ui.dialogs.form import text_input
from tourinv_tui.ui.jobs import Jobs

_MOST_LISTED = 300
_MOST_RESCUED = 6


class FilePicker(Dialog[str]):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("down", "move(1)"),
        Binding("up", "move(-1)"),
        Binding("pagedown", "move(10)"),
        Binding("pageup", "move(-10)"),
        Binding("tab", "complete"),
    ]
    KEYS = "↑↓ choose · tab complete · enter open · esc cancel"

    def __init__(self, typed: str = "", fault: str = "") -> None:
        super().__init__("Open")
        self._input = text_input(typed)
        self._input.placeholder = "a file, a sample, or random:20, paley:11, blowup:3:paley:7, …"
        self._input.select_on_focus = False
        self._fault = fault
        self._options = OptionList(compact=True, classes="listing")
        self._options.can_focus = False
        self._choices: list[Choice[str]] = []
        self._jobs = Jobs(self)

    def body(self) -> ComposeResult:
        if self._fault:
            yield Static(printable_lines(self._fault), markup=False, classes="fault intro")
        yield self._input
        yield self._options

    def on_mount(self) -> None:
        self._input.cursor_position = len(self._input.value)
        self.on_input_changed()

    def on_input_changed(self) -> None:
        typed = self._input.value
        self._options.highlighted = None

        async def list_matches() -> None:
            self._choices = await self._jobs.call("Listing", lambda _: matches(typed))
            self._options.set_options(prompts(self._choices))
            self._options.highlighted = None

        self._jobs.start("list", list_matches)

    def action_move(self, by: int) -> None:
        if self._choices:
            here = -1 if self._options.highlighted is None else self._options.highlighted
            self._options.highlighted = min(max(here + by, 0), len(self._choices) - 1)

    def action_complete(self) -> None:
        if self._options.highlighted is not None:
            self._type(self._choices[self._options.highlighted].value)
        elif shared := os.path.commonprefix([choice.value for choice in self._choices]):  # noqa: RUF071
            self._type(shared)

    def _type(self, text: str) -> None:
        self._input.value = text
        self._input.cursor_position = len(text)

    def on_input_submitted(self) -> None:
        if self._options.highlighted is not None:
            self._accept(self._choices[self._options.highlighted].value)
        elif typed := self._input.value.strip():
            folders = {choice.value for choice in self._choices}
            self._accept(f"{typed}/" if f"{typed}/" in folders else typed)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self._accept(self._choices[event.option_index].value)

    def _accept(self, source: str) -> None:
        if source.endswith("/"):
            self._type(source)
        else:
            self.action_answer(source)


def matches(typed: str) -> list[Choice[str]]:
    """The samples, folders and files that begin as `typed` does."""
    folder, slash, start = typed.rpartition("/")
    folder += slash
    kept = [] if typed else rescue.kept_files()[:_MOST_RESCUED]
    found = [Choice(str(path), "unsaved work", path.name) for path in kept]
    found += [
        Choice(name, name, sample.summary)
        for name, sample in samples().items()
        if name.startswith(typed)
    ]
    try:
        with os.scandir(user_path(folder)) as listing:
            names = [entry.name + "/" * entry.is_dir() for entry in listing]
    except (OSError, ValueError):
        return found
    names = [name for name in names if start.startswith(".") or not name.startswith(".")]
    names = sorted(["../", *names], key=lambda name: (not name.endswith("/"), name.casefold()))
    found += [Choice(folder + name, name) for name in names if name.startswith(start)]
    return found[:_MOST_LISTED]

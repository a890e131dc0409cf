"""One line to type a SOURCE on, over a list of the samples and files that match it."""

import os
import re
from pathlib import Path
from typing import ClassVar, NamedTuple

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.events import Paste
from textual.widgets import Input, OptionList, Static

from tourinv_tui.explore.pasting import named_source
from tourinv_tui.formats.constructions import CONSTRUCTIONS
from tourinv_tui.formats.samples import samples
from tourinv_tui.plumbing.files import user_path
from tourinv_tui.plumbing.text import printable, printable_lines
from tourinv_tui.ui import recent, rescue
from tourinv_tui.ui.dialogs.base import Dialog
from tourinv_tui.ui.dialogs.choice import Choice, ChoiceList, prompts
from tourinv_tui.ui.dialogs.form import text_input
from tourinv_tui.ui.jobs import Jobs

_MOST_LISTED = 300
_MOST_RESCUED = 6


class Picked(NamedTuple):
    """A source as it was typed, or the pasted content of one."""

    text: str
    is_content: bool = False


class _SourceInput(Input):
    """The line to type on. A paste goes to the dialog whole: `Input` would keep its first line."""

    def _on_paste(self, event: Paste) -> None:
        event.prevent_default()


class FilePicker(Dialog[Picked]):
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
        self._input = text_input(typed, kind=_SourceInput)
        self._input.placeholder = "a file, a sample or a construction; or paste a matrix"
        self._input.select_on_focus = False
        self._fault = fault
        self._options = ChoiceList(classes="listing")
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

    def on_paste(self, event: Paste) -> None:
        """A name is typed in; anything that has several lines, or is a graph's text, is opened."""
        text = event.text.strip()
        if len(text.splitlines()) > 1 or (not self._input.value and _is_graph_text(text)):
            self.action_answer(Picked(event.text, is_content=True))
        else:
            self._input.insert_text_at_cursor(printable(named_source(text) or text))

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
            self.action_answer(Picked(source))


def _is_graph_text(line: str) -> bool:
    """Whether one line is bits, digraph6, JSON, DOT or arrows, and no name of a file."""
    return not named_source(line) and bool(re.match(r"[01]+$|[&\[{]|.*(->|→|\{)", line))


def matches(typed: str) -> list[Choice[str]]:
    """The samples, constructions and files that begin as `typed` does; at first, recent ones."""
    folder, slash, start = typed.rpartition("/")
    folder += slash
    kept = [] if typed else rescue.kept_files()[:_MOST_RESCUED]
    found = [Choice(str(path), "unsaved work", path.name) for path in kept]
    found += [
        Choice(path, Path(path).name, f"recent, in {Path(path).parent}")
        for path in ([] if typed else recent.recent_files())
        if Path(path) not in kept
    ]
    found += [
        Choice(name, name, sample.summary)
        for name, sample in samples().items()
        if name.startswith(typed)
    ]
    found += [
        Choice(kind.example, kind.example, kind.explanation)
        for name, kind in CONSTRUCTIONS.items()
        if kind.example.startswith(typed) or typed.startswith(f"{name}:")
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

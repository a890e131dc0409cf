"""A few named values, checked before the dialog closes."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal
from textual.content import Content
from textual.message import Message
from textual.reactive import reactive
from textual.widget import Widget
from textual.widgets import Input, Label, Static

from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.plumbing.text import printable
from tourinv_tui.ui.dialogs.base import Dialog, Reply
from tourinv_tui.ui.jobs import Jobs
from tourinv_tui.ui.widgets.prose import keyed

Values = Mapping[str, str]


@dataclass(frozen=True)
class Field:
    name: str
    label: str
    value: str = ""
    hint: str = ""
    options: Mapping[str, str] | None = None
    """Makes the field a choice: each option with its explanation."""
    applies: Callable[[Values], bool] = lambda _: True


class Chooser(Widget, can_focus=True):
    """One of a few options, in a line."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("right,space", "turn(1)", show=False),
        Binding("left", "turn(-1)", show=False),
    ]
    value = reactive("", init=False)

    class Changed(Message):
        pass

    def __init__(self, options: Sequence[str], value: str, name: str) -> None:
        super().__init__(name=name)
        self._options = options
        self.set_reactive(Chooser.value, value if value in options else options[0])

    def action_turn(self, by: int) -> None:
        self.value = self._options[(self._options.index(self.value) + by) % len(self._options)]
        self.post_message(self.Changed())

    def on_click(self) -> None:
        self.action_turn(1)

    def render(self) -> Content:
        chosen = "bold reverse" if self.has_focus else "bold"
        line = Content("  ").join(
            Content.styled(f"● {printable(option)}", chosen)
            if option == self.value
            else Content(f"○ {printable(option)}")
            for option in self._options
        )
        if line.cell_length <= self.size.width:
            return line
        place = f" {self._options.index(self.value) + 1} of {len(self._options)}"
        return Content.styled(f"◂ {printable(self.value)} ▸", chosen) + place


class FormDialog(Dialog[Reply]):
    """`parse` makes the answer from the values. While it raises, the form stays, with the cause.

    `preview` gives a line about the values as they are typed. Both run off the UI thread.
    """

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "submit", priority=True),
        Binding("down", "app.focus_next"),
        Binding("up", "app.focus_previous"),
    ]

    def __init__(
        self,
        title: str,
        fields: Sequence[Field],
        parse: Callable[[Values], Reply],
        *,
        intro: str = "",
        preview: Callable[[Values], str] | None = None,
    ) -> None:
        super().__init__(title)
        self._fields, self._parse, self._intro, self._preview = fields, parse, intro, preview
        self._jobs = Jobs(self)
        self._inputs = {field.name: _input_for(field) for field in fields}
        self._hint = Static(markup=False, classes="hint")
        self._verdict = Static(markup=False, classes="verdict")

    def body(self) -> ComposeResult:
        if self._intro:
            yield Static(keyed(self._intro), classes="intro")
        width = max(len(field.label) for field in self._fields) + 2
        for field in self._fields:
            label = Label(field.label.ljust(width), markup=False)
            yield Horizontal(label, self._inputs[field.name], classes="field")
        yield self._hint
        yield self._verdict

    @property
    def values(self) -> Values:
        return {name: widget.value for name, widget in self._inputs.items()}

    @property
    def is_closing(self) -> bool:
        return self._jobs.is_running("submit")

    def on_mount(self) -> None:
        self._follow_values()

    def on_input_changed(self) -> None:
        self._follow_values()

    def on_chooser_changed(self) -> None:
        self._follow_values()

    def on_descendant_focus(self) -> None:
        self._show_hint()

    def _follow_values(self) -> None:
        values = self.values
        for field, row in zip(self._fields, self.query(".field"), strict=True):
            row.display = field.applies(values)
        self._show_hint()
        if self._jobs.is_running("submit"):
            return
        if (preview := self._preview) is None:
            self._say("")
        else:
            self._attempt("preview", lambda: preview(values), self._say)

    def _show_hint(self) -> None:
        for field in self._fields:
            widget = self._inputs[field.name]
            if widget is self.focused:
                explanation = (field.options or {}).get(widget.value)
                self._hint.update(keyed(explanation or field.hint))

    def _say(self, text: str, *, fault: bool = False) -> None:
        self._verdict.update(keyed(text))
        self._verdict.set_class(fault, "fault")
        self._verdict.display = bool(text)

    def action_submit(self) -> None:
        values = self.values
        self._jobs.cancel("preview")
        if not self._jobs.is_running("submit"):
            self._attempt("submit", lambda: self._parse(values), self.action_answer)

    def _attempt(self, job: str, work: Callable[[], object], then: Callable[..., None]) -> None:
        async def attempt() -> None:
            try:
                then(await self._jobs.call(job, lambda _: work()))
            except TourinvError as error:
                self._say(str(error), fault=True)

        self._jobs.start(job, attempt)


def _input_for(field: Field) -> Input | Chooser:
    if field.options:
        return Chooser(list(field.options), field.value, field.name)
    return text_input(field.value, field.name)


def text_input(value: str, name: str | None = None, kind: type[Input] = Input) -> Input:
    widget = kind(printable(value), name=name, compact=True)
    widget.cursor_blink = False  # A blinking cursor writes to the terminal for ever.
    return widget

"""The first and the last line of every screen."""

from textual.binding import Binding
from textual.content import Content
from textual.reactive import reactive
from textual.widget import Widget

from tourinv_tui.plumbing.text import printable
from tourinv_tui.ui.widgets.prose import KEY_STYLE

_MODES = ("explore", "runs", "proof")
_HELP_KEY = "question_mark"  # A screen may bind it to a help of its own.


class TopBar(Widget):
    """The three screens, and at the right what this one is showing."""

    subject = reactive("")

    def __init__(self, mode: str) -> None:
        super().__init__()
        self._mode = mode
        self.auto_links = False

    def render(self) -> Content:
        line = Content.styled(" tourinv ", "bold $primary")
        for number, mode in enumerate(_MODES, start=1):
            tab = Content(f" {number} {mode.title()} ")
            line += tab.stylize(
                "bold reverse" if mode == self._mode else f"@click=app.go('{mode}')"
            )
        room = max(self.size.width - line.cell_length - 2, 1)
        subject = Content(printable(self.subject)).truncate(room, ellipsis=True)
        return line + subject.pad_left(room + 1 - subject.cell_length)


class KeyBar(Widget):
    """The keys that work now: as many as fit, and always those for help and for quitting."""

    def on_mount(self) -> None:
        self.auto_links = False  # A link's style would hide the keys' colour.
        self.screen.bindings_updated_signal.subscribe(self, lambda _: self.refresh())

    def _hint(self, binding: Binding) -> Content:
        key = Content.styled(f" {self.app.get_key_display(binding)}", KEY_STYLE)
        hint = key + f" {binding.description}" + (" " if self.size.width >= 100 else "")
        return hint.stylize(f"@click=app.simulate_key('{binding.key}')")

    def render(self) -> Content:
        shown = [
            active
            for active in self.screen.active_bindings.values()
            if active.binding.show and active.enabled
        ]
        pinned = [key for key in shown if key.node is self.app or key.binding.key == _HELP_KEY]
        always = Content("").join(self._hint(key.binding) for key in pinned)
        room = self.size.width - always.cell_length
        line = Content("")
        for hint in (self._hint(key.binding) for key in shown if key not in pinned):
            if line.cell_length + hint.cell_length > room:
                break
            line += hint
        return line.pad_right(room - line.cell_length) + always

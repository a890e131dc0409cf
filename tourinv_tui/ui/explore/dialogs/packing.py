"""A tournament's packings: the groups at the left, and the chosen one's triangles at the right."""

from textual.app import ComposeResult
from textual.containers import Horizontal, VerticalScroll
from textual.widgets import OptionList, Static

from tourinv_tui.core.orders import Order
from tourinv_tui.experiments.packing import ArrangedPacking
from tourinv_tui.plumbing.text import printable
from tourinv_tui.ui.dialogs.base import Dialog
from tourinv_tui.ui.dialogs.choice import Choice, ChoiceList, prompts


class PackingDialog(Dialog[Order]):
    """Answers with an order σ, if the user takes one as π."""

    KEYS = "↑↓ choose · tab triangles · enter accept · esc close"

    def __init__(self, packing: ArrangedPacking) -> None:
        super().__init__("Fractional triangle packing")
        self._packing = packing
        self._triangles = Static(markup=False)

    def body(self) -> ComposeResult:
        packing = self._packing
        yield Static(printable(packing.summary), markup=False, classes="intro")
        choices = [Choice(None, group.name, str(group.value)) for group in packing.groups]
        groups = ChoiceList(*prompts(choices), classes="panel")
        groups.border_title = f"{packing.group_heading}, {packing.value_heading}"
        triangles = VerticalScroll(self._triangles, classes="panel")
        triangles.border_title = "Triangle, weight"
        yield Horizontal(groups, triangles, classes="columns")

    def on_option_list_option_highlighted(self, event: OptionList.OptionHighlighted) -> None:
        group = self._packing.groups[event.option_index]
        lines = [printable(f"{corners}  {weight}") for corners, weight in group.triangles]
        self._triangles.update("\n".join(lines) or "It has no triangle.")

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.action_answer(self._packing.groups[event.option_index].order)

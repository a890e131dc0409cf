"""Choosing π, with the size of T_L and the matrix of each choice on show before it is taken."""

from dataclasses import replace
from functools import partial

from textual.app import ComposeResult
from textual.content import Content
from textual.widgets import OptionList, Static

from tourinv_tui.core.drawing import SIDES, drawing
from tourinv_tui.core.orders import left_size
from tourinv_tui.decycle.strategies import Recipe, order_for
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.plot import Figure, Gallery, Plot
from tourinv_tui.ui.dialogs.base import Dialog
from tourinv_tui.ui.dialogs.choice import Choice, ChoiceList, prompts
from tourinv_tui.ui.jobs import Jobs
from tourinv_tui.ui.widgets.chart import Chart

TYPED, BY_HAND = "typed", "by hand"
_ORDERS = {
    "identity": "as the vertices are listed",
    "reverse": "the listing backwards",
    "random": "as in the paper; choose it again for the next seed",
    "score": "the fewest wins first",
    "best": "search for the fewest arcs in T_L",
    TYPED: "type the labels, left to right",
    BY_HAND: "move vertices with [ and ]",
}
_INTRO = "The arcs of T_L(π) get reversed, so a good π starts with the weakest vertex."


def recipe_with(recipe: Recipe, name: str) -> Recipe:
    """The recipe after a named order is chosen. A second ``random`` takes the next seed."""
    return replace(recipe, order=name, seed=recipe.seed + (name == recipe.order == "random"))


class OrderDialog(Dialog[str]):
    """Answers with the name of an order, or `TYPED`, or `BY_HAND`."""

    KEYS = "↑↓ preview · enter choose · esc cancel"

    def __init__(self, state: Exploration) -> None:
        super().__init__("Order π")
        self._state, self._jobs = state, Jobs(self)
        self._sizes: dict[str, int] = {}
        self._previews: dict[str, Figure] = {}
        self._options, self._chart = ChoiceList(*self._prompts()), Chart()

    def body(self) -> ComposeResult:
        yield Static(_INTRO, classes="intro")
        yield self._options
        yield self._chart

    def on_mount(self) -> None:
        names, present = list(_ORDERS), self._state.order_name
        self._options.highlighted = names.index(present) if present in names else 0
        self._jobs.start("previews", self._preview_all)

    def _prompts(self) -> list[Content]:
        sizes = {name: f"{self._sizes[name]:,}" if name in self._sizes else "…" for name in _ORDERS}
        width = max(map(len, sizes.values()))
        return prompts(
            [
                Choice(name, f"{name:<9} |T_L| = {sizes[name]:>{width}}", meaning)
                for name, meaning in _ORDERS.items()
            ]
        )

    async def _preview_all(self) -> None:
        for name in sorted(_ORDERS, key="best".__eq__):  # The one slow order comes last.
            found = await self._jobs.call("Ordering", partial(self._preview, name))
            self._sizes[name], self._previews[name] = found
            for index, prompt in enumerate(self._prompts()):
                self._options.replace_option_prompt_at_index(index, prompt)
            self.on_option_list_option_highlighted()

    def _preview(self, name: str, control: Control) -> tuple[int, Figure]:
        graph, order = self._state.graph, self._state.order
        if name not in (TYPED, BY_HAND):
            order = order_for(graph, recipe_with(self._state.recipe, name), control)
        return left_size(graph, order), Gallery([drawing(graph, order)], SIDES)

    def on_option_list_option_highlighted(self) -> None:
        name = list(_ORDERS)[self._options.highlighted or 0]
        self._chart.show(self._previews.get(name, Plot(empty="Searching…")))

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.action_answer(list(_ORDERS)[event.option_index])

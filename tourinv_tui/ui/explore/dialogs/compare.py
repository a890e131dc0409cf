"""The paper's count, the best found and the lower bound, side by side while they improve."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import OptionList, Static

from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.search.best import BEST
from tourinv_tui.decycle.sizes import inv_name
from tourinv_tui.decycle.strategies import STRATEGIES
from tourinv_tui.decycle.strategy import Strategy
from tourinv_tui.plumbing.text import counted, printable
from tourinv_tui.ui.dialogs.base import Dialog
from tourinv_tui.ui.dialogs.choice import Choice, ChoiceList, prompts
from tourinv_tui.ui.explore.session import Session


class CompareDialog(Dialog[Strategy]):
    """Answers with the strategy whose plan to load."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("escape", "stop_or_close"),
        Binding("s,q", "answer"),
    ]
    KEYS = "enter load · s close and search on · esc stop"

    def __init__(self, session: Session) -> None:
        super().__init__(f"Strategies for k = {session.state.recipe.k}")
        self._session = session
        self._options = ChoiceList(*[""] * len(STRATEGIES))
        self._verdict = Static(markup=False, classes="verdict")
        self._drawn: object = None

    def body(self) -> ComposeResult:
        yield self._options
        yield self._verdict

    def on_mount(self) -> None:
        self._options.highlighted = list(STRATEGIES).index(BEST.key)
        self._draw()
        self.set_interval(0.1, self._draw)

    def _draw(self) -> None:
        scores, k = self._session.scores, self._session.state.recipe.k
        width = max(len(each.name(k)) for each in STRATEGIES.values())
        choices = [
            Choice(key, f"{each.name(k):<{width}}  {_count(scores.plan_of(each))}", each.about(k))
            for key, each in STRATEGIES.items()
        ]
        if scores.is_optimal:
            verdict = f"Optimal: {inv_name(k)} = {scores.lower_bound:,}, exactly."
        else:
            upper = f" ≤ {scores.best.count:,}" if scores.best else ""
            verdict = f"Proven: {scores.lower_bound:,} ≤ {inv_name(k)}{upper}."
        if scores.recorded:
            verdict += f" The file records the lower bound {scores.recorded.value:,}."
        verdict = printable(" ".join([verdict, *self._session.state.caveats]))
        solver = self._session.solver
        status = solver.progress or (
            "Searching…" if solver.is_searching else "The search has ended."
        )
        lines = f"lower bound  {scores.lower_bound:,}\n\n{verdict}\n{status}"
        if (choices, lines) != self._drawn:
            self._drawn = choices, lines
            for index, prompt in enumerate(prompts(choices)):
                self._options.replace_option_prompt_at_index(index, prompt)
            self._verdict.update(lines)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        self.action_answer(list(STRATEGIES.values())[event.option_index])

    def action_stop_or_close(self) -> None:
        if not self._session.solver.stop():
            self.action_answer()


def _count(plan: Plan | None) -> str:
    return counted(plan.count, "inversion") if plan else "…"

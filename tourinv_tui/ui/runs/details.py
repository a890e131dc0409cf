"""Six views of one run: side by side in a large terminal, and one at a time in a small one."""

import time
from itertools import cycle
from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Container
from textual.content import Content
from textual.widget import Widget

from tourinv_tui.plumbing.plot import Plot
from tourinv_tui.runs.snapshot import History, Snapshot
from tourinv_tui.ui.runs import views
from tourinv_tui.ui.runs.lines import Lines, Picker
from tourinv_tui.ui.widgets.chart import Chart

_TITLES = {
    "lowest": "Lowest",
    "rate": "Rate",
    "histogram": "Histogram",
    "worst": "Worst",
    "workers": "Workers",
    "log": "Log",
}
_PLOTS = {"lowest": views.lowest_plot, "rate": views.rate_plot, "histogram": views.histogram_plot}
# A chart costs kilobytes to send, so those that are on screen take turns.
_SECONDS_BETWEEN_CHARTS = 1.8


class WorstList(Picker):
    HELP = """
    The tournaments that attain the lowest value, as bit strings: the upper triangle of the
    adjacency matrix, row by row.
    """
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding(
            "enter", "screen.explore", "explore", tooltip="Open it in Explore, with its packing"
        )
    ]


class Details(Container):
    def __init__(self) -> None:
        super().__init__()
        self._charts = {name: Chart(id=name, classes="panel") for name in _PLOTS}
        for chart in self._charts.values():
            chart.can_focus = True
        self.worst = WorstList(id="worst", classes="panel")
        self._workers = Lines(id="workers", classes="panel")
        self._log = Lines(id="log", classes="panel", follow=True)
        self._panels: list[Widget] = [*self._charts.values(), self.worst, self._workers, self._log]
        self._current: Widget = self.worst
        self._tabbed = False
        self._turns = cycle(_PLOTS)
        self._next_turn = 0.0
        self._undrawn: dict[str, Plot] = {}
        self._drawn: object = None
        self._listed: object = None

    def compose(self) -> ComposeResult:
        yield from self._panels

    def set_tabbed(self, tabbed: bool) -> None:
        self._tabbed = tabbed
        self.set_class(tabbed, "-tabbed")
        self._arrange()

    def turn(self, by: int) -> None:
        panel = self._panels[(self._panels.index(self._current) + by) % len(self._panels)]
        self.go_to(panel, focus=self.has_focus_within or not self._tabbed)

    def go_to(self, panel: Widget | None = None, *, focus: bool = True) -> None:
        self._current = panel or self._current
        self._current.display = True
        if focus:
            self.screen.set_focus(self._current)
        self._arrange()

    def on_descendant_focus(self, event: events.DescendantFocus) -> None:
        if not self._tabbed:
            self._current = event.widget

    def _arrange(self) -> None:
        for panel in self._panels:
            panel.display = panel is self._current or not self._tabbed
            panel.border_title = self._tabs(panel) if self._tabbed else _TITLES[str(panel.id)]

    def _tabs(self, chosen: Widget) -> Content:
        return Content(" ").join(
            Content.styled(f" {title} ", "reverse" if name == chosen.id else "not bold")
            for name, title in _TITLES.items()
        )

    def show(self, run: Snapshot, history: History) -> None:
        self._workers.show(views.workers(run))
        self._log.show(views.log(history))
        listed = run.id, run.worst, run.state
        if listed != self._listed:
            self._listed = listed
            self.worst.show_items(views.worst(run), otherwise=Content.styled("None yet.", "dim"))
            self.worst.place_cursor(0)
            self.worst.border_subtitle = views.worst_caption(run)
        self._draw_charts(run, history)

    def _draw_charts(self, run: Snapshot, history: History) -> None:
        situation = run.id, run.state, run.done > 0, run.rate is None, bool(history.samples)
        if situation != self._drawn:
            due = list(_PLOTS)
        elif time.monotonic() >= self._next_turn:
            due = list(_PLOTS) if self._tabbed else [next(self._turns)]
        else:
            return
        self._drawn, self._next_turn = situation, time.monotonic() + _SECONDS_BETWEEN_CHARTS
        self._undrawn |= {name: _PLOTS[name](run, history) for name in due}
        self.call_after_refresh(self._draw_one)

    def _draw_one(self) -> None:
        """One chart a frame, so that the text and the next key need not wait for all three."""
        if self._undrawn:
            name, plot = self._undrawn.popitem()
            self._charts[name].show(plot)
            self.call_after_refresh(self._draw_one)

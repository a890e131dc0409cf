"""Arcs left against inversions spent, by phase."""

from typing import ClassVar

from rich.table import Table
from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.widgets import Static

from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.phases import Phase, phases
from tourinv_tui.explore.timeline import Timeline
from tourinv_tui.plumbing.plot import Plot, Series
from tourinv_tui.plumbing.text import printable
from tourinv_tui.ui.dialogs.base import Dialog
from tourinv_tui.ui.jobs import Jobs
from tourinv_tui.ui.widgets.chart import Chart


class PhaseChart(Vertical):
    def __init__(self, classes: str | None = None) -> None:
        super().__init__(classes=classes)
        self._chart, self._table = Chart(), Static()
        self._jobs = Jobs(self)
        self._timeline: Timeline | None = None

    def compose(self) -> ComposeResult:
        yield self._chart
        yield self._table

    def show(self, timeline: Timeline) -> None:
        async def draw() -> None:
            found = await self._jobs.call("Adding up", lambda _: phases(timeline))
            self._chart.show(_plot(timeline, found))
            self._table.update(_table(found) if found else "")

        if timeline is not self._timeline:
            self._timeline = timeline
            self._jobs.start("draw", draw)


def _plot(timeline: Timeline, found: list[Phase]) -> Plot:
    series = []
    for phase in found:
        times = phase.times[:: len(phase.times) // 200 + 1]
        left = [timeline.arcs_left[time] for time in times]
        series.append(Series(printable(phase.name), times, left, "points"))
    start = Series("", [0], timeline.arcs_left[:1], "points")
    return Plot([*series, start] if series else [], from_zero=True, empty="No steps yet.")


def _table(found: list[Phase]) -> Table:
    table = Table("Phase", box=None, pad_edge=False, expand=True)
    for heading in ("Inversions", "Arcs", "Arcs each"):
        table.add_column(heading, justify="right")
    for phase in found:
        figures = f"{phase.inversions:,}", f"{phase.arcs_gained:,}", f"{phase.gain:,.3g}"
        table.add_row(Text(printable(phase.name)), *figures)
    return table


class ProgressDialog(Dialog[None]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("q,d,enter", "answer")]
    KEYS = "esc close"

    def __init__(self, state: Exploration) -> None:
        super().__init__("Arcs left, against inversions spent")
        self._timeline = state.timeline

    def body(self) -> ComposeResult:
        yield PhaseChart()

    def on_mount(self) -> None:
        self.query_one(PhaseChart).show(self._timeline)

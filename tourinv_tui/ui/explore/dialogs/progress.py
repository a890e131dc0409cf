"""Arcs left against inversions spent, by phase."""

from typing import ClassVar

from rich.table import Table
from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.widgets import Static

from tourinv_tui.explore.phases import Phase
from tourinv_tui.explore.timeline import Timeline
from tourinv_tui.plumbing.plot import Plot, Series
from tourinv_tui.plumbing.text import printable
from tourinv_tui.ui.dialogs.base import Dialog
from tourinv_tui.ui.widgets.chart import Chart

_MOST_POINTS = 200


class ProgressDialog(Dialog[None]):
    BINDINGS: ClassVar[list[BindingType]] = [Binding("q,d,enter", "answer")]
    KEYS = "esc close"

    def __init__(self, timeline: Timeline, phases: list[Phase]) -> None:
        super().__init__("Arcs left, against inversions spent")
        self._timeline, self._phases = timeline, phases

    def body(self) -> ComposeResult:
        yield Chart(Plot(list(map(self._series, self._phases)), from_zero=True, empty="No steps."))
        if self._phases:
            yield Static(self._table())

    def _series(self, phase: Phase) -> Series:
        """The phase's points, joined if no other phase comes between them."""
        first = self._timeline.cursor_after(phase.times[0]).step
        start = self._timeline.starts[first]
        times = [start, *phase.times[:: len(phase.times) // _MOST_POINTS + 1], phase.times[-1]]
        left = [self._timeline.arcs_left[time] for time in times]
        is_unbroken = phase.times[-1] - start == phase.inversions
        return Series(printable(phase.name), times, left, "line" if is_unbroken else "points")

    def _table(self) -> Table:
        table = Table("Phase", box=None, pad_edge=False, expand=True)
        for heading in ("Inversions", "Arcs", "Arcs each"):
            table.add_column(heading, justify="right")
        for phase in self._phases:
            figures = f"{phase.inversions:,}", f"{phase.arcs_gained:,}", f"{phase.gain:,.3g}"
            table.add_row(Text(printable(phase.name)), *figures)
        return table

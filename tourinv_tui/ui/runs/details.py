"""The views of one run: three at once in a large terminal, and one at a time in a small one."""

import time
from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Container, Vertical
from textual.content import Content

from tourinv_tui.runs.snapshot import RunHistory, Snapshot
from tourinv_tui.runs.views import Room, RunView
from tourinv_tui.ui.runs.lines import Lines
from tourinv_tui.ui.runs.views import content_of, views_of
from tourinv_tui.ui.widgets.chart import Chart
from tourinv_tui.ui.widgets.prose import keyed

_COMMON_VIEWS = 2


class ViewPanel(Vertical, can_focus=True, can_focus_children=False):
    """One view of a few, which its frame lists as tabs."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding(key, f"scroll_lines({by})", show=False)
        for key, by in {
            "down": 1,
            "up": -1,
            "pagedown": 10,
            "pageup": -10,
            "end": 10**6,
            "home": -(10**6),
        }.items()
    ]

    def __init__(self, place: str) -> None:
        super().__init__(id=place, classes="panel")
        self._lines, self._chart = Lines(), Chart()
        self._tabs: list[str] = []
        self.title = ""
        """Of the view that it shows."""
        self._situation: object = None
        self._remark = ""

    def compose(self) -> ComposeResult:
        yield self._lines
        yield self._chart

    def action_scroll_lines(self, by: int) -> None:
        self._lines.scroll_relative(y=by, animate=False)

    def show(self, run: Snapshot, views: list[RunView], wanted: str) -> None:
        """Show the view `wanted` if it is among these, and otherwise stay on the view shown."""
        self.display = bool(views)
        if not views:
            return
        tabs = {view.title: view for view in views}
        view = next(tabs[title] for title in (wanted, self.title, *tabs) if title in tabs)
        if (list(tabs), view.title) != (self._tabs, self.title):
            self._name_tabs(list(tabs), view.title)
        beat = time.monotonic() // view.seconds if view.seconds else time.monotonic()
        situation = view.title, run.id, run.state, run.done > 0, self.size, beat
        if situation != self._situation:
            self._situation = situation
            self._draw(run, view)

    def _name_tabs(self, tabs: list[str], title: str) -> None:
        self._tabs, self.title = tabs, title
        self._lines.scroll_home(animate=False)
        self.border_title = Content("").join(
            Content.styled(f" {tab} ", "reverse" if tab == title else "not bold")
            if len(tabs) > 1
            else Content(tab)
            for tab in tabs
        )

    def _draw(self, run: Snapshot, view: RunView) -> None:
        figure, lines, remark = view.display(run, Room(*self.size))
        self._chart.display, self._lines.display = figure is not None, bool(lines)
        if figure is not None:
            self._chart.show(figure)
        self._lines.show(list(map(content_of, lines)), snug=figure is not None)
        if remark != self._remark:
            self._remark, self.border_subtitle = remark, keyed(remark)


class Details(Container):
    """The panels, and which view the user is on."""

    def __init__(self) -> None:
        super().__init__()
        self._panels = [ViewPanel(place) for place in ("tall", "upper", "tabs")]
        self._wanted = ""
        """The title of the view that the user chose. Until then the run's first is shown."""
        self._tabbed = False
        self._shown: tuple[Snapshot, RunHistory] | None = None

    def compose(self) -> ComposeResult:
        yield from self._panels

    def _arrangement(self) -> list[list[RunView]]:
        """The views of each panel."""
        views = views_of(*self._shown, in_words=self._tabbed) if self._shown else []
        own = views[:-_COMMON_VIEWS]
        if self._tabbed or not own:
            return [[], [], views]
        tall = next((view for view in own[:2] if view.is_tall), own[0])
        rest = [view for view in views if view is not tall]
        upper = int(len(own) > _COMMON_VIEWS)
        return [[tall], rest[:upper], rest[upper:]]

    def set_tabbed(self, tabbed: bool) -> None:
        self._tabbed, had_focus = tabbed, self.has_focus_within
        self.turn(0, focus=had_focus)

    def turn(self, by: int, *, focus: bool | None = None) -> None:
        """Go to another view. Where several are on show, the focus tells which one that is."""
        holders = {
            view.title: panel
            for panel, views in zip(self._panels, self._arrangement(), strict=True)
            for view in views
        }
        if not holders:
            return
        titles = list(holders)
        at = titles.index(self._wanted) if self._wanted in holders else 0
        title = titles[(at + by) % len(titles)]
        if by:
            self._wanted = title
        self._draw()
        if self.has_focus_within or not self._tabbed if focus is None else focus:
            self.screen.set_focus(holders[title])
        self.call_after_refresh(self._draw)

    def on_descendant_focus(self, event: events.DescendantFocus) -> None:
        if isinstance(event.widget, ViewPanel):
            self._wanted = event.widget.title

    def show(self, run: Snapshot, history: RunHistory) -> None:
        if self._shown is None or self._shown[0].id != run.id:
            self.call_after_refresh(self._draw)  # By then the panels know their sizes.
        self._shown = run, history
        self._draw()

    def _draw(self) -> None:
        if self._shown is None:
            return
        tall, upper, _ = arrangement = self._arrangement()
        titles = [view.title for views in arrangement for view in views]
        for panel, views in zip(self._panels, arrangement, strict=True):
            panel.show(self._shown[0], views, self._wanted if self._wanted in titles else titles[0])
        self.set_class(not tall, "-one")
        self.set_class(bool(upper), "-three")

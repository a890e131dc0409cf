"""The views of one run: side by side in a large terminal, and one at a time in a small one."""

import time
from typing import ClassVar, get_args

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Container, Vertical
from textual.content import Content

from tourinv_tui.runs.snapshot import History, Snapshot
from tourinv_tui.ui.runs.lines import Lines
from tourinv_tui.ui.runs.views import Place, Subject, View, views_of, worst
from tourinv_tui.ui.widgets.chart import Chart


class Panel(Vertical, can_focus=True, can_focus_children=False):
    """One view of a few, which its frame lists as tabs."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "screen.explore", "explore", tooltip="Open the tournament in Explore"),
        *(
            Binding(key, f"screen.move({by})", show=False)
            for key, by in {"down": 1, "up": -1, "pagedown": 10, "pageup": -10}.items()
        ),
        Binding("end", "screen.move(1_000_000)", show=False),
        Binding("home", "screen.move(-1_000_000)", show=False),
    ]

    def __init__(self, place: Place) -> None:
        super().__init__(id=place, classes="panel")
        self.lines, self._chart = Lines(), Chart()
        self.tabs: list[View] = []
        self.view: View | None = None
        self._situation: object = None
        self._due = 0.0

    def compose(self) -> ComposeResult:
        yield self._chart
        yield self.lines

    def offer(self, tabs: list[View], current: View) -> None:
        """Show `current` if it is among the tabs, and otherwise stay on the view shown."""
        view = next((view for view in (current, self.view, *tabs) if view in tabs), None)
        self.display = bool(tabs)
        if (tabs, view) != (self.tabs, self.view):
            self.tabs, self.view = tabs, view
            self.lines.scroll_home(animate=False)
            self.border_title = Content("").join(
                Content.styled(f" {tab.title} ", "reverse" if tab == view else "not bold")
                if len(tabs) > 1
                else Content(tab.title)
                for tab in tabs
            )

    def show(self, run: Snapshot, history: History, cursor: int) -> None:
        situation = self.view, run.id, run.state, run.done > 0, run.rate is None, self.size
        if self.view is None or (situation == self._situation and time.monotonic() < self._due):
            return
        self._situation, self._due = situation, time.monotonic() + self.view.seconds
        page = self.view.page(Subject(run, history, cursor, *self.size))
        self._chart.display = page.figure is not None
        if page.figure is not None:
            self._chart.show(page.figure)
        self.lines.show(page.lines, snug=page.figure is not None)
        if page.remark != (self.border_subtitle or ""):
            self.border_subtitle = page.remark


class Details(Container):
    """The panels, and which view and which of the worst tournaments the user is on."""

    def __init__(self) -> None:
        super().__init__()
        self._panels = {place: Panel(place) for place in get_args(Place)}
        self._views: list[View] = []
        self._index = self.cursor = 0
        self._tabbed = False
        self._shown: tuple[Snapshot, History] | None = None

    def compose(self) -> ComposeResult:
        yield from self._panels.values()

    @property
    def _panel(self) -> Panel:
        """The panel that holds the current view."""
        return self._panels["middle" if self._tabbed else self._views[self._index].place]

    @property
    def is_on_worst(self) -> bool:
        return bool(self._views) and self._views[self._index].page is worst

    def set_tabbed(self, tabbed: bool) -> None:
        self._tabbed, had_focus = tabbed, self.has_focus_within
        self.set_class(tabbed, "-tabbed")
        self.turn(0, focus=had_focus)

    def turn(self, by: int, *, focus: bool | None = None) -> None:
        """Go to another view. Where all are on show, the focus tells which one that is."""
        if self._views:
            self._index = (self._index + by) % len(self._views)
            self._draw()
            if self.has_focus_within or not self._tabbed if focus is None else focus:
                self.screen.set_focus(self._panel)
            self.call_after_refresh(self._draw)
            self.screen.refresh_bindings()

    def go_to_worst(self) -> None:
        self.turn([view.page for view in self._views].index(worst) - self._index, focus=True)

    def move(self, by: int) -> None:
        """Choose another of the worst tournaments, or scroll."""
        if self.is_on_worst:
            self.cursor += by
            self._draw()
        else:
            self._panel.lines.scroll_relative(y=by, animate=False)

    def on_descendant_focus(self, event: events.DescendantFocus) -> None:
        if isinstance(event.widget, Panel) and event.widget.view in self._views:
            self._index = self._views.index(event.widget.view)
            self.screen.refresh_bindings()

    def show(self, run: Snapshot, history: History) -> None:
        is_another = self._shown is None or self._shown[0].id != run.id
        self._shown, views = (run, history), views_of(run)
        if is_another:
            current = self._views[self._index] if self._views else None
            self._index, self.cursor = views.index(current) if current in views else 0, 0
            self._views = views
            self.call_after_refresh(self._draw)  # By then the panels know their sizes.
        self._draw()

    def _draw(self) -> None:
        if self._shown is None:
            return
        run, history = self._shown
        self.cursor = max(min(self.cursor, len(getattr(run, "worst", ())) - 1), 0)
        for place, panel in self._panels.items():
            tabs = [v for v in self._views if place == ("middle" if self._tabbed else v.place)]
            panel.offer(tabs, self._views[self._index])
            panel.show(run, history, self.cursor)
        self.set_class(not self._panels["top"].tabs, "-topless")

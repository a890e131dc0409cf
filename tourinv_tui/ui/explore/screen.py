"""The Explore screen: its layout, and the way from a key to a command."""

from collections.abc import Awaitable, Callable
from functools import partial
from inspect import iscoroutinefunction
from typing import ClassVar, cast

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Horizontal, Vertical
from textual.widgets import Static

from tourinv_tui.explore.opening import Opened, Request
from tourinv_tui.explore.words import subject
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.ui.base import MainScreen
from tourinv_tui.ui.explore.commands import loading, viewing
from tourinv_tui.ui.explore.keys import KEYS, Place, bindings
from tourinv_tui.ui.explore.session import Session
from tourinv_tui.ui.explore.widgets.matrix import MatrixView
from tourinv_tui.ui.explore.widgets.painter import Painter
from tourinv_tui.ui.explore.widgets.progress import PhaseChart
from tourinv_tui.ui.explore.widgets.status import StatusLines
from tourinv_tui.ui.explore.widgets.step_list import StepList
from tourinv_tui.ui.explore.widgets.step_panel import StepPanel
from tourinv_tui.zeta.spec import Spec


class KeyedMatrix(MatrixView):
    BINDINGS: ClassVar[list[BindingType]] = [*bindings("matrix")]


class KeyedSteps(StepList):
    BINDINGS: ClassVar[list[BindingType]] = [*bindings("steps")]


class ExploreScreen(MainScreen):
    HELP = """
    Rows and columns follow the order π, and a mark means that the row beats the column. The marks
    above the diagonal are T_L(π), the arcs that point left to right. When inversions have reversed
    them all, the tournament is transitive, and its ranking is π backwards. Where the matrix does
    not fit, ┊ and an underlined label show where columns and rows are folded away.
    """
    MODE = "explore"
    CSS_PATH = "screen.tcss"
    AUTO_FOCUS = "StepList"
    BINDINGS: ClassVar[list[BindingType]] = [*bindings("screen")]

    def __init__(self, opened: Opened, *, first_visit: bool) -> None:
        super().__init__()
        self.session = Session(self, opened, self._redraw)
        self.session.banner = loading.WELCOME if first_visit else ""
        self._banner = Static(id="banner", markup=False)
        self._phases = PhaseChart("panel")
        self._phases.border_title = "Arcs left, against inversions spent"

    def body(self) -> ComposeResult:
        yield self._banner
        with Horizontal(id="panels"):
            yield KeyedMatrix(self.session)
            with Vertical(id="side"):
                yield StepPanel(self.session, "panel")
                yield KeyedSteps(self.session, "panel")
                yield self._phases
        yield StatusLines(self.session)

    def on_mount(self) -> None:
        self.app.theme_changed_signal.subscribe(
            self, lambda _: self.call_after_refresh(self._redraw, afresh=True)
        )
        self.session.start()
        loading.announce(self.session)

    def on_descendant_focus(self) -> None:
        self.call_later(self._redraw)

    def _redraw(self, *, afresh: bool = False) -> None:
        session = self.session
        if not self._banner.is_attached:
            return
        self.show_subject(subject(session.state))
        if self._banner.content != session.banner:
            self._banner.update(session.banner)
        self._banner.display = bool(session.banner)
        for painter in self.query(Painter):
            painter.redraw(afresh=afresh)
        self._phases.show(session.state.timeline)

    def action_perform(self, place: Place, index: int) -> None:
        """A command that waits for a dialog or for background work runs as a job."""
        command = KEYS[place][index].command
        if iscoroutinefunction(command):
            self._start(cast(Callable[[Session], Awaitable[None]], command))
            return
        try:
            command(self.session)
        except TourinvError as error:
            self.session.say(str(error))

    def _start(self, flow: Callable[[Session], Awaitable[None]]) -> None:
        self.session.message = ""
        self.session.jobs.start("command", partial(flow, self.session))

    def open(self, request: Request, spec: Spec | None = None) -> None:
        """Open a source; with the `spec` of a ζ run, show that run's packing of it."""

        async def flow(session: Session) -> None:
            await loading.open_answering(session, request)
            if spec is not None:
                session.run_specs[session.state.graph] = spec
                await viewing.show_packing(session)

        self._start(flow)

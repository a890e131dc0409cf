"""The Explore screen: its layout, and the way from a key or a click to a command."""

from collections.abc import Awaitable, Callable
from functools import partial
from inspect import iscoroutinefunction
from typing import ClassVar, cast

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Horizontal, Vertical
from textual.events import Paste
from textual.widgets import Static

from tourinv_tui.explore.opening import Opened
from tourinv_tui.explore.words import subject
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.ui.base import MainScreen
from tourinv_tui.ui.explore.commands import answering, editing, loading, stepping, viewing
from tourinv_tui.ui.explore.keys import KEYS, KeyPlace, bindings
from tourinv_tui.ui.explore.session import Session
from tourinv_tui.ui.explore.widgets import painter
from tourinv_tui.ui.explore.widgets.answer_panel import AnswerPanel
from tourinv_tui.ui.explore.widgets.matrix import MatrixView
from tourinv_tui.ui.explore.widgets.plan_bar import PlanBar
from tourinv_tui.ui.explore.widgets.status import Legend, StatusLines
from tourinv_tui.ui.explore.widgets.step_list import StepList
from tourinv_tui.ui.explore.widgets.step_panel import Caption, StepPanel
from tourinv_tui.ui.messages import OpenInExplore, ShowStep, Wish
from tourinv_tui.ui.widgets.prose import keyed

_BORDERS = 2
_NARROWEST_SIDE = 36
_WIDEST_LEGEND = 140


class KeyedMatrix(MatrixView):
    BINDINGS: ClassVar[list[BindingType]] = [*bindings("matrix")]


class KeyedPlan(PlanBar):
    BINDINGS: ClassVar[list[BindingType]] = [*bindings("steps")]


class KeyedAnswer(AnswerPanel):
    BINDINGS: ClassVar[list[BindingType]] = [*bindings("answer")]


class Panels(Horizontal):
    """The matrix and the step, side by side. They are fitted again when their room changes."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session

    def on_resize(self) -> None:
        self._session.redraw()


class ExploreScreen(MainScreen):
    HELP = """
    Rows and columns follow the order π, and a filled cell means that the row beats the column. The
    cells above the diagonal are T_L(π), the arcs that point left to right. When inversions have
    reversed them all, no cycle is left, and each vertex beats all that come before it in π. The set
    being inverted has its labels lit, and thin lines along its rows and columns. Where the matrix
    does not fit, ┊ and an underlined label show where columns and rows are folded away.
    """
    MODE = "explore"
    CSS_PATH = "screen.tcss"
    AUTO_FOCUS = "PlanBar"
    BINDINGS: ClassVar[list[BindingType]] = [*bindings("screen")]

    def __init__(self, opened: Opened, *, first_visit: bool) -> None:
        super().__init__()
        self.session = session = Session(self, opened, self._redraw)
        session.banner = loading.WELCOME if first_visit else ""
        self._banner = Static(id="banner", markup=False)
        self._panels, self._matrix = Panels(session), KeyedMatrix(session)
        self._step, self._list = StepPanel(session, "panel"), StepList(session, "panel")
        self._list.border_title = "Steps"
        self._answer, self._plan = KeyedAnswer(session, "panel"), KeyedPlan(session)

    def body(self) -> ComposeResult:
        yield self._banner
        with self._panels:
            yield self._matrix
            yield Vertical(self._step, self._answer, self._list)
        for strip in (Caption, Legend, StatusLines):
            yield strip(self.session)
        yield self._plan

    def on_mount(self) -> None:
        self.app.theme_changed_signal.subscribe(self, lambda _: self._redraw())
        self.session.start()
        loading.announce(self.session)

    def on_descendant_focus(self) -> None:
        if self._matrix.has_focus and self.session.answer:
            self.session.answerer.close()
        self.call_later(self._redraw)

    def _redraw(self) -> None:
        session = self.session
        if not self._banner.is_attached:
            return
        self.show_subject(subject(session.state, session.scores.lower_bound))
        if str(self._banner.content) != session.banner:
            self._banner.update(keyed(session.banner))
        self._banner.display = bool(session.banner)
        self._list.display = session.view.lists_steps and not session.answer
        self._step.has_sentence = self._answer.has_reason = self.has_class("-tall")
        self._show_answer()
        if self._panels.size.area:
            self._share_width(*self._panels.size)
        for widget in self.query(painter.Painter):
            widget.redraw()

    def _show_answer(self) -> None:
        """Put the answer in the step's place, with the focus; or take it away."""
        answer = self.session.answer
        self.set_class(bool(answer and answer.is_ranking), "-ranking")
        if self.has_class("-answer") != bool(answer):
            self.set_class(bool(answer), "-answer")
            if answer or not self._matrix.has_focus:
                self.set_focus(self._answer if answer else self._plan)

    def _share_width(self, width: int, height: int) -> None:
        """Give the matrix the width that its square needs, and the step all the rest."""
        side = max(_NARROWEST_SIDE, width * 9 // 20 if self.session.answer else 0)
        usual, most = width * 11 // 20, width - side
        room = (length - _BORDERS for length in (min(usual, most), most, height))
        needed, self.session.shown = self._matrix.fit(*room)
        self._matrix.styles.width = min(max(needed + _BORDERS + 1, width * 2 // 5), most)
        self.query_one(Legend).styles.height = 1 + (
            width < _WIDEST_LEGEND and not self.session.answer
        )

    def action_perform(self, place: KeyPlace, index: int) -> None:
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

    def on_cell_chosen(self, message: painter.CellChosen) -> None:
        editing.point_at(self.session, message.row, message.column)

    def on_vertex_chosen(self, message: painter.VertexChosen) -> None:
        editing.toggle_vertex(self.session, message.position)

    def on_step_chosen(self, message: painter.StepChosen) -> None:
        stepping.to_step(self.session, message.step)

    def on_part_chosen(self, message: painter.PartChosen) -> None:
        answering.choose(self.session, message.part)

    def on_time_chosen(self, message: painter.TimeChosen) -> None:
        stepping.to_time(self.session, message.inversions)

    def on_paste(self, event: Paste) -> None:
        self._start(partial(loading.open_pasted, text=event.text))

    def open(self, wish: Wish) -> None:
        """Show what another screen asks for."""
        match wish:
            case ShowStep():
                stepping.to_rule(self.session, wish.rule)
            case OpenInExplore():
                self._start(partial(_open, wish=wish))


async def _open(session: Session, wish: OpenInExplore) -> None:
    await loading.open_answering(session, wish.request)
    if session.opened.request.source != wish.request.source:
        return
    if wish.plan is not None:
        session.change(session.state.adopt(wish.plan), undoable=False)
        session.scores.note(wish.plan)
    if wish.answer:
        session.answerer.open(is_visit=True)
    if wish.spec is not None:
        session.run_specs[session.state.graph] = wish.spec
        await viewing.show_packing(session)

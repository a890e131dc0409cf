"""The dashboard: all runs, and the chosen one in detail."""

import asyncio
import contextlib
from collections.abc import Callable
from functools import partial
from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.widgets import Static

from tourinv_tui.census.extremal import Extremal
from tourinv_tui.decycle.sizes import SetSize
from tourinv_tui.decycle.strategies import Recipe
from tourinv_tui.explore.opening import Request
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.plumbing.text import printable
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.certify import certificate_text
from tourinv_tui.runs.kinds.census import CensusSnapshot
from tourinv_tui.runs.kinds.zeta import ZetaSnapshot
from tourinv_tui.runs.snapshot import Placement, Snapshot, State
from tourinv_tui.runs.store import Reader
from tourinv_tui.ui.base import MainScreen
from tourinv_tui.ui.dialogs.confirm import ConfirmDialog
from tourinv_tui.ui.dialogs.save import save_as
from tourinv_tui.ui.jobs import Jobs
from tourinv_tui.ui.messages import OpenInExplore
from tourinv_tui.ui.runs.details import Details
from tourinv_tui.ui.runs.feed import Look, look
from tourinv_tui.ui.runs.form import Launch, launch_form
from tourinv_tui.ui.runs.lines import Lines, Picker
from tourinv_tui.ui.runs.starts import Starts
from tourinv_tui.ui.runs.summary import Run, summary, table

_STATES_FOR = {
    "pause": {State.RUNNING},
    "resume": {State.PAUSED, State.INTERRUPTED, State.STOPPED, State.FAILED},
    "stop": {State.RUNNING, State.PAUSED, State.INTERRUPTED},
    "export": {State.DONE},
    "remove": set(State) - {State.RUNNING},
    "turn": set(State),
    "zoom": set(State),
}


class RunList(Picker):
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("enter", "screen.worst", "worst", tooltip="Go to the run's worst tournaments")
    ]

    def __init__(self, choose: Callable[[int], None]) -> None:
        super().__init__()
        self._choose = choose

    def moved(self) -> None:
        # Not by a message: a refresh could overtake that, and put the cursor back.
        self._choose(self.cursor)


class RunsScreen(MainScreen):
    MODE = "runs"
    CSS_PATH = "screen.tcss"
    AUTO_FOCUS = ""
    HELP = """
    A ζ run looks for the lowest ζ among all tournaments on q vertices. It lives in a process of
    its own, and goes on when you quit. Until it is done, its figure is only the
    lowest so far, and proves nothing. A census finds inv_k of every tournament on n vertices.

    Most tournaments are cleared by a filter, which shows only that they lie above the lowest
    value. The histogram keeps those lower bounds apart from the exact values.
    """
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("s", "start", "start", tooltip="Start a run"),
        Binding("p", "pause", "pause", tooltip="Pause the run, freeing its cores"),
        Binding("r", "resume", "resume", tooltip="Resume the run"),
        Binding("x", "stop", "stop", tooltip="Stop the run, keeping what it has found"),
        Binding("e", "export", "export", tooltip="Export the run's certificate"),
        Binding("right", "turn(1)", "view", key_display="←→", tooltip="Other views", priority=True),
        Binding("left", "turn(-1)", show=False, priority=True),
        Binding("d", "remove", "delete", tooltip="Delete the run for good"),
        Binding("z", "zoom", "zoom", tooltip="Give one view the whole screen, or return"),
        Binding("escape", "back", show=False, tooltip="Back to the list; cancel an export"),
    ]

    def __init__(self, first_run: str | None = None) -> None:
        super().__init__()
        self._reader = Reader()
        self._look = Look()
        self._wanted = first_run
        self._look_again = asyncio.Event()
        self._watcher = Jobs(self)
        self._jobs = Jobs(self, self._show_subject)
        self._headings = Lines(id="headings")
        self._list = RunList(self._choose)
        self._summary = Lines(id="summary", classes="panel")
        self._headings.can_focus = self._summary.can_focus = False
        self._details = Details()
        self._notice = Static(id="notice", classes="panel")
        self._starts = Starts()
        self._fault = ""

    def body(self) -> ComposeResult:
        yield self._notice
        yield self._starts
        with Vertical(id="runs", classes="panel"):
            yield self._headings
            yield self._list
        yield self._summary
        yield self._details

    def on_mount(self) -> None:
        self._watcher.start("watch", self._follow_store)

    def on_screen_resume(self) -> None:
        self._look_again.set()

    def on_resize(self) -> None:  # type: ignore[override]
        self.call_after_refresh(self._rearrange)

    def _rearrange(self) -> None:
        roomy = self.has_class("-wide", "-tall") and not self.has_class("-zoomed")
        self._details.set_tabbed(not roomy)
        self._look_again.set()

    async def _follow_store(self) -> None:
        """Requests that pile up during one look collapse into the next."""
        while True:
            self._look_again.clear()
            if self.is_active:
                await self._take_a_look()
            with contextlib.suppress(TimeoutError):
                async with asyncio.timeout(self._look.seconds_to_next if self.is_active else None):
                    await self._look_again.wait()

    async def _take_a_look(self) -> None:
        wanted = self._wanted
        try:
            seen = await self._watcher.call("Reading", lambda _: look(self._reader, wanted))
        except TourinvError as error:
            self._fault = printable(str(error))
            self._show(self._look)
        else:
            self._fault = ""
            if wanted == self._wanted:
                self._wanted = seen.chosen.id if seen.chosen else None
                self._show(seen)

    def _show(self, seen: Look) -> None:
        before = self._offered()
        self._look, run = seen, seen.chosen
        self._show_notice(Content(self._fault))
        self.set_class(run is None and not self._fault, "-empty")
        self.set_class(run is not None, "-has-runs")
        self.set_class(isinstance(run, Snapshot), "-readable")
        self._show_subject()
        if run is not None:
            self._show_run(run)
        elif not self._fault:
            self.set_focus(self._starts.options)
        if self._offered() != before:
            self.refresh_bindings()

    def _show_notice(self, notice: Content) -> None:
        self.set_class(bool(notice), "-has-notice")
        if notice != self._notice.content:
            self._notice.update(notice)

    def _show_run(self, run: Run) -> None:
        headings, rows = table(self._look.runs)
        self._headings.show([headings])
        self._list.show(rows)
        self._list.place_cursor(self._look.runs.index(run))
        self._summary.show(summary(run, self.size.width - 5))
        described = f" · {run.spec.describe()}" if isinstance(run, Snapshot) else ""
        title = Content(printable(f"Run {run.id}{described}"))
        if title.markup != self._summary.border_title:
            self._summary.border_title = title
        if isinstance(run, Snapshot):
            self._details.show(run, self._look.history)
        if self.focused in (None, self._starts.options):
            self.action_back()

    def _show_subject(self) -> None:
        states = [run.state for run in self._look.runs if isinstance(run, Snapshot)]
        running = f"{states.count(State.RUNNING)} running" if State.RUNNING in states else ""
        progress = self._jobs.progress
        self.show_subject(f"{progress.activity}…" if progress else running)

    def _choose(self, row: int) -> None:
        if self._look.runs:
            self._wanted = self._look.runs[row].id
            self._look_again.set()

    @property
    def _run(self) -> Run | None:
        """The run under the cursor, which the panels may be a moment behind."""
        return next((run for run in self._look.runs if run.id == self._wanted), None)

    def _offered(self) -> list[str]:
        run = self._look.chosen
        return [action for action in (*_STATES_FOR, "worst") if _applies(action, run)]

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "explore" and not self._details.is_on_worst:
            return False
        return _applies(action, self._run)

    def on_key(self, event: events.Key) -> None:
        """The key of an action that does not apply is hidden; say why it does nothing."""
        run = self._run
        for binding in Binding.make_bindings(self.BINDINGS):
            states = _STATES_FOR.get(binding.action) if binding.key == event.key else None
            if states and isinstance(run, Snapshot) and run.state not in states:
                fitting = " or ".join(sorted(states))
                self.notify(f"Run {run.id} is {run.state}. That key is for one that is {fitting}.")

    def action_turn(self, by: int) -> None:
        self._details.turn(by)

    def action_worst(self) -> None:
        self._details.go_to_worst()

    def action_move(self, by: int) -> None:
        self._details.move(by)

    def action_zoom(self) -> None:
        if self.has_class("-zoomed"):
            self.action_back()
        else:
            self.add_class("-zoomed")
            self._details.turn(0, focus=True)
            self._rearrange()

    def action_back(self) -> None:
        self._jobs.cancel("export")
        self.remove_class("-zoomed")
        self._rearrange()
        self.set_focus(self._list if self._look.runs else self._starts.options)

    def action_explore(self) -> None:
        run, index = self._look.chosen, self._details.cursor
        if isinstance(run, ZetaSnapshot):
            self.post_message(OpenInExplore(Request(f"bits:{run.worst[index]}"), run.spec))
        elif isinstance(run, CensusSnapshot) and run.extremes:
            self._jobs.start(
                "explore", partial(self._explore, run.extremes.listed[index], run.spec.k)
            )

    async def _explore(self, extremal: Extremal, k: SetSize) -> None:
        plan = await self._jobs.call("Replaying", lambda _: extremal.plan(k))
        request = Request(
            f"bits:{extremal.bits}", recipe_for=lambda _: Recipe(k, plan.order, "best")
        )
        self.post_message(OpenInExplore(request, plan=plan))

    def action_start(self, launch: Launch | None = None) -> None:
        async def start() -> None:
            if chosen := launch or await self._jobs.ask(launch_form()):
                run_id = await self._jobs.call("Starting", lambda _: lifecycle.create(*chosen))
                self._change("Starting", lifecycle.resume, run_id)

        if not self._jobs.is_running("start"):
            self._jobs.start("start", start)

    def action_start_offered(self) -> None:
        self.action_start(Launch(self._starts.chosen, Placement()))

    def action_pause(self) -> None:
        self._change("Pausing", lifecycle.pause, self._wanted)

    def action_resume(self) -> None:
        self._change("Resuming", lifecycle.resume, self._wanted)

    def action_stop(self) -> None:
        self._change("Stopping", lifecycle.stop, self._wanted)

    def action_remove(self) -> None:
        run_id = self._wanted

        async def remove() -> None:
            question = f"Delete run {run_id} and all that it has found? That cannot be undone."
            if await self._jobs.ask(ConfirmDialog("Delete a run", question)):
                self._change("Deleting", lifecycle.remove, run_id)

        self._jobs.start("remove", remove)

    def action_export(self) -> None:
        async def export(run: ZetaSnapshot) -> None:
            text = await self._jobs.call("Preparing", partial(certificate_text, run))
            suggestion = f"zeta-{run.spec.q}-{run.spec.method}.json"
            if name := await save_as(self._jobs, "Export a certificate", suggestion, lambda: text):
                news = f"Wrote {name}. `tourinv zeta verify` checks it."
                self.notify(printable(news), markup=False)

        if isinstance(self._run, ZetaSnapshot):
            self._jobs.start("export", partial(export, self._run))

    def _change(self, activity: str, change: Callable[[str], object], run_id: str | None) -> None:
        async def flow(run_id: str) -> None:
            try:
                await self._jobs.call(f"{activity} run {run_id}", lambda _: change(run_id))
            finally:
                self._look_again.set()

        if run_id is not None:
            self._wanted = run_id
            self._jobs.start(f"change {run_id}", partial(flow, run_id))


def _applies(action: str, run: Run | None) -> bool:
    if action in {"worst", "explore"}:
        return isinstance(run, Snapshot) and bool(getattr(run, "worst", ()))
    if action == "export" and not isinstance(run, ZetaSnapshot):
        return False
    if action not in _STATES_FOR:
        return True
    if isinstance(run, Snapshot):
        return run.state in _STATES_FOR[action]
    return run is not None and action == "remove"

"""The dashboard: all runs, and the chosen one in detail."""

import asyncio
import contextlib
from collections.abc import Callable
from functools import partial
from typing import ClassVar

from textual import events
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Vertical
from textual.content import Content
from textual.widgets import Static

from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.plumbing.text import printable
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.kinds.registry import kind_for
from tourinv_tui.runs.kinds.zeta import ZetaSnapshot
from tourinv_tui.runs.snapshot import Placement, Snapshot, State
from tourinv_tui.runs.store import Reader
from tourinv_tui.ui.base import MainScreen
from tourinv_tui.ui.dialogs.confirm import ConfirmDialog
from tourinv_tui.ui.dialogs.form import FormDialog
from tourinv_tui.ui.dialogs.viewer import ViewerDialog
from tourinv_tui.ui.help import help_for
from tourinv_tui.ui.jobs import Jobs
from tourinv_tui.ui.messages import OpenProof, StartRun
from tourinv_tui.ui.runs import certificates, keys
from tourinv_tui.ui.runs.details import Details
from tourinv_tui.ui.runs.feed import Look, look
from tourinv_tui.ui.runs.form import Launch, launch_form
from tourinv_tui.ui.runs.glossary import GlossaryDialog
from tourinv_tui.ui.runs.lines import Lines, Picker
from tourinv_tui.ui.runs.starts import Starts
from tourinv_tui.ui.runs.summary import ListedRun, summary, table
from tourinv_tui.ui.runs.table.screen import TableScreen


class RunsScreen(MainScreen):
    """The dashboard. It reads the store, and changes a run only through `lifecycle`."""

    MODE = "runs"
    CSS_PATH = "screen.tcss"
    AUTO_FOCUS = ""
    HELP = """
    A run lives in a process of its own, and goes on when you quit. Its work is cut into chunks,
    which workers do and a coordinator records. Until it is done, its figure proves nothing.
    """
    BINDINGS: ClassVar[list[BindingType]] = keys.BINDINGS

    def __init__(self, first_run: str | None = None) -> None:
        super().__init__()
        self._reader = Reader()
        self._look = Look()
        self._wanted = first_run
        self._look_again = asyncio.Event()
        self._watcher = Jobs(self)
        self._jobs = Jobs(self, self._show_subject)
        self._headings = Lines(id="headings")
        self._list = Picker(self._choose, classes="runs")
        self._summary = Lines(id="summary", classes="panel")
        self._headings.can_focus = self._summary.can_focus = False
        self._details = Details()
        self._notice = Static(id="notice", classes="panel")
        self._starts = Starts()
        self._fault = ""
        self._wants_offers = False

    def body(self) -> ComposeResult:
        yield self._notice
        yield self._starts
        with Vertical(id="runs"):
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

    @property
    def _is_roomy(self) -> bool:
        return self.has_class("-wide", "-tall") and not self.has_class("-zoomed")

    def _rearrange(self) -> None:
        self._details.set_tabbed(not self._is_roomy)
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
        before = keys.offered(self._look.chosen)
        self._look, run = seen, None if self._wants_offers else seen.chosen
        self._show_notice(Content(self._fault))
        self.set_class(run is None and not self._fault, "-empty")
        self.set_class(run is not None, "-has-runs")
        self.set_class(isinstance(run, Snapshot), "-readable")
        self._show_subject()
        if run is not None:
            self._show_run(run)
        elif not self._fault:
            self.set_focus(self._starts.options)
        if keys.offered(self._look.chosen) != before:
            self.refresh_bindings()

    def _show_notice(self, notice: Content) -> None:
        self.set_class(bool(notice), "-has-notice")
        if notice != self._notice.content:
            self._notice.update(notice)

    def _show_run(self, run: ListedRun) -> None:
        headings, rows = table(self._look.runs)
        self._headings.show([headings])
        self._list.show(rows)
        self._list.place_cursor(self._look.runs.index(run))
        self._summary.show(summary(run, self.size.width - 5, explained=self._is_roomy))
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
    def _run(self) -> ListedRun | None:
        """The run under the cursor, which the panels may be a moment behind."""
        shown = () if self._wants_offers else self._look.runs
        return next((run for run in shown if run.id == self._wanted), None)

    @property
    def shown_run(self) -> str | None:
        """The id of the run that is on show."""
        return self._run.id if self._run else None

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return bool(self._look.runs) if action == "offers" else keys.applies(action, self._run)

    def on_key(self, event: events.Key) -> None:
        """The key of an action that does not apply is hidden; say why it does nothing."""
        if reason := keys.why_not(event.key, self._run):
            self.notify(reason)

    def action_turn(self, by: int) -> None:
        self._details.turn(by)

    def action_table(self) -> None:
        if self._wanted is not None:
            self.app.push_screen(TableScreen(self._wanted))

    def action_help(self) -> None:
        def follow(page: str | None) -> None:
            if page:
                self.post_message(OpenProof(page))

        if isinstance(run := self._run, Snapshot) and run.terms:
            self.app.push_screen(GlossaryDialog(run.terms, help_for(self)), follow)
        else:
            self.app.push_screen(ViewerDialog("Help", help_for(self)))

    def action_offers(self) -> None:
        self._wants_offers = not self._wants_offers
        self._show(self._look)
        self.refresh_bindings()

    def action_zoom(self) -> None:
        if self.has_class("-zoomed"):
            self.action_back()
        else:
            self.add_class("-zoomed")
            self._details.turn(0, focus=True)
            self._rearrange()

    def action_back(self) -> None:
        self._jobs.cancel("certificate")
        if self._wants_offers:
            self.action_offers()
        self.remove_class("-zoomed")
        self._rearrange()
        self.set_focus(self._list if self._look.runs else self._starts.options)

    def open(self, wish: StartRun) -> None:
        while self.app.screen is not self:
            self.app.pop_screen()
        if wish.spec is None:
            self._start(launch_form(wish.starter, wish.values))
        else:
            self._start(Launch(wish.spec, Placement()))

    def action_start(self) -> None:
        self._start(launch_form())

    def action_start_offered(self) -> None:
        self._start(Launch(self._starts.chosen.spec, Placement()))

    def _start(self, launch: Launch | FormDialog[Launch]) -> None:
        async def start() -> None:
            if chosen := launch if isinstance(launch, Launch) else await self._jobs.ask(launch):
                run_id = await self._jobs.call("Starting", partial(lifecycle.create, *chosen))
                self._wants_offers = False
                self._change("Starting", lifecycle.resume, run_id)
                if kind_for(chosen.spec).leads_with_table:
                    self.action_table()

        if not self._jobs.is_running("start"):
            self._jobs.start("start", start)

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
        if isinstance(run := self._run, ZetaSnapshot):
            self._jobs.start("certificate", partial(certificates.export, self, self._jobs, run))

    def action_verify(self) -> None:
        if isinstance(run := self._run, ZetaSnapshot):
            self._jobs.start("certificate", partial(certificates.verify, self, self._jobs, run))

    def _change(self, activity: str, change: Callable[[str], object], run_id: str | None) -> None:
        async def flow(run_id: str) -> None:
            try:
                await self._jobs.call(f"{activity} run {run_id}", lambda _: change(run_id))
            finally:
                self._look_again.set()

        if run_id is not None:
            self._wanted = run_id
            self._jobs.start(f"change {run_id}", partial(flow, run_id))

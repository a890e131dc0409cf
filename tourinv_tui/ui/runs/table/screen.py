"""The screen with a run's table."""

import asyncio
import time
from collections.abc import Awaitable, Callable
from dataclasses import replace
from functools import partial
from itertools import count
from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import Binding, BindingType
from textual.containers import Horizontal

from tourinv_tui.decycle.strategies import Recipe
from tourinv_tui.explore.opening import Request
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.plumbing.text import printable
from tourinv_tui.runs import wording
from tourinv_tui.runs.snapshot import State
from tourinv_tui.sweep.lines import is_digraph6
from tourinv_tui.sweep.query import RowQuery
from tourinv_tui.sweep.rows import INDEX
from tourinv_tui.ui.base import MainScreen
from tourinv_tui.ui.jobs import Jobs
from tourinv_tui.ui.messages import OpenInExplore
from tourinv_tui.ui.runs.table import dialogs
from tourinv_tui.ui.runs.table.grid_view import GridPlace, GridView
from tourinv_tui.ui.runs.table.grids import CountGrid
from tourinv_tui.ui.runs.table.portrait import Portrait, PortraitView
from tourinv_tui.ui.runs.table.reading import TableReading, TableRequest, read_table
from tourinv_tui.ui.runs.table.words import Words

_LEAST_SECONDS_BETWEEN_READS = 1
_RESTS_A_READ = 4
"""A large table that grows is read less often, so that the run keeps its cores."""


class TableScreen(MainScreen):
    """The rows of one run, which fill in while it goes on."""

    MODE = "runs"
    DEFAULT_CSS = """
    TableScreen #grid { width: 3fr; height: 1fr; }
    TableScreen #portrait { width: 2fr; height: 1fr; }
    TableScreen Horizontal { height: 1fr; }
    TableScreen Words { height: 1; padding: 0 1; }
    """
    HELP = """
    Each row is one graph: a match of a sweep, or one of the worst of a census or a ζ run. The
    line below the table says what the chosen column means.

    A cell such as 7..9 was not settled by the sweep's budget: the value lies within those proven
    bounds. Where that leaves it open whether a row meets a condition, the row is undecided and
    has a ? before its index. It counts neither as a match nor as a miss.

    The picture is the chosen graph's matrix, with the weakest vertices first. A cell is filled
    where its row beats its column, so the arcs above the diagonal point right. A blow-up is a
    smaller tournament with a transitive part in place of each vertex.
    """
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding(
            "enter",
            "enter(False)",
            "explore",
            tooltip="Open the row in Explore, with a shortest plan",
        ),
        Binding("enter", "enter(True)", "these rows", tooltip="List the rows that this counts"),
        Binding("s", "sort", "sort", tooltip="Sort by the column: largest first, then smallest"),
        Binding("slash", "filter", "filter", tooltip="Keep the rows that meet a condition"),
        Binding("f", "frequencies", "count", tooltip="The column's frequencies"),
        Binding("a", "against", "against", tooltip="Count the column against another"),
        Binding("e", "export", "export", tooltip="Export these rows: CSV, bit strings or digraph6"),
        Binding("escape", "back", "back", tooltip="Back to the rows, to all of them, to the runs"),
        Binding("u", "undecided", "undecided", tooltip="Only the rows with an undecided cell"),
    ]

    def __init__(self, run_id: str) -> None:
        super().__init__()
        self.shown_run = run_id
        """The id of the run, whose end then needs no notice."""
        self._request = TableRequest()
        self._seen: TableReading | None = None
        self._is_current = asyncio.Event()
        """Set while what is shown answers the request."""
        self._turn, self._keys = asyncio.Lock(), count()
        self._place_in_rows = GridPlace()
        self._drawn: tuple[int, str] | None = None
        self._jobs = Jobs(self, self._show_subject)
        self._quiet_jobs = Jobs(self)
        self._summary, self._caption = Words(most_lines=4), Words(most_lines=1)
        self._view, self._portrait = GridView(self._show_choice), PortraitView()

    def body(self) -> ComposeResult:
        yield self._summary
        with Horizontal():
            yield self._view
            yield self._portrait
        yield self._caption

    def on_mount(self) -> None:
        self._ask_for(self._request)

    def _ask_for(self, request: TableRequest, place: GridPlace | None = None) -> None:
        """Show this, with the cursor at `place`, and keep it up to date."""
        self._request, self._view.coming = request, place and replace(place)
        self.refresh_bindings()
        self._is_current.clear()
        self._quiet_jobs.start("follow", self._follow)

    async def _follow(self) -> None:
        while True:
            began = time.monotonic()
            if self.is_active or not self._is_current.is_set():
                read = partial(read_table, self.shown_run, self._request, self._seen)
                jobs = self._quiet_jobs if self._is_current.is_set() else self._jobs
                try:
                    self._show(await jobs.call("Reading rows", read))
                except TourinvError as error:
                    self._summary.show(str(error))
            rest = _RESTS_A_READ * (time.monotonic() - began)
            await asyncio.sleep(max(_LEAST_SECONDS_BETWEEN_READS, rest))

    def _show(self, seen: TableReading) -> None:
        before, self._seen = self._seen, seen
        run = seen.run
        self._summary.show(run.headline.rstrip(".") + ".", f"{run.consequence} {seen.table.note}")
        self._view.show(seen.grid, seen.title, seen.why_empty)
        self._is_current.set()
        self._show_subject()
        if not before or (before.names, before.has_undecided) != (seen.names, seen.has_undecided):
            self.refresh_bindings()

    def _show_subject(self) -> None:
        if progress := self._jobs.progress:
            self.show_subject(str(progress))
        elif self._seen:
            run = self._seen.run
            state = "" if run.state is State.DONE else f" · {run.state} {wording.percent(run)}"
            self.show_subject(f"Run {run.id}{state} · {run.spec.describe()}")

    def _column(self, seen: TableReading) -> str:
        """The column that the keys act on."""
        names = seen.request.counted or (INDEX, *seen.names)[self._view.place.column :]
        return names[0] if names else INDEX

    def _row(self, seen: TableReading) -> int | None:
        place = self._view.place
        return seen.grid.row_at(place.line, place.column) if seen.grid.height else None

    def _show_choice(self) -> None:
        if (seen := self._seen) is None:
            return
        name, row = self._column(seen), self._row(seen)
        meaning = f"{name} is {seen.meaning(name)}." if seen.grid.height else ""
        self._caption.show("", seen.grid.explanation or meaning)
        if row is None:
            self._quiet_jobs.cancel("draw")
            self._drawn = None
            self._portrait.show("No row has these two values." * bool(seen.grid.height))
            return
        index = int(seen.found.rows.index[row])
        title = f"One of them: index {index}" if seen.request.counted else f"Index {index}"

        async def draw() -> None:
            made = await self._quiet_jobs.call("", lambda _: Portrait.of(title, seen.graph(row)))
            self._portrait.show(made)

        if seen.table.held or (index, title) != self._drawn:
            self._drawn = index, title
            self._quiet_jobs.start("draw", draw)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        seen, is_counting = self._seen, bool(self._request.counted)
        if action == "enter":
            return parameters == (is_counting,)
        if action == "undecided":
            return self._request.query.only_undecided or bool(seen and seen.has_undecided)
        if action == "against":
            return seen is None or len(seen.names) > 1
        return action != "sort" or not is_counting

    def _act(self, flow: Callable[[TableReading], Awaitable[object]]) -> None:
        """Act on what the keys before this one have asked for, once that is shown."""

        async def in_turn() -> None:
            async with self._turn:
                await self._is_current.wait()
                if self._seen and self._seen.table.count:
                    await flow(self._seen)

        self._jobs.start(f"key {next(self._keys)}", in_turn)

    def _list(self, query: RowQuery) -> None:
        """Show the rows of another query, from the top."""
        place = self._place_in_rows if self._request.counted else self._view.place
        self._ask_for(TableRequest(query), replace(place, line=0, top=0))

    def _count(self, *names: str) -> None:
        if INDEX in names:
            self.notify("Every row has an index of its own. Choose another column with → first.")
            return
        if not self._request.counted:
            self._place_in_rows = self._view.place
        self._ask_for(replace(self._request, counted=names), GridPlace())

    def action_sort(self) -> None:
        async def flow(seen: TableReading) -> None:
            query, name = seen.request.query, self._column(seen)
            self._list(replace(query, sort=name if query.sort == f"-{name}" else f"-{name}"))

        self._act(flow)

    def action_filter(self) -> None:
        async def flow(seen: TableReading) -> None:
            if query := await dialogs.ask_filter(self._jobs, seen, seen.request.query):
                self._list(query)

        self._act(flow)

    def action_undecided(self) -> None:
        query = self._request.query
        self._list(replace(query, only_undecided=not query.only_undecided))

    def action_frequencies(self) -> None:
        async def flow(seen: TableReading) -> None:
            if len(seen.request.counted) == 1:
                self.action_back()
            else:
                self._count(self._column(seen))

        self._act(flow)

    def action_against(self) -> None:
        async def flow(seen: TableReading) -> None:
            name = self._column(seen)
            other = (
                name if name == INDEX else await dialogs.ask_other_column(self._jobs, seen, name)
            )
            if other:
                self._count(name, other)

        self._act(flow)

    def action_enter(self, _is_counting: bool) -> None:
        self._act(self._enter)

    async def _enter(self, seen: TableReading) -> None:
        if (row := self._row(seen)) is None:
            return
        if isinstance(seen.grid, CountGrid):
            query, place = seen.request.query, self._view.place
            holding = dict([*query.holding, *seen.grid.holding(place.line, place.column)])
            self._list(replace(query, holding=tuple(holding.items())))
            return
        k, line = (
            seen.k_for(self._column(seen)),
            await self._jobs.call("Opening", lambda _: seen.graph(row)),
        )
        options = ReadOptions(format="digraph6" if is_digraph6(line) else "bits", ties="keep")
        name = f"run {self.shown_run} #{seen.found.rows.index[row]}"
        request = Request(name, options, lambda _: Recipe(k), data=line)
        packing = seen.table.packing
        self.post_message(OpenInExplore(request, packing, answer=packing is None))

    def action_export(self) -> None:
        async def flow(seen: TableReading) -> None:
            if news := await dialogs.export_rows(self._jobs, seen):
                self.notify(printable(news), markup=False)

        self._act(flow)

    def action_back(self) -> None:
        query = self._request.query
        if (
            self._turn.locked()
            and self._is_current.is_set()
            and self._jobs.cancel_background_work()
        ):
            self.notify("Cancelled.")
        elif self._request.counted:
            self._ask_for(TableRequest(query), self._place_in_rows)
        elif query.filter_words:
            self._ask_for(TableRequest(RowQuery(sort=query.sort, limit=query.limit)))
        elif self.is_active:
            self.dismiss()

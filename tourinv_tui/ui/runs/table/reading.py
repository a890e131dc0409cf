"""All that the table's screen shows at one moment, read from the store off the UI thread."""

from dataclasses import dataclass

from tourinv_tui.decycle.sizes import SetSize
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.query import RowReader
from tourinv_tui.runs.snapshot import Snapshot, State
from tourinv_tui.runs.store import read_run
from tourinv_tui.runs.table import RunTable
from tourinv_tui.sweep.columns import column_named
from tourinv_tui.sweep.query import RowQuery, RowSelection
from tourinv_tui.sweep.rows import INDEX
from tourinv_tui.ui.runs.table.grids import CrossGrid, FrequencyGrid, RowGrid, TableGrid

MOST_ROWS = 10**7
"""The app holds a few bytes for each row that it lists."""


@dataclass(frozen=True)
class TableRequest:
    """What the user has asked to see."""

    query: RowQuery = RowQuery(limit=MOST_ROWS)  # noqa: RUF009 - it is immutable
    counted: tuple[str, ...] = ()
    """One or two columns, whose frequencies are shown in place of the rows."""


@dataclass(frozen=True)
class TableReading:
    """The answer to a request."""

    request: TableRequest
    run: Snapshot
    table: RunTable
    reader: RowReader
    found: RowSelection
    grid: TableGrid
    has_undecided: bool

    @property
    def names(self) -> list[str]:
        return list(self.found.rows.columns)

    @property
    def title(self) -> str:
        """Which rows these are."""
        words, found = self.request.query.filter_words, self.found
        title = self.table.title
        if words:
            doubt = f" (and {found.undecided:,} undecided)" * bool(found.undecided)
            title = f"{found.matched:,} of {counted(self.table.count, 'row')}{doubt} with {words}"
        is_cut = len(found.rows) < found.matched + found.undecided
        return title + f" (the first {MOST_ROWS:,} are listed and counted)" * is_cut

    @property
    def why_empty(self) -> str:
        if self.request.query.filter_words:
            return "No row passes the filter. [/] changes it, and [Esc] drops it."
        return self.table.note or ("No row." if self.run.state is State.DONE else "No row yet.")

    def meaning(self, name: str) -> str:
        if name == INDEX:
            return "the graph's place in its collection, from 0"
        return self.table.meanings.get(name) or column_named(name).meaning

    def k_for(self, name: str) -> SetSize:
        """The k of a column that is an inversion number; otherwise the table's own."""
        return (column_named(name).k if name.startswith("inv") else None) or self.table.k or 3

    def graph(self, row: int) -> bytes:
        return self.reader.graphs(self.found.rows.index[row : row + 1])[0]


def read_table(
    run_id: str, request: TableRequest, before: TableReading | None, control: Control
) -> TableReading:
    """A run's table as requested, reading again only what has changed since `before`."""
    run = read_run(run_id)
    table = run.table
    if before and before.request.query == request.query and _same_rows(before.table, table):
        reader, found, has_undecided = before.reader, before.found, before.has_undecided
        if before.request == request:
            return TableReading(request, run, table, reader, found, before.grid, has_undecided)
    else:
        reader = RowReader(run)
        found = reader.select(request.query, control)
        has_undecided = bool(found.rows.have_unsettled_cell().any())
    return TableReading(request, run, table, reader, found, _grid(request, found), has_undecided)


def _same_rows(one: RunTable, other: RunTable) -> bool:
    graphs = [table.held and table.held.graphs for table in (one, other)]
    return one == other and graphs[0] == graphs[1]


def _grid(request: TableRequest, found: RowSelection) -> TableGrid:
    match request.counted:
        case [name]:
            return FrequencyGrid(found.rows, name)
        case [down, across]:
            return CrossGrid(found.rows, down, across)
    return RowGrid(found.rows, request.query.sort)

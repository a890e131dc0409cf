"""`tourinv runs rows`: the table of a sweep, a census or a ζ run."""

import sys
from collections.abc import Iterable
from json import dumps
from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.output import ForceFlag, JsonFlag, progress_bar, save, warn
from tourinv_tui.cli.runs.report import RunId
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.query import RowReader
from tourinv_tui.runs.snapshot import Snapshot, State
from tourinv_tui.runs.store import read_run
from tourinv_tui.sweep.cells import value_text, value_to_json
from tourinv_tui.sweep.query import RowQuery, RowSelection
from tourinv_tui.sweep.rows import GRAPH, INDEX, Block, Rows
from tourinv_tui.sweep.writing import (
    ROW_FORMATS,
    UNDECIDED,
    cell_lists,
    row_format_named,
    row_format_of,
    written_rows,
)

_WHERE = "Only the rows that meet a condition, such as 'inv < 3'."
_SORT = "Columns to sort by, with commas between. -inv puts the largest inv first."
_OUTPUT = "Save to this file: .csv, .txt (bit strings) or .d6."
_TO = f"The format to write: {', '.join(ROW_FORMATS)}."


def rows(
    run_id: RunId,
    /,
    *,
    where: Annotated[
        str, Parameter(allow_leading_hyphen=True, help=_WHERE, show_default=False)
    ] = "",
    sort: Annotated[str, Parameter(allow_leading_hyphen=True, help=_SORT, show_default=False)] = "",
    limit: Annotated[int | None, Parameter(help="At most this many rows.")] = None,
    undecided: Annotated[bool, Parameter(help="Only the rows with an unsettled cell.")] = False,
    to: Annotated[str | None, Parameter(help=_TO)] = None,
    output: Annotated[Path | None, Parameter(name=["--output", "-o"], help=_OUTPUT)] = None,
    force: ForceFlag = False,
    json: JsonFlag = False,
) -> None:
    """Print or save a run's table: a sweep's matches, or the worst of a census or a ζ run."""
    target = row_format_named(to) if to else output and row_format_of(output)
    if json and target and not output:
        raise InputError("Give --json or --to, not both.")
    run, query = read_run(run_id), RowQuery(where, sort, limit, undecided)
    with progress_bar() as control:
        reader = RowReader(run)
        found = reader.select(query, control)
    for note in _notes(run, found):
        warn(note)
    if target:
        _write(reader, query.exported(found.rows, target), len(found.rows), target, output, force)
    if json:
        _print_json(run, found, reader.with_graphs(found.rows))
    elif not target:
        _print(found.rows, reader.with_graphs(found.rows))


def _notes(run: Snapshot, found: RowSelection) -> Iterable[str]:
    if run.state is not State.DONE:
        yield f"Run {run.id} is {run.state}, so these are only the rows so far."
    if run.table.note:
        yield run.table.note
    if len(found.rows) < (count := found.matched + found.undecided):
        yield f"These are the first {len(found.rows):,} of {counted(count, 'row')}."


def _write(
    reader: RowReader, rows: Rows, selected: int, target: str, output: Path | None, force: bool
) -> None:
    pieces = written_rows(rows, reader.with_graphs(rows), target)
    if output:
        save(output, pieces, force=force)
    else:
        sys.stdout.buffer.writelines(pieces)
    if len(rows) < selected:
        warn(
            f"Left out {counted(selected - len(rows), 'undecided row')}, which this format cannot "
            "mark. --undecided selects them, and CSV holds both."
        )


def _print(rows: Rows, blocks: Iterable[Block]) -> None:
    """Aligned without a look at every row, so that a long table begins at once."""
    widest: list[tuple[str, ...]] = [(INDEX, str(rows.index.max(initial=0)))]
    widest += [(name, *map(value_text, cells.values)) for name, cells in rows.columns.items()]
    form = "".join(f"{{:>{max(map(len, texts))}}}  " for texts in widest) + "{}{}\n"
    sys.stdout.write(form.format(INDEX, *rows.columns, GRAPH, ""))
    for some, graphs in blocks:
        marks = (f"  {UNDECIDED}" * doubt for doubt in some.undecided.tolist())
        cells = some.index.tolist(), *cell_lists(some, value_text), map(bytes.decode, graphs)
        sys.stdout.writelines(map(form.format, *cells, marks))


def _print_json(run: Snapshot, found: RowSelection, blocks: Iterable[Block]) -> None:
    """Print the rows as JSON in pieces, so that a long table is never in memory as a whole."""
    names = list(found.rows.columns)
    head = {"id": run.id, "state": str(run.state), "note": run.table.note or None, "columns": names}
    counts = {"matched": found.matched, "undecided": found.undecided}
    keys, comma = (INDEX, *names, UNDECIDED, GRAPH), ""
    sys.stdout.write(f'{dumps(head | counts)[:-1]}, "rows": [')
    for some, graphs in blocks:
        cells = some.index.tolist(), *cell_lists(some, value_to_json), some.undecided.tolist()
        records = zip(*cells, map(bytes.decode, graphs), strict=True)
        sys.stdout.write(
            comma + dumps([dict(zip(keys, row, strict=True)) for row in records])[1:-1]
        )
        comma = ", "
    sys.stdout.write("]}\n")

"""A run on standard output, and as an exit status."""

import time
from collections.abc import Iterator
from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.main import EXIT_FAILED, EXIT_INTERRUPTED
from tourinv_tui.cli.output import say, say_json
from tourinv_tui.plumbing.table import ResultTable
from tourinv_tui.runs import wording
from tourinv_tui.runs.snapshot import Snapshot, State

RunId = Annotated[str, Parameter(name="ID", help="The run, as `tourinv runs list` names it.")]


def print_run(run: Snapshot, *, json: bool) -> None:
    if json:
        say_json(run.to_json())
    else:
        say(*filter(None, _lines(run)))


def _lines(run: Snapshot) -> Iterator[str | None]:
    where = f" on {run.host}, pid {run.pid}" if run.pid else ""
    yield f"Run {run.id} ({run.spec.describe()}): {run.state}{where}"
    yield run.message
    yield f"{run.coverage} ({wording.percent(run)}) · {wording.pace(run)}"
    if run.figure:
        yield from (" · ".join(run.effort), run.economy if run.done else "")
        if run.breakdown:
            headings, *rows = run.breakdown
            yield from (f"  {line}" for line in ResultTable(headings, rows).lines())
        yield from (run.headline, run.consequence, run.spec.caveat, *run.comparisons)
    yield from run.warnings
    if (table := run.table).count:
        yield from (f"{table.title.rstrip('.')}: tourinv runs rows {run.id}", table.note)
    if run.state is State.RUNNING:
        yield f"To watch it: tourinv runs watch {run.id}"
    elif run.state is not State.DONE:
        yield f"To go on: tourinv runs resume {run.id}"


def log_line(run: Snapshot) -> str:
    """The run as one line, in ASCII unless its message is not."""
    parts = [
        f"{time.strftime('%Y-%m-%d %H:%M:%S')} run {run.id} {run.state}",
        f"{run.coverage} ({wording.percent(run)})",
        wording.pace(run).replace(" · ", ", "),
        *run.plain_result,
        run.message,
    ]
    return "; ".join(filter(None, parts))


def exit_status(run: Snapshot) -> int:
    """The exit status of a command that waited for the run's end."""
    return {State.DONE: 0, State.FAILED: EXIT_FAILED}.get(run.state, EXIT_INTERRUPTED)

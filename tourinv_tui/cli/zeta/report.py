"""A run on standard output, and as an exit status."""

import time
from collections.abc import Iterator
from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.main import EXIT_FAILED, EXIT_INTERRUPTED
from tourinv_tui.cli.output import say, say_json
from tourinv_tui.plumbing.text import counted, first_few
from tourinv_tui.runs import wording
from tourinv_tui.runs.snapshot import Snapshot, State

RunId = Annotated[str, Parameter(name="ID", help="The run, as `tourinv zeta list` names it.")]


def print_run(run: Snapshot, *, json: bool) -> None:
    if json:
        say_json(run.to_json())
    else:
        say(*filter(None, _lines(run)))


def _lines(run: Snapshot) -> Iterator[str | None]:
    where = f" on {run.host}, pid {run.pid}" if run.pid else ""
    yield f"Run {run.id} ({run.spec.describe()}): {run.state}{where}"
    yield run.message
    yield f"{wording.coverage(run)} ({wording.percent(run)}) · {wording.pace(run)}"
    if run.lowest_so_far is not None:
        yield wording.effort(run)
        yield wording.headline(run)
        yield wording.consequence(run)
        yield run.spec.caveat
        yield from wording.comparisons(run)
    if worst := run.worst:
        yield f"Attained by {counted(len(worst), 'tournament')}: {first_few(worst, 4)}"
    if run.state is State.RUNNING:
        yield f"To watch it: tourinv zeta watch {run.id}"
    elif run.state is not State.DONE:
        yield f"To go on: tourinv zeta resume {run.id}"


def log_line(run: Snapshot) -> str:
    """One line of plain ASCII, unless the run's message has more."""
    parts = [
        f"{time.strftime('%Y-%m-%d %H:%M:%S')} run {run.id} {run.state}",
        f"{wording.coverage(run)} ({wording.percent(run)})",
        wording.pace(run).replace(" · ", ", "),
        run.lowest_so_far is not None and run.zeta is None and f"lowest so far {run.lowest_so_far}",
        run.zeta is not None and f"{'zeta' if run.constant else 'minimum of the file'} {run.zeta}",
        run.zeta is not None and run.result.rounded_down and "rounded down",
        run.constant is not None and f"constant {run.constant}",
        run.constant is not None and run.spec.caveat,
        run.message,
    ]
    return "; ".join(part for part in parts if part)


def exit_status(run: Snapshot) -> int:
    """For a command that waited for the run's end."""
    return {State.DONE: 0, State.FAILED: EXIT_FAILED}.get(run.state, EXIT_INTERRUPTED)

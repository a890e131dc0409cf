"""A run on standard output, and as an exit status."""

import time
from collections.abc import Iterator, Sequence
from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.main import EXIT_FAILED, EXIT_INTERRUPTED
from tourinv_tui.cli.output import say, say_json
from tourinv_tui.plumbing.text import first_few
from tourinv_tui.runs import wording
from tourinv_tui.runs.kinds.zeta import KNOWN_CONSTANTS, ZetaSnapshot
from tourinv_tui.runs.snapshot import Snapshot, State

RunId = Annotated[str, Parameter(name="ID", help="The run, as `list` names it.")]


def print_run(run: Snapshot, *, json: bool) -> None:
    if json:
        say_json(run.to_json())
    else:
        say(*filter(None, _lines(run)))


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    """The lines of a table, with its columns padded."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def _lines(run: Snapshot) -> Iterator[str | None]:
    where = f" on {run.host}, pid {run.pid}" if run.pid else ""
    yield f"Run {run.id} ({run.spec.describe()}): {run.state}{where}"
    yield run.message
    yield f"{run.coverage} ({wording.percent(run)}) · {wording.pace(run)}"
    if run.figure:
        yield " · ".join(run.effort)
        yield from (f"  {line}" for line in aligned(run.breakdown))
        yield from (run.headline, run.consequence, run.spec.caveat, *run.comparisons)
        yield KNOWN_CONSTANTS if isinstance(run, ZetaSnapshot) else None
    if run.worst:
        yield f"{run.worst_title}: {first_few(run.worst, 4)}"
    if run.state is State.RUNNING:
        yield f"To watch it: tourinv {run.COMMAND} watch {run.id}"
    elif run.state is not State.DONE:
        yield f"To go on: tourinv {run.COMMAND} resume {run.id}"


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

"""Starting a run of any kind, and `resume`."""

import contextlib
import sys
import time
from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.output import JsonFlag, progress_bar, warn
from tourinv_tui.cli.runs.report import RunId, exit_status, log_line, print_run
from tourinv_tui.runs import lifecycle, wording
from tourinv_tui.runs.forecast import forecast, likely_seconds
from tourinv_tui.runs.snapshot import Placement, RunSpec, Snapshot, State
from tourinv_tui.runs.store import read_run

_LONG_RUN_SECONDS = 10
_SECONDS_BETWEEN_LOG_LINES = 60

Workers = Annotated[int | None, Parameter(help="Worker processes; by default one a usable core.")]
Scheduler = Annotated[str | None, Parameter(help="Use the Dask cluster at this address.")]
Wait = Annotated[bool, Parameter(help="Run in the foreground, and print the result.")]


def launch(spec: RunSpec, placement: Placement, *, wait: bool, json: bool) -> int:
    """Start a new run, say how long it may take if that is long, and return the exit status."""
    with progress_bar() as control:
        run_id = lifecycle.create(spec, placement, control)
    for warning in read_run(run_id).warnings:
        warn(warning)
    if (likely_seconds(spec, 1) or 0) >= _LONG_RUN_SECONDS:
        warn(f"Run {run_id}. {forecast(spec, placement)}")
    return _go(run_id, None, wait=wait, json=json)


def resume(
    run_id: RunId,
    /,
    *,
    workers: Workers = None,
    scheduler: Scheduler = None,
    wait: Wait = False,
    json: JsonFlag = False,
) -> int:
    """Go on with a run, where it ran before unless --workers or --scheduler says otherwise."""
    state = read_run(run_id).state
    if state in {State.RUNNING, State.DONE}:
        warn(f"Run {run_id} is already {state}, and is left as it is.")
    unchanged = workers is None and scheduler is None
    return _go(run_id, None if unchanged else Placement(workers, scheduler), wait=wait, json=json)


def _go(run_id: str, placement: Placement | None, *, wait: bool, json: bool) -> int:
    run = _wait_for(run_id, placement) if wait else lifecycle.resume(run_id, placement)
    print_run(run, json=json)
    if json and run.state is not State.RUNNING and run.state is not State.DONE:
        warn(f"Run {run.id}: {run.state}. {run.message}".strip())
    return exit_status(run) if wait else 0


def _wait_for(run_id: str, placement: Placement | None) -> Snapshot:
    last_line = time.monotonic()

    def show(run: Snapshot) -> None:
        nonlocal last_line
        bar.report(_caption(run), run.share)
        if not sys.stderr.isatty() and time.monotonic() - last_line > _SECONDS_BETWEEN_LOG_LINES:
            last_line = time.monotonic()
            with contextlib.suppress(OSError):  # Nobody reads any more, but the run goes on.
                warn(log_line(run))

    with progress_bar() as bar:
        return lifecycle.resume_here(run_id, placement, show)


def _caption(run: Snapshot) -> str:
    left = run.seconds_left
    parts = [
        f"Run {run.id}: {wording.percent(run)}",
        run.message or run.figure,
        "" if left is None else f"{wording.roughly(left)} left",
    ]
    return " · ".join(filter(None, parts))

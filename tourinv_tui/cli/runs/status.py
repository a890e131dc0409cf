"""The commands `status` and `list`."""

import math
import sys
import time
from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.output import JsonFlag, say, say_json, warn
from tourinv_tui.cli.runs import report
from tourinv_tui.cli.runs.report import RunId
from tourinv_tui.plumbing.table import ResultTable
from tourinv_tui.runs import store, wording
from tourinv_tui.runs.snapshot import Snapshot, Unreadable

_LEAST_SECONDS_BETWEEN_LINES = 2
_MOST_SECONDS_BETWEEN_LINES = 60


def status(
    run_id: RunId,
    /,
    *,
    follow: Annotated[bool, Parameter(help="Print plain lines until the run ends.")] = False,
    json: JsonFlag = False,
) -> int:
    """Show how far a run is, and what it has found."""
    if follow:
        return report.exit_status(_follow(run_id, json=json))
    report.print_run(store.read_run(run_id), json=json)
    return 0


def _follow(run_id: str, *, json: bool) -> Snapshot:
    """Print a line at each change of state or value, and ever more rarely between."""
    began, printed = time.monotonic(), -math.inf
    news: object = None
    for run in store.follow(run_id):
        now = time.monotonic()
        gap = min(_LEAST_SECONDS_BETWEEN_LINES + (now - began) / 10, _MOST_SECONDS_BETWEEN_LINES)
        if news != (run.state, run.figure) or now - printed >= gap:
            news, printed = (run.state, run.figure), now
            if json:
                say_json(run.to_json())
            else:
                say(report.log_line(run))
            sys.stdout.flush()
    return run


def list_(*, json: JsonFlag = False) -> None:
    """List all runs, oldest first."""
    print_list(Snapshot, "There are no runs. To start one: tourinv census -n 8", json=json)


def print_list(kind: type[object], if_none: str, *, json: bool) -> None:
    """Print the runs whose snapshots are of this type, and warn of any that cannot be read."""
    found = store.Reader().runs()
    runs = [run for run in found if isinstance(run, Snapshot) and isinstance(run, kind)]
    unreadable = [run for run in found if isinstance(run, Unreadable)]
    if json:
        say_json([run.to_json() for run in runs])
    elif runs:
        table = ResultTable(wording.TABLE_HEADINGS, list(map(wording.table_row, runs))).lines()
        say(*table, *{run.spec.caveat for run in runs if run.spec.caveat})
    elif not unreadable:
        say(if_none)
    for run in unreadable:
        warn(f"Run {run.id}: {run.message}")

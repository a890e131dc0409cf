"""Real runs in real processes, for the tests of the store, the commands and the dashboard."""

import contextlib
import dataclasses
import functools
import shutil
import sqlite3
import subprocess
import time
from pathlib import Path

from tests.support.processes import until
from tests.support.terminal import COMMAND
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.folders import runs_directory
from tourinv_tui.runs.snapshot import Placement, State
from tourinv_tui.runs.store import Reader, read_run
from tourinv_tui.zeta.catalogue.extent import extent_of
from tourinv_tui.zeta.result import ChunkResult
from tourinv_tui.zeta.spec import Spec

VERSION_1 = Path(__file__).parents[1] / "runs" / "store-version-1"
DONE, PAUSED = "1", "2"

# Without screens, chunks are small and many.
ENDLESS = Spec(9, trials=1, screens=False)
ENDLESS_FLAGS = ["-q", "9", "--trials", "1", "--no-screens", "--workers", "1"]
SHORT = Spec(7, trials=1, screens=False)


@functools.cache
def undisturbed():
    """The result of `SHORT`, found in this process with no store and no worker."""
    from tourinv_tui.zeta.search import evaluate_chunk

    spec = dataclasses.replace(SHORT, screens=True)
    chunks = (evaluate_chunk(spec, index, None) for index in range(extent_of(spec).chunks))
    return functools.reduce(ChunkResult.merge, chunks)


def assert_as_undisturbed(run):
    assert (run.state, run.done) == (State.DONE, 456), run.message
    assert (run.zeta, run.result.worst) == (undisturbed().lowest, undisturbed().worst)
    recorded = sql(run.id, "SELECT number FROM chunk ORDER BY number")
    assert recorded == [(number,) for number in range(run.extent.chunks)]


def log_of(run_id):
    return "\n".join(line.text for line in Reader().history(run_id).log)


def start(spec=ENDLESS, workers=1, scheduler=None):
    return lifecycle.resume(lifecycle.create(spec, Placement(workers, scheduler)))


def run_when(run_id, condition, timeout=180):
    return until(lambda: condition(run := read_run(run_id)) and run, timeout, Reader().runs)


def advanced(run_id):
    """The run, once it has recorded another chunk."""
    before = read_run(run_id).done
    run = run_when(run_id, lambda run: run.done > before or run.state is not State.RUNNING)
    assert run.done > before, run
    return run


def ended(run_id, timeout=180):
    return run_when(run_id, lambda run: run.state is not State.RUNNING, timeout)


def command(*arguments, prefix=()):
    """`tourinv zeta …` as a process."""
    words = [*prefix, *COMMAND, "zeta", *map(str, arguments)]
    pipe = subprocess.PIPE
    return subprocess.Popen(words, stdout=pipe, stderr=pipe, text=True, start_new_session=True)


def database_of(run_id):
    return runs_directory() / run_id / "run.sqlite"


def sql(run_id, statement, *values):
    with contextlib.closing(sqlite3.connect(database_of(run_id), timeout=60)) as store, store:
        return store.execute(statement, values).fetchall()


def hold(run_id, holder, heartbeat=None):
    """Make the store say that this process is the run's coordinator."""
    sql(
        run_id,
        "UPDATE run SET state = 'running', claim = 'c', "
        "host = ?, pid = ?, birth = ?, heartbeat = ?",
        *dataclasses.astuple(holder),
        time.time() if heartbeat is None else heartbeat,
    )


def install_version_1():
    """A finished run and a paused one, as the first format stored them."""
    shutil.copytree(VERSION_1, runs_directory())

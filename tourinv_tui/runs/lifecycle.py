"""Starting, pausing, resuming, stopping and removing runs, for the app and the command line alike.

Each change of hands is one write transaction, so two of them at once cannot both succeed.
"""

import contextlib
import json
import os
import secrets
import signal
import subprocess
import threading
import time
from collections.abc import Callable
from pathlib import Path

from tourinv_tui._version import __version__
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.platforms import require_posix
from tourinv_tui.runs import database, folders
from tourinv_tui.runs.cluster import require_dask
from tourinv_tui.runs.coordinator import coordinate
from tourinv_tui.runs.database import StoreBusy, StoreError, log, transaction, update
from tourinv_tui.runs.kinds.registry import kind_for
from tourinv_tui.runs.machine import ProcessName, python_command, python_environment
from tourinv_tui.runs.snapshot import Placement, RunSpec, Snapshot, State
from tourinv_tui.runs.store import coordinator_of, follow, read_folder, snapshot_in

MOST_WORKERS = 1024

_FAREWELL_SECONDS = 3


def check_placement(placement: Placement) -> None:
    """Refuse a placement, or a system, on which no run can work."""
    require_posix("A background run")
    if placement.workers is not None and not 1 <= placement.workers <= MOST_WORKERS:
        raise InputError(f"Workers number from 1 to {MOST_WORKERS:,}, not {placement.workers:,}.")
    if placement.scheduler is None:
        return
    if not placement.scheduler.strip() or not placement.scheduler.isprintable():
        raise InputError("A scheduler's address looks like tcp://HOST:8786.")
    if placement.workers is not None:
        raise InputError("A cluster has its own workers: give a scheduler or workers, not both.")
    require_dask()


def create(spec: RunSpec, placement: Placement, control: Control | None = None) -> str:
    """Store a run, and return its id. It begins when it is resumed."""
    check_placement(placement)
    kind = kind_for(spec)
    common = {
        "kind": kind.name,
        "spec": json.dumps(spec.to_json()),
        "created": time.time(),
        "workers": placement.workers,
        "scheduler": placement.scheduler,
        "state": State.PAUSED,
    }

    def fill(folder: Path) -> None:
        columns = {**kind.first_record(spec, folder, control or Control()), **common}
        database.create(folder)
        names, values = ", ".join(columns), ", ".join(f":{name}" for name in columns)
        with transaction(folder, write=True) as connection:
            connection.execute(f"INSERT INTO run ({names}) VALUES ({values})", columns)

    return folders.create(fill).name


def resume(run_id: str, placement: Placement | None = None) -> Snapshot:
    """Continue a run in the background. One that is running or done is left as it is."""
    folder = folders.folder_of(run_id)
    _claim(folder, placement, lambda claim: _detach(folder, claim))
    return read_folder(folder)


def resume_here(
    run_id: str,
    placement: Placement | None = None,
    on_progress: Callable[[Snapshot], None] = lambda _: None,
    on_signal: Callable[[signal.Signals], None] = lambda _: None,
) -> Snapshot:
    """Continue a run and wait for its end. This process coordinates it, unless another does.

    While it coordinates, Ctrl+C and SIGTERM interrupt the run, and then go to `on_signal`.
    """
    folder = folders.folder_of(run_id)

    def report() -> None:
        with contextlib.suppress(StoreError):  # The next write meets the same fault, and tells.
            on_progress(read_folder(folder, patience=0))

    if claim := _claim(folder, placement, lambda _: os.getpid()):
        for caught in coordinate(folder, claim, report)[:1]:
            on_signal(caught)
    for run in follow(run_id):
        on_progress(run)
    return run


def _claim(folder: Path, placement: Placement | None, begin: Callable[[str], int]) -> str | None:
    """Give the run to the process whose id `begin` returns, unless it needs no coordinator."""
    run = read_folder(folder)
    if run.state in {State.RUNNING, State.DONE}:
        return None
    placement = placement or run.placement
    check_placement(placement)
    kind_for(run.spec).check_resumable(run)
    claim = secrets.token_hex(8)
    with transaction(folder, write=True) as connection:
        run = snapshot_in(connection, folder)
        if run.state in {State.RUNNING, State.DONE}:
            return None
        database.migrate(connection)
        if run.message and connection.execute("SELECT claim FROM run").fetchone()[0]:
            log(connection, run.message)  # The last coordinator could not record its own end.
        # Written before the process starts, so that a store that cannot be written starts none.
        update(connection, workers=placement.workers, scheduler=placement.scheduler, claim=claim)
        holder = ProcessName.of(begin(claim))
        update(connection, host=holder.host, pid=holder.pid, birth=holder.birth)
        update(connection, state=State.RUNNING, message="", heartbeat=time.time())
        update(connection, rate=None, activities="[]")
        verb = "Started" if run.host is None else "Resumed"
        log(connection, f"{verb} on {holder.host}, pid {holder.pid}, tourinv {__version__}.")
    return claim


def _detach(folder: Path, claim: str) -> int:
    output = folder / "output.log"
    # The child inherits the mask, so a hang-up cannot catch it before it has set its handlers.
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGHUP})
    try:
        with folders.explained(folder):
            output.touch(mode=0o600)
            with output.open("ab") as stream:
                process = subprocess.Popen(
                    python_command("tourinv_tui.runs.coordinator", folder, claim),
                    stdin=subprocess.DEVNULL,
                    stdout=stream,
                    stderr=stream,
                    start_new_session=True,
                    env=python_environment(),
                )
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)
    threading.Thread(target=process.wait, daemon=True).start()  # No zombie in a long-lived app.
    return process.pid


def pause(run_id: str) -> Snapshot:
    """End a run's processes for now. Only the chunks in progress are lost."""
    return _halt(run_id, State.PAUSED)


def stop(run_id: str) -> Snapshot:
    """Give the run up. What it has found is kept until it is removed."""
    return _halt(run_id, State.STOPPED)


def _halt(run_id: str, state: State) -> Snapshot:
    folder = folders.folder_of(run_id)
    with transaction(folder, write=True) as connection:
        run = snapshot_in(connection, folder)
        if run.state in {State.DONE, state}:
            return run
        holder = coordinator_of(connection.execute("SELECT * FROM run").fetchone())
        update(connection, state=state, message="", claim=None, elapsed=run.elapsed)
        log(connection, f"{state.capitalize()}.")
    deadline = time.monotonic() + _FAREWELL_SECONDS
    while run.pid and holder and holder.lives_here() and time.monotonic() < deadline:
        time.sleep(0.02)
    return read_folder(folder)


def remove(run_id: str) -> Snapshot | None:
    """Delete a run that is not running. Returns how it was, unless it could not be read."""
    folder = folders.folder_of(run_id)
    try:
        run = read_folder(folder)
    except StoreBusy:
        raise
    except StoreError:
        run = None
    if run is not None and run.state is State.RUNNING:
        raise InputError(f"Run {run_id} is running. Stop it first, then remove it.")
    folders.delete(folder)
    return run

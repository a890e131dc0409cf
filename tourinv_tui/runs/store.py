"""Reading runs. Nothing here changes a run, and no read grows with the number of chunks."""

import json
import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.files import is_missing
from tourinv_tui.runs import failure_note
from tourinv_tui.runs.database import FILE_NAME, StoreError, damaged, transaction
from tourinv_tui.runs.folders import folder_of, run_ids, runs_directory
from tourinv_tui.runs.kinds.registry import kind_named
from tourinv_tui.runs.machine import ProcessName
from tourinv_tui.runs.snapshot import (
    SILENCE_SECONDS,
    Activity,
    LogLine,
    Placement,
    RateSample,
    RunHistory,
    Snapshot,
    State,
    Unreadable,
)

Found = TypeVar("Found", bound=Snapshot)

_LOG_LINES = 200
_POLL_SECONDS = 0.5


def read_run(run_id: str) -> Snapshot:
    return read_folder(folder_of(run_id))


def read_run_of(kind: type[Found], run_id: str) -> Found:
    """A run whose snapshot must be of this type."""
    run = read_run(run_id)
    if not isinstance(run, kind):
        raise InputError(f"Run {run_id} is not a {kind.NOUN} run: it is {run.spec.describe()}.")
    return run


def read_folder(folder: Path, patience: float = 10) -> Snapshot:
    with transaction(folder, patience=patience) as connection:
        return snapshot_in(connection, folder)


def follow(run_id: str) -> Iterator[Snapshot]:
    """Yield snapshots of a run, up to and including the first in which it is not running."""
    while (run := read_run(run_id)).state is State.RUNNING:
        yield run
        time.sleep(_POLL_SECONDS)
    yield run


def runs_of(kind: type[Found]) -> list[Found]:
    """The readable runs whose snapshots are of this type, oldest first."""
    return [run for run in Reader().runs() if isinstance(run, kind)]


class Reader:
    """Reads the runs repeatedly, for a viewer. One at rest is read only when its file changes."""

    def __init__(self) -> None:
        self._at_rest: dict[Path, tuple[int, Snapshot]] = {}

    def runs(self) -> list[Snapshot | Unreadable]:
        directory = runs_directory()
        runs = [(directory / run_id, self._read(directory / run_id)) for run_id in run_ids()]
        return [run for folder, run in runs if isinstance(run, Snapshot) or not is_missing(folder)]

    def _read(self, folder: Path) -> Snapshot | Unreadable:
        try:
            changed = (folder / FILE_NAME).stat().st_mtime_ns
            if folder in self._at_rest and self._at_rest[folder][0] == changed:
                return self._at_rest[folder][1]
            run = read_folder(folder, patience=3)
        except OSError as error:
            return Unreadable(folder.name, f"Cannot read {folder / FILE_NAME}: {error.strerror}.")
        except StoreError as error:
            return Unreadable(folder.name, str(error))
        # An interruption can be a mere inference from a heartbeat that is late.
        if run.state not in {State.RUNNING, State.INTERRUPTED}:
            self._at_rest[folder] = changed, run
        return run

    def history(self, run_id: str) -> RunHistory:
        folder = runs_directory() / run_id
        with transaction(folder, patience=3) as connection:
            samples = connection.execute(
                "SELECT elapsed, rate FROM sample ORDER BY rowid"
            ).fetchall()
            newest = "SELECT * FROM log ORDER BY rowid DESC LIMIT ?"
            log = connection.execute(newest, [_LOG_LINES]).fetchall()
        with _understood(folder):
            return RunHistory(
                tuple(RateSample(float(at), rate and float(rate)) for at, rate in samples),
                tuple(LogLine(float(at), str(text)) for at, text in reversed(log)),
            )


def coordinator_of(row: sqlite3.Row) -> ProcessName | None:
    """The process that last held the run."""
    return None if row["pid"] is None else ProcessName(row["host"], row["pid"], row["birth"])


def snapshot_in(connection: sqlite3.Connection, folder: Path) -> Snapshot:
    row = connection.execute("SELECT * FROM run").fetchone()
    with _understood(folder):
        return _snapshot(row, folder)


@contextmanager
def _understood(folder: Path) -> Iterator[None]:
    """Report malformed values as damage. SQLite checks only its own structures."""
    try:
        yield
    except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError) as error:
        raise damaged(folder / FILE_NAME, error) from error


def _snapshot(row: sqlite3.Row, folder: Path) -> Snapshot:
    silence = max(0, time.time() - row["heartbeat"])
    silent = silence > SILENCE_SECONDS
    state, message = _true_state(row, folder, silent)
    running = state is State.RUNNING
    working = running and not silent
    activities = json.loads(row["activities"]) if running else []
    common = {
        "id": folder.name,
        "placement": Placement(row["workers"], row["scheduler"]),
        "created": float(row["created"]),
        "last_active": float(row["heartbeat"]),
        "state": state,
        "message": message,
        "host": row["host"],
        "pid": row["pid"] if running else None,
        "elapsed": row["elapsed"] + (silence if working else 0),
        "rate": row["rate"] if working else None,
        "activities": tuple(Activity(*fields) for fields in activities),
        "chunks_done": row["chunks_done"],
        "chunks": row["chunks"],
    }
    name = dict(row).get("kind", "catalogue")  # Version 1 had no other.
    if (kind := kind_named(name)) is None:
        raise StoreError(
            f"{folder / FILE_NAME} holds a run of the kind {name!r}, which this tourinv does not "
            "know. Upgrade tourinv to use that run."
        )
    return kind.read(row, common)


def _true_state(row: sqlite3.Row, folder: Path, silent: bool) -> tuple[State, str]:
    """The state and its message. A killed coordinator leaves "running" behind, so check that."""
    state, holder = State(row["state"]), coordinator_of(row)
    if state is not State.RUNNING or holder is None:
        return state, row["message"]
    dead = holder.is_here and not holder.lives_here()  # Asked first: the note precedes death.
    if reason := failure_note.read(folder, row["claim"]):
        return State.FAILED, reason
    who = f"Its coordinator (pid {holder.pid} on {holder.host})"
    if dead:
        return State.INTERRUPTED, f"{who} was killed, or the machine restarted."
    if not silent:
        return state, row["message"]
    if holder.is_here:
        return state, f"{who} is not answering; it may be suspended, or waiting for the disk."
    return State.INTERRUPTED, f"{who} has stopped reporting."

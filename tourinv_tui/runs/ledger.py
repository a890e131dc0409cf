"""The coordinator's side of the store: every write is atomic, and needs the run's claim."""

import contextlib
import json
import sqlite3
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

from tourinv_tui.plumbing.files import is_missing
from tourinv_tui.runs.database import log, transaction, update
from tourinv_tui.runs.meter import RateMeter
from tourinv_tui.runs.snapshot import Activity, RateSample, State
from tourinv_tui.runs.store import snapshot_in
from tourinv_tui.runs.work import Chunk, Work

_MOST_SAMPLES = 400


class ClaimLost(Exception):
    """The run was paused, stopped, removed or taken over. This coordinator must end."""


class Ledger:
    """A run's record. Changes gather in memory until `commit` stores them together."""

    def __init__(self, folder: Path, claim: str) -> None:
        self._folder, self._claim = folder, claim
        # A write lock, so as to wait until whoever started this process has recorded the claim.
        with self._claimed(write=True, patience=60) as connection:
            self.run = snapshot_in(connection, folder)
            self.recorded = dict(connection.execute("SELECT number, tournaments FROM chunk"))
        self._work: Work | None = None
        self._origin = time.monotonic() - self.run.elapsed
        self._meter = RateMeter()
        self._new_chunks: list[Chunk] = []
        self._new_lines: list[str] = []
        self._next_sample = 0.0

    @contextlib.contextmanager
    def _claimed(self, *, write: bool, patience: float) -> Iterator[sqlite3.Connection]:
        if is_missing(self._folder):
            raise ClaimLost
        with transaction(self._folder, write=write, patience=patience) as connection:
            if connection.execute("SELECT claim FROM run").fetchone()[0] != self._claim:
                raise ClaimLost
            yield connection

    @property
    def has_news(self) -> bool:
        return bool(self._new_chunks or self._new_lines)

    def note(self, text: str) -> None:
        self._new_lines.append(text)

    def track(self, work: Work) -> None:
        """From now on, store this work's progress with every commit."""
        self._work = work

    def add(self, chunk: Chunk, processed: int) -> None:
        """Record a chunk, which brought the work to that many tournaments processed."""
        self.recorded[chunk.number] = chunk.tournaments
        self._new_chunks.append(chunk)
        self._meter.mark(time.monotonic(), processed)

    def commit(self, activities: Sequence[Activity], message: str = "") -> None:
        """Store the news and a heartbeat. After `StoreBusy` the news is kept for the next call."""
        with self._claimed(write=True, patience=1) as connection:
            self._write_news(connection)
            update(connection, activities=json.dumps(activities), message=message)
        self._new_chunks, self._new_lines = [], []

    def close(self, state: State, message: str) -> None:
        with self._claimed(write=True, patience=60) as connection:
            self._next_sample = 0
            self._write_news(connection)
            log(connection, f"{state.capitalize()}. {message}".strip())
            update(connection, state=state, message=message, claim=None)

    def _write_news(self, connection: sqlite3.Connection) -> None:
        now = time.monotonic()
        elapsed, rate = now - self._origin, self._meter.rate(now)
        for number, tournaments, findings, rows in self._new_chunks:
            # The primary key would refuse a chunk that came twice.
            connection.execute("INSERT INTO chunk VALUES (?, ?)", [number, tournaments])
            if findings is not None:
                connection.execute("INSERT INTO findings VALUES (?, ?)", [number, findings])
            if rows is not None:
                connection.execute("INSERT INTO rows VALUES (?, ?, ?)", [number, *rows])
        while self._work is not None and self._work.log:
            self._new_lines.append(self._work.log.pop(0))
        for line in self._new_lines:
            log(connection, line)
        update(connection, heartbeat=time.time(), elapsed=elapsed, rate=rate)
        if self._work is None:
            return
        update(connection, chunks_done=len(self.recorded), **self._work.record())
        if self._work.processed and elapsed >= self._next_sample:
            _add_sample(connection, RateSample(elapsed, rate))
            self._next_sample = elapsed + max(0.5, 2 * elapsed / _MOST_SAMPLES)


def _add_sample(connection: sqlite3.Connection, sample: RateSample) -> None:
    """Keep the series short however long the run is, by thinning it evenly in time."""
    connection.execute("INSERT INTO sample (elapsed, rate) VALUES (?, ?)", sample)
    if connection.execute("SELECT count(*) FROM sample").fetchone()[0] > _MOST_SAMPLES:
        connection.execute(
            "DELETE FROM sample WHERE rowid NOT IN "
            "(SELECT max(rowid) FROM sample GROUP BY CAST(elapsed / ? AS INTEGER))",
            [2 * sample.elapsed / _MOST_SAMPLES],
        )

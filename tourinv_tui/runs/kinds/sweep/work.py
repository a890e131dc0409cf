"""A sweep in its coordinator, which reads the collection and sends each worker its graphs.

So a worker on another host needs neither the catalogue nor nauty, and each index is the graph's
place in what gentourng or the file gives.
"""

import time
from collections.abc import Mapping
from functools import partial
from itertools import islice
from math import ceil
from pathlib import Path

from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.runs.database import FILE_NAME, damaged
from tourinv_tui.runs.kinds.sweep.preparation import lines_of_run, record_of
from tourinv_tui.runs.kinds.sweep.snapshot import SweepSnapshot
from tourinv_tui.runs.tasks import Task
from tourinv_tui.runs.work import Chunk, Record, Work
from tourinv_tui.sweep.evaluate import SweptChunk, sweep_chunk

# A resumed run reads past the chunks that are done, this long between two heartbeats.
_SECONDS_OF_SKIPPING = 0.5


class SweepWork(Work):
    """The chunks, handed out in order and taken back in any."""

    def __init__(self, run: SweepSnapshot, folder: Path, recorded: Mapping[int, int]) -> None:
        super().__init__()
        if sum(recorded.values()) != run.done:
            raise damaged(folder / FILE_NAME, "its chunks do not add up to its count")
        self._run, self._totals, self._recorded = run, run.totals, recorded
        self._lines = lines_of_run(run.spec, folder)
        self._chunks = ceil(run.contents.entries / run.chunk_size)
        self._next, self._left = 0, self._chunks - len(recorded)

    def next_task(self) -> Task | None:
        deadline = time.monotonic() + _SECONDS_OF_SKIPPING
        while self._next < self._chunks and time.monotonic() < deadline:
            number, first = self._next, self._next * self._run.chunk_size
            lines = self._read(first)
            self._next += 1
            if number not in self._recorded:
                call = partial(sweep_chunk, self._run.spec.question, first, b"\n".join(lines))
                return Task(f"rows {first:,} to {first + len(lines) - 1:,}", call, number)
        return None

    def _read(self, first: int) -> list[bytes]:
        size, entries = self._run.chunk_size, self._run.contents.entries
        # Asking the last chunk for one more shows whether the collection ends where it should.
        lines = list(islice(self._lines, size + (first + size >= entries)))
        if len(lines) != min(size, entries - first):
            raise TourinvError(
                f"{self._run.spec.name} does not hold the {entries:,} graphs that it should, so "
                "the run proves nothing. Check gentourng, and start a new run."
            )
        return lines

    def take(self, task: Task, answer: SweptChunk) -> Chunk:
        assert task.chunk is not None
        self._totals += answer.totals
        self._left -= 1
        return Chunk(task.chunk, answer.totals.done, rows=answer.rows)

    def is_finished(self) -> bool:
        return not self._left

    def record(self) -> Record:
        run = self._run
        return record_of(run.contents, self._totals, run.chunk_size, run.disk_warning)

    @property
    def processed(self) -> int:
        return self._totals.done

    @property
    def chunks_left(self) -> int:
        return self._left

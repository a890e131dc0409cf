"""ζ runs of the method `grow`: rounds of tasks, where each round's answers decide the next."""

import json
import sqlite3
import time
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from tourinv_tui.plumbing.control import Control
from tourinv_tui.runs.database import FILE_NAME, damaged, findings
from tourinv_tui.runs.kind import Kind, check_fingerprint
from tourinv_tui.runs.kinds.growth.snapshot import GrowthSnapshot
from tourinv_tui.runs.kinds.zeta_starters import starter_for
from tourinv_tui.runs.meter import RateMeter
from tourinv_tui.runs.snapshot import State, checked_tournaments
from tourinv_tui.runs.tasks import Task
from tourinv_tui.runs.work import Chunk, Record, Work
from tourinv_tui.zeta import estimate
from tourinv_tui.zeta.growth.floors import FIRST_SIZE
from tourinv_tui.zeta.growth.growth import Growth
from tourinv_tui.zeta.growth.levels import Level
from tourinv_tui.zeta.result import ChunkResult
from tourinv_tui.zeta.spec import Spec

_FINGERPRINT = "grow 1"
"""Raise this when the floors, the canonical form or the division into tasks change."""


class GrowthWork(Work):
    """The tasks are numbered through all rounds, and the store keeps every answer."""

    def __init__(self, run: GrowthSnapshot, folder: Path, recorded: Mapping[int, int]) -> None:
        super().__init__()
        self._spec, self._growth, self._meter = run.spec, Growth(run.spec), RateMeter()
        self._first = 0
        """The number of the present round's first task."""
        self._answers: dict[int, bytes] = {}
        self._handed_out = 0
        for number in sorted(recorded):
            try:
                self._record(number, findings(folder, number))
            except (LookupError, ValueError, zlib.error) as error:
                raise damaged(folder / FILE_NAME, f"chunk {number} does not fit") from error
        self.log.clear()

    def next_task(self) -> Task | None:
        tasks = self._growth.next_round()
        while self._handed_out < len(tasks):
            place, self._handed_out = self._handed_out, self._handed_out + 1
            if place not in self._answers:
                title = f"{self._growth.activity}, part {place + 1} of {len(tasks)}"
                return Task.brief(title, tasks[place], self._first + place)
        return None

    def take(self, task: Task, answer: bytes) -> Chunk:
        assert task.chunk is not None
        before = self.processed
        self._record(task.chunk, answer)
        growth = self._growth
        if growth.levels:  # By then all is compiled.
            done, _ = estimate.workload(
                self._spec, growth.levels, growth.trying, self._present.tried
            )
            self._meter.mark(time.monotonic(), done)
        return Chunk(task.chunk, self.processed - before, answer)

    def _record(self, number: int, answer: bytes) -> None:
        growth, size = self._growth, len(self._growth.next_round())
        self._answers[range(self._first, self._first + size).index(number)] = answer
        if len(self._answers) < size:
            return
        finished = len(growth.levels)
        growth.take([self._answers[place] for place in range(size)])
        self._first, self._answers, self._handed_out = self._first + size, {}, 0
        for size, tried, poor in growth.levels[finished:]:
            self.log.append(f"On {size} vertices: {tried:,} tried, {poor:,} poor.")

    def is_finished(self) -> bool:
        return self._growth.done

    def record(self) -> Record:
        return _record_of(self._growth, self._present, self._meter.rate(time.monotonic()))

    @property
    def _present(self) -> Level:
        return self._growth.progress(list(self._answers.values()))

    @property
    def processed(self) -> int:
        return self._growth.result().count + self._present.tried


def _record_of(growth: Growth, present: Level, pace: float | None = None) -> dict[str, object]:
    progress = {"levels": growth.levels, "present": present, "trying": growth.trying}
    return {"result": json.dumps(growth.result().to_json() | progress | {"pace": pace})}


def _first_record(spec: Spec, _folder: Path, _control: Control) -> Record:
    growth = Growth(spec)
    extent = {"total": spec.q - FIRST_SIZE, "chunks": 0, "fingerprint": _FINGERPRINT}
    return _record_of(growth, growth.progress([])) | extent | {"complete": True}


def _read(row: sqlite3.Row, common: dict[str, Any]) -> GrowthSnapshot:
    stored = json.loads(row["result"])
    run = GrowthSnapshot(
        **common,
        spec=Spec.from_json(json.loads(row["spec"])),
        result=ChunkResult.from_json(stored),
        fingerprint=row["fingerprint"],
        levels=tuple(Level(*map(int, level)) for level in stored["levels"]),
        present=Level(*map(int, stored["present"])),
        trying=int(stored["trying"]),
        pace=stored.get("pace") and float(stored["pace"]),
    )
    checked_tournaments(run.worst, run.spec.q)
    if run.state is State.DONE and run.zeta is None:
        raise ValueError("it is done, but has no result")
    return run


KIND = Kind(
    name="grow",
    accepts=lambda spec: isinstance(spec, Spec) and spec.grows,
    first_record=_first_record,
    read=_read,
    check_resumable=lambda run: check_fingerprint(run.fingerprint, _FINGERPRINT),
    work=GrowthWork,
    worker_module="tourinv_tui.zeta.product.scaling",
    seconds=estimate.estimate_seconds,
    compiling=estimate.compiling_seconds,
    starters=(starter_for("grow"),),
)

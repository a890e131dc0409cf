"""ζ runs of the method `grow`: rounds of tasks, where each round's answers decide the next."""

import json
import sqlite3
import zlib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.database import FILE_NAME, damaged, findings
from tourinv_tui.runs.kind import Kind, check_fingerprint
from tourinv_tui.runs.kinds.zeta import ZetaSnapshot
from tourinv_tui.runs.kinds.zeta_starters import starter_for
from tourinv_tui.runs.snapshot import State, checked_tournaments
from tourinv_tui.runs.tasks import Task
from tourinv_tui.runs.wording import brief, with_decimal
from tourinv_tui.runs.work import Chunk, Record, Work
from tourinv_tui.zeta import estimate
from tourinv_tui.zeta.growth.floors import FIRST_SIZE
from tourinv_tui.zeta.growth.growth import Growth
from tourinv_tui.zeta.growth.levels import Level
from tourinv_tui.zeta.result import ChunkResult
from tourinv_tui.zeta.spec import Spec

_FINGERPRINT = "grow 1"
"""Raise this when the floors, the canonical form or the division into tasks change."""
_SECONDS_TO_TRUST_THE_PACE = 20


@dataclass(frozen=True)
class GrowthSnapshot(ZetaSnapshot):
    """A `grow` run at one moment. Its `done` and `total` count sizes, not tournaments."""

    fingerprint: str
    levels: tuple[Level, ...]
    """The sizes that are finished."""
    present: Level
    """The next size, so far."""
    trying: int
    """How many tournaments of that size need a packing; 0 until that is known."""

    @property
    def done(self) -> int:
        return len(self.levels)

    @property
    def total(self) -> int:
        return self.spec.q - FIRST_SIZE

    @property
    def coverage(self) -> str:
        return f"{self.done} of {counted(self.total, 'size')}"

    @property
    def _core_seconds(self) -> tuple[float, float]:
        return estimate.seconds_left(self.spec, self.levels, self.trying, self.present.tried)

    @property
    def share(self) -> float:
        spent, left = self._core_seconds
        return 1.0 if self.done == self.total else min(spent / (spent + left), 0.99)

    @property
    def seconds_left(self) -> float | None:
        spent, left = self._core_seconds
        if not self.rate:
            return None
        if spent < _SECONDS_TO_TRUST_THE_PACE:
            return left / max(len(self.activities), 1)
        return left * self.elapsed / spent

    @property
    def worst_title(self) -> str:
        return "The worst tournament known"

    @property
    def figure(self) -> str:
        aim = self.lowest_so_far
        return f"aims at {brief(aim)}" if aim and self.zeta is None else super().figure

    @property
    def headline(self) -> str:
        aim = self.lowest_so_far
        return f"Aiming at ζ ≥ {with_decimal(aim)}" if aim and not self.zeta else super().headline

    @property
    def effort(self) -> tuple[str, ...]:
        packings = self.result.count + self.present.tried
        return (f"{counted(packings, 'packing')} checked in integers",)

    @property
    def sizes(self) -> tuple[Level, ...]:
        """The finished sizes, and the present one if it has begun."""
        return (*self.levels, self.present) if self.present.tried else self.levels

    @property
    def breakdown(self) -> list[tuple[str, ...]]:
        rows = [tuple(f"{number:,}" for number in level) for level in self.sizes]
        return [("Vertices", "Tried", "Poor"), *rows] if rows else []

    def to_json(self) -> dict[str, Any]:
        return super().to_json() | {"levels": [level._asdict() for level in self.levels]}


class GrowthWork(Work):
    """The tasks are numbered through all rounds, and the store keeps every answer."""

    def __init__(self, run: GrowthSnapshot, folder: Path, recorded: Mapping[int, int]) -> None:
        super().__init__()
        self._growth = Growth(run.spec)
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
        return _record_of(self._growth, self._present)

    @property
    def _present(self) -> Level:
        return self._growth.progress(list(self._answers.values()))

    @property
    def processed(self) -> int:
        return self._growth.result().count + self._present.tried


def _record_of(growth: Growth, present: Level) -> dict[str, object]:
    progress = {"levels": growth.levels, "present": present, "trying": growth.trying}
    return {"result": json.dumps(growth.result().to_json() | progress)}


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
    starters=(starter_for("grow"),),
)

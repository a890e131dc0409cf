"""A census as tasks: a breadth-first search, a level at a time."""

import json
import zlib
from collections.abc import Mapping
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from tourinv_tui.census import levels
from tourinv_tui.census.extremal import Extremes
from tourinv_tui.census.spec import CensusSpec
from tourinv_tui.core.codes import Ints
from tourinv_tui.decycle.sizes import inv_name
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.database import FILE_NAME, damaged, findings
from tourinv_tui.runs.kinds.census.snapshot import CensusSnapshot
from tourinv_tui.runs.tasks import Task
from tourinv_tui.runs.work import Chunk, Record, Work
from tourinv_tui.sweep.describe import block_of_codes

_CHUNKS_A_LEVEL = 10**6
_CLASSES_A_BLOCK = 4096


class _Listing(NamedTuple):
    """Some of the extremal tournaments, as rows."""

    tournaments: int
    packed: tuple[bytes, bytes]


class CensusWork(Work):
    """The chunks of one level in any order, then those of the next; and last, plans and rows."""

    def __init__(self, run: CensusSnapshot, folder: Path, recorded: Mapping[int, int]) -> None:
        super().__init__()
        self._spec, self._extremes = run.spec, run.extremes
        self._levels: list[Ints] = []
        self._found: list[Ints] = []
        """The next level so far, in parts."""
        self._seen = np.zeros(0, np.int64)
        self._count = self._searched = self._rows = 0
        self._open = {0: Task.brief("the first level", partial(levels.first_level, run.spec), 0)}
        self._waiting = [0]
        self._sizes = {0: 0}
        for number in sorted(recorded):
            try:
                if self._count == self._spec.total:
                    self._record_rows(number, recorded[number])
                else:
                    self._record(number, levels.unpacked(findings(folder, number)))
            except (KeyError, ValueError, zlib.error) as error:
                raise damaged(folder / FILE_NAME, f"chunk {number} does not fit") from error
        self.log.clear()

    def next_task(self) -> Task | None:
        while self._waiting:
            if task := self._open.get(self._waiting.pop()):
                return task
        return None

    def take(self, task: Task, answer: Ints | Extremes | _Listing) -> Chunk | None:
        if isinstance(answer, Extremes):
            self._extremes = answer
        elif task.chunk is None or task.chunk not in self._open:
            pass  # Its level was closed early.
        elif isinstance(answer, _Listing):
            self._record_rows(task.chunk, answer.tournaments)
            return Chunk(task.chunk, answer.tournaments, rows=answer.packed)
        else:
            new = answer[~levels.held_by(self._seen, answer)]
            self._record(task.chunk, new)
            return Chunk(task.chunk, levels.size_of(new), levels.packed(new))
        return None

    def _record_rows(self, number: int, count: int) -> None:
        del self._open[number]
        self._rows += count

    def _record(self, number: int, new: Ints) -> None:
        del self._open[number]
        self._seen = np.insert(self._seen, np.searchsorted(self._seen, new), new)
        self._found.append(new)
        self._count += levels.size_of(new)
        self._searched += self._sizes[number]
        # Once all are found, the rest of the level can find nothing new.
        if not self._open or self._count >= self._spec.total:
            self._close_level()

    def _close_level(self) -> None:
        level, value = np.sort(np.concatenate(self._found)), len(self._levels)
        self._levels.append(level)
        self._found = []
        tournaments = counted(levels.size_of(level), "tournament")
        self.log.append(f"{inv_name(self._spec.k)} = {value}: {tournaments}.")
        if self._count == self._spec.total:
            plans = partial(levels.extremes, self._levels, self._spec)
            self._open = {-1: Task.brief("shortest plans", plans)}
            self._open |= self._listings(level, (value + 2) * _CHUNKS_A_LEVEL)
        else:
            for place, part in enumerate(levels.chunks_of(level, self._spec), 1):
                number = (value + 1) * _CHUNKS_A_LEVEL + place
                call = partial(levels.neighbours, part, self._spec)
                self._open[number] = Task.brief(f"level {value}, part {place}", call, number)
                self._sizes[number] = levels.size_of(part)
        self._waiting = list(reversed(self._open))

    def _listings(self, level: Ints, first_number: int) -> dict[int, Task]:
        """The tasks that turn the last level into rows."""
        tasks, index = {}, 0
        for place, start in enumerate(range(0, len(level), _CLASSES_A_BLOCK)):
            part, number = level[start : start + _CLASSES_A_BLOCK], first_number + place
            call = partial(_listing, part, self._spec, len(self._levels) - 1, index)
            tasks[number] = Task.brief(f"listing, part {place + 1}", call, number)
            index += levels.size_of(part)
        return tasks

    def is_finished(self) -> bool:
        if not self._open or self._count > self._spec.total:
            raise TourinvError(
                f"The search found {self._count:,} tournaments, and there are "
                f"{self._spec.total:,}. So the run proves nothing."
            )
        return self._extremes is not None and len(self._open) == 1

    def record(self) -> Record:
        counts = [*map(levels.size_of, self._levels)]
        counts += filter(None, [self._count - sum(counts)])
        return record_of(counts, self._searched, self._extremes, self._rows)

    @property
    def processed(self) -> int:
        return self._searched


def _listing(classes: Ints, spec: CensusSpec, value: int, first_index: int) -> _Listing:
    codes = levels.members(classes, spec.n)
    block = block_of_codes(codes, spec.n, first_index, {inv_name(spec.k): value})
    return _Listing(len(codes), block.packed())


def record_of(
    counts: list[int], searched: int, extremes: Extremes | None, rows: int
) -> dict[str, object]:
    found = {"counts": counts, "searched": searched, "extremes": extremes and asdict(extremes)}
    return {"result": json.dumps(found | {"rows": rows})}

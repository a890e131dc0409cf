"""Runs that take a census: a breadth-first search, a level at a time."""

import json
import sqlite3
import zlib
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from functools import partial
from pathlib import Path
from typing import Any, ClassVar

import numpy as np

from tourinv_tui.census import levels
from tourinv_tui.census.extremal import Extremes
from tourinv_tui.census.spec import CensusSpec
from tourinv_tui.core.codes import Ints
from tourinv_tui.core.paper import lower_constant
from tourinv_tui.decycle.sizes import ANY, inv_name
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.database import FILE_NAME, damaged, findings
from tourinv_tui.runs.snapshot import Snapshot, State, checked_tournaments
from tourinv_tui.runs.tasks import Task
from tourinv_tui.runs.work import Chunk, Columns, Kind, Work, check_fingerprint

_FINGERPRINT = "census 1"
"""Raise this when the canonical form, or the division of a level into chunks, changes."""
_CHUNKS_A_LEVEL = 10**6


@dataclass(frozen=True)
class CensusSnapshot(Snapshot):
    """A census at one moment."""

    COMMAND: ClassVar[str] = "census"

    spec: CensusSpec
    fingerprint: str
    counts: tuple[int, ...]
    """How many tournaments have inv_k = 0, 1, 2, … Until the run is done, the last may grow."""
    searched: int
    """How many tournaments have had all their inversions tried."""
    extremes: Extremes | None

    @property
    def done(self) -> int:
        return sum(self.counts)

    @property
    def total(self) -> int:
        return self.spec.total

    @property
    def share(self) -> float:
        return 1.0 if self.proven else self.searched / self.total

    @property
    def seconds_left(self) -> float | None:
        return (self.total - self.searched) / self.rate if self.rate else None

    @property
    def proven(self) -> bool:
        return self.state is State.DONE and self.done == self.total

    @property
    def maximum(self) -> int | None:
        """inv_k(n), once the run is done."""
        return len(self.counts) - 1 if self.proven else None

    @property
    def worst(self) -> tuple[str, ...]:
        return tuple(entry.bits for entry in self.extremes.listed) if self.extremes else ()

    @property
    def is_cut_short(self) -> bool:
        """Whether more tournaments attain the maximum than `worst` lists."""
        return bool(self.worst) and len(self.worst) < self.counts[-1]

    @property
    def worst_title(self) -> str:
        listed = f" (the {len(self.worst):,} most regular are listed)" * self.is_cut_short
        return f"Attained by {counted(self.counts[-1], 'tournament')}{listed}"

    @property
    def figure(self) -> str:
        name = f"{inv_name(self.spec.k)}({self.spec.n})"
        return f"{name} {'=' if self.proven else '≥'} {len(self.counts) - 1}" * bool(self.counts)

    @property
    def headline(self) -> str:
        if not self.counts:
            return "No value yet"
        return f"{self.figure} {'(exact)' if self.proven else 'so far'}"

    @property
    def consequence(self) -> str:
        if not self.proven:
            return "The maximum is not known until every tournament is found."
        return f"The counts add up to {self.total:,}, the known number of tournaments."

    @property
    def effort(self) -> tuple[str, ...]:
        return (f"{counted(len(self.spec.sets), 'set')} tried on each of {self.searched:,}",)

    @property
    def comparisons(self) -> tuple[str, ...]:
        n, k, lines = self.spec.n, self.spec.k, []
        if k != ANY and k < n:
            constant = lower_constant(k)
            lines.append(
                f"The paper's n²/{constant.denominator} is {float(constant * n * n):.2f} here; "
                "it is asymptotic, and bounds nothing at this n."
            )
        if self.extremes:
            lines.append(
                f"Scores of the extremal tournaments: variance {self.extremes.score_variance:.2f} "
                f"(random: {(n - 1) / 4:.2f}); {self.extremes.regular:,} as regular as can be."
            )
        return tuple(lines)

    @property
    def breakdown(self) -> list[tuple[str, ...]]:
        rows = [(str(value), f"{count:,}") for value, count in enumerate(self.counts)]
        return [(inv_name(self.spec.k), "Tournaments"), *rows] if rows else []

    @property
    def plain_result(self) -> tuple[str, ...]:
        return (self.figure.replace("≥", ">="),)

    def to_json(self) -> dict[str, Any]:
        listed = self.extremes.listed if self.extremes else ()
        return super().to_json() | {
            "counts": list(self.counts),
            "maximum": self.maximum,
            "worst_cut_short": self.is_cut_short,
            "worst_sets": [entry.sets for entry in listed],
            "regular": self.extremes and self.extremes.regular,
            "score_variance": self.extremes and self.extremes.score_variance,
        }


class CensusWork(Work):
    """The chunks of one level in any order, then those of the next; and last, the plans."""

    def __init__(self, run: CensusSnapshot, folder: Path, recorded: Mapping[int, int]) -> None:
        super().__init__()
        self._spec, self._extremes = run.spec, run.extremes
        self._levels: list[Ints] = []
        self._found: list[Ints] = []
        """The next level so far, in parts."""
        self._seen = np.zeros(0, np.int64)
        self._count = self._searched = 0
        self._open = {0: Task.brief("the first level", partial(levels.first_level, run.spec), 0)}
        self._waiting = [0]
        self._sizes = {0: 0}
        for number in sorted(recorded):
            try:
                self._record(number, levels.unpacked(findings(folder, number)))
            except (KeyError, ValueError, zlib.error) as error:
                raise damaged(folder / FILE_NAME, f"chunk {number} does not fit") from error
        self.log.clear()

    def next_task(self) -> Task | None:
        while self._waiting:
            if task := self._open.get(self._waiting.pop()):
                return task
        return None

    def take(self, task: Task, answer: Ints | Extremes) -> Chunk | None:
        if isinstance(answer, Extremes):
            self._extremes = answer
        elif task.chunk is not None and task.chunk in self._open:
            new = answer[~levels.held_by(self._seen, answer)]
            self._record(task.chunk, new)
            return Chunk(task.chunk, levels.size_of(new), levels.packed(new))
        return None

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
        else:
            for place, part in enumerate(levels.chunks_of(level, self._spec), 1):
                number = (value + 1) * _CHUNKS_A_LEVEL + place
                call = partial(levels.neighbours, part, self._spec)
                self._open[number] = Task.brief(f"level {value}, part {place}", call, number)
                self._sizes[number] = levels.size_of(part)
        self._waiting = list(reversed(self._open))

    def is_finished(self) -> bool:
        if not self._open or self._count > self._spec.total:
            raise TourinvError(
                f"The search found {self._count:,} tournaments, and there are "
                f"{self._spec.total:,}. So the run proves nothing."
            )
        return self._extremes is not None

    def columns(self) -> Columns:
        counts = [*map(levels.size_of, self._levels)]
        counts += filter(None, [self._count - sum(counts)])
        return _columns(counts, self._searched, self._extremes)

    @property
    def processed(self) -> int:
        return self._searched


def _columns(counts: list[int], searched: int, extremes: Extremes | None) -> dict[str, object]:
    result = {"counts": counts, "searched": searched, "extremes": extremes and asdict(extremes)}
    return {"result": json.dumps(result)}


def _first_columns(spec: CensusSpec) -> Columns:
    extent = {"total": spec.total, "chunks": 0, "fingerprint": _FINGERPRINT, "complete": True}
    return _columns([], 0, None) | extent


def _read(row: sqlite3.Row, common: dict[str, Any]) -> CensusSnapshot:
    result = json.loads(row["result"])
    run = CensusSnapshot(
        **common,
        spec=CensusSpec(**json.loads(row["spec"])),
        fingerprint=row["fingerprint"],
        counts=tuple(map(int, result["counts"])),
        searched=int(result["searched"]),
        extremes=result["extremes"] and Extremes.from_json(result["extremes"]),
    )
    checked_tournaments(run.worst, run.spec.n)
    return run


KIND = Kind(
    name="census",
    first_columns=_first_columns,
    read=_read,
    check_resumable=lambda run: check_fingerprint(run.fingerprint, _FINGERPRINT),
    work=CensusWork,
    worker_module="tourinv_tui.census.classes",
)

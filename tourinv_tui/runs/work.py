"""What a kind of run must provide: how it is stored and read, and the tasks that it consists of."""

import sqlite3
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.runs.snapshot import Activity, Snapshot
from tourinv_tui.runs.tasks import Task

Columns = Mapping[str, object]
"""Values for columns of the store's `run` table."""


class Chunk(NamedTuple):
    """The record of one finished task."""

    number: int
    tournaments: int
    findings: bytes | None = None
    """Whatever a resumed run needs of the answer, beyond the run's own columns."""


class Work(ABC):
    """The state of a computation, in its coordinator. It is rebuilt from the store on a resume.

    Every method must return promptly, because the coordinator's heartbeat waits for it.
    """

    def __init__(self) -> None:
        self.log: list[str] = []
        """Lines for the run's log. The ledger takes them away."""

    @abstractmethod
    def next_task(self) -> Task | None:
        """Hand out a task, or return None if none can begin until more answers have come."""

    @abstractmethod
    def take(self, task: Task, answer: Any) -> Chunk | None:
        """Take in a task's answer, and return what to record of it."""

    @abstractmethod
    def is_finished(self) -> bool:
        """Whether the result is complete. Raises `TourinvError` if it never can be."""

    @abstractmethod
    def columns(self) -> Columns:
        """The progress so far, from which viewers make their snapshots."""

    @property
    @abstractmethod
    def processed(self) -> int:
        """How many tournaments have been worked on. The run's rate is measured in these."""

    @property
    def lowest(self) -> float | None:
        """The lowest ζ so far, for the run's history."""
        return None

    @property
    def chunks_left(self) -> int | None:
        """How many chunks remain, if that is known in advance."""
        return None

    def delay(self, activities: Sequence[Activity]) -> str:
        """Why the count is not advancing, if a viewer would wonder."""
        return "" if self.processed else "Compiling, if this is a first run."


@dataclass(frozen=True)
class Kind:
    """One kind of run. Its functions take its own types of spec and snapshot."""

    name: str
    first_columns: Callable[[Any], Columns]
    """From a spec: `total`, `chunks`, `fingerprint`, `complete` and `result` of a new run."""
    read: Callable[[sqlite3.Row, dict[str, Any]], Snapshot]
    """From the stored row, and the fields that all snapshots have."""
    check_resumable: Callable[[Any], None]
    """Raises `InputError` if what the run has recorded cannot be continued here."""
    work: Callable[[Any, Path, Mapping[int, int]], Work]
    """From a snapshot, its folder, and the number of tournaments in each recorded chunk."""
    worker_module: str
    """What a local worker imports while it waits for its first task."""


def check_fingerprint(stored: str, own: str) -> None:
    """Refuse to continue a run whose tasks this version would cut differently."""
    if stored != own:
        raise InputError(
            "This tourinv divides the work differently. Use the version that began the run, or "
            "start a new run."
        )

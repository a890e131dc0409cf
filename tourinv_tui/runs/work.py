"""A run's computation, as its coordinator sees it: tasks to hand out, and answers to take in."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from tourinv_tui.runs.snapshot import Activity
from tourinv_tui.runs.tasks import Task

Record = Mapping[str, object]
"""Values for columns of the store's table `run`."""


class Chunk(NamedTuple):
    """The record of one finished task."""

    number: int
    tournaments: int
    findings: bytes | None = None
    """Whatever a resumed run needs of the answer, beyond the run's own record."""
    rows: tuple[bytes, bytes] | None = None
    """What the task adds to the run's table: a `Block`, packed."""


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
    def record(self) -> Record:
        """The progress so far, from which viewers make their snapshots."""

    @property
    @abstractmethod
    def processed(self) -> int:
        """How many tournaments have been worked on. The run's rate is measured in these."""

    @property
    def chunks_left(self) -> int | None:
        """How many chunks remain, if that is known in advance."""
        return None

    def delay(self, activities: Sequence[Activity]) -> str:
        """Why the count is not advancing, if a viewer would wonder."""
        return "" if self.processed else "Compiling, if this is a first run."

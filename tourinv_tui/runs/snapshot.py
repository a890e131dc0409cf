"""A run at one moment: all that the dashboard and the command line know of it."""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from math import comb
from typing import Any, ClassVar, NamedTuple, Protocol

from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.table import RunTable
from tourinv_tui.runs.views import RunView, Term

# A coordinator writes every second. One that misses this many is stuck or dead.
SILENCE_SECONDS = 8


class State(StrEnum):
    """Whether a run advances, and if not, why."""

    RUNNING = "running"
    PAUSED = "paused"
    INTERRUPTED = "interrupted"
    STOPPED = "stopped"
    FAILED = "failed"
    DONE = "done"


@dataclass(frozen=True)
class Placement:
    """Where the work is done. The result does not depend on it."""

    workers: int | None = None
    """Local processes; None means one for each core that the coordinator may use."""
    scheduler: str | None = None


class Activity(NamedTuple):
    """What one worker is doing."""

    worker: str
    doing: str
    headway: str = ""
    """How far a long task has come, where the worker tells."""


class RateSample(NamedTuple):
    """Tournaments a second, at one moment of a run."""

    elapsed: float
    rate: float | None


class LogLine(NamedTuple):
    """A line of a run's log, with its Unix time."""

    time: float
    text: str


@dataclass(frozen=True)
class RunHistory:
    """A run's rate over time, and the end of its log."""

    samples: tuple[RateSample, ...] = ()
    log: tuple[LogLine, ...] = ()


class RunSpec(Protocol):
    """What a run computes: everything that its result depends on."""

    @property
    def caveat(self) -> str | None:
        """What must be said wherever the result is shown."""

    def describe(self) -> str: ...

    def to_json(self) -> dict[str, Any]: ...


@dataclass(frozen=True)
class Snapshot(ABC):
    """A run of any kind, at one moment. Each kind adds what it has found.

    The sentences about a run are here too, so that the app and the commands claim the same.
    """

    NOUN: ClassVar[str]
    """What users call a run of this kind, in one word: `kind` in its JSON."""

    id: str
    spec: RunSpec
    placement: Placement
    created: float
    last_active: float
    """When a coordinator last wrote, in seconds since 1970, as is `created`."""
    state: State
    message: str
    """Why the run is not advancing, where that needs saying."""
    host: str | None
    pid: int | None
    """The coordinator's process id, while the run is running."""
    elapsed: float
    """Seconds spent running, over all resumptions."""
    rate: float | None
    """Tournaments a second, lately."""
    activities: tuple[Activity, ...]
    chunks_done: int
    chunks: int
    """How many there are in all, or 0 if that is not known in advance."""

    @property
    @abstractmethod
    def done(self) -> int:
        """How many tournaments are settled."""

    @property
    @abstractmethod
    def total(self) -> int:
        """How many tournaments there are to settle."""

    @property
    def share(self) -> float:
        """The share of the work that is done."""
        return min(1.0, self.done / self.total) if self.total else float(self.state is State.DONE)

    @property
    def seconds_left(self) -> float | None:
        return max(0, self.total - self.done) / self.rate if self.rate else None

    @property
    @abstractmethod
    def table(self) -> RunTable:
        """The run's rows."""

    @property
    def views(self) -> tuple[RunView, ...]:
        """The kind's own views on the dashboard, the most telling first."""
        return ()

    @property
    @abstractmethod
    def proven(self) -> bool:
        """Whether `consequence` states a proven result."""

    @property
    def coverage(self) -> str:
        """`done` and `total`, in words."""
        return f"{self.done:,} of {counted(self.total, 'tournament')}"

    @property
    @abstractmethod
    def figure(self) -> str:
        """The run's one number, for a table; empty until there is one."""

    @property
    @abstractmethod
    def headline(self) -> str:
        """What has been found, and whether it is exact, a bound or provisional."""

    @property
    @abstractmethod
    def consequence(self) -> str:
        """What follows from the headline."""

    @property
    def about(self) -> str:
        """What the run computes, in a sentence or two that define their terms."""
        return ""

    @property
    def terms(self) -> tuple[Term, ...]:
        """The words that the dashboard uses of this run."""
        return ()

    @property
    def warnings(self) -> tuple[str, ...]:
        """What the user should know before the work begins, and wherever the run is shown."""
        return ()

    @property
    def effort(self) -> tuple[str, ...]:
        """Short phrases that count the work done."""
        return ()

    @property
    def economy(self) -> str:
        """Why the work that was left out was not needed."""
        return ""

    @property
    def comparisons(self) -> tuple[str, ...]:
        """Lines that set the result beside the paper's."""
        return ()

    @property
    def breakdown(self) -> list[tuple[str, ...]]:
        """A table of the result's parts, headings first; empty if the kind has none."""
        return []

    @property
    def plain_result(self) -> tuple[str, ...]:
        """What has been found, as ASCII phrases for a log."""
        return (self.figure.replace("≥", ">=").replace("≤", "<="),)

    def to_json(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "kind": self.NOUN,
            "state": str(self.state),
            "message": self.message or None,
            **self.spec.to_json(),
            "host": self.host,
            "pid": self.pid,
            "workers": len(self.activities),
            "scheduler": self.placement.scheduler,
            "done": self.done,
            "total": self.total,
            "elapsed": round(self.elapsed, 3),
            "rate": self.rate,
            "seconds_left": self.seconds_left,
        }


@dataclass(frozen=True)
class Unreadable:
    """A run that is damaged, or from a newer tourinv."""

    id: str
    message: str


def checked_tournaments(stored: Iterable[str], n: int) -> tuple[str, ...]:
    """Return stored bit strings, or raise `ValueError` if one is no tournament on n vertices."""
    tournaments = tuple(stored)
    if any(len(bits) != comb(n, 2) or bits.strip("01") for bits in tournaments):
        raise ValueError("its worst tournaments are not tournaments")
    return tournaments

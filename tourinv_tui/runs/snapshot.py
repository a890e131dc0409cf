"""A run at one moment: all that the dashboard and the command line know of it."""

from dataclasses import dataclass
from enum import StrEnum
from fractions import Fraction
from typing import Any, NamedTuple

from tourinv_tui.core.paper import TABLE_2_ZETA, constant_from_zeta
from tourinv_tui.zeta.catalogue.extent import Survey
from tourinv_tui.zeta.result import ChunkResult
from tourinv_tui.zeta.spec import Spec

# A coordinator writes every second. One that misses this many is stuck or dead.
SILENCE_SECONDS = 8


class State(StrEnum):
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
    worker: str
    doing: str
    headway: str = ""
    """How far a long task has come, where the worker tells."""


class Sample(NamedTuple):
    elapsed: float
    rate: float | None
    lowest: float


class LogLine(NamedTuple):
    time: float
    text: str


@dataclass(frozen=True)
class History:
    samples: tuple[Sample, ...] = ()
    log: tuple[LogLine, ...] = ()


@dataclass(frozen=True)
class Snapshot:
    id: str
    spec: Spec
    survey: Survey
    placement: Placement
    created: float
    state: State
    message: str
    """Why the run is not advancing, where that needs saying."""
    host: str | None
    pid: int | None
    """The coordinator's, while the run is running."""
    elapsed: float
    """Seconds spent running, over all resumptions."""
    rate: float | None
    """Tournaments a second, lately."""
    activities: tuple[Activity, ...]
    threshold: Fraction | None
    candidates: tuple[str, ...]
    """The likely worst tournaments, which were tried first and gave the first `threshold`."""
    chunks_done: int
    result: ChunkResult

    @property
    def done(self) -> int:
        return self.result.count

    @property
    def total(self) -> int:
        return self.survey.total

    @property
    def share(self) -> float:
        return min(1.0, self.done / self.total)

    @property
    def lowest_so_far(self) -> Fraction | None:
        """Not a bound: the rest of the catalogue may hold a lower value."""
        return self.threshold if self.result.lowest is None else self.result.lowest

    @property
    def worst(self) -> tuple[str, ...]:
        """Bit strings of the tournaments known to attain `lowest_so_far`."""
        return self.result.worst or self.candidates

    @property
    def zeta(self) -> Fraction | None:
        """The minimum over the catalogue, once all of it is covered."""
        covered = self.state is State.DONE and self.done == self.total
        return self.result.lowest if covered else None

    @property
    def constant(self) -> Fraction | None:
        """The c of inv_3(n) ≤ (c + o(1))·n², which needs a catalogue known to be complete."""
        if self.zeta is None or not self.survey.complete:
            return None
        return constant_from_zeta(self.zeta, self.spec.q)

    @property
    def seconds_left(self) -> float | None:
        return max(0, self.total - self.done) / self.rate if self.rate else None

    def to_json(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "state": str(self.state),
            "message": self.message or None,
            **self.spec.to_json(),
            "host": self.host,
            "pid": self.pid,
            "workers": len(self.activities),
            "scheduler": self.placement.scheduler,
            "done": self.done,
            "total": self.total,
            "complete": self.survey.complete,
            "cleared": self.result.cleared,
            "lps": self.result.lps,
            "elapsed": round(self.elapsed, 3),
            "rate": self.rate,
            "seconds_left": self.seconds_left,
            "zeta": _exact(self.zeta),
            "constant": _exact(self.constant),
            "lowest_so_far": _exact(self.lowest_so_far),
            "rounded_down": self.result.rounded_down,
            "worst": list(self.worst),
            "table_2_zeta": _exact(TABLE_2_ZETA.get(self.spec.q)),
            "caveat": self.spec.caveat,
        }


@dataclass(frozen=True)
class Unreadable:
    """A run that is damaged, or from a newer tourinv."""

    id: str
    message: str


def _exact(value: Fraction | None) -> str | None:
    return None if value is None else str(value)

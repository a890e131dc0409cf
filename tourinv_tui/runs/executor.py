"""What a coordinator needs from its workers, wherever they are."""

from dataclasses import dataclass
from typing import Protocol

from tourinv_tui.runs.snapshot import Activity
from tourinv_tui.runs.tasks import Task


@dataclass(frozen=True)
class TaskOutcome:
    """A task that has ended."""

    task: Task
    answer: object
    """What the task returned, or a `Failure`."""


class Executor(Protocol):
    """Some workers, local or on a cluster."""

    def vacancies(self) -> int:
        """How many more tasks may be submitted now."""

    def submit(self, task: Task) -> None: ...

    def collect(self, seconds: float) -> list[TaskOutcome]:
        """The tasks that have ended, well or badly, waiting that long at most for one."""

    def activities(self) -> list[Activity]: ...

    def close(self) -> None:
        """Abandon the tasks in hand."""

"""The unit of work, and the one function that performs it on local and Dask workers alike."""

import traceback
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from tourinv_tui._version import __version__
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import TourinvError


@dataclass(frozen=True)
class Task:
    """One call for a worker to make."""

    title: str
    call: Callable[[Control], object]
    """Picklable, and safe to run beside others on the threads of one Dask worker."""
    chunk: int | None = None
    """The number under which the answer is recorded, if it is recorded as a chunk."""
    version: str = __version__

    @classmethod
    def brief(cls, title: str, call: Callable[[], object], chunk: int | None = None) -> "Task":
        """A task that is too short to report its progress."""
        return cls(title, partial(_without_control, call), chunk)


def _without_control(call: Callable[[], object], _control: Control) -> object:
    return call()


@dataclass(frozen=True)
class Failure:
    """The answer of a task that did not succeed."""

    message: str


def perform(task: Task, control: Control | None = None) -> object:
    """Return what the task's call returns, or a `Failure` that says why it did not."""
    if task.version != __version__:
        return Failure(
            f"A worker has tourinv {__version__} and the coordinator {task.version}. "
            "Install the same version everywhere."
        )
    try:
        return task.call(control or Control())
    except TourinvError as error:
        return Failure(str(error))
    except Exception as error:  # noqa: BLE001 - a bug or a lack of resources; the run records it
        traceback.print_exc()
        return Failure(f"{type(error).__name__}: {error}")

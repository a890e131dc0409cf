"""Workers on a Dask cluster."""

import contextlib
import logging
import queue
import time
from collections.abc import Iterator
from importlib.util import find_spec
from typing import TYPE_CHECKING

from tourinv_tui.plumbing.errors import InputError, TourinvError
from tourinv_tui.plumbing.extras import install_hint
from tourinv_tui.runs.executor import TaskOutcome
from tourinv_tui.runs.snapshot import Activity
from tourinv_tui.runs.tasks import Failure, Task, perform

if TYPE_CHECKING:
    from distributed import Future

# One in hand and one waiting, so that no thread idles for a round trip.
_TASKS_PER_THREAD = 2
_CONNECT_SECONDS = 5
_POLL_SECONDS = 1


def require_dask() -> None:
    if find_spec("distributed") is None:
        raise InputError(f"--scheduler needs Dask. {install_hint('cluster')}")


class ClusterExecutor:
    """Runs tasks on the workers of a Dask cluster."""

    def __init__(self, address: str) -> None:
        require_dask()
        from distributed import Client

        logging.getLogger("distributed").setLevel(logging.CRITICAL)  # Faults are raised here too.
        self._address = address
        try:
            self._client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, TypeError) as error:
            raise self._unreachable(error) from error
        self._in_flight: dict[Future[object], Task] = {}
        self._ended: queue.SimpleQueue[Future[object]] = queue.SimpleQueue()
        self._threads: dict[str, int] = {}
        self._activities: list[Activity] = []
        self._next_poll = 0.0

    def _unreachable(self, cause: object) -> TourinvError:
        return TourinvError(
            f"Cannot reach the Dask scheduler at {self._address} ({cause}). Resume when it is up, "
            "or with another --scheduler, or with --workers to go on here."
        )

    @contextlib.contextmanager
    def _connected(self) -> Iterator[None]:
        """Report a lost connection plainly, whichever of its many errors Dask raises for it."""
        try:
            yield
        except Exception as error:  # Its ClosedClientError, for one, has no narrower base.
            raise self._unreachable("the connection was lost") from error

    def vacancies(self) -> int:
        self._poll_workers()
        return _TASKS_PER_THREAD * sum(self._threads.values()) - len(self._in_flight)

    def _poll_workers(self) -> None:
        if time.monotonic() < self._next_poll:
            return
        if self._client.status != "running":
            raise self._unreachable("the connection was lost")
        with self._connected():
            self._threads = self._client.nthreads()
            held = self._client.processing()
        titles = {future.key: task.title for future, task in self._in_flight.items()}
        self._activities = [
            Activity(
                name, ", ".join(sorted(titles[key] for key in keys if key in titles)) or "idle"
            )
            for name, keys in sorted(held.items())
        ]
        self._next_poll = time.monotonic() + _POLL_SECONDS

    def submit(self, task: Task) -> None:
        with self._connected():
            future = self._client.submit(perform, task, pure=False)
            future.add_done_callback(self._ended.put)
        self._in_flight[future] = task

    def collect(self, seconds: float) -> list[TaskOutcome]:
        try:
            futures = [self._ended.get(timeout=seconds)]
        except queue.Empty:
            return []
        futures += [self._ended.get() for _ in range(self._ended.qsize())]
        return [TaskOutcome(self._in_flight.pop(future), _answer(future)) for future in futures]

    def activities(self) -> list[Activity]:
        return self._activities

    def close(self) -> None:
        # A failure to say goodbye must not replace the run's own outcome.
        with contextlib.suppress(TourinvError), self._connected():
            self._client.close(timeout=_CONNECT_SECONDS)


def _answer(future: "Future[object]") -> object:
    try:
        answer: object = future.result(timeout=_CONNECT_SECONDS)
    except Exception as error:  # noqa: BLE001 - whatever went wrong on another machine
        return Failure(f"Dask reports {type(error).__name__}: {error}")
    finally:
        future.release()
    return answer

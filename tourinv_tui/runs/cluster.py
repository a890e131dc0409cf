"""Workers on a Dask cluster. Tasks are a few numbers each: workers generate their own shards."""

import logging
import queue
import time
from importlib.util import find_spec
from typing import TYPE_CHECKING

from tourinv_tui.plumbing.errors import InputError, TourinvError
from tourinv_tui.runs.executor import Outcome
from tourinv_tui.runs.snapshot import Activity
from tourinv_tui.runs.tasks import Answer, Failure, Task, perform

if TYPE_CHECKING:
    from distributed import Future

# One in hand and one waiting, so that no thread idles for a round trip.
_TASKS_PER_THREAD = 2
_CONNECT_SECONDS = 5
_CENSUS_SECONDS = 1


def require_dask() -> None:
    if find_spec("distributed") is None:
        raise InputError("--scheduler needs Dask. Install it: pip install 'tourinv-tui[cluster]'")


class ClusterExecutor:
    def __init__(self, address: str) -> None:
        require_dask()
        from distributed import Client

        logging.getLogger("distributed").setLevel(logging.CRITICAL)  # Faults are raised here too.
        self._address = address
        try:
            self._client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, TypeError) as error:
            raise self._unreachable(error) from error
        self._in_flight: dict[Future[Answer], Task] = {}
        self._ended: queue.SimpleQueue[Future[Answer]] = queue.SimpleQueue()
        self._threads: dict[str, int] = {}
        self._activities: list[Activity] = []
        self._next_census = 0.0

    def _unreachable(self, cause: object) -> TourinvError:
        return TourinvError(
            f"Cannot reach the Dask scheduler at {self._address} ({cause}). Resume when it is up, "
            "or with another --scheduler, or with --workers to go on here."
        )

    def vacancies(self) -> int:
        self._take_census()
        return _TASKS_PER_THREAD * sum(self._threads.values()) - len(self._in_flight)

    def _take_census(self) -> None:
        if time.monotonic() < self._next_census:
            return
        if self._client.status != "running":
            raise self._unreachable("the connection was lost")
        try:
            self._threads = self._client.nthreads()
            held = self._client.processing()
        except (OSError, RuntimeError) as error:
            raise self._unreachable("the connection was lost") from error
        titles = {future.key: task.title for future, task in self._in_flight.items()}
        self._activities = [
            Activity(
                name, ", ".join(sorted(titles[key] for key in keys if key in titles)) or "idle"
            )
            for name, keys in sorted(held.items())
        ]
        self._next_census = time.monotonic() + _CENSUS_SECONDS

    def submit(self, task: Task) -> None:
        try:
            future = self._client.submit(perform, task, pure=False)
        except (OSError, RuntimeError) as error:
            raise self._unreachable("the connection was lost") from error
        self._in_flight[future] = task
        future.add_done_callback(self._ended.put)

    def collect(self, seconds: float) -> list[Outcome]:
        try:
            futures = [self._ended.get(timeout=seconds)]
        except queue.Empty:
            return []
        futures += [self._ended.get() for _ in range(self._ended.qsize())]
        return [Outcome(self._in_flight.pop(future), _answer(future)) for future in futures]

    def activities(self) -> list[Activity]:
        return self._activities

    def close(self) -> None:
        self._client.close(timeout=_CONNECT_SECONDS)


def _answer(future: "Future[Answer]") -> Answer:
    try:
        answer: Answer = future.result(timeout=_CONNECT_SECONDS)
    except Exception as error:  # noqa: BLE001 - whatever went wrong on another machine
        return Failure(f"Dask reports {type(error).__name__}: {error}")
    finally:
        future.release()
    return answer

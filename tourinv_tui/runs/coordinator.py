"""The process that drives one run: it hands out tasks, and records what comes back.

It takes no orders by signal. Whoever pauses or stops the run withdraws its claim in the store, and
its next write tells it so.
"""

import contextlib
import os
import signal
import sys
import threading
import time
import traceback
from collections import Counter, deque
from collections.abc import Callable, Iterator
from pathlib import Path

from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.plumbing.text import counted, printable
from tourinv_tui.runs.cluster import ClusterExecutor
from tourinv_tui.runs.database import StoreBusy, StoreError
from tourinv_tui.runs.executor import Executor, TaskOutcome
from tourinv_tui.runs.failure_note import FailureNote
from tourinv_tui.runs.installation import Installation
from tourinv_tui.runs.kinds.registry import kind_for
from tourinv_tui.runs.ledger import ClaimLost, Ledger
from tourinv_tui.runs.local import LocalExecutor
from tourinv_tui.runs.machine import lower_session_priority, usable_cores
from tourinv_tui.runs.snapshot import Activity, State
from tourinv_tui.runs.tasks import Failure, Task
from tourinv_tui.runs.work import Work

_ATTEMPTS = 3
_POLL_SECONDS = 0.1
_COMMIT_SECONDS = 0.25
_HEARTBEAT_SECONDS = 1
_SLOW_START_SECONDS = 4
# Enough to load the solvers and show progress, even on a busy machine.
_SECONDS_AT_FULL_PRIORITY = 15


class _Interrupted(Exception):
    """Ctrl+C or SIGTERM."""


class _Dispatcher:
    """Keeps the workers supplied with tasks until the work is finished."""

    def __init__(self, work: Work, ledger: Ledger, executor: Executor) -> None:
        self._work, self._ledger, self._executor = work, ledger, executor
        self._to_redo: deque[Task] = deque()
        self._failures: Counter[str] = Counter()
        self._began, self._committed = time.monotonic(), 0.0

    def run(self, signals: list[signal.Signals], on_commit: Callable[[], None]) -> None:
        while not self._work.is_finished():
            self._hand_out()
            if self._commit_if_due():
                on_commit()
            outcomes = self._executor.collect(_POLL_SECONDS)
            # A batch system signals the workers too; their deaths are then no failures.
            for outcome in outcomes:
                if not (signals and isinstance(outcome.answer, Failure)):
                    self._take(outcome)
            if signals:
                raise _Interrupted(f"It was ended by {signals[0].name}.")

    def _hand_out(self) -> None:
        for _ in range(self._executor.vacancies()):
            task = self._to_redo.popleft() if self._to_redo else self._work.next_task()
            if task is None:
                return
            self._executor.submit(task)

    def _take(self, outcome: TaskOutcome) -> None:
        if isinstance(outcome.answer, Failure):
            self._redo(outcome.task, outcome.answer)
        elif chunk := self._work.take(outcome.task, outcome.answer):
            self._ledger.add(chunk, self._work.processed)

    def _redo(self, task: Task, failure: Failure) -> None:
        self._failures[task.title] += 1
        if self._failures[task.title] >= _ATTEMPTS:
            raise TourinvError(f"{failure.message} ({task.title}, tried {_ATTEMPTS} times)")
        self._ledger.note(f"{failure.message} Redoing {task.title}.")
        self._to_redo.append(task)

    def _commit_if_due(self) -> bool:
        interval = _COMMIT_SECONDS if self._ledger.has_news else _HEARTBEAT_SECONDS
        if time.monotonic() - self._committed < interval:
            return False
        activities = self._executor.activities()
        try:
            self._ledger.commit(activities, self._delay(activities))
        except StoreBusy:  # A viewer was suspended in mid-read, say. The work can go on.
            return False
        self._committed = time.monotonic()
        return True

    def _delay(self, activities: list[Activity]) -> str:
        """Why the count is not advancing, once a viewer would wonder."""
        if not activities and self._ledger.run.placement.scheduler is not None:
            return "Waiting for workers."
        is_early = time.monotonic() - self._began < _SLOW_START_SECONDS
        return "" if is_early else self._work.delay(activities)


def coordinate(
    folder: Path, claim: str, on_commit: Callable[[], None] = lambda: None
) -> list[signal.Signals]:
    """Work until the run ends, and return the signals caught meanwhile.

    How it ended is in the store; only the store's faults are raised.
    """
    with contextlib.closing(FailureNote(folder, claim)) as note, _catch_signals() as signals:
        try:
            ledger = Ledger(folder, claim)
            state, message = _drive(folder, ledger, signals, on_commit)
            ledger.close(state, printable(message))
        except ClaimLost:
            pass
        except StoreError as error:
            note.write(str(error))
            raise
    return signals


def _drive(
    folder: Path, ledger: Ledger, signals: list[signal.Signals], on_commit: Callable[[], None]
) -> tuple[State, str]:
    installation = Installation()
    try:
        kind = kind_for(ledger.run.spec)
        work = kind.work(ledger.run, folder, dict(ledger.recorded))
        ledger.track(work)
        with contextlib.closing(_executor(work, ledger, kind.worker_module)) as executor:
            _Dispatcher(work, ledger, executor).run(signals, on_commit)
    except (ClaimLost, StoreError):
        raise
    except _Interrupted as interruption:
        return State.INTERRUPTED, str(interruption)
    except TourinvError as error:
        return State.FAILED, installation.change() or str(error)
    except Exception as error:  # noqa: BLE001 - a bug; viewers should see it, not a mere silence
        traceback.print_exc()
        return State.FAILED, installation.change() or f"{type(error).__name__}: {error}"
    return State.DONE, ""


def _executor(work: Work, ledger: Ledger, worker_module: str) -> Executor:
    placement, left = ledger.run.placement, work.chunks_left
    to_do = "Working" if left is None else f"{counted(left, 'chunk')} to do,"
    if placement.scheduler is not None:
        ledger.note(f"{to_do} on the cluster at {placement.scheduler}.")
        return ClusterExecutor(placement.scheduler)
    workers = placement.workers or usable_cores()
    workers = workers if left is None else min(workers, left)
    ledger.note(f"{to_do} with {counted(workers, 'worker')}.")
    return LocalExecutor(workers, worker_module)


@contextlib.contextmanager
def _catch_signals() -> Iterator[list[signal.Signals]]:
    """Collect SIGINT and SIGTERM for the loop to act on between writes, and outlive a hang-up."""
    caught: list[signal.Signals] = []
    terminals = [descriptor for descriptor in (1, 2) if os.isatty(descriptor)]

    def catch(number: int, _frame: object) -> None:
        if number != signal.SIGHUP:
            caught.append(signal.Signals(number))
            return
        with Path(os.devnull).open("w") as nowhere:
            for descriptor in terminals:
                os.dup2(nowhere.fileno(), descriptor)

    may_catch = threading.current_thread() is threading.main_thread()
    numbers = (signal.SIGINT, signal.SIGTERM, signal.SIGHUP) if may_catch else ()
    before = {number: signal.signal(number, catch) for number in numbers}
    try:
        yield caught
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)


def main() -> None:
    """The detached coordinator's program."""
    step_back = threading.Timer(_SECONDS_AT_FULL_PRIORITY, lower_session_priority)
    step_back.daemon = True
    step_back.start()
    coordinate(Path(sys.argv[1]), sys.argv[2])


if __name__ == "__main__":
    main()

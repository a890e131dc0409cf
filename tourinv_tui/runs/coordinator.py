"""The process that drives one run: it hands out chunks, and records what comes back.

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

from tourinv_tui._version import __version__
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.plumbing.text import counted, printable
from tourinv_tui.runs.cluster import ClusterExecutor
from tourinv_tui.runs.database import FILE_NAME, StoreBusy, StoreError, damaged
from tourinv_tui.runs.executor import Executor, Outcome
from tourinv_tui.runs.last_words import LastWords
from tourinv_tui.runs.ledger import ClaimLost, Ledger
from tourinv_tui.runs.local import LocalExecutor
from tourinv_tui.runs.machine import lower_session_priority, usable_cores
from tourinv_tui.runs.snapshot import Activity, State
from tourinv_tui.runs.tasks import Failure, Task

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
    """Keeps the workers fed until every chunk is in the ledger."""

    def __init__(self, ledger: Ledger, executor: Executor) -> None:
        self._ledger, self._executor = ledger, executor
        self._chunks = ledger.run.survey.chunks
        self._waiting = deque(i for i in range(self._chunks) if i not in ledger.finished)
        self._chunks_may_go = ledger.threshold is not None
        self._seeking_threshold = False
        self._failures: Counter[int | None] = Counter()
        self._began, self._committed = time.monotonic(), 0.0

    def run(self, signals: list[signal.Signals], on_commit: Callable[[], None]) -> None:
        while len(self._ledger.finished) < self._chunks:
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
        run, threshold = self._ledger.run, self._ledger.threshold
        common = run.spec, run.survey.fingerprint, __version__
        for _ in range(self._executor.vacancies()):
            if not self._chunks_may_go and not self._seeking_threshold:
                self._seeking_threshold = True
                self._executor.submit(Task(*common))
            elif self._chunks_may_go and self._waiting:
                self._executor.submit(Task(*common, self._waiting.popleft(), threshold))

    def _take(self, outcome: Outcome) -> None:
        task, answer = outcome.task, outcome.answer
        if isinstance(answer, Failure):
            self._retry(task, answer)
        elif task.chunk is None:
            self._chunks_may_go = True
            self._ledger.begin_with(answer)
        else:
            self._ledger.add(task.chunk, answer)

    def _retry(self, task: Task, failure: Failure) -> None:
        self._failures[task.chunk] += 1
        if self._failures[task.chunk] >= _ATTEMPTS:
            raise TourinvError(f"{failure.message} ({task.title}, tried {_ATTEMPTS} times)")
        self._ledger.note(f"{failure.message} Redoing {task.title}.")
        if task.chunk is None:
            self._seeking_threshold = False
        else:
            self._waiting.appendleft(task.chunk)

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
        """Why the count has not begun, once a viewer would wonder."""
        if not activities:
            return "Waiting for workers."
        if self._chunks_may_go or time.monotonic() - self._began < _SLOW_START_SECONDS:
            return ""
        for activity in activities:
            if activity.headway:
                return f"Trying the likely worst tournaments: {activity.headway}."
        return "Compiling, if this is a first run, and trying the likely worst tournaments."


def coordinate(folder: Path, claim: str, on_commit: Callable[[], None] = lambda: None) -> None:
    """Work until the run ends. How it ended is in the store; only the store's faults are raised."""
    with contextlib.closing(LastWords(folder, claim)) as last_words, _catch_signals() as signals:
        try:
            ledger = Ledger(folder, claim)
            state, message = _work(folder, ledger, signals, on_commit)
            ledger.close(state, printable(message))
        except ClaimLost:
            pass
        except StoreError as error:
            last_words.write(str(error))
            raise


def _work(
    folder: Path, ledger: Ledger, signals: list[signal.Signals], on_commit: Callable[[], None]
) -> tuple[State, str]:
    try:
        if not ledger.consistent:
            raise damaged(folder / FILE_NAME, "its chunks do not add up to its count")
        with contextlib.closing(_executor(ledger)) as executor:
            _Dispatcher(ledger, executor).run(signals, on_commit)
        _check_coverage(ledger)
    except (ClaimLost, StoreError):
        raise
    except _Interrupted as interruption:
        return State.INTERRUPTED, str(interruption)
    except TourinvError as error:
        return State.FAILED, str(error)
    except Exception as error:  # noqa: BLE001 - a bug; viewers should see it, not a mere silence
        traceback.print_exc()
        return State.FAILED, f"{type(error).__name__}: {error}"
    return State.DONE, ""


def _executor(ledger: Ledger) -> Executor:
    placement = ledger.run.placement
    left = ledger.run.survey.chunks - len(ledger.finished)
    if placement.scheduler is not None:
        ledger.note(f"{counted(left, 'chunk')} to do, on the cluster at {placement.scheduler}.")
        return ClusterExecutor(placement.scheduler)
    workers = min(placement.workers or usable_cores(), left)
    ledger.note(f"{counted(left, 'chunk')} to do, with {counted(workers, 'worker')}.")
    return LocalExecutor(workers)


def _check_coverage(ledger: Ledger) -> None:
    covered, total = ledger.result.count, ledger.run.total
    if covered != total:
        raise TourinvError(
            f"The chunks held {covered:,} tournaments and the catalogue has {total:,}, so the run "
            "proves nothing. Check the catalogue or gentourng, and start a new run."
        )
    if ledger.result.lowest is None:
        raise TourinvError("No tournament attained the first threshold, so there is no minimum.")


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

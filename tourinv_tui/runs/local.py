"""Workers on this machine: one child process each, replaced when it dies."""

import contextlib
import os
import pickle
import signal
import subprocess
from concurrent.futures import ThreadPoolExecutor
from multiprocessing.connection import Connection, wait

from tourinv_tui.plumbing.control import Progress
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.runs.executor import TaskOutcome
from tourinv_tui.runs.machine import python_command, python_environment
from tourinv_tui.runs.snapshot import Activity
from tourinv_tui.runs.tasks import Failure, Task


class _Worker:
    """The coordinator's end of one process of `runs.worker`."""

    def __init__(self, module: str) -> None:
        their_tasks, our_tasks = os.pipe()
        our_answers, their_answers = os.pipe()
        self._tasks = Connection(our_tasks, readable=False)
        self.answers = Connection(our_answers, writable=False)
        try:
            self.process = subprocess.Popen(
                python_command("tourinv_tui.runs.worker", their_tasks, their_answers, module),
                stdin=subprocess.PIPE,  # Never written to: the worker ends when it closes.
                stdout=subprocess.DEVNULL,
                pass_fds=(their_tasks, their_answers),
                process_group=0,  # Spared by Ctrl+C, and ended together with its gentourng.
                env=python_environment(),
            )
        except OSError as error:
            raise TourinvError(
                f"Cannot start a worker: {error.strerror}. Resume with fewer --workers."
            ) from error
        finally:
            os.close(their_tasks)
            os.close(their_answers)
        self.task: Task | None = None
        self._headway = ""
        # A task can exceed the pipe's buffer, and a worker that is still loading reads nothing.
        self._sender = ThreadPoolExecutor(1)

    @property
    def activity(self) -> Activity:
        doing = self.task.title if self.task else "idle"
        return Activity(f"pid {self.process.pid}", doing, self._headway)

    def give(self, task: Task) -> None:
        self.task = task
        # If the worker is dead, that shows when answers are collected.
        self._sender.submit(self._tasks.send_bytes, pickle.dumps(task))

    def receive(self) -> TaskOutcome | None:
        """Take one message, which is news of the task's progress or of its end."""
        try:
            message = self.answers.recv()
        except (EOFError, OSError):
            message = Failure(f"Worker {self.process.pid} died ({self.end()}).")
        if isinstance(message, Progress):
            self._headway = message.activity
            return None
        task, self.task, self._headway = self.task, None, ""
        return None if task is None else TaskOutcome(task, message)

    def end(self) -> str:
        """End the process and its children, and say how it ended."""
        if self.process.returncode is None:
            # Not yet reaped, so the id cannot have passed to another process.
            with contextlib.suppress(ProcessLookupError, PermissionError):
                os.killpg(self.process.pid, signal.SIGKILL)
            self.process.communicate()
            self._sender.shutdown()
            self._tasks.close()
            self.answers.close()
        status = self.process.returncode
        return f"exit status {status}" if status >= 0 else f"signal {-status}"


class LocalExecutor:
    """Runs tasks in worker processes on this machine."""

    def __init__(self, size: int, module: str) -> None:
        """Each worker imports `module` as it starts."""
        self._size, self._module = size, module
        self._workers: list[_Worker] = []

    def vacancies(self) -> int:
        return self._size - sum(worker.task is not None for worker in self._workers)

    def submit(self, task: Task) -> None:
        # All start at once, so that each loads its libraries while the first task is done.
        while len(self._workers) < self._size:
            self._workers.append(_Worker(self._module))
        next(worker for worker in self._workers if worker.task is None).give(task)

    def collect(self, seconds: float) -> list[TaskOutcome]:
        ready = wait([worker.answers for worker in self._workers], seconds)
        outcomes = [worker.receive() for worker in self._workers if worker.answers in ready]
        self._workers = [worker for worker in self._workers if not worker.answers.closed]
        return [outcome for outcome in outcomes if outcome is not None]

    def activities(self) -> list[Activity]:
        return [worker.activity for worker in self._workers]

    def close(self) -> None:
        while self._workers:
            self._workers.pop().end()

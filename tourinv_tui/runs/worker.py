"""The program of a local worker: do the tasks that arrive, and never outlive the coordinator."""

import contextlib
import fcntl
import importlib
import os
import signal
import sys
import threading
import time
from multiprocessing.connection import Connection

from tourinv_tui.plumbing.control import Control, Progress
from tourinv_tui.runs.machine import lower_priority
from tourinv_tui.runs.tasks import perform

_SECONDS_BETWEEN_REPORTS = 1


def end_with_coordinator() -> None:
    """End this process group when standard input, which only the coordinator holds, closes."""
    lifeline = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    if sys.platform == "linux":
        # The kernel does it, because a compiled loop can keep the thread below from running.
        fcntl.fcntl(lifeline, fcntl.F_SETOWN, -os.getpid())
        fcntl.fcntl(lifeline, fcntl.F_SETSIG, signal.SIGKILL)
        fcntl.fcntl(lifeline, fcntl.F_SETFL, os.O_ASYNC)

    def watch() -> None:
        os.read(lifeline, 1)
        os.killpg(os.getpid(), signal.SIGKILL)

    threading.Thread(target=watch, daemon=True).start()


def _reporting_to(answers: Connection) -> Control:
    """A `Control` that passes on one task's progress. A short task reports nothing."""
    last_report = time.monotonic()

    def report(progress: Progress) -> None:
        nonlocal last_report
        if time.monotonic() - last_report >= _SECONDS_BETWEEN_REPORTS:
            last_report = time.monotonic()
            answers.send(progress)

    return Control(report)


def main() -> None:
    end_with_coordinator()
    signal.signal(signal.SIGHUP, signal.SIG_IGN)
    lower_priority()
    tasks = Connection(int(sys.argv[1]), writable=False)
    answers = Connection(int(sys.argv[2]), readable=False)
    for connection in (tasks, answers):
        os.set_inheritable(connection.fileno(), False)
    with contextlib.suppress(ImportError):  # The first task will report it.
        importlib.import_module(sys.argv[3])
    with contextlib.suppress(EOFError, BrokenPipeError):
        while True:
            answers.send(perform(tasks.recv(), _reporting_to(answers)))


if __name__ == "__main__":
    main()

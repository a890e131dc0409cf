"""Waiting for other processes."""

import contextlib
import signal
import time

import psutil
import pytest

needs_ctrl_c = pytest.mark.skipif(
    signal.getsignal(signal.SIGINT) is signal.SIG_IGN, reason="a background job ignores Ctrl+C"
)


def until(condition, timeout=180, describe=lambda: ""):
    """The condition's first true value. `describe` says how things stood if none came."""
    deadline = time.monotonic() + timeout
    while not (value := condition()):
        assert time.monotonic() < deadline, f"waited in vain {describe()}"
        time.sleep(0.03)
    return value


def family(pid):
    """A process's descendants."""
    with contextlib.suppress(psutil.NoSuchProcess):
        return psutil.Process(pid).children(recursive=True)
    return []


def all_gone(processes):
    def gone(process):
        with contextlib.suppress(psutil.NoSuchProcess):
            return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
        return True

    return all(map(gone, processes))

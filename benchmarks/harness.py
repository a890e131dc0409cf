"""What every benchmark shares: timing, running the real command, and one table of results."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass

COMMAND = [sys.executable, "-m", "tourinv_tui"]


class Report:
    """Prints each measurement as a row of a Markdown table, as soon as it is made."""

    def __init__(self, title: str) -> None:
        print(f"\n## {title}\n\n| What | Measured | Beside |\n| --- | --- | --- |", flush=True)

    def row(self, what: str, measured: str, beside: str = "") -> None:
        print(f"| {what} | {measured} | {beside} |", flush=True)


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


@dataclass(frozen=True)
class Finished:
    """A whole process, from its start to its exit."""

    output: str
    seconds: float
    cpu_seconds: float
    peak_megabytes: float
    """Of the largest single process among it and the children that it waited for."""


def whole_process(*command: object) -> Finished:
    with tempfile.TemporaryFile("w+") as output:
        start = time.perf_counter()
        process = subprocess.Popen([str(word) for word in command], stdout=output)
        _, status, usage = os.wait4(process.pid, 0)
        elapsed = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, process.args)
        output.seek(0)
        units_per_megabyte = 1e6 if sys.platform == "darwin" else 1e6 / 1024
        cpu = usage.ru_utime + usage.ru_stime
        return Finished(output.read(), elapsed, cpu, usage.ru_maxrss / units_per_megabyte)


def tourinv(*arguments: object) -> Finished:
    return whole_process(*COMMAND, *arguments)

"""What every benchmark shares: timing, running the real command, and one table of results."""

import json
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from typing import Any

COMMAND = [sys.executable, "-m", "tourinv_tui"]

# A child inherits its parent's peak of memory, so a small process has to start the command.
_LAUNCHER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawnp(sys.argv[2], sys.argv[2:], os.environ), 0)
with open(sys.argv[1], "w") as figures:
    cpu = usage.ru_utime + usage.ru_stime
    print(time.perf_counter() - start, cpu, usage.ru_maxrss, file=figures)
sys.exit(os.waitstatus_to_exitcode(status))
"""


class Report:
    """Prints each measurement as a row of a Markdown table, as soon as it is made."""

    def __init__(self, title: str) -> None:
        print(f"\n## {title}\n\n| What | Measured | Beside |\n| --- | --- | --- |", flush=True)

    def row(self, what: str, measured: str, beside: str = "") -> None:
        print(f"| {what} | {measured} | {beside} |", flush=True)


@dataclass(frozen=True)
class Finished:
    """A whole process, from its start to its exit."""

    output: str
    seconds: float
    cpu_seconds: float
    peak_megabytes: float
    """Of the largest single process among it and the children that it waited for."""

    @property
    def json(self) -> Any:
        return json.loads(self.output)


def whole_process(*command: object, status: int = 0) -> Finished:
    with tempfile.NamedTemporaryFile("r") as figures:
        words = [sys.executable, "-S", "-c", _LAUNCHER, figures.name, *map(str, command)]
        done = subprocess.run(words, capture_output=True, text=True)
        if done.returncode != status:
            raise RuntimeError(f"{command} ended with status {done.returncode}: {done.stderr}")
        elapsed, cpu, peak = map(float, figures.read().split())
    units_per_megabyte = 1e6 if sys.platform == "darwin" else 1e6 / 1024
    return Finished(done.stdout, elapsed, cpu, peak / units_per_megabyte)


def tourinv(*arguments: object, status: int = 0) -> Finished:
    return whole_process(*COMMAND, *arguments, status=status)

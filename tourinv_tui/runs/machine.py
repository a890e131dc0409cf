"""What this machine offers a run: its cores, its processes, and how to start a quiet Python."""

import contextlib
import math
import os
import socket
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import psutil

NICENESS = 10

_THREAD_LIMITS = (
    "MKL_NUM_THREADS",
    "NUMBA_NUM_THREADS",
    "OMP_NUM_THREADS",
    "OPENBLAS_NUM_THREADS",
    "VECLIB_MAXIMUM_THREADS",
)


@dataclass(frozen=True)
class ProcessName:
    """One process for all time: a process id comes round again, but not with the same birth."""

    host: str
    pid: int
    birth: float

    @classmethod
    def of(cls, pid: int) -> "ProcessName":
        return cls(socket.gethostname(), pid, _birth(psutil.Process(pid)))

    @property
    def is_here(self) -> bool:
        return self.host == socket.gethostname()

    def lives_here(self) -> bool:
        if not self.is_here:
            return False
        try:
            process = psutil.Process(self.pid)
            same = math.isclose(_birth(process), self.birth, abs_tol=0.005)
            return same and process.status() != psutil.STATUS_ZOMBIE
        except psutil.Error:
            return False


def _birth(process: psutil.Process) -> float:
    # Linux counts from the boot, and a time of day derived from that moves when the clock is set.
    return float(process.create_time() - (psutil.boot_time() if psutil.LINUX else 0))


def usable_cores(
    membership: Path = Path("/proc/self/cgroup"), groups: Path = Path("/sys/fs/cgroup")
) -> int:
    """The cores that this process may really use: its affinity, cut by any cgroup's quota."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min([cores or 1, *map(math.ceil, _quotas(membership, groups))])


def _quotas(membership: Path, groups: Path) -> Iterator[float]:
    try:
        lines = membership.read_text().splitlines()
    except OSError:
        return
    for line in lines:
        _, controllers, place = line.split(":", 2)
        if controllers and "cpu" not in controllers.split(","):
            continue
        files = ["cpu.cfs_quota_us", "cpu.cfs_period_us"] if controllers else ["cpu.max"]
        group = Path(place.lstrip("/"))
        for level in (group, *group.parents):
            folder = groups / controllers / level
            with contextlib.suppress(OSError, ValueError):  # No such limit, or "max".
                quota, period = map(int, " ".join((folder / f).read_text() for f in files).split())
                if quota > 0:
                    yield quota / period


def lower_priority() -> None:
    with contextlib.suppress(OSError):
        os.nice(max(0, NICENESS - os.nice(0)))


def lower_session_priority() -> None:
    """Linux shares the cores among sessions first, and heeds `nice` only within each."""
    with contextlib.suppress(OSError):
        Path("/proc/self/autogroup").write_text(str(NICENESS))


def python_command(module: str, *arguments: object) -> list[str]:
    return [sys.executable, "-P", "-m", module, *map(str, arguments)]


def python_environment() -> dict[str, str]:
    """For a child that finds this very package, and computes on one thread."""
    package_parent = str(Path(__file__).parents[2])
    environment = os.environ | dict.fromkeys(_THREAD_LIMITS, "1")
    if Path(package_parent).name not in {"site-packages", "dist-packages"}:
        paths = [package_parent, os.environ.get("PYTHONPATH", "")]
        environment["PYTHONPATH"] = os.pathsep.join(filter(None, paths))
    return environment

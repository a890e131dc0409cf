"""This machine's cores and processes, and how to start a low-priority Python on it."""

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

_BIRTH_TOLERANCE = 0.005  # Half a clock tick.
_MACOS_BIRTH_TOLERANCE = 2e-6
_THREAD_LIMITS = (
    "MKL_NUM_THREADS",
    "NUMBA_NUM_THREADS",
    "OMP_NUM_THREADS",
    "OPENBLAS_NUM_THREADS",
    "VECLIB_MAXIMUM_THREADS",
)


@dataclass(frozen=True)
class ProcessName:
    """The identity of a process. A process id is reused, but not with the same start time."""

    host: str
    pid: int
    birth: float

    @classmethod
    def of(cls, pid: int) -> "ProcessName":
        return cls(socket.gethostname(), pid, _birth(psutil.Process(pid)))

    @property
    def is_here(self) -> bool:
        """Whether the process was started on this machine."""
        # A Mac takes a new name from each network that it joins. There, a start time is exact to
        # the microsecond, so a process that matches it is the same one.
        return self.host == socket.gethostname() or (psutil.MACOS and self._matches_a_process())

    def lives_here(self) -> bool:
        return self.is_here and self._matches_a_process()

    def _matches_a_process(self) -> bool:
        try:
            process = psutil.Process(self.pid)
            same = _is_same_birth(_birth(process), self.birth)
            return same and process.status() != psutil.STATUS_ZOMBIE
        except psutil.Error:
            return False


def _birth(process: psutil.Process) -> float:
    # Linux counts from the boot, and a time of day derived from that moves when the clock is set.
    boot = psutil.boot_time() if psutil.LINUX else 0
    return float(process.create_time() - boot)


def _is_same_birth(one: float, other: float) -> bool:
    if psutil.MACOS:  # psutil shifts start times by whole seconds after the clock has been set.
        return abs(math.remainder(one - other, 1)) < _MACOS_BIRTH_TOLERANCE
    return math.isclose(one, other, abs_tol=_BIRTH_TOLERANCE)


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
    """Lower the priority of this session, as Linux applies `nice` only within a session."""
    with contextlib.suppress(OSError):
        Path("/proc/self/autogroup").write_text(str(NICENESS))


def python_command(module: str, *arguments: object) -> list[str]:
    return [sys.executable, "-P", "-m", module, *map(str, arguments)]


def python_environment() -> dict[str, str]:
    """The environment for a child that imports this same package and uses one thread."""
    package_parent = str(Path(__file__).parents[2])
    environment = os.environ | dict.fromkeys(_THREAD_LIMITS, "1")
    if Path(package_parent).name not in {"site-packages", "dist-packages"}:
        paths = [package_parent, os.environ.get("PYTHONPATH", "")]
        environment["PYTHONPATH"] = os.pathsep.join(filter(None, paths))
    return environment

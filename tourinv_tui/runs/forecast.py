"""How long a run will take on this machine, before it has begun."""

from tourinv_tui.plumbing.machine_code import has_machine_code
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.kinds.registry import kind_for
from tourinv_tui.runs.machine import usable_cores
from tourinv_tui.runs.snapshot import Placement, RunSpec
from tourinv_tui.runs.wording import roughly


def likely_seconds(spec: RunSpec, workers: int | None = None) -> float | None:
    """Roughly how long the run will take, compiling included, if its kind can tell."""
    seconds = kind_for(spec).seconds(spec, min(workers or usable_cores(), usable_cores()))
    return None if seconds is None else seconds + _compiling_seconds(spec)


def _compiling_seconds(spec: RunSpec) -> float:
    """The time to compile what is not cached. More workers do not shorten it."""
    needed = kind_for(spec).compiling(spec)
    return sum(seconds for module, seconds in needed.items() if not has_machine_code(module))


def duration(spec: RunSpec, workers: int | None = None) -> str:
    """The estimate as ``about 40 seconds``, or nothing if there is none."""
    seconds = likely_seconds(spec, workers)
    return "" if seconds is None else roughly(seconds)


def forecast(spec: RunSpec, placement: Placement) -> str:
    """The estimate as a sentence, or nothing if there is none."""
    workers = 1 if placement.scheduler else placement.workers or usable_cores()
    if not (estimate := duration(spec, workers)):
        return ""
    where = f"with {counted(workers, 'worker')}"
    if placement.scheduler:
        where = "on one core, divided among the cluster's"
    first_time = " That includes compiling, once." * bool(_compiling_seconds(spec))
    return f"Estimated duration: {estimate} {where}.{first_time}"

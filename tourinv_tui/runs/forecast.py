"""How long a run will take on this machine, before it has begun."""

from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.kinds.registry import kind_for
from tourinv_tui.runs.machine import usable_cores
from tourinv_tui.runs.snapshot import Placement, RunSpec
from tourinv_tui.runs.wording import roughly


def likely_seconds(spec: RunSpec, workers: int | None = None) -> float | None:
    """Roughly how long it will take, if its kind can tell."""
    return kind_for(spec).seconds(spec, min(workers or usable_cores(), usable_cores()))


def forecast(spec: RunSpec, placement: Placement) -> str:
    """The estimate as a sentence, or nothing if there is none."""
    workers = 1 if placement.scheduler else placement.workers or usable_cores()
    if (seconds := likely_seconds(spec, workers)) is None:
        return ""
    if placement.scheduler:
        return f"Estimated duration: {roughly(seconds)} on one core, divided among the cluster's."
    return f"Estimated duration: {roughly(seconds)} with {counted(workers, 'worker')}."

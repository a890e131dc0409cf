"""Waiting for a run's end in a program, which Ctrl+C or SIGTERM may interrupt."""

import signal
import warnings

from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.snapshot import Snapshot, State


def proceed(run_id: str, *, wait: bool, raise_signals: bool) -> Snapshot:
    """Continue a run for a function of the API: in the background, or here until it has ended.

    Here, a signal interrupts the run, which can be resumed. With `raise_signals` the signal then
    takes its usual course. If the program goes on, it is warned.
    """
    if not wait:
        return lifecycle.resume(run_id)
    caught: list[signal.Signals] = []
    run = lifecycle.resume_here(run_id, on_signal=caught.append)
    if caught and raise_signals:
        signal.raise_signal(caught[0])
    if caught and run.state is not State.DONE:
        advice = "" if raise_signals else " Pass raise_signals=True to let the signal through."
        warnings.warn(
            f"Run {run_id} was interrupted by {caught[0].name} after {run.coverage}, so its "
            f"figures are partial. `tourinv runs resume {run_id}` goes on.{advice}",
            RuntimeWarning,
            stacklevel=3,
        )
    return run

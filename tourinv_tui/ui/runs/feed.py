"""One look at the store: everything that the dashboard draws, frozen."""

import contextlib
from dataclasses import dataclass, field

from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.runs.snapshot import RunHistory, Snapshot, State
from tourinv_tui.runs.store import Reader
from tourinv_tui.ui.runs.summary import ListedRun


@dataclass(frozen=True)
class Look:
    """What one reading of the store gave the dashboard."""

    runs: tuple[ListedRun, ...] = ()
    """Newest first."""
    chosen: ListedRun | None = None
    history: RunHistory = field(default_factory=RunHistory)

    @property
    def seconds_to_next(self) -> float:
        """Just past the chosen run's next whole second, so that its clock skips no number."""
        if isinstance(self.chosen, Snapshot) and self.chosen.state is State.RUNNING:
            return 1.05 - self.chosen.elapsed % 1
        return 1


def look(reader: Reader, run_id: str | None) -> Look:
    """All runs, with the named one chosen; or else the newest running, or the newest."""
    runs = tuple(reversed(reader.runs()))
    named = (run for run in runs if run.id == run_id)
    running = (run for run in runs if isinstance(run, Snapshot) and run.state is State.RUNNING)
    chosen = next(named, None) or next(running, None) or next(iter(runs), None)
    if isinstance(chosen, Snapshot):
        with contextlib.suppress(TourinvError):  # Removed or damaged since; the next look tells.
            return Look(runs, chosen, reader.history(chosen.id))
    return Look(runs, chosen)

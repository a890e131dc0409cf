"""A notice on any screen when a run ends or fails."""

import asyncio
import contextlib
import math
import time
from typing import Any

from textual import work
from textual.app import App
from textual.notifications import SeverityLevel

from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.plumbing.text import counted, printable
from tourinv_tui.runs.snapshot import Snapshot, State
from tourinv_tui.runs.store import Reader
from tourinv_tui.ui.settings import Settings

_POLL_SECONDS = 2
_MOST_NOTICES = 2
_LOOKED = "runs last seen"
_ENDINGS: dict[State, tuple[str, SeverityLevel]] = {
    State.DONE: ("is done", "information"),
    State.FAILED: ("has failed", "error"),
    State.INTERRUPTED: ("was interrupted", "warning"),
}


@work(name="notices", group="notices")
async def watch_for_endings(app: App[Any]) -> None:
    """Announce runs as they end, and first those that ended since the app last looked."""
    settings, reader = Settings(), Reader()
    opened, last_looked = time.time(), _last_looked(settings)
    settings.set(_LOOKED, str(opened))
    seen: dict[str, tuple[State, float]] = {}

    def is_news(run: Snapshot) -> bool:
        # With the clock, a run that is resumed and fails again at once is news too.
        before, seen[run.id] = seen.get(run.id), (run.state, run.elapsed)
        changed = before != seen[run.id] if before else run.last_active >= min(last_looked, opened)
        return changed and run.state in _ENDINGS

    while True:
        with contextlib.suppress(TourinvError):  # The dashboard reports a store it cannot read.
            runs = await asyncio.to_thread(reader.runs)
            if news := [run for run in runs if isinstance(run, Snapshot) and is_news(run)]:
                settings.set(_LOOKED, str(time.time()))
            if earlier := news[:-_MOST_NOTICES]:
                app.notify(
                    f"{counted(len(earlier), 'more run')} ended. [2] lists them.", markup=False
                )
            for run in news[-_MOST_NOTICES:]:
                _announce(app, run, meanwhile=run.last_active < opened)
        await asyncio.sleep(_POLL_SECONDS)


def _last_looked(settings: Settings) -> float:
    try:
        return float(settings.get(_LOOKED))
    except ValueError:  # On a first visit, old runs are no news.
        return math.inf


def _announce(app: App[Any], run: Snapshot, *, meanwhile: bool) -> None:
    if run.state is State.DONE and getattr(app.screen, "shown_run", None) == run.id:
        return  # The notice would cover the result that it announces.
    ending, severity = _ENDINGS[run.state]
    outcome = [run.headline, run.spec.caveat] if run.state is State.DONE else [run.message]
    when = ", since your last visit" * meanwhile
    lines = [f"Run {run.id} {ending}{when}: {run.spec.describe()}", *filter(None, outcome)]
    app.notify("\n".join(map(printable, lines)), severity=severity, timeout=10, markup=False)

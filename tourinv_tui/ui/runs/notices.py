"""A notice on any screen when a run ends or fails."""

import asyncio
import contextlib
import time
from typing import Any

from textual import work
from textual.app import App
from textual.notifications import SeverityLevel

from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.plumbing.text import printable
from tourinv_tui.runs.snapshot import Snapshot, State
from tourinv_tui.runs.store import Reader

_POLL_SECONDS = 2
_ENDINGS: dict[State, tuple[str, SeverityLevel]] = {
    State.DONE: ("is done", "information"),
    State.FAILED: ("has failed", "error"),
    State.INTERRUPTED: ("was interrupted", "warning"),
}


@work(name="notices", group="notices")
async def watch_for_endings(app: App[Any]) -> None:
    since, reader = time.time(), Reader()
    seen: dict[str, tuple[State, float]] = {}
    while True:
        with contextlib.suppress(TourinvError):  # The dashboard reports a store it cannot read.
            for run in await asyncio.to_thread(reader.runs):
                if not isinstance(run, Snapshot):
                    continue
                # With the clock, a run that is resumed and fails again at once is news too.
                now = run.state, run.elapsed
                is_news = seen[run.id] != now if run.id in seen else run.created >= since
                seen[run.id] = now
                if is_news and run.state in _ENDINGS:
                    _announce(app, run)
        await asyncio.sleep(_POLL_SECONDS)


def _announce(app: App[Any], run: Snapshot) -> None:
    ending, severity = _ENDINGS[run.state]
    outcome = [run.headline, run.spec.caveat] if run.state is State.DONE else [run.message]
    lines = [f"Run {run.id} {ending}: {run.spec.describe()}", *filter(None, outcome)]
    app.notify("\n".join(map(printable, lines)), severity=severity, timeout=10, markup=False)

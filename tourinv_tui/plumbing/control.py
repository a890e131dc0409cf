"""The handle through which long work reports progress and learns that it should stop."""

import threading
from collections.abc import Callable
from dataclasses import dataclass

from tourinv_tui.plumbing.errors import Cancelled


@dataclass(frozen=True)
class Progress:
    """What is being done, and the share of it that is finished where that is known."""

    activity: str
    share: float | None = None

    def __str__(self) -> str:
        return f"{self.activity}…" + ("" if self.share is None else f" {self.share:.0%}")


class Control:
    """Shared by one piece of work and its caller, which may be on another thread."""

    def __init__(self, on_progress: Callable[[Progress], None] | None = None) -> None:
        self._on_progress = on_progress
        self._cancelled = threading.Event()

    def cancel(self) -> None:
        self._cancelled.set()

    @property
    def cancelled(self) -> bool:
        return self._cancelled.is_set()

    def report(self, activity: str, share: float | None = None) -> None:
        if self._on_progress is not None:
            self._on_progress(Progress(activity, share))

    def checkpoint(self, activity: str, share: float | None = None) -> None:
        """Report progress, and raise `Cancelled` if the caller has asked to stop."""
        if self.cancelled:
            raise Cancelled("Cancelled.")
        self.report(activity, share)

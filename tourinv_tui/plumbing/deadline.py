"""A time limit for work that runs in this process and stops at its checkpoints."""

import time

from tourinv_tui.plumbing.control import Control


class Deadline(Control):
    """Counts as cancelled once `control` is, or once `time.monotonic` passes `moment`."""

    def __init__(self, control: Control, moment: float) -> None:
        super().__init__(lambda progress: control.report(progress.activity, progress.share))
        self._outer = control
        self._moment = moment

    @property
    def seconds_left(self) -> float:
        return max(0.0, self._moment - time.monotonic())

    @property
    def cancelled(self) -> bool:
        return super().cancelled or self._outer.cancelled or not self.seconds_left

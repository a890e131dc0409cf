"""Keys that arrive in one burst, as after a stall of an SSH link, act as if typed one by one.

Textual would send them all to the widget that had the focus before the first opened a dialog.
"""

import asyncio
import time
from collections.abc import Callable
from typing import Any

from textual import events
from textual.app import App

from tourinv_tui.ui.dialogs.base import Dialog

Keystroke = events.Key | events.Paste

_PATIENCE_SECONDS = 0.5
# A key takes a few turns of the event loop to pass from one queue to the next.
_QUIET_TURNS = 8
_MOVES = {"left", "right", "up", "down", "pageup", "pagedown"}


class Typeahead:
    def __init__(self, app: App[Any], deliver: Callable[[Keystroke], object]) -> None:
        self._app, self._deliver = app, deliver
        self._waiting: asyncio.Queue[Keystroke] = asyncio.Queue()

    def add(self, event: Keystroke) -> None:
        self._waiting.put_nowait(event)

    async def run(self) -> None:
        last, deadline = "", 0.0
        while True:
            event = await self._waiting.get()
            key = event.key if isinstance(event, events.Key) else ""
            if not (key == last and key in _MOVES):  # A key that is held down must not lag.
                await self._settle(deadline)
            self._deliver(event)
            last, deadline = key, time.monotonic() + _PATIENCE_SECONDS

    async def _settle(self, deadline: float) -> None:
        quiet = 0
        while quiet < _QUIET_TURNS and time.monotonic() < deadline:
            await asyncio.sleep(0)
            quiet = 0 if self._is_busy() else quiet + 1

    def _is_busy(self) -> bool:
        if not self._app.screen_stack:
            return True
        screen = self._app.screen
        if not screen.is_mounted or (isinstance(screen, Dialog) and screen.is_closing):
            return True
        return any(node.message_queue_size for node in (self._app, screen, *screen.query()))

"""Leaving at once when the terminal goes away.

Textual would spin on the dead terminal's end of file, and wait for ever to write to it.
"""

import os
import select
import signal
import threading
from collections.abc import Callable
from typing import NoReturn

EXIT_HUNG_UP = 128 + signal.SIGHUP


def exit_on_hangup(last_words: Callable[[], object]) -> None:
    """From now on, call `last_words` and end the process when standard input hangs up."""
    leaving = threading.Lock()

    def leave(*_: object) -> None:
        if leaving.acquire(blocking=False):
            _exit_after(last_words)

    def watch() -> None:
        # SIGHUP alone is not enough: it reaches only the terminal's foreground processes.
        poller = select.poll()
        poller.register(0, 0)  # Hang-ups and errors are reported without being asked for.
        if any(events & (select.POLLHUP | select.POLLERR) for _, events in poller.poll()):
            leave()

    signal.signal(signal.SIGHUP, leave)
    threading.Thread(target=watch, daemon=True).start()


def _exit_after(last_words: Callable[[], object]) -> NoReturn:
    try:
        last_words()
    finally:
        os._exit(EXIT_HUNG_UP)

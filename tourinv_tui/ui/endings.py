"""Ending cleanly on a signal: the work is kept, and the terminal is left usable.

Textual is not asked to shut down: it would wait for ever on a terminal that is gone or stalled.
"""

import contextlib
import os
import signal
import subprocess
import termios
import threading
from collections.abc import Callable, Iterator
from types import FrameType
from typing import Any

from tourinv_tui.plumbing.platforms import in_background

_FATAL_SIGNALS = (
    signal.SIGHUP,
    signal.SIGINT,
    signal.SIGQUIT,
    signal.SIGTERM,
    signal.SIGUSR1,
    signal.SIGUSR2,
    signal.SIGALRM,
    signal.SIGXCPU,
)
# Synchronised output, the mouse, focus reports, bracketed paste and resize reports.
_MODES = (2026, 1000, 1003, 1006, 1015, 1016, 1004, 2004, 2048)
# Then the keyboard protocol, colours, the alternate screen, line wrapping and the cursor.
_RESET = "".join(f"\x1b[?{mode}l" for mode in _MODES) + "\x1b[<u\x1b[0m\x1b[?1049l\x1b[?7h\x1b[?25h"
_SECONDS_TO_RESTORE = 3


@contextlib.contextmanager
def ending_cleanly(keep_work: Callable[[], str]) -> Iterator[None]:
    """On a fatal signal, call `keep_work`, restore the terminal, print what it returned, and exit.

    The exit status is 128 plus the signal's number.
    """
    line_settings = termios.tcgetattr(0)
    ending = threading.Lock()

    def end(number: int, _frame: FrameType | None) -> None:
        if not ending.acquire(blocking=False):
            return
        try:
            message = keep_work()
            dismiss_standby()
            restoring = threading.Thread(target=_restore, args=(line_settings, message))
            restoring.start()
            restoring.join(_SECONDS_TO_RESTORE)
        finally:
            os._exit(128 + number)

    with _reset_if_killed() as dismiss_standby:
        # The handlers stay in place afterwards, while the caller saves or discards the work.
        for number in _FATAL_SIGNALS:
            signal.signal(number, end)
        yield


def _restore(line_settings: list[Any], message: str) -> None:
    if in_background():  # Suspending has restored it, and the shell is using it.
        return
    with contextlib.suppress(OSError, termios.error):
        terminal = os.dup(2)
        os.dup2(os.open(os.devnull, os.O_WRONLY), 2)  # Textual may have more frames to send.
        termios.tcsetattr(0, termios.TCSANOW, line_settings)
        os.write(terminal, (_RESET + message).encode(errors="replace"))
        termios.tcflush(0, termios.TCIFLUSH)  # Or the shell would get the last mouse reports.


@contextlib.contextmanager
def _reset_if_killed() -> Iterator[Callable[[], None]]:
    """Keep a shell on standby, which resets the screen if this process dies without a word.

    That covers what no handler can: SIGKILL, the out-of-memory killer, and a crash in native code.
    The value dismisses the standby early.
    """
    command = ["/bin/sh", "-c", 'read -r line || printf %s "$0" >&2', _RESET]
    try:
        standby = subprocess.Popen(command, stdin=subprocess.PIPE, start_new_session=True)
    except OSError:
        yield lambda: None
        return
    with standby:
        try:
            yield standby.kill
        finally:
            standby.kill()

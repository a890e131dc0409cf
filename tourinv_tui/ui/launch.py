"""Starting the app on the user's terminal."""

import os
import sys
from contextlib import suppress
from functools import partial

from tourinv_tui.explore.opening import Opened, Request
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.platforms import require_posix, terminal_shows_unicode
from tourinv_tui.plumbing.text import printable, printable_lines
from tourinv_tui.ui.app import TourinvApp

_EXIT_CRASHED = 1


def launch(
    first: Opened | Request | None = None,
    *,
    screen: str = "explore",
    run_id: str | None = None,
    ascii_only: bool = False,
) -> int:
    """Run the app until it ends, and return the exit status."""
    require_posix("The app")
    # These import modules that Windows does not have.
    from tourinv_tui.ui.autosave import Autosave, rescue_abandoned
    from tourinv_tui.ui.endings import ending_cleanly

    _attach_terminal()
    rescue_abandoned()
    ascii_only = ascii_only or not terminal_shows_unicode()
    app = TourinvApp(first, screen=screen, run_id=run_id, ascii_only=ascii_only)
    with suppress(ImportError):  # Textual's own driver is slower, but it works.
        from tourinv_tui.ui.driver import TerminalDriver

        app.driver_class = TerminalDriver
    warn = partial(app.notify, severity="warning", timeout=30, markup=False)
    autosave = Autosave(lambda: app.unsaved, lambda fault: warn(printable(fault)))

    def keep_work() -> str:
        message = autosave.keep()
        return f"{printable_lines(message)}\n" if message else ""

    autosave.start()
    with ending_cleanly(keep_work):
        try:
            app.run()
        finally:
            if app.return_code == 0:  # Only quitting sets that.
                autosave.discard()
            sys.stderr.write(keep_work())
    return _EXIT_CRASHED if app.return_code is None else app.return_code


def _attach_terminal() -> None:
    """Lead all three standard streams to the terminal, of which any may have been redirected.

    Textual reads keys from the first, takes the size from the second, and draws on the third.
    Python's own messages, a traceback for one, still go where the user sent them.
    """
    refusal = InputError(
        "The app needs a terminal (with ssh, add -t). `tourinv --help` lists other commands."
    )
    screen = next(filter(os.isatty, (2, 1)), None)
    if screen is None or os.environ.get("TERM") == "dumb":
        raise refusal
    if not os.isatty(0):
        try:
            keyboard = os.open("/dev/tty", os.O_RDONLY)
        except OSError:
            raise refusal from None
        os.dup2(keyboard, 0)
        os.close(keyboard)
    if screen != 2:
        with suppress(OSError):  # Standard error may be closed.
            sys.stderr = os.fdopen(os.dup(2), "w", buffering=1, errors="backslashreplace")
    for stream in {1, 2} - {screen}:
        os.dup2(screen, stream)

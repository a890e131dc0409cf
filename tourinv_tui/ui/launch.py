"""Starting the app on the user's terminal."""

import os
import sys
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
    from tourinv_tui.ui.driver import TerminalDriver
    from tourinv_tui.ui.endings import ending_cleanly

    _attach_terminal()
    rescue_abandoned()
    ascii_only = ascii_only or not terminal_shows_unicode()
    app = TourinvApp(first, screen=screen, run_id=run_id, ascii_only=ascii_only)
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
    """Make standard input the terminal: Textual reads keys there, and it may have been a pipe."""
    refusal = InputError(
        "The app needs a terminal (with ssh, add -t). `tourinv --help` lists other commands."
    )
    if not sys.stderr.isatty() or os.environ.get("TERM") == "dumb":
        raise refusal
    if not os.isatty(0):
        try:
            terminal = os.open("/dev/tty", os.O_RDONLY)
        except OSError:
            raise refusal from None
        os.dup2(terminal, 0)
        os.close(terminal)

"""Starting the app on the user's terminal."""

import codecs
import os
import sys

from tourinv_tui.explore.opening import Opened, Request
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.ui import rescue
from tourinv_tui.ui.app import TourinvApp
from tourinv_tui.ui.hangup import exit_on_hangup


def launch(
    first: Opened | Request | None = None,
    *,
    screen: str = "explore",
    run_id: str | None = None,
    ascii_only: bool = False,
) -> int:
    """Run the app until the user quits, and return the exit status."""
    _attach_terminal()
    unicode_terminal = codecs.lookup(sys.stderr.encoding).name == "utf-8"
    app = TourinvApp(
        first, screen=screen, run_id=run_id, ascii_only=ascii_only or not unicode_terminal
    )
    exit_on_hangup(lambda: rescue.keep(app.unsaved, app.settings))
    app.run()
    if app.return_code:
        rescue.keep(app.unsaved, app.settings)
    return app.return_code or 0


def _attach_terminal() -> None:
    """Textual reads keys from standard input, which may have been the tournament's pipe."""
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

"""The `tourinv` command: its table of subcommands, and how errors become exit statuses."""

import io
import os
import sys
from collections.abc import Sequence

from cyclopts import App, CycloptsError, Parameter

from tourinv_tui._version import __version__
from tourinv_tui.cli.explore import explore
from tourinv_tui.cli.output import warn
from tourinv_tui.core.errors import InputError, TourinvError

EXIT_FAILED = 1
EXIT_BAD_INPUT = 2
EXIT_INTERRUPTED = 130

app = App(
    name="tourinv",
    version=__version__,
    default_parameter=Parameter(negative=()),
    help_format="plaintext",
    result_action="return_value",
    suppress_keyboard_interrupt=False,
)
app.default(explore)
# Named by import path, so that only the command that runs is loaded.
for name, target in {
    "info": "info:info",
    "convert": "convert:convert",
    "samples": "samples:samples",
    "decycle": "decycle:decycle",
    "solve": "solve:solve",
    "check": "check:check",
    "export": "export:export",
    "zeta": "zeta:app",
    "bounds": "bounds:app",
    "completion": "completion:completion",
}.items():
    app.command(f"{__package__}.{target}", name=name)


def run(arguments: Sequence[str]) -> int:
    """Run one command and return its exit status, which a command may give by returning it."""
    try:
        status = app(list(arguments), exit_on_error=False, print_error=False)
        sys.stdout.flush()
    except CycloptsError as error:
        warn(f"tourinv: {error}\nAdd --help to see the usage.")
        return EXIT_BAD_INPUT
    except TourinvError as error:
        warn(f"tourinv: {error}")
        return EXIT_BAD_INPUT if isinstance(error, InputError) else EXIT_FAILED
    except KeyboardInterrupt:
        return EXIT_INTERRUPTED
    return status or 0


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        sys.exit(run(sys.argv[1:]))
    except BrokenPipeError:
        # The reader, such as `head`, has had enough. Keep the flush at exit quiet too.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(EXIT_FAILED)

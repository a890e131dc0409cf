"""The `tourinv` command: its table of subcommands, and how errors become exit statuses."""

import difflib
import gc
import sys
from collections.abc import Sequence

from cyclopts import App, CycloptsError, Parameter

from tourinv_tui._version import __version__
from tourinv_tui.cli.explore import explore
from tourinv_tui.cli.output import warn
from tourinv_tui.cli.streams import OutputFailed, guard_standard_streams
from tourinv_tui.plumbing.errors import InputError, TourinvError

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
_COMMANDS = {
    "info:info": "Describe a tournament or an oriented graph, and how its file was read.",
    "convert:convert": "Write a tournament in another format.",
    "samples:samples": "List the bundled samples.",
    "decycle:decycle": "Build a decycling set: the paper's, or a short one.",
    "solve:solve": "Compute inv_k or inv exactly, or between proven bounds.",
    "export:export": "Write a plan, a step or a page of Proof for a paper, or a formula for SAT.",
    "check:check": "Replay a saved exploration or a plan in JSON, and confirm its lower bound.",
    "zeta:app": "Compute ζ in the background, follow it, and verify it.",
    "census:app": "Find inv_k of every tournament on n vertices, in the background.",
    "sweep:sweep": "Ask a question of many tournaments, in the background.",
    "runs:app": "List, follow, pause and resume runs of every kind, and read their rows.",
    "bounds:app": "Compute a page of Proof: the paper's theorems and lemmas.",
    "completion:completion": "Print a completion script for bash, zsh or fish.",
}
for place, (target, summary) in enumerate(_COMMANDS.items()):
    name = target.partition(":")[0]
    app.command(f"{__package__}.{target}", name=name, help=summary, sort_key=place)


def run(arguments: Sequence[str]) -> int:
    """Run one command and return its exit status, which a command may give by returning it."""
    try:
        status = app(list(arguments), exit_on_error=False, print_error=False)
    except CycloptsError as error:
        warn(f"tourinv: {_mistyped_command(arguments) or error}\nAdd --help to see the usage.")
        return EXIT_BAD_INPUT
    except TourinvError as error:
        warn(f"tourinv: {error}")
        return EXIT_BAD_INPUT if isinstance(error, InputError) else EXIT_FAILED
    except OSError as error:  # Such as a full disk, where no command expects one.
        place = f" ({error.filename})" if error.filename else ""
        warn(f"tourinv: {error.strerror or error}{place}.")
        return EXIT_FAILED
    except MemoryError:
        warn("tourinv: There is not enough memory for this.")
        return EXIT_FAILED
    except KeyboardInterrupt:
        return EXIT_INTERRUPTED
    return status or 0


def _mistyped_command(arguments: Sequence[str]) -> str | None:
    """A message that suggests a command, if the first word is close to one.

    An unknown first word passes for SOURCE, so the parser would blame the second.
    """
    names = [target.partition(":")[0] for target in _COMMANDS]
    if not arguments or arguments[0] in names:
        return None
    close = difflib.get_close_matches(arguments[0], names, n=1, cutoff=0.7)
    return f"There is no command {arguments[0]!r}. Did you mean {close[0]}?" if close else None


def main() -> None:
    # A large plan is a million small objects. Searching them for garbage would stall the keys.
    gc.set_threshold(100_000, 50, 100)
    guard_standard_streams()
    try:
        status = run(sys.argv[1:])
        sys.stdout.flush()
    except OutputFailed as error:
        # A broken pipe only means that the reader, such as `head`, has had enough.
        if not isinstance(error.__cause__, BrokenPipeError):
            warn(f"tourinv: {error}")
        status = EXIT_FAILED
    sys.exit(status)

"""Results to standard output, everything else to standard error, and users' text kept as text."""

import json
import stat
import sys
import threading
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.plumbing.control import Control, Progress
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.files import (
    FileContent,
    NumberedFiles,
    destination_mode,
    files_of,
    write_atomically,
)
from tourinv_tui.plumbing.platforms import terminal_shows_unicode
from tourinv_tui.plumbing.text import first_few, printable, printable_lines

JsonFlag = Annotated[bool, Parameter(name="--json", help="Print JSON, for programs.")]
ForceFlag = Annotated[bool, Parameter(name="--force", help="Overwrite a file without asking.")]

_SECONDS_BEFORE_A_BAR = 0.5


def say(*lines: str) -> None:
    """Print a result for people to read, each argument on its own line."""
    for line in lines:
        print(printable(line))


def say_json(value: object) -> None:
    print(json.dumps(value))


def warn(message: str) -> None:
    print(printable_lines(message), file=sys.stderr)


def save(path: Path, content: FileContent | NumberedFiles, *, force: bool) -> None:
    """Write each file atomically, asking first if that would overwrite any."""
    files = files_of(path, content)
    taken = [str(file) for file in files if stat.S_ISREG(destination_mode(file))]
    if taken and not force:
        exist, was, it = ("exists", "was", "it") if len(taken) == 1 else ("exist", "were", "them")
        if not _agrees(f"{first_few(taken, 3)} {exist}. Overwrite {it}?"):
            raise InputError(
                f"{first_few(taken, 3)} {exist} and {was} left alone. --force overwrites {it}."
            )
    for file, data in files.items():
        write_atomically(file, data)


def _agrees(question: str) -> bool:
    if not sys.stdin.isatty():
        return False
    print(f"{printable(question)} [y/N] ", end="", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip().lower() in {"y", "yes"}


@contextmanager
def progress_bar() -> Iterator[Control]:
    """A `Control` that shows a progress bar on a terminal, once the work has proved slow."""
    if not sys.stderr.isatty():
        yield Control()
        return
    latest, finished = deque([Progress("Working")], maxlen=1), threading.Event()
    painter = threading.Thread(target=_show_progress, args=(latest, finished), daemon=True)
    painter.start()
    try:
        yield Control(latest.append)
    finally:
        finished.set()
        painter.join()


def _show_progress(latest: deque[Progress], finished: threading.Event) -> None:
    if finished.wait(_SECONDS_BEFORE_A_BAR):
        return
    from rich.console import Console
    from rich.live import Live
    from rich.progress_bar import ProgressBar
    from rich.table import Table
    from rich.text import Text

    def line() -> Table:
        activity, share = latest[0].activity, latest[0].share
        row = Table.grid(padding=(0, 1))
        bar = ProgressBar(None if share is None else 1, share or 0, width=30)
        row.add_row(Text(printable(activity)), bar, "" if share is None else f"{share:.0%}")
        return row

    class BarConsole(Console):
        @property
        def encoding(self) -> str:
            return encoding

        def show_cursor(self, show: bool = True) -> bool:
            return False  # A hidden cursor would stay hidden after Ctrl+Z or a kill.

    encoding = "utf-8" if terminal_shows_unicode() else "ascii"
    console = BarConsole(stderr=True)
    with Live(get_renderable=line, console=console, transient=True, redirect_stdout=False):
        finished.wait()

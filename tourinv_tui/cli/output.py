"""Results to standard output, everything else to standard error, and users' text kept as text."""

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.core.control import Control, Progress
from tourinv_tui.core.errors import InputError
from tourinv_tui.core.files import write_atomically
from tourinv_tui.core.text import printable, printable_lines

JsonFlag = Annotated[bool, Parameter(name="--json", help="Print JSON, for programs.")]
ForceFlag = Annotated[bool, Parameter(name="--force", help="Overwrite a file without asking.")]


def say(*lines: str) -> None:
    """Print a result for people, one argument a line."""
    for line in lines:
        print(printable(line))


def say_json(value: object) -> None:
    print(json.dumps(value))


def warn(message: str) -> None:
    print(printable_lines(message), file=sys.stderr)


def save(path: Path, content: str | bytes, *, force: bool) -> None:
    """Write a file atomically, asking first if that would overwrite one."""
    if path.is_file() and not force and not _agrees(f"{path} exists. Overwrite it?"):
        raise InputError(f"{path} exists and was left as it is. --force overwrites it.")
    write_atomically(path, content)


def _agrees(question: str) -> bool:
    if not sys.stdin.isatty():
        return False
    print(f"{printable(question)} [y/N] ", end="", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip().lower() in {"y", "yes"}


@contextmanager
def progress_bar() -> Iterator[Control]:
    """A `Control` whose reports show as a passing bar when standard error is a terminal."""
    if not sys.stderr.isatty():
        yield Control()
        return
    from rich.console import Console
    from rich.progress import BarColumn, TextColumn, TimeElapsedColumn
    from rich.progress import Progress as Bar

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TimeElapsedColumn()
    with Bar(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("Working", total=None)

        def show(progress: Progress) -> None:
            total = None if progress.share is None else 1
            description = printable(progress.activity)
            bar.update(task, description=description, total=total, completed=progress.share)

        yield Control(show)

"""Asking where to save, and before overwriting."""

import stat
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path

from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.files import (
    FileContent,
    NumberedFiles,
    destination_mode,
    files_of,
    user_path,
    write_atomically,
)
from tourinv_tui.plumbing.text import counted, first_few
from tourinv_tui.ui.dialogs.confirm import ConfirmDialog
from tourinv_tui.ui.dialogs.form import Field, FormDialog, Values
from tourinv_tui.ui.jobs import Jobs

Files = dict[Path, FileContent]


async def save_as(
    jobs: Jobs, title: str, name: str, render: Callable[[], FileContent | NumberedFiles]
) -> str | None:
    """From within a job: write what `render` gives, and return the name that the user chose."""
    fault = ""
    while True:
        # Made anew for each attempt, as a failed one may have used up some of the pieces.
        content = await jobs.call("Preparing", lambda _: render())
        hint = "A name without a folder goes in the working directory."
        if isinstance(content, NumberedFiles):
            hint += f" Each of the {counted(len(content.texts), 'file')} adds its number to it."
        field = Field("name", "File", name, hint)
        form = FormDialog(title, [field], partial(_destination, content), intro=fault)
        if (answer := await jobs.ask(form)) is None:
            return None
        name, files, taken = answer
        exist = "exists. Overwrite it?" if len(taken) == 1 else "exist. Overwrite them?"
        if taken and not await jobs.ask(ConfirmDialog(title, f"{first_few(taken, 3)} {exist}")):
            continue
        try:
            await jobs.call("Saving", partial(_write, files))
        except InputError as error:
            fault = str(error)
        else:
            return name if len(files) == 1 else first_few([file.name for file in files], 2)


def _write(files: Files, control: Control) -> None:
    for path, content in files.items():
        if not isinstance(content, str | bytes):
            content = _until_cancelled(content, control)
        write_atomically(path, content)


def _until_cancelled(pieces: Iterable[bytes], control: Control) -> Iterator[bytes]:
    for piece in pieces:
        control.checkpoint("Saving")
        yield piece


def _destination(
    content: FileContent | NumberedFiles, values: Values
) -> tuple[str, Files, list[str]]:
    """The name that was typed, the files to write, and the names of those that exist."""
    name = values["name"].strip()
    if not name:
        raise InputError("Give the file a name.")
    path = user_path(name)
    if stat.S_ISDIR(destination_mode(path)):
        raise InputError(f"{name} is a folder. Add a name for the file.")
    files = files_of(path, content)
    return name, files, [name if f == path else f.name for f in files if destination_mode(f)]

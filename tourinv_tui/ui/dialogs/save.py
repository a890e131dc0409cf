"""Asking where to save, and before overwriting."""

import stat
from collections.abc import Callable
from functools import partial
from pathlib import Path

from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.files import destination_mode, user_path, write_atomically
from tourinv_tui.ui.dialogs.confirm import ConfirmDialog
from tourinv_tui.ui.dialogs.form import Field, FormDialog, Values
from tourinv_tui.ui.jobs import Jobs


async def save_as(jobs: Jobs, title: str, name: str, render: Callable[[], str]) -> str | None:
    """From within a flow: write what `render` gives, and return the name that the user chose."""
    content = await jobs.call("Preparing", lambda _: render())
    fault = ""
    while True:
        field = Field(
            "name", "File", name, "A name without a folder goes in the working directory."
        )
        answer = await jobs.ask(FormDialog(title, [field], _destination, intro=fault))
        if answer is None:
            return None
        name, path, exists = answer
        if exists and not await jobs.ask(ConfirmDialog(title, f"{name} exists. Overwrite it?")):
            continue
        try:
            await jobs.call("Saving", partial(_write, path, content))
        except InputError as error:
            fault = str(error)
        else:
            return name


def _write(path: Path, content: str, _: Control) -> None:
    write_atomically(path, content)


def _destination(values: Values) -> tuple[str, Path, bool]:
    name = values["name"].strip()
    if not name:
        raise InputError("Give the file a name.")
    path = user_path(name)
    mode = destination_mode(path)
    if stat.S_ISDIR(mode):
        raise InputError(f"{name} is a folder. Add a name for the file.")
    return name, path, bool(mode)

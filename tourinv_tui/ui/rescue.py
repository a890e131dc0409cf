"""Keeping unsaved work when there is no chance to ask: the terminal is lost, or the app fails."""

import contextlib
import os
import time
from collections.abc import Sequence
from pathlib import Path

from tourinv_tui.explore import saved
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.words import file_stem
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.files import write_atomically
from tourinv_tui.plumbing.home import data_directory
from tourinv_tui.ui.settings import Settings


def keep(unsaved: Sequence[Exploration], settings: Settings) -> None:
    moment = f"{time.strftime('%Y%m%d-%H%M%S')}-{os.getpid()}"
    for number, state in enumerate(reversed(unsaved)):
        name = f"rescued-{moment}-{number}-{file_stem(state)}{saved.EXTENSION}"
        path = data_directory() / name
        with contextlib.suppress(OSError, InputError):  # Nobody is left to tell.
            path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            write_atomically(path, saved.to_text(state))
            settings.set("rescued", str(path))


def kept_files() -> list[Path]:
    """The newest first."""
    return sorted(data_directory().glob(f"rescued-*{saved.EXTENSION}"), reverse=True)


def take_news(settings: Settings) -> str:
    """What to tell the user, once, about work that was kept."""
    path = settings.get("rescued")
    if not path:
        return ""
    settings.set("rescued", "")
    return f"Your unsaved work was kept when the app last closed. o lists it: {path}"

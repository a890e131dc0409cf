"""Rescued files: the unsaved work of apps that ended without the user's consent."""

import time
from pathlib import Path

from tourinv_tui.explore import saved
from tourinv_tui.plumbing.home import data_directory
from tourinv_tui.ui.settings import Settings

_PREFIX = "rescued-"


def adopt(autosaved: Path) -> Path:
    """Move an autosaved file among the rescued ones, note it for the next start, and return it."""
    moment = time.strftime("%Y%m%d-%H%M%S", time.localtime(autosaved.stat().st_mtime))
    path = autosaved.replace(data_directory() / f"{_PREFIX}{moment}-{autosaved.name}")
    Settings().set("rescued", str(path))
    return path


def kept_files() -> list[Path]:
    """The rescued files, newest first."""
    try:
        return sorted(data_directory().glob(f"{_PREFIX}*{saved.EXTENSION}"), reverse=True)
    except OSError:
        return []


def take_news(settings: Settings) -> str:
    """A notice about newly rescued work, which is returned only once; else an empty string."""
    path = settings.get("rescued")
    if not path:
        return ""
    settings.set("rescued", "")
    return f"Your unsaved work was kept when the app last closed. [o] lists it: {path}"

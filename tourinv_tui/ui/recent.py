"""The files that were opened or saved last."""

import os

from tourinv_tui.plumbing.files import user_path
from tourinv_tui.ui.settings import Settings

_MOST = 8
_SEPARATOR = "\0"  # No path can hold it.


def recent_files() -> list[str]:
    """Those that still exist, newest first."""
    return [path for path in _listed() if os.path.isfile(path)]  # noqa: PTH113 - never raises


def remember(source: str) -> None:
    """Put a source first among the recent files, if it is a file."""
    path = os.path.abspath(user_path(source))  # noqa: PTH100 - a link keeps its own name
    if os.path.isfile(path) and not path.startswith(("/dev/", "/proc/")):  # noqa: PTH113
        paths = list(dict.fromkeys([path, *_listed()]))
        Settings().set("recent", _SEPARATOR.join(paths[:_MOST]))


def _listed() -> list[str]:
    return list(filter(None, Settings().get("recent").split(_SEPARATOR)))

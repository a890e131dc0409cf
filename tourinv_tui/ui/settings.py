"""What the app remembers between visits."""

import contextlib
import json
from pathlib import Path
from typing import Any

from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.files import write_atomically
from tourinv_tui.plumbing.home import data_directory

VERSION = 1


class Settings:
    """Conveniences only: a file that cannot be read or written never stops the app.

    Keys that this version does not know are kept, as a newer one may share the home directory.
    """

    def __init__(self) -> None:
        self._path: Path = data_directory() / "settings.json"

    def _stored(self) -> dict[str, Any]:
        try:
            stored = json.loads(self._path.read_bytes())
        except (OSError, ValueError):
            return {}
        return stored if isinstance(stored, dict) else {}

    def get(self, key: str) -> str:
        value = self._stored().get(key)
        return value if isinstance(value, str) else ""

    def set(self, key: str, value: str) -> None:
        with contextlib.suppress(OSError, InputError):
            self._path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            content = {"version": VERSION, **self._stored(), key: value}
            write_atomically(self._path, json.dumps(content, indent=2) + "\n")

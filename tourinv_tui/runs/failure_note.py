"""A note of why a coordinator failed, for when it could not say so in the store.

The note's space is reserved and its file opened at the start, so it can still be written when the
disk has filled or the folder has been made read-only.
"""

import contextlib
import os
from pathlib import Path

_FILE_NAME = "last-words"
_SIZE = 1024


def read(folder: Path, claim: str) -> str | None:
    """The note of the coordinator that held this claim, if it left one."""
    try:
        writer, _, message = (folder / _FILE_NAME).read_text("utf-8", "replace").partition("\n")
    except OSError:
        return None
    return message.strip() if writer == claim else None


class FailureNote:
    """The writing end, which a coordinator holds open."""

    def __init__(self, folder: Path, claim: str) -> None:
        self._claim = claim
        self._file: int | None = None
        with contextlib.suppress(OSError):  # A run can do without.
            self._file = os.open(folder / _FILE_NAME, os.O_WRONLY | os.O_CREAT, 0o600)
            os.pwrite(self._file, b" " * _SIZE, 0)

    def write(self, message: str) -> None:
        note = f"{self._claim}\n{message}".encode(errors="replace")[:_SIZE].ljust(_SIZE)
        if self._file is not None:
            with contextlib.suppress(OSError):
                os.pwrite(self._file, note, 0)

    def close(self) -> None:
        if self._file is not None:
            os.close(self._file)

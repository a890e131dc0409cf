"""Saving a file so that a crash or a full disk never leaves half of it."""

import os
import secrets
import stat
from pathlib import Path

from tourinv_tui.core.errors import InputError


def user_path(typed: str) -> Path:
    """With ``~`` expanded where it names a home directory, as a shell would have done."""
    return Path(os.path.expanduser(typed))  # noqa: PTH111 - Path's own method raises instead


def write_atomically(path: Path, content: str | bytes) -> None:
    """Replace `path` with `content` (text as UTF-8) in one step, or leave it as it was."""
    data = content.encode() if isinstance(content, str) else content
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # A pipe or a device must be written to, not replaced.
        else:
            _replace(path.resolve(), data)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror or error}.") from error


def _replace(target: Path, data: bytes) -> None:
    draft = target.with_name(f".tourinv-{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as stream:
            if target.exists():
                draft.chmod(stat.S_IMODE(target.stat().st_mode))
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)

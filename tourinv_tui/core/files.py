"""Users' paths, and saving so that a crash or a full disk never leaves half a file."""

import os
import secrets
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from tourinv_tui.core.errors import InputError


def user_path(typed: str) -> Path:
    """With ``~`` expanded where it names a home directory, as a shell would have done."""
    return Path(os.path.expanduser(typed))  # noqa: PTH111 - Path's own method raises instead


def is_missing(path: Path) -> bool:
    """False too where the path cannot be looked at, so that using it gives the real cause.

    There, `Path.exists` raises before Python 3.14, and since then takes the path for missing.
    """
    try:
        path.stat()
    except (OSError, ValueError) as error:
        return isinstance(error, FileNotFoundError | ValueError)
    return False


def would_overwrite(path: Path) -> bool:
    """Whether saving would replace a file. Raises `InputError` if that cannot be told."""
    with _writing(path):
        return not is_missing(path) and stat.S_ISREG(path.stat().st_mode)


def write_atomically(path: Path, content: str | bytes) -> None:
    """Replace `path` with `content` (text as UTF-8) in one step, or leave it as it was."""
    data = content.encode() if isinstance(content, str) else content
    with _writing(path):
        if is_missing(path) or would_overwrite(path):
            _replace(path.resolve(), data)
        else:
            path.write_bytes(data)  # A pipe or a device must be written to, not replaced.


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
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

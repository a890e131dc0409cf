"""Users' paths, and saving so that a crash or a full disk never leaves half a file."""

import contextlib
import os
import secrets
import stat
from collections.abc import Iterator
from pathlib import Path

from tourinv_tui.plumbing.errors import InputError


def user_path(typed: str) -> Path:
    """The typed path, with ``~`` expanded where it names a home directory, as in a shell."""
    return Path(os.path.expanduser(typed))  # noqa: PTH111 - Path's own method raises instead


def is_missing(path: Path) -> bool:
    """Whether nothing is at `path`.

    A path that cannot be examined is not missing, so that using it gives the real cause. For such
    a path, `Path.exists` raises before Python 3.14, and returns False since.
    """
    try:
        return not _mode(path)
    except OSError:
        return False


def destination_mode(path: Path) -> int:
    """The `st_mode` of what saving would write over, or 0 if nothing is there."""
    with _writing(path):
        return _mode(path)


def write_atomically(path: Path, content: str | bytes) -> None:
    """Replace `path` with `content` (text as UTF-8) in one step, or leave it as it was."""
    data = content.encode() if isinstance(content, str) else content
    with _writing(path):
        mode = _mode(path)
        if mode and not stat.S_ISREG(mode):
            path.write_bytes(data)  # A pipe or a device must be written to, not replaced.
        else:
            _replace(path.resolve(), data, mode)


def _mode(path: Path) -> int:
    try:
        return path.stat().st_mode
    except (FileNotFoundError, ValueError):  # No file has a null character in its name.
        return 0


@contextlib.contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror or error}.") from error


def _replace(target: Path, data: bytes, old_mode: int) -> None:
    draft = target.with_name(f".tourinv-{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as stream:
            if old_mode:
                draft.chmod(stat.S_IMODE(old_mode))
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
    _sync_folder(target.parent)


def _sync_folder(folder: Path) -> None:
    """Make a rename survive a power cut, where the file system allows it."""
    with contextlib.suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)

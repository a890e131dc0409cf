"""Users' paths, and saving so that a crash or a full disk never leaves half a file."""

import contextlib
import os
import secrets
import stat
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from tourinv_tui.plumbing.errors import InputError

FileContent = str | bytes | Iterable[bytes]
"""Text is written as UTF-8. Pieces are written as they come, and so need not fit in memory."""


@dataclass(frozen=True)
class NumberedFiles:
    """Texts to be saved under one name, as ``talk-1.svg``, ``talk-2.svg`` and so on."""

    texts: Sequence[str]


def files_of(path: Path, content: FileContent | NumberedFiles) -> dict[Path, FileContent]:
    """The files that saving under one name writes. Their names sort in their order."""
    if not isinstance(content, NumberedFiles):
        return {path: content}
    digits = len(str(len(content.texts)))
    return {
        path.parent / f"{path.stem}-{number:0{digits}}{path.suffix}": text
        for number, text in enumerate(content.texts, 1)
    }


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


def write_atomically(path: Path, content: FileContent) -> None:
    """Replace `path` with `content` in one step, or leave it as it was."""
    data = content.encode() if isinstance(content, str) else content
    pieces = [data] if isinstance(data, bytes) else data
    with _writing(path):
        mode = _mode(path)
        if mode and not stat.S_ISREG(mode):
            with path.open("wb") as stream:  # A pipe or a device must be written to, not replaced.
                stream.writelines(pieces)
        else:
            _replace(path.resolve(), pieces, mode)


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


def _replace(target: Path, pieces: Iterable[bytes], old_mode: int) -> None:
    draft = target.with_name(f".tourinv-{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as stream:
            if old_mode:
                draft.chmod(stat.S_IMODE(old_mode))
            stream.writelines(pieces)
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

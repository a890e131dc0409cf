"""Each run has a folder of its own, named by its id, so that damage to one spares the others."""

import contextlib
import re
import shutil
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.files import is_missing
from tourinv_tui.plumbing.home import data_directory
from tourinv_tui.plumbing.text import first_few
from tourinv_tui.runs.database import StoreError

_ID = re.compile("[1-9][0-9]*")
# Left in place of a removed run, so that its id is not given to another.
_REMOVED = ".removed"


def runs_directory() -> Path:
    return data_directory() / "runs"


@contextlib.contextmanager
def explained(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise StoreError(
            f"Cannot use {folder}: {error.strerror or error}. Runs need a writable folder with "
            "free space; TOURINV_HOME chooses another."
        ) from error


def _names() -> list[str]:
    directory = runs_directory()
    with explained(directory):
        return [] if is_missing(directory) else [entry.name for entry in directory.iterdir()]


def run_ids() -> list[str]:
    """Oldest first."""
    return sorted(filter(_ID.fullmatch, _names()), key=int)


def folder_of(run_id: str) -> Path:
    known = run_ids()
    if run_id not in known:
        others = f"The runs are {first_few(known[::-1], 10)}" if known else "There are no runs"
        raise InputError(f"There is no run {run_id!r}. {others} in {runs_directory()}.")
    return runs_directory() / run_id


def create(fill: Callable[[Path], None]) -> Path:
    """A new run's folder, for its owner only. It gets its id when `fill` has made it whole."""
    directory = runs_directory()
    with explained(directory):
        directory.mkdir(mode=0o700, parents=True, exist_ok=True)
        draft = Path(tempfile.mkdtemp(prefix=".new-", dir=directory))
        try:
            fill(draft)
            return _publish(draft)
        finally:
            shutil.rmtree(draft, ignore_errors=True)


def _publish(draft: Path) -> Path:
    while True:
        taken = filter(_ID.fullmatch, (name.removesuffix(_REMOVED) for name in _names()))
        folder = draft.with_name(str(max(map(int, taken), default=0) + 1))
        try:
            return draft.rename(folder)
        except OSError:
            if not folder.exists():  # Otherwise another start has just taken that id.
                raise


def delete(folder: Path) -> None:
    with explained(folder):
        remains = folder.rename(folder.with_name(folder.name + _REMOVED))
        for entry in list(remains.iterdir()) if remains.is_dir() else []:
            with contextlib.suppress(OSError):  # NFS holds on to a file that is still open.
                entry.unlink()

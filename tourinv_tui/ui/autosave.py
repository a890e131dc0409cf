"""Autosave: a copy of the unsaved work on disk, which outlives any end of the process.

Each app writes to a folder of its own, and holds a lock in it. A folder whose lock is free was
left by an app that died, and its files are rescued at the next start.
"""

import contextlib
import fcntl
import secrets
import shutil
import threading
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import IO

from tourinv_tui.explore import saved
from tourinv_tui.explore.exploration import Edit, Exploration
from tourinv_tui.explore.words import file_stem
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.files import write_atomically
from tourinv_tui.plumbing.home import data_directory
from tourinv_tui.ui import rescue

_SECONDS_BETWEEN_SAVES = 1
_LONGEST_PLAN_SAVED = 5_000
_LOCK = "lock"


class Autosave:
    def __init__(
        self, unsaved: Callable[[], Sequence[Exploration]], warn: Callable[[str], object]
    ) -> None:
        """`unsaved` and `warn` are called on another thread."""
        self._unsaved, self._warn = unsaved, warn
        self._folder = _all_folders() / secrets.token_hex(6)
        self._lock_file: IO[bytes] | None = None
        self._written: dict[Edit, tuple[Exploration, Path]] = {}
        self._fault = ""
        self._stopped = threading.Event()
        self._busy = threading.RLock()  # A signal's handler may interrupt the holder.

    def start(self) -> None:
        threading.Thread(target=self._save_regularly, daemon=True).start()

    def discard(self) -> None:
        """Stop, and delete the copy: the user chose to quit."""
        with self._busy:
            self._stopped.set()
            self._remove_folder()

    def keep(self) -> str:
        """Stop, rescue the unsaved work as it is now, and return a message that says where."""
        with self._busy:
            if self._stopped.is_set():
                return ""
            self._stopped.set()
            self._save()
            lines = [f"Your unsaved work was kept: {path}" for path in _rescue(self._folder)]
        if self._fault:
            lines.append(f"Your latest work could not be kept. {self._fault}")
        return "\n".join(lines)

    def _save_regularly(self) -> None:
        while not self._stopped.wait(_SECONDS_BETWEEN_SAVES):
            with self._busy:
                failed_before = bool(self._fault)
                if not self._stopped.is_set():
                    self._save()
            if self._fault and not failed_before:
                self._warn(f"Autosave is not working. {self._fault} [w] saves your work elsewhere.")

    def _save(self) -> None:
        states = {state.edit.first: state for state in self._unsaved() if state.edit}
        try:
            for first_edit, state in reversed(states.items()):
                self._write(first_edit, state)
            for first_edit in self._written.keys() - states.keys():
                self._written.pop(first_edit)[1].unlink(missing_ok=True)
        except OSError as error:
            self._fault = f"Cannot write {self._folder}: {error.strerror or error}."
        except InputError as error:
            self._fault = str(error)
        else:
            self._fault = ""
            if not states:
                self._remove_folder()

    def _write(self, first_edit: Edit, state: Exploration) -> None:
        before, path = self._written.get(first_edit, (None, None))
        if before is state:
            return
        self._claim_folder()
        path = path or self._folder / f"{secrets.token_hex(3)}-{file_stem(state)}{saved.EXTENSION}"
        write_atomically(path, saved.to_text(_without_long_plan(state)))
        self._written[first_edit] = state, path

    def _claim_folder(self) -> None:
        if self._lock_file is not None and self._folder.is_dir():
            return
        self._remove_folder()
        data_directory().mkdir(mode=0o700, parents=True, exist_ok=True)
        self._folder.mkdir(mode=0o700, parents=True)
        self._lock_file = (self._folder / _LOCK).open("ab")
        _try_lock(self._lock_file)

    def _remove_folder(self) -> None:
        if self._lock_file is not None:
            self._lock_file.close()
            shutil.rmtree(self._folder, ignore_errors=True)
            self._lock_file = None
            self._written.clear()


def rescue_abandoned() -> None:
    """Rescue the autosaves of apps that were killed."""
    with contextlib.suppress(OSError):
        for folder in {path.parent for path in _all_folders().glob(f"*/*{saved.EXTENSION}")}:
            with contextlib.suppress(OSError), (folder / _LOCK).open("ab") as lock_file:
                if _try_lock(lock_file):
                    _rescue(folder)


def _all_folders() -> Path:
    return data_directory() / "autosave"


def _try_lock(lock_file: IO[bytes]) -> bool:
    """Take the lock, and return False only if another process holds it."""
    try:
        fcntl.flock(lock_file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        return False
    except OSError:  # A file system without locks. Rescuing too much is the safe error.
        pass
    return True


def _rescue(folder: Path) -> list[Path]:
    """Move a folder's files among the rescued ones, and return where the files are now."""
    try:
        files = sorted(folder.glob(f"*{saved.EXTENSION}"), key=lambda path: path.stat().st_mtime)
        kept = [rescue.adopt(path) for path in files]
    except OSError:
        return []  # They stay where they are, and the next start tries again.
    shutil.rmtree(folder, ignore_errors=True)
    return kept


def _without_long_plan(state: Exploration) -> Exploration:
    """The state without a long plan, which is slow to write and can be computed again."""
    if len(state.timeline.steps) - state.own_steps <= _LONGEST_PLAN_SAVED:
        return state
    if not state.own_steps:
        return state.with_recipe(state.recipe)
    own = replace(state, timeline=state.timeline.continued(state.own_steps, ()))
    return own.after(min(state.time, len(own.timeline.sets)))

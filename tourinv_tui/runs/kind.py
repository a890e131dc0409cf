"""What a kind of run must provide, beside its `Work` and its `Snapshot`."""

import sqlite3
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.runs.snapshot import RunSpec, Snapshot
from tourinv_tui.runs.work import Record, Work

Typed = Mapping[str, str]
"""What a user has typed into the form, by the name of the parameter."""


@dataclass(frozen=True)
class RunParameter:
    """A field of the form that starts a run."""

    name: str
    label: str
    default: str = ""
    hint: str = ""
    options: tuple[tuple[str, str], ...] = ()
    """Makes the field a choice: each option with its explanation."""
    is_folded: bool = False
    """Whether it is shown only on request, as few need it."""


@dataclass(frozen=True)
class Starter:
    """A choice in the form that starts a run."""

    name: str
    explanation: str
    parameters: tuple[RunParameter, ...]
    spec: Callable[[Typed], RunSpec]
    """Raises `InputError` at a bad value. It is called at each key, off the UI thread."""
    preview: Callable[[Any], str] = lambda _: ""
    """From the spec: a sentence on how much there is to do."""
    check: Callable[[Any], object] = lambda _: None
    """From the spec, once, before the form closes: a slower check that may raise `InputError`."""


@dataclass(frozen=True)
class Kind:
    """One kind of run. Its functions take its own types of spec and snapshot."""

    name: str
    """What the store calls it."""
    accepts: Callable[[RunSpec], bool]
    """Whether a spec asks for a run of this kind."""
    first_record: Callable[[Any, Path, Control], Record]
    """From a spec: `total`, `chunks`, `fingerprint`, `complete` and `result` of a new run.

    It may put files into the folder, which is renamed afterwards.
    """
    read: Callable[[sqlite3.Row, dict[str, Any]], Snapshot]
    """From the stored row, and the fields that all snapshots have."""
    work: Callable[[Any, Path, Mapping[int, int]], Work]
    """From a snapshot, its folder, and the number of tournaments in each recorded chunk."""
    worker_module: str
    """What a local worker imports while it waits for its first task."""
    check_resumable: Callable[[Any], None] = lambda _: None
    """From a snapshot: raises `InputError` if what it has recorded cannot be continued here."""
    seconds: Callable[[Any, int], float | None] = lambda _spec, _cores: None
    """From a spec and a number of cores: roughly how long it takes once compiled, if known."""
    compiling: Callable[[Any], Mapping[str, float]] = lambda _spec: {}
    """From a spec: modules whose loops it needs, each with the seconds that compiling takes."""
    starters: tuple[Starter, ...] = ()
    leads_with_table: bool = False
    """Whether the app shows its table at once when it has started one."""


def check_fingerprint(stored: str, own: str) -> None:
    """Refuse to continue a run whose tasks this version would cut differently."""
    if stored != own:
        raise InputError(
            "This tourinv divides the work differently. Use the version that began the run, or "
            "start a new run."
        )

"""ζ runs: the least ζ over all tournaments of one size, computed in the background."""

import os
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path
from typing import Literal

from tourinv_tui.api._waiting import proceed
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.files import write_atomically
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.certify import certificate_text
from tourinv_tui.runs.kinds.zeta import ZetaSnapshot
from tourinv_tui.runs.snapshot import Placement
from tourinv_tui.runs.store import read_run_of
from tourinv_tui.zeta.spec import Spec


@dataclass(frozen=True)
class Run:
    """A ζ run at one moment. It does not update itself: call `zeta_status` for a newer one.

    Attributes:
        id: What the other ``zeta_`` functions, the command line and the app know the run by.
        state: ``running``, ``paused``, ``interrupted``, ``stopped``, ``failed`` or ``done``.
        message: Why the run is not advancing, or None.
        done, total: Tournaments covered so far, and in all. For ``"grow"`` they count sizes.
        lowest_so_far: The least ζ found so far. It proves nothing until the run is done.
        zeta: The least ζ of all, once the run is done; until then None.
        constant: The c of inv_3(n) ≤ (c + o(1))·n², once every tournament is covered.
        rounded_down: Whether the value is only a lower bound on the least ζ.
        worst: The tournaments that attain `lowest_so_far`, for `Tournament.from_bits`.

    >>> from tourinv_tui import api
    >>> run = api.zeta_start(5, wait=True)
    >>> run.state, run.done, run.total
    ('done', 12, 12)
    """

    id: str
    state: str
    message: str | None
    done: int
    total: int
    lowest_so_far: Fraction | None
    zeta: Fraction | None
    constant: Fraction | None
    rounded_down: bool
    worst: tuple[str, ...]

    def __repr__(self) -> str:
        if self.zeta is None:
            found = f"{self.done:,} of {self.total:,}, lowest so far {self.lowest_so_far}"
        else:
            found = f"ζ {'≥' if self.rounded_down else '='} {self.zeta}"
        constant = f", c = {self.constant}" * (self.constant is not None)
        return f"<Run {self.id}, {self.state}: {found}{constant}>"


def zeta_start(
    q: int,
    method: str = "paper",
    *,
    trials: int | Literal["all"] | None = None,
    positions: int | None = None,
    seed: int = 0,
    catalogue: str | os.PathLike[str] | None = None,
    workers: int | None = None,
    scheduler: str | None = None,
    wait: bool = False,
    raise_signals: bool = False,
) -> Run:
    """Start a run that finds the least ζ over all tournaments on q vertices.

    The result bounds inv_3(n), as `Zeta` explains. The run is stored on disk, where the app and
    the command line see it too, and goes on after this process ends.

    Args:
        q: The number of vertices, from 3 to 11; for ``"grow"``, up to 20.
        method, trials, positions, seed: How ζ is computed, as for `zeta_value`. The method
            ``"grow"`` proves the bound of ``"product"``, rounded down, without visiting every
            tournament. It takes up to 32 positions, and 20 by default.
        catalogue: A file of bit strings, one a line, to use in place of all tournaments.
        workers: The number of worker processes; by default one for each core.
        scheduler: The address of a Dask scheduler, to use its workers instead.
        wait: Coordinate the run from this process, and return only when it has ended.
        raise_signals: Ctrl+C or SIGTERM during the wait interrupts the run. By default the call
            then returns it, with a `RuntimeWarning`. With True the signal takes its usual course.

    Returns:
        The `Run` as it is on returning. With `wait`, check its ``state``: it may have failed.

    >>> from tourinv_tui import api
    >>> run = api.zeta_start(5, wait=True)
    >>> run.zeta, run.constant
    (Fraction(7, 10), Fraction(43, 400))
    """
    file = None if catalogue is None else os.fspath(catalogue)
    spec = Spec(q, method, trials, positions, seed, file)
    run_id = lifecycle.create(spec, Placement(workers, scheduler))
    return zeta_status(proceed(run_id, wait=wait, raise_signals=raise_signals).id)


def zeta_status(run_id: str | int) -> Run:
    """Return a ζ run as it is now, whichever process started it.

    Args:
        run_id: The ``id`` of a `Run`, or one that `tourinv runs list` shows.

    Raises:
        InputError: There is no such ζ run.

    >>> from tourinv_tui import api
    >>> run = api.zeta_start(5, wait=True)
    >>> api.zeta_status(run.id).state
    'done'
    """
    run = read_run_of(ZetaSnapshot, str(run_id))
    return Run(
        run.id,
        str(run.state),
        run.message or None,
        run.done,
        run.total,
        run.lowest_so_far,
        run.zeta,
        run.constant,
        run.rounded_down,
        run.worst,
    )


def zeta_pause(run_id: str | int) -> Run:
    """Pause a ζ run and free its cores. Its recorded work is kept for `zeta_resume`.

    Args:
        run_id: The ``id`` of a `Run`. A run that is done is left as it is.

    >>> from tourinv_tui import api
    >>> run = api.zeta_start(9, "families", trials="all")
    >>> api.zeta_pause(run.id).state
    'paused'
    """
    run = zeta_status(run_id)
    lifecycle.pause(run.id)
    return zeta_status(run.id)


def zeta_resume(run_id: str | int, *, wait: bool = False, raise_signals: bool = False) -> Run:
    """Continue a ζ run that was paused, stopped or interrupted, or that failed.

    Args:
        run_id: The ``id`` of a `Run`. A run that is running or done is left as it is.
        wait: Return only when the run has ended, in whatever state.
        raise_signals: As for `zeta_start`.

    >>> from tourinv_tui import api
    >>> run = api.zeta_pause(api.zeta_start(5).id)
    >>> api.zeta_resume(run.id, wait=True).zeta
    Fraction(7, 10)
    """
    run = zeta_status(run_id)
    return zeta_status(proceed(run.id, wait=wait, raise_signals=raise_signals).id)


def zeta_export(run_id: str | int, file: str | os.PathLike[str]) -> None:
    """Write the certificate of a finished ζ run, which `zeta_verify` can check on any machine.

    Args:
        run_id: The ``id`` of a `Run` that is done.
        file: Where to write it, as JSON. An existing file is replaced.

    >>> from tourinv_tui import api
    >>> api.zeta_export(api.zeta_start(5, wait=True).id, "q5.json")
    >>> api.zeta_verify("q5.json").zeta
    Fraction(7, 10)
    """
    write_atomically(
        Path(file), certificate_text(read_run_of(ZetaSnapshot, str(run_id)), Control())
    )

"""The census: inv_k of every tournament on n vertices."""

from dataclasses import dataclass
from typing import Literal

from tourinv_tui.api._waiting import proceed
from tourinv_tui.census.spec import CensusSpec
from tourinv_tui.exact.solve import Solution
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.kinds.census import CensusSnapshot
from tourinv_tui.runs.snapshot import Placement
from tourinv_tui.runs.store import read_run_of


@dataclass(frozen=True)
class Census:
    """A census at one moment. It does not update itself: call `census_status` for a newer one.

    Attributes:
        id, state, message: As for a `Run`.
        counts: How many tournaments, up to isomorphism, have inv_k = 0, 1, 2, … Until the census
            is done, the last count may still grow.
        maximum: inv_k(n), once the census is done; until then None.
        worst: A `Solution` for each tournament that attains the maximum, whose ``plan.tournament``
            is that tournament. If there are over 1,000, these are the most regular 1,000.

    >>> from tourinv_tui import api
    >>> [solution.plan.tournament.scores for solution in api.census(5, k=2).worst]
    [(2, 2, 2, 2, 2)]
    """

    id: str
    state: str
    message: str | None
    counts: tuple[int, ...]
    maximum: int | None
    worst: tuple[Solution, ...]

    def __repr__(self) -> str:
        found = f"maximum {self.maximum}, " * (self.maximum is not None)
        return f"<Census {self.id}, {self.state}: {found}counts {self.counts}>"


def census(
    n: int,
    k: int | Literal["any"] = 3,
    *,
    workers: int | None = None,
    scheduler: str | None = None,
    wait: bool = True,
    raise_signals: bool = False,
) -> Census:
    """Find inv_k of every tournament on n vertices, as a run that the app and the commands see too.

    Args:
        n: The number of vertices, from 2 to 10. Up to 8 takes seconds, and 10 takes minutes.
        k: The most vertices in one set, from 2 up, or ``"any"``.
        workers, scheduler: Where the work is done, as for `zeta_start`.
        wait: Return only when the run has ended. With False it goes on in the background.
        raise_signals: Ctrl+C or SIGTERM during the wait interrupts the run. By default the call
            then returns it, with a `RuntimeWarning`. With True the signal takes its usual course.

    >>> from tourinv_tui import api
    >>> found = api.census(6, k=3)
    >>> found.counts, found.maximum
    ((1, 18, 37), 2)
    """
    run_id = lifecycle.create(CensusSpec(n, k), Placement(workers, scheduler))
    return census_status(proceed(run_id, wait=wait, raise_signals=raise_signals).id)


def census_status(run_id: str | int) -> Census:
    """Return a census as it is now, whichever process started it.

    Args:
        run_id: The ``id`` of a `Census`, or one that `tourinv runs list` shows.

    >>> from tourinv_tui import api
    >>> api.census_status(api.census(4).id).state
    'done'
    """
    run = read_run_of(CensusSnapshot, str(run_id))
    listed = run.extremes.listed if run.extremes else ()
    worst = tuple(Solution(entry.plan(run.spec.k)) for entry in listed)
    return Census(run.id, str(run.state), run.message or None, run.counts, run.maximum, worst)

"""The Python API. What `__all__` names here keeps working; every other module may change.

>>> from tourinv_tui import api
>>> api.solve(api.load("paley:7"), k=3).upper
4
"""

from __future__ import annotations

import os
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, fields
from fractions import Fraction
from pathlib import Path
from typing import Literal

from tourinv_tui._version import __version__
from tourinv_tui.core.tournament import Tournament, require_tournament
from tourinv_tui.decycle import strategies
from tourinv_tui.decycle.plan import Plan, Step
from tourinv_tui.decycle.replay import replay
from tourinv_tui.exact import solve as exact
from tourinv_tui.exact.solve import Solution
from tourinv_tui.experiments.topics import TOPICS
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.formats.source import load_source
from tourinv_tui.formats.write import render
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError, TourinvError
from tourinv_tui.plumbing.files import write_atomically
from tourinv_tui.runs import lifecycle
from tourinv_tui.runs.certify import certificate_text
from tourinv_tui.runs.snapshot import Placement, Snapshot
from tourinv_tui.runs.store import read_run
from tourinv_tui.zeta.proof.checking import check_certificate, read_certificate
from tourinv_tui.zeta.spec import Spec
from tourinv_tui.zeta.value import tournament_value

__all__ = [
    "InputError",
    "Plan",
    "Run",
    "Solution",
    "Step",
    "TourinvError",
    "Tournament",
    "Zeta",
    "__version__",
    "bounds",
    "convert",
    "decycle",
    "load",
    "replay",
    "solve",
    "zeta_export",
    "zeta_pause",
    "zeta_resume",
    "zeta_start",
    "zeta_status",
    "zeta_value",
    "zeta_verify",
]


@dataclass(frozen=True)
class Zeta:
    """A proven value of ζ."""

    zeta: Fraction
    rounded_down: bool
    """If true, the value is a proven lower one, and not known to be exact."""
    constant: Fraction | None = None
    """The c of inv_3(n) ≤ (c + o(1))·n², where that bound has been proved."""


@dataclass(frozen=True)
class Run:
    """A ζ run at one moment. Each field means what the JSON key of its name does."""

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


def load(
    source: str | os.PathLike[str],
    *,
    seed: int = 0,
    index: int | None = None,
    ties: Literal["first", "random"] | None = None,
    transpose: bool = False,
    format: str | None = None,
    encoding: str | None = None,
    winner: str | None = None,
    loser: str | None = None,
    teams: Sequence[str] = (),
    score: Sequence[str] = (),
) -> Tournament:
    """Read a file, a sample or a generator such as ``paley:7``. The keywords are the flags.

    What the command line would say on standard error becomes a `UserWarning`.
    """
    options = ReadOptions(
        seed=seed,
        index=index,
        ties=ties,
        transpose=transpose,
        format=format,
        encoding=encoding,
        winner=winner,
        loser=loser,
        teams=(teams,) if isinstance(teams, str) else tuple(teams),
        score=(score,) if isinstance(score, str) else tuple(score),
    )
    loaded = load_source(os.fspath(source), options)
    for note in loaded.notes:
        warnings.warn(note, stacklevel=2)
    return require_tournament(loaded.graph, "`load`")


def convert(tournament: Tournament, to: str) -> str:
    """The text of a file: csv, edges, bits, digraph6, dot, graphml, json or sage."""
    return render(_checked(tournament), to)


def decycle(
    tournament: Tournament,
    k: int = 3,
    *,
    order: str | Sequence[int] | None = None,
    strategy: str = "paper",
    cliques: bool = True,
    seed: int = 0,
    time_limit: float = strategies.DEFAULT_TIME_LIMIT,
) -> Plan:
    """Sets of at most k vertices whose inversion leaves no cycle.

    `order` is π: a text as for ``--order``, or the vertices' indices, the weakest first.
    """
    given = order if order is None or isinstance(order, str) else tuple(order)
    recipe = strategies.Recipe(k, given, strategy, cliques, seed, time_limit)
    return strategies.decycle(_checked(tournament), recipe)


def solve(
    tournament: Tournament,
    k: int | Literal["any"] | None,
    *,
    seed: int = 0,
    time_limit: float = exact.DEFAULT_TIME_LIMIT,
) -> Solution:
    """inv_k, or inv if `k` is None or ``any``; between proven bounds if the time runs out."""
    size = None if k == "any" else k
    return exact.solve(_checked(tournament), size, seed=seed, time_limit=time_limit)


def bounds(topic: str, **settings: int | str) -> list[dict[str, str | int | float | Fraction]]:
    """The rows of ``tourinv bounds TOPIC``, by column. The keywords are that command's flags."""
    if topic not in TOPICS:
        raise InputError(f"The topics are {', '.join(TOPICS)}; not {topic!r}.")
    known = [field.name for field in fields(TOPICS[topic])]
    if unknown := settings.keys() - known:
        raise InputError(f"The settings of {topic} are {', '.join(known)}; not {min(unknown)!r}.")
    *_, findings = TOPICS[topic](**settings).run(Control())
    return [dict(zip(findings.columns, row, strict=True)) for row in findings.rows]


def zeta_value(
    tournament: Tournament,
    method: str = "paper",
    *,
    trials: int | Literal["all"] | None = None,
    positions: int | None = None,
    seed: int = 0,
) -> Zeta:
    """The ζ of one tournament on 3 to 11 vertices."""
    spec = Spec(_checked(tournament).n, method, trials, positions, seed)
    witness = tournament_value(tournament, spec)
    return Zeta(witness.zeta, witness.zeta != witness.upper)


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
) -> Run:
    """Start a run over all tournaments on q vertices. Without `wait` it outlives this process."""
    file = None if catalogue is None else os.fspath(catalogue)
    spec = Spec(q, method, trials, positions, seed, file)
    return zeta_resume(lifecycle.create(spec, Placement(workers, scheduler)), wait=wait)


def zeta_status(run_id: str | int) -> Run:
    return _run(read_run(str(run_id)))


def zeta_pause(run_id: str | int) -> Run:
    return _run(lifecycle.pause(str(run_id)))


def zeta_resume(run_id: str | int, *, wait: bool = False) -> Run:
    """Go on with a run. With `wait`, return only when it has ended, in whatever state."""
    return _run(lifecycle.resume_here(str(run_id)) if wait else lifecycle.resume(str(run_id)))


def zeta_export(run_id: str | int, file: str | os.PathLike[str]) -> None:
    """Write a finished run's certificate, replacing `file` if it exists."""
    write_atomically(Path(file), certificate_text(read_run(str(run_id)), Control()))


def zeta_verify(file: str | os.PathLike[str], *, full: bool = False) -> Zeta:
    """Check a certificate, or raise `TourinvError`. Only `full` proves a constant."""
    claim = check_certificate(read_certificate(Path(file)), full=full, control=Control()).claim
    return Zeta(claim.zeta, claim.rounded_down, claim.constant if full else None)


def _checked(tournament: object) -> Tournament:
    if not isinstance(tournament, Tournament):
        raise TypeError(
            f"Expected a Tournament, not {type(tournament).__name__}: use load(source), "
            "Tournament(matrix) or Tournament.from_networkx(graph)."
        )
    return tournament


def _run(run: Snapshot) -> Run:
    return Run(
        run.id,
        str(run.state),
        run.message or None,
        run.done,
        run.total,
        run.lowest_so_far,
        run.zeta,
        run.constant,
        run.result.rounded_down,
        run.worst,
    )

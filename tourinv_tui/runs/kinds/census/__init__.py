"""Runs that take a census: inv_k of every tournament on n vertices."""

import json
import sqlite3
from pathlib import Path
from typing import Any

from tourinv_tui.census.extremal import Extremes
from tourinv_tui.census.spec import MAX_N, MIN_N, CensusSpec
from tourinv_tui.decycle.sizes import parse_k
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.numbers import whole_number
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.kind import Kind, RunParameter, Starter, check_fingerprint
from tourinv_tui.runs.kinds.census.snapshot import CensusSnapshot
from tourinv_tui.runs.kinds.census.work import CensusWork, record_of
from tourinv_tui.runs.snapshot import checked_tournaments
from tourinv_tui.runs.work import Record

__all__ = ["KIND", "CensusSnapshot"]

_FINGERPRINT = "census 1"
"""Raise this when the canonical form, or the division of a level into chunks, changes."""
_LOOPS, _COMPILING_SECONDS = "tourinv_tui.census.classes", 4


def _first_record(spec: CensusSpec, _folder: Path, _control: Control) -> Record:
    extent = {"total": spec.total, "chunks": 0, "fingerprint": _FINGERPRINT, "complete": True}
    return record_of([], 0, None, 0) | extent


def _read(row: sqlite3.Row, common: dict[str, Any]) -> CensusSnapshot:
    result = json.loads(row["result"])
    run = CensusSnapshot(
        **common,
        spec=CensusSpec(**json.loads(row["spec"])),
        fingerprint=row["fingerprint"],
        counts=tuple(map(int, result["counts"])),
        searched=int(result["searched"]),
        extremes=result["extremes"] and Extremes.from_json(result["extremes"]),
        stored_rows=int(result.get("rows", 0)),
    )
    checked_tournaments(run.worst, run.spec.n)
    return run


_STARTER = Starter(
    "census",
    "inv_k of every tournament on n vertices, and so the maximum inv_k(n)",
    (
        RunParameter("n", "n", "8", f"Vertices, from {MIN_N} to {MAX_N}."),
        RunParameter("k", "k", "3", "The most vertices in one set, or any."),
    ),
    lambda typed: CensusSpec(whole_number(typed["n"], "n"), parse_k(typed["k"])),
    lambda spec: f"{counted(spec.total, 'tournament')}.",
)
KIND = Kind(
    name="census",
    accepts=lambda spec: isinstance(spec, CensusSpec),
    first_record=_first_record,
    read=_read,
    check_resumable=lambda run: check_fingerprint(run.fingerprint, _FINGERPRINT),
    work=CensusWork,
    worker_module=_LOOPS,
    seconds=CensusSpec.estimate_seconds,
    compiling=lambda _: {_LOOPS: _COMPILING_SECONDS},
    starters=(_STARTER,),
)

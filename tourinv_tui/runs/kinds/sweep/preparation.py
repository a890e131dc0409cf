"""What precedes a sweep's work: its collection is counted and cut up, and the disk checked."""

import hashlib
import json
import shutil
from collections.abc import Iterator
from itertools import islice
from math import ceil
from pathlib import Path

from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.runs.kinds.sweep.snapshot import SweepSnapshot
from tourinv_tui.runs.work import Record
from tourinv_tui.sweep.catalogue import (
    copied_lines,
    copy_catalogue,
    entries_of_graphs,
    entries_of_source,
)
from tourinv_tui.sweep.contents import Contents
from tourinv_tui.sweep.spec import SweepSpec
from tourinv_tui.sweep.totals import SweepTotals

_COPY = "catalogue.gz"
_SECONDS_A_CHUNK = 0.5
_MOST_ROWS_A_CHUNK, _MOST_PAIRS_A_CHUNK = 8192, 2**22
_BITS_FINGERPRINTED = 2**17
_START_SECONDS = 2.0


def first_record(spec: SweepSpec, folder: Path, control: Control) -> Record:
    if spec.collection:
        contents = Contents.of(spec.collection)
    else:
        graphs = spec.graphs
        entries = entries_of_source(spec.source) if graphs is None else entries_of_graphs(graphs)
        contents = copy_catalogue(entries, folder / _COPY, spec.name, control)
    seconds = spec.question.seconds_a_row(contents.most_n, contents.are_tournaments)
    most = min(_MOST_ROWS_A_CHUNK, _MOST_PAIRS_A_CHUNK // contents.most_n**2)
    chunk_size = max(1, min(most, int(_SECONDS_A_CHUNK / seconds)))
    chunks = ceil(contents.entries / chunk_size)
    warning = _check_disk(spec, contents, chunks, folder)
    return record_of(contents, SweepTotals(), chunk_size, warning) | {
        "total": contents.total,
        "chunks": chunks,
        "fingerprint": _fingerprint(spec, contents),
        "complete": contents.is_complete,
    }


def record_of(
    contents: Contents, totals: SweepTotals, chunk_size: int, disk_warning: str
) -> dict[str, object]:
    result = {"contents": vars(contents), "totals": totals.to_json()}
    return {"result": json.dumps(result | {"chunk_size": chunk_size, "disk_warning": disk_warning})}


def lines_of_run(spec: SweepSpec, folder: Path) -> Iterator[bytes]:
    """A line for each index of the collection, in order."""
    return spec.collection.lines() if spec.collection else copied_lines(folder / _COPY)


def _fingerprint(spec: SweepSpec, contents: Contents) -> str:
    """A hash of the first graphs, which shows whether another gentourng or numpy lists others."""
    if spec.collection is None:
        return "a copy"
    first = islice(spec.collection.lines(), ceil(_BITS_FINGERPRINTED / contents.bits_a_graph))
    return hashlib.sha256(b"\n".join(first)).hexdigest()


def check_resumable(run: SweepSnapshot) -> None:
    if run.done and _fingerprint(run.spec, run.contents) != run.fingerprint:
        raise InputError(
            f"{run.spec.name} does not begin as it did when the run began: gentourng, numpy or "
            "tourinv is another version. Use the ones that began it, or start a new run."
        )


def _check_disk(spec: SweepSpec, contents: Contents, chunks: int, folder: Path) -> str:
    """Refuse a sweep whose rows cannot fit. Where that depends on a condition, return a warning."""
    numbers = sum(contents.most_n if name == "scores" else 1 for name in spec.question.columns)
    a_row = contents.bits_a_graph / 4 + numbers
    needed, free = contents.total * a_row + 200 * chunks, shutil.disk_usage(folder).free
    if needed < free:
        return ""
    sizes = f"up to {_size(needed)}, and {folder.parent} has {_size(free)} free"
    if spec.question.where is None:
        raise InputError(
            f"This sweep would fill the disk: its {contents.total:,} rows take {sizes}. With a "
            "condition (--where) only the matches are stored; TOURINV_HOME chooses another folder."
        )
    return f"This sweep may fill the disk: if every row matched, they would take {sizes}."


def _size(count: float) -> str:
    return f"{count / 1e9:,.1f} GB" if count >= 1e9 else f"{count / 1e6:.1f} MB"


def likely_seconds(spec: SweepSpec, cores: int) -> float | None:
    if spec.collection is None:
        return None
    a_row = spec.question.seconds_a_row(spec.collection.n, True)
    return _START_SECONDS + spec.collection.total * a_row / cores

"""Reading large files, and refusing those past the limits."""

import csv
import gzip
import io
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import networkx as nx
import numpy as np
import openpyxl

from benchmarks.harness import COMMAND, Report, tourinv, whole_process
from tourinv_tui.core.generators import random_tournament
from tourinv_tui.core.tournament import MAX_VERTICES, Tournament
from tourinv_tui.formats.content import MAX_BYTES
from tourinv_tui.formats.source import load_bytes
from tourinv_tui.formats.write import WRITERS, render

VERTICES = 1000
CATALOGUE_LINES = 2_000_000


def run(report: Report) -> None:
    tournament = random_tournament(VERTICES)
    _matrices(report, tournament)
    _other_formats(report, tournament)
    with tempfile.TemporaryDirectory() as folder:
        _whole_commands(report, Path(folder) / "file")
        _refusals(report, Path(folder) / "file")


def _cpu_seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def _compare(report: Report, what: str, data: bytes, bits: str, *baseline: object) -> None:
    """`baseline` is a name and a function of the bytes, if there is one."""
    start = time.process_time()
    loaded = load_bytes(data)
    ours = time.process_time() - start
    if loaded.tournament.bits != bits:
        raise AssertionError(f"{what} was misread")
    beside = ""
    if baseline:
        name, parse = baseline
        beside = f"{ours / _cpu_seconds(partial(parse, data)):.1f}× {name}"
    report.row(f"{what}, n = {loaded.tournament.n:,}", f"{ours:.2f} s of CPU", beside)


def _saved(matrix: np.ndarray, **options: str) -> bytes:
    stream = io.BytesIO()
    np.savetxt(stream, matrix, **options)
    return stream.getvalue()


def _plain_csv(data: bytes) -> object:
    return [[float(cell) for cell in row] for row in csv.reader(io.StringIO(data.decode()))]


def _matrices(report: Report, tournament: Tournament) -> None:
    lead = np.triu(np.random.default_rng(0).uniform(0.01, 0.5, tournament.matrix.shape), 1)
    shares = 0.5 + (lead + lead.T) * np.where(tournament.matrix, 1, -1)
    for what, matrix, form in (
        ("0/1 CSV", tournament.matrix, "%d"),
        ("CSV of win counts", shares * 200, "%d"),
        ("CSV of shares, all different", shares, "%.12f"),
    ):
        data = _saved(matrix, fmt=form, delimiter=",")
        _compare(report, what, data, tournament.bits, "csv and float alone", _plain_csv)
    _compare(report, "numpy.savetxt", _saved(tournament.matrix), tournament.bits)
    rows = tournament.matrix.astype(int).tolist()
    _compare(report, "Nested list", repr(rows).encode(), tournament.bits)
    workbook, stream = openpyxl.Workbook(write_only=True), io.BytesIO()
    sheet = workbook.create_sheet()
    for row in rows:
        sheet.append(row)
    workbook.save(stream)
    _compare(report, "xlsx", stream.getvalue(), tournament.bits)


def _other_formats(report: Report, tournament: Tournament) -> None:
    baselines = {
        "edges": (
            "networkx",
            lambda data: nx.read_edgelist(io.BytesIO(data), create_using=nx.DiGraph),
        ),
        "graphml": ("networkx", lambda data: nx.read_graphml(io.BytesIO(data))),
    }
    for name in WRITERS:
        data = render(tournament, name).encode()
        _compare(report, f"Written as {name}", data, tournament.bits, *baselines.get(name, ()))


def _whole_commands(report: Report, path: Path) -> None:
    def measure(what: str, *flags: object) -> None:
        done = tourinv("info", path, *flags)
        report.row(f"`tourinv info`, {what}", f"{done.seconds:.2f} s, {done.peak_megabytes:.0f} MB")

    for n in (3, VERTICES, MAX_VERTICES):
        path.write_text(render(random_tournament(n), "csv"))
        measure(f"CSV matrix, n = {n:,}")
    path.write_bytes(
        gzip.compress(render(random_tournament(10), "bits").encode() * CATALOGUE_LINES)
    )
    measure(f"last of {CATALOGUE_LINES:,} in gzip", "--index", CATALOGUE_LINES - 1)


def _refusals(report: Report, path: Path) -> None:
    too_wide = b"0," * 2 * MAX_VERTICES + b"0\n"
    for what, data in (
        ("1 GB of CSV in gzip", gzip.compress(b"0,1\n" * (MAX_BYTES // 32), 1) * 64),
        (f"a matrix of {2 * MAX_VERTICES + 1:,} vertices", too_wide * (2 * MAX_VERTICES + 1)),
    ):
        path.write_bytes(data)
        expecting_status_2 = "sh", "-c", '"$@" 2>/dev/null; test $? = 2', "sh"
        done = whole_process(*expecting_status_2, *COMMAND, "info", path)
        report.row(f"Refusing {what}", f"{done.seconds:.2f} s, {done.peak_megabytes:.0f} MB")

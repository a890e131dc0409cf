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

from benchmarks.harness import Report, tourinv
from tourinv_tui.core.generators import random_tournament
from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.formats.source import load_bytes
from tourinv_tui.formats.write import render, writers

VERTICES = 1000
CATALOGUE_LINES = 2_000_000

Baseline = tuple[str, Callable[[bytes], object]]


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


def _compare(
    report: Report, what: str, data: bytes, bits: str, baseline: Baseline | None = None
) -> None:
    start = time.process_time()
    loaded = load_bytes(data)
    ours = time.process_time() - start
    if loaded.graph.bits != bits:
        raise AssertionError(f"{what} was misread")
    beside = ""
    if baseline:
        name, parse = baseline
        beside = f"{ours / _cpu_seconds(partial(parse, data)):.1f}× {name}"
    report.row(f"{what}, n = {loaded.graph.n:,}", f"{ours:.2f} s of CPU", beside)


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
        _compare(report, what, data, tournament.bits, ("csv and float alone", _plain_csv))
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
    for name in writers():
        data = render(tournament, name).encode()
        _compare(report, f"Written as {name}", data, tournament.bits, baselines.get(name))


def _info(report: Report, what: str, *arguments: object, status: int = 0) -> None:
    done = tourinv("info", *arguments, status=status)
    report.row(f"`tourinv info`, {what}", f"{done.seconds:.2f} s, {done.peak_megabytes:.0f} MB")


def _whole_commands(report: Report, path: Path) -> None:
    for n in (3, VERTICES, MAX_VERTICES):
        path.write_text(render(random_tournament(n), "csv"))
        _info(report, f"CSV matrix, n = {n:,}", path)
    line = render(random_tournament(10), "bits").encode()
    path.write_bytes(gzip.compress(line * CATALOGUE_LINES))
    _info(report, f"last of {CATALOGUE_LINES:,} in gzip", path, "--index", CATALOGUE_LINES - 1)


def _refusals(report: Report, path: Path) -> None:
    path.write_bytes(gzip.compress(b"0,1\n" * 2**22, 1) * 64)
    _info(report, "refusing 1 GB of CSV in gzip", path, status=2)
    n = 2 * MAX_VERTICES
    path.write_bytes((b"0," * (n - 1) + b"0\n") * n)
    _info(report, f"refusing a matrix of {n:,} vertices", path, status=2)

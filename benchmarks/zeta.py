"""ζ runs against plain LPs, which are timed on a sample and scaled to the whole catalogue."""

import os
import tempfile
import time
from itertools import combinations
from pathlib import Path

import cvxpy as cp
import numpy as np
from scipy import sparse

from benchmarks.harness import Report, tourinv
from tourinv_tui.core.codes import KNOWN_COUNTS, matrices_of
from tourinv_tui.zeta.catalogue.extent import extent_of
from tourinv_tui.zeta.catalogue.nauty import find_gentourng
from tourinv_tui.zeta.catalogue.packed import packed_catalogue
from tourinv_tui.zeta.families.orthogonal import orthogonal_family
from tourinv_tui.zeta.search import evaluate_chunk, likely_worst
from tourinv_tui.zeta.spec import Spec

WORKERS = 2


def run(report: Report) -> None:
    for method in "paper", "product", "grow":  # Compile everything before the clock starts.
        tourinv(
            "zeta", "start", "-q", 9 if method == "product" else 7, "--method", method, "--wait"
        )
    whole_run(report, 9, "paper", baseline(family_graphs, sample=100, solver="simplex"))
    whole_run(report, 9, "product", baseline(product_graph, sample=8, solver="ipm"))
    for q in 11, 13:
        whole_run(report, q, "grow", None)
    if find_gentourng():
        whole_run(report, 10, "product", None)
        shards_of_eleven(report)


def family_graphs(beats: np.ndarray) -> np.ndarray:
    positions = orthogonal_family(9)
    return beats & (positions[:, :, None] < positions[:, None])


def product_graph(beats: np.ndarray) -> np.ndarray:
    return np.kron(beats, np.triu(np.ones((9, 9), dtype=bool), 1))[None]


def baseline(graphs_of, sample: int, solver: str) -> float:
    """CPU seconds for one LP a tournament, with its graphs stacked and no filter."""
    codes = np.random.default_rng(0).choice(packed_catalogue(9), sample)
    stacks = [graphs_of(beats) for beats in matrices_of(codes, 9)]
    start = time.process_time()
    for graphs in stacks:
        g, *corners = np.nonzero(graphs[:, :, :, None] & graphs[:, None] & graphs[:, :, None])
        sides = [
            np.ravel_multi_index((g, *ends), graphs.shape) for ends in combinations(corners, 2)
        ]
        _, rows = np.unique(np.concatenate(sides), return_inverse=True)
        incidence = sparse.csr_array((np.ones(len(rows)), (rows, np.tile(np.arange(len(g)), 3))))
        weights = cp.Variable(len(g), nonneg=True)
        problem = cp.Problem(cp.Maximize(weights.sum()), [incidence @ weights <= 1])
        problem.solve(solver="HIGHS", highs_options={"solver": solver})
    return (time.process_time() - start) / sample * KNOWN_COUNTS[9]


def whole_run(report: Report, q: int, method: str, plain_seconds: float | None) -> None:
    flags = "-q", q, "--method", method, "--workers", WORKERS
    finished = tourinv("zeta", "start", *flags, "--wait", "--json")
    answer = finished.json
    beside = ""
    if plain_seconds:
        beside = f"plain LPs, one core: {plain_seconds / 60:,.0f} min"
        beside += f" ({plain_seconds / finished.seconds:,.0f}×)"
    report.row(
        f"`{method}`, q = {q}, {WORKERS} workers (ζ = {answer['zeta']})",
        f"{finished.seconds:.1f} s, {finished.cpu_seconds:.1f} CPU s, "
        f"{finished.peak_megabytes:.0f} MB a process",
        beside,
    )
    with tempfile.TemporaryDirectory() as folder:
        certificate = Path(folder, "certificate.json")
        tourinv("zeta", "export", answer["id"], certificate)
        checked = tourinv("zeta", "verify", certificate, "--full")
    report.row("its `verify --full`", f"{checked.seconds:.1f} s, {checked.cpu_seconds:.1f} CPU s")


def shards_of_eleven(report: Report) -> None:
    spec = Spec(11, "product")
    threshold, chunks = likely_worst(spec).lowest, extent_of(spec).chunks
    evaluate_chunk(spec, 1, threshold)  # Each worker builds its table once.
    sample = np.random.default_rng(0).choice(chunks, 12, replace=False).tolist()
    start = sum(os.times()[:4])  # With gentourng's share.
    count = sum(evaluate_chunk(spec, index, threshold).count for index in sample)
    rate = count / (sum(os.times()[:4]) - start)
    report.row(
        f"`product`, q = 11, {len(sample)} of {chunks:,} shards",
        f"{rate:,.0f} tournaments a CPU second",
        f"{KNOWN_COUNTS[11] / rate / 3600:.2f} core-hours for all",
    )

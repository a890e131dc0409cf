"""The census, beside solving each tournament of a sample on its own."""

import time

import numpy as np

from benchmarks.harness import Report, tourinv
from tourinv_tui import api
from tourinv_tui.core.codes import matrices_of
from tourinv_tui.zeta.catalogue.packed import packed_catalogue

SIZES = 8, 9, 10
SAMPLE = 20


def run(report: Report) -> None:
    tourinv("census", "-n", 5, "--wait")  # Fills numba's cache.
    for n in SIZES:
        census = tourinv("census", "-n", n, "-k", 3, "--workers", 2, "--wait", "--json")
        report.row(
            f"n = {n}, k = 3, 2 workers (inv_3({n}) = {census.json['maximum']})",
            f"{census.seconds:.1f} s, {census.peak_megabytes:.0f} MB a process",
            f"`solve` on each, one core: {_one_by_one(n):,.0f} s" if n < 10 else "",
        )


def _one_by_one(n: int) -> float:
    codes = packed_catalogue(n)
    sample = matrices_of(np.random.default_rng(0).choice(codes, SAMPLE), n)
    api.solve(api.Tournament(sample[0]), 3)  # Loads the solvers.
    start = time.perf_counter()
    for beats in sample:
        api.solve(api.Tournament(beats), 3)
    return (time.perf_counter() - start) / SAMPLE * len(codes)

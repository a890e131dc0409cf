"""How short the plans of `best` are beside the paper's, and what large tournaments cost."""

import os
import tempfile
from statistics import mean
from unittest import mock

import numpy as np

from benchmarks.harness import Finished, Report, tourinv
from tourinv_tui import api
from tourinv_tui.formats.write import render

SEEDS = range(10)
SIZES = 50, 100, 200


def decycle(n: int, *flags: object) -> Finished:
    return tourinv("decycle", f"random:{n}", *flags, "--json")


def run(report: Report) -> None:
    decycle(30, "--strategy", "best", "--time-limit", 600)  # Fills numba's cache.
    for n in SIZES:
        best = [decycle(n, "--strategy", "best", "--seed", seed) for seed in SEEDS]
        paper = mean(decycle(n, "--seed", seed).json["count"] for seed in SEEDS)
        count, seconds = mean(run.json["count"] for run in best), mean(run.seconds for run in best)
        report.row(
            f"`best`, k = 3, n = {n}, mean of {len(SEEDS)} seeds",
            f"{count:,.1f} inversions in {seconds:.1f} s",
            f"`paper`: {paper:,.1f}",
        )
    for n in SIZES:
        with (
            tempfile.TemporaryDirectory() as empty,
            mock.patch.dict(os.environ, NUMBA_CACHE_DIR=empty),
        ):
            first = decycle(n, "--strategy", "best")
        measured = f"{first.json['count']:,} inversions in {first.seconds:.1f} s"
        report.row(f"The same with nothing compiled yet, n = {n}", measured)
    for strategy in "paper", "best":
        for k in 3, 4:
            large = decycle(1000, "-k", k, "--strategy", strategy)
            report.row(f"`{strategy}`, k = {k}, n = 1,000", _cost(large))
    sparse_beside_complete(report, 2000)


def _cost(run: Finished) -> str:
    return f"{run.json['count']:,} inversions in {run.seconds:.1f} s, {run.peak_megabytes:.0f} MB"


def sparse_beside_complete(report: Report, n: int) -> None:
    chance = np.random.default_rng(0)
    arcs = api.load(f"random:{n}").matrix & (chance.random((n, n)) < 10 / n)
    with tempfile.NamedTemporaryFile("w") as file:
        file.write(render(api.OrientedGraph(arcs), "edges"))
        file.flush()
        for strategy in "paper", "best":
            flags = "--strategy", strategy, "--ties", "keep"
            report.row(
                f"`{strategy}`, k = 3, n = {n:,}, a file of {arcs.sum():,} arcs",
                _cost(tourinv("decycle", file.name, *flags, "--json")),
                f"a tournament: {_cost(decycle(n, *flags))}",
            )

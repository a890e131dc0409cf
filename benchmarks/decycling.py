"""How short the plans of `best` are beside the paper's, and what large tournaments cost."""

import os
import tempfile
from statistics import mean
from unittest import mock

from benchmarks.harness import Finished, Report, tourinv

SEEDS = range(10)
TARGETS = {50: 155, 100: 640, 200: 2750}


def decycle(n: int, *flags: object) -> Finished:
    return tourinv("decycle", f"random:{n}", *flags, "--json")


def run(report: Report) -> None:
    decycle(30, "--strategy", "best", "--time-limit", 600)  # Fills numba's cache.
    for n, target in TARGETS.items():
        best = [decycle(n, "--strategy", "best", "--seed", seed) for seed in SEEDS]
        paper = mean(decycle(n, "--seed", seed).json["count"] for seed in SEEDS)
        count, seconds = mean(run.json["count"] for run in best), mean(run.seconds for run in best)
        report.row(
            f"`best`, k = 3, n = {n}, mean of {len(SEEDS)} seeds",
            f"{count:,.1f} inversions in {seconds:.1f} s",
            f"`paper`: {paper:,.1f}; target {target:,}",
        )
    for n, target in TARGETS.items():
        with (
            tempfile.TemporaryDirectory() as empty,
            mock.patch.dict(os.environ, NUMBA_CACHE_DIR=empty),
        ):
            first = decycle(n, "--strategy", "best")
        measured = f"{first.json['count']:,} inversions in {first.seconds:.1f} s"
        report.row(f"The same with nothing compiled yet, n = {n}", measured, f"target {target:,}")
    for strategy, target in ("paper", "under 10 s and 1 GB"), ("best", "a time limit of 5 s"):
        for k in 3, 4:
            large = decycle(1000, "-k", k, "--strategy", strategy)
            report.row(
                f"`{strategy}`, k = {k}, n = 1,000",
                f"{large.json['count']:,} inversions in {large.seconds:.1f} s, "
                f"{large.peak_megabytes:.0f} MB",
                target,
            )

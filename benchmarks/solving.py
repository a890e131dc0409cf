"""The exact solvers: inv_2 beside igraph, and how far inv_k and inv reach."""

import sys
import time
from statistics import median

import numpy as np

from benchmarks.harness import Finished, Report, tourinv, whole_process
from tourinv_tui import api
from tourinv_tui.decycle.bounds import quick_bound
from tourinv_tui.decycle.weights import weighted_triangles
from tourinv_tui.plumbing.control import Control

SEEDS = range(5)
TIME_LIMIT = 30

_IGRAPH = """
import igraph, itertools, sys
n, bits = int(sys.argv[1]), sys.argv[2]
pairs = zip(itertools.combinations(range(n), 2), bits)
graph = igraph.Graph(n, [pair if bit == "1" else pair[::-1] for pair, bit in pairs], directed=True)
print(len(graph.feedback_arc_set(method="ip")))
"""


def solve(source: str, k: object, seed: int = 0) -> Finished:
    flags = "-k", k, "--seed", seed, "--time-limit", TIME_LIMIT
    return tourinv("solve", source, *flags, "--json")


def run(report: Report) -> None:
    for source, k in ("random:12", 3), ("random:12", 4), ("random:30", 2):  # Fills numba's cache.
        solve(source, k)
    beside_igraph(report, 22)
    for source in "paley:23", "random:24", "blowup:8:paley:3":
        found = solve(source, 2)
        report.row(f"inv_2 of `{source}`", f"{found.json['lower']} in {found.seconds:.1f} s")
    weighted(report)
    for n, count in (200, 3), (120, 4):
        planted(report, n, count)
    for k, least, step in (3, 20, 2), (4, 12, 1), ("any", 20, 2):
        reach(report, k, least, step)


def beside_igraph(report: Report, n: int) -> None:
    ours, theirs = [], []
    for seed in SEEDS:
        ours.append(solve(f"random:{n}", 2, seed))
        bits = api.load(f"random:{n}", seed=seed).bits
        theirs.append(whole_process(sys.executable, "-c", _IGRAPH, n, bits))
        if not ours[-1].json["lower"] == ours[-1].json["upper"] == theirs[-1].json:
            raise AssertionError(f"igraph disagrees on seed {seed}")
    ratios = sorted(their.seconds / our.seconds for our, their in zip(ours, theirs, strict=True))
    our_time, their_time = (sum(run.seconds for run in runs) for runs in (ours, theirs))
    report.row(
        f"inv_2, n = {n}, {len(SEEDS)} seeds together",
        f"{our_time:.1f} s",
        f"igraph: {their_time:.0f} s, {their_time / our_time:.0f}× "
        f"(by seed {ratios[0]:.0f}× to {ratios[-1]:.0f}×)",
    )


def planted(report: Report, n: int, count: int) -> None:
    """A transitive tournament, shuffled, with `count` random sets inverted."""
    runs = []
    for seed in SEEDS:
        chance = np.random.default_rng(seed)
        sets = [np.flatnonzero(held).tolist() for held in chance.random((count, n)) < 0.5]
        hidden = api.load(f"transitive:{n}").induced(chance.permutation(n).tolist()).inverted(*sets)
        runs.append(solve(f"bits:{hidden.bits}", "any"))
    found = sum(run.json["upper"] <= count for run in runs)
    exact = sum(run.json["optimal"] for run in runs)
    report.row(
        f"`-k any`, {count} planted sets, n = {n}",
        f"{found} of {len(SEEDS)} found, {exact} proven optimal; "
        f"slowest {max(run.seconds for run in runs):.1f} s",
    )


def weighted(report: Report) -> None:
    for n in 100, 300, 1000:
        graph = api.load(f"random:{n}")
        start = time.perf_counter()
        packing = weighted_triangles(graph, Control())
        seconds = time.perf_counter() - start
        assert packing is not None
        report.row(
            f"inv_2 of `random:{n}`, by weighted triangles",
            f"at least {packing.upsets:,}, in {seconds:.1f} s",
            f"disjoint triangles: {quick_bound(graph, 2, Control()).value:,}",
        )


def reach(report: Report, k: object, least: int, step: int) -> None:
    """Ever larger random tournaments, until most are not solved in time."""
    for n in range(least, 30, step):
        runs = [solve(f"random:{n}", k, seed) for seed in SEEDS]
        solved = sum(run.json["optimal"] for run in runs)
        typical = median(run.seconds for run in runs)
        report.row(
            f"`-k {k}`, n = {n}",
            f"{solved} of {len(SEEDS)} exact within {TIME_LIMIT} s, median {typical:.1f} s",
        )
        if 2 * solved < len(SEEDS):
            return

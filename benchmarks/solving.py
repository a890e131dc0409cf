"""The exact solvers: inv_2 beside igraph, and how far inv_k and inv reach."""

import sys
import time
from statistics import median

import numpy as np

from benchmarks.harness import Finished, Report, tourinv, whole_process
from tourinv_tui import api
from tourinv_tui.core.codes import matrices_of
from tourinv_tui.zeta.catalogue.packed import packed_catalogue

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
    solve("random:9", 3)  # Fills numba's cache.
    beside_igraph(report, 22)
    for source in "paley:23", "random:24", "blowup:8:paley:3":
        found = solve(source, 2)
        report.row(f"inv_2 of `{source}`", f"{found.json['lower']} in {found.seconds:.1f} s")
    all_on_seven_vertices(report)
    for n, count in (200, 3), (120, 4):
        planted(report, n, count)
    for k in 3, 4, "any":
        reach(report, k)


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


def all_on_seven_vertices(report: Report) -> None:
    slowest = 0.0
    for beats in matrices_of(packed_catalogue(7), 7):
        for k in 2, 3, 4, None:
            start = time.perf_counter()
            api.solve(api.Tournament(beats), k)
            slowest = max(slowest, time.perf_counter() - start)
    whole = solve("paley:7", 3).seconds
    measured = f"{slowest * 1000:.0f} ms; the whole command {whole:.2f} s"
    report.row("The slowest of all on 7 vertices, k = 2, 3, 4, any", measured)


def reach(report: Report, k: object) -> None:
    """Ever larger random tournaments, until most are not solved in time."""
    for n in range(12, 30):
        runs = [solve(f"random:{n}", k, seed) for seed in SEEDS]
        solved = sum(run.json["optimal"] for run in runs)
        typical = median(run.seconds for run in runs)
        report.row(
            f"`-k {k}`, n = {n}",
            f"{solved} of {len(SEEDS)} exact within {TIME_LIMIT} s, median {typical:.1f} s",
        )
        if 2 * solved < len(SEEDS):
            return

"""inv_3 and inv, warm and in process: beside the C++ peers, on structured input, and in a loop."""

import math
import shutil
import subprocess
import tempfile
import time
from collections.abc import Iterator, Sequence
from itertools import product
from pathlib import Path
from statistics import mean
from typing import Literal

from benchmarks.harness import Report, tourinv
from tourinv_tui import api
from tourinv_tui.core.generators import has_paley

Size = int | Literal["any"]

PEERS = Path(__file__).parents[2] / "shared" / "peers"
SEEDS = range(10)
TIME_LIMIT, PEER_LIMIT = 60, 120


def run(report: Report) -> None:
    for k in 3, 4, "any":  # Compiles, or loads, everything.
        api.solve(api.load("random:30"), k, time_limit=20)
        api.solve(api.load("random:12"), k)
    in_a_loop(report)
    for name, k in ("inv3", 3), ("inv", "any"):
        beside_peer(report, name, k, 20)
    for k in 3, "any":
        together(report, f"`-k {k}`, `random:22`", [random(22, seed) for seed in SEEDS], k)
    for k, sizes in product((3, "any"), (range(3, 16), (16, 17), (18, 19))):
        for family in "circulant", "path-reversed":
            what = f"`-k {k}`, {family}, n = {sizes[0]} to {sizes[-1]}"
            together(report, what, [x for n in sizes for x in structured(family, n)], k)
    largest = tourinv("solve", "random:26", "--time-limit", 20, "--json")
    report.row("Memory, inv_3 of `random:26`", f"{largest.peak_megabytes:.0f} MB")
    report.row("The whole command, `solve paley:7`", f"{tourinv('solve', 'paley:7').seconds:.2f} s")


def random(n: int, seed: int) -> api.OrientedGraph:
    return api.load(f"random:{n}", seed=seed)


def structured(family: str, n: int) -> Iterator[api.OrientedGraph]:
    """Circulants up to multiplying all steps, which includes the carousel; and Paley's."""
    if family != "circulant":
        yield api.load(f"{family}:{n}")
    elif n % 2:
        units = [unit for unit in range(n) if math.gcd(unit, n) == 1]
        choices = product(*((step, n - step) for step in range(1, n // 2 + 1)))
        least = {min(tuple(sorted(u * s % n for s in steps)) for u in units) for steps in choices}
        yield from (api.load(f"circulant:{n}:{','.join(map(str, x))}") for x in sorted(least))
        yield from [api.load(f"paley:{n}")] if has_paley(n) else []


def timed(graph: api.OrientedGraph, k: Size) -> tuple[api.Solution, float]:
    start = time.perf_counter()
    return api.solve(graph, k, time_limit=TIME_LIMIT), time.perf_counter() - start


def together(report: Report, what: str, graphs: Sequence[api.OrientedGraph], k: Size) -> None:
    solutions, seconds = zip(*(timed(graph, k) for graph in graphs), strict=True)
    exact = sum(solution.optimal for solution in solutions)
    report.row(
        what,
        f"{exact} of {len(graphs)} exact within {TIME_LIMIT} s; "
        f"mean {mean(seconds):.2f} s, slowest {max(seconds):.2f} s",
    )


def in_a_loop(report: Report) -> None:
    graphs = [random(8, seed) for seed in range(500)]
    for k in 2, 3, 4, "any":
        seconds = [timed(graph, k)[1] for graph in graphs]
        measured = f"mean {1000 * mean(seconds):.1f} ms, slowest {1000 * max(seconds):.1f} ms"
        report.row(f"`api.solve`, 8 vertices, k = {k}", measured)


def beside_peer(report: Report, name: str, k: Size, n: int) -> None:
    what = f"`-k {k}`, `random:{n}`, {len(SEEDS)} seeds together"
    if not (PEERS.is_dir() and shutil.which("g++")):
        report.row(what, "skipped: the peers are not at ../shared/peers, or there is no g++")
        return
    ours = theirs = cut_off = 0.0
    with tempfile.TemporaryDirectory() as folder:
        peer = Path(folder, name)
        subprocess.run(
            ["g++", "-O2", "-march=native", "-o", peer, PEERS / f"{name}.cpp"], check=True
        )
        for graph in (random(n, seed) for seed in SEEDS):
            solution, seconds = timed(graph, k)
            ours, start = ours + seconds, time.perf_counter()
            try:
                printed = subprocess.check_output(
                    peer, input=graph.bits, text=True, timeout=PEER_LIMIT
                )
                if not solution.lower == solution.upper == int(printed.split()[-1]):
                    raise AssertionError(f"The peer disagrees on {graph.bits}")
            except subprocess.TimeoutExpired:
                cut_off += 1
            theirs += time.perf_counter() - start
    stopped = f"; {cut_off:.0f} stopped at {PEER_LIMIT} s" if cut_off else ""
    report.row(
        what, f"{ours:.1f} s", f"`{name}.cpp`: {theirs:.0f} s, {theirs / ours:.1f}×{stopped}"
    )

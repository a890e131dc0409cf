"""How long a run will take, roughly, without starting it.

The figures are fitted to `python -m benchmarks zeta` on one core of a current server. A run's own
rate replaces them as soon as there is one.
"""

from collections.abc import Sequence
from math import comb, factorial, inf
from operator import mul
from typing import NamedTuple

from tourinv_tui.core.codes import KNOWN_COUNTS
from tourinv_tui.zeta.growth.levels import Level
from tourinv_tui.zeta.spec import FIRST_TRIALS, Spec

_START_SECONDS = 2.0
_LP_SECONDS = 1.9e-4  # On 7 vertices, among many that are solved together.
_PACKING_SECONDS = 1.2e-3  # On 11 vertices.
# q = 12, 15 and 18 aim no higher than q − 1. Beyond 16 these are extrapolated.
_PEAK_SUSPECTS = {10: 300, 11: 1500, 12: 1500, 13: 2200, 14: 6500, 15: 6500, 16: 7e4}
_PEAK_SUSPECTS |= {17: 4e5, 18: 4e5, 19: 1e7, 20: 1e8}


def estimate_seconds(spec: Spec, workers: int) -> float:
    """How long a run over all tournaments takes, once its loops are compiled."""
    if spec.grows:
        return _START_SECONDS + workload(spec, [], 0, 0).left / max(workers, 1)
    fixed, each = _product_costs(spec) if spec.method == "product" else _family_costs(spec)
    return _START_SECONDS + fixed + KNOWN_COUNTS[spec.q] * each / max(workers, 1)


def compiling_seconds(spec: Spec) -> dict[str, float]:
    """The modules whose loops a method needs, each with the time to compile it and its callees."""
    if spec.grows:
        needed = {"product.scaling": 9, "growth.gluing": 6}
    elif spec.positions:
        needed = {"product.scaling": 9, "product.integral": 5 * spec.screens}
    else:
        needed = {"families.trials": 9, "families.greedy": 4 * spec.screens}
    return {f"{__package__}.{module}": seconds for module, seconds in needed.items()}


class Workload(NamedTuple):
    """The packings of a `grow` run, each weighed by the core-seconds that it is likely to take."""

    done: float
    left: float


def workload(spec: Spec, levels: Sequence[Level], trying: int, tried_now: int) -> Workload:
    """For `grow`, the work so far, and a forecast of the rest.

    `levels` are the finished sizes. Of the next, `trying` tournaments are known to need a packing
    and `tried_now` have one. Later sizes are expected to stray from the fit as the last one did,
    but less.
    """
    known = [level.tried for level in levels] + [trying] * bool(trying)
    sizes = range(3, spec.q + 1)
    counts = [_likely_suspects(spec.q, size) for size in sizes]
    stray = (known[-1] + 1000) / (counts[len(known) - 1] + 1000) if known else 1
    counts = [*known, *(count * stray**0.5 for count in counts[len(known) :])]
    costs = [_PACKING_SECONDS * max(size / 11, 0.9) ** 3 for size in sizes]
    costs[-1] *= 2  # The last size has all the positions, and the least room.
    done = sum(map(mul, [*known[: len(levels)], tried_now], costs))
    return Workload(done, sum(map(mul, counts, costs)) - done)


def _likely_suspects(q: int, size: int) -> float:
    """Roughly how many tournaments of one size a run packs, with the default positions."""
    peak = _PEAK_SUSPECTS[max(q, min(_PEAK_SUSPECTS))]
    return float(min(KNOWN_COUNTS.get(size, inf) / 2, peak * (1 if size > 9 else 0.3)))


def _product_costs(spec: Spec) -> tuple[float, float]:
    """Seconds that more workers do not shorten, and seconds a tournament."""
    triangles = comb(spec.q, 3) * comb(spec.p, 3)
    if not spec.screens:
        return 0, 0.01 + (triangles / 15_000) ** 1.7
    if spec.q < 9:
        return 0, 2e-4 + 4e-8 * triangles
    table = (4 + 0.03 * spec.p**2) / 2 ** (11 - spec.q)
    return table, {9: 8e-6, 10: 1.5e-6, 11: 1.2e-6}[spec.q]


def _family_costs(spec: Spec) -> tuple[float, float]:
    q, members = spec.q, spec.q * (spec.q - 1)
    every = factorial(q - 2) ** (2 if spec.method == "families" else 1)
    graphs = members * (spec.trials if isinstance(spec.trials, int) else every)
    distinct = min(graphs, factorial(q))
    if not spec.screens:
        # Nearly every tournament is cleared by its first trials, and two go through them all.
        one_lp = _LP_SECONDS * (q / 7) ** 7
        return 2 * distinct * one_lp, 0.005 + min(distinct, FIRST_TRIALS * members) * one_lp
    # A few tournaments go through every trial; the others are cleared by one of the first.
    return 4 * (3e-6 * distinct + 6e-8 * graphs), 7e-5 * (q / 9) ** 4

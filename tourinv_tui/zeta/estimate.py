"""How long a run will take, roughly, without starting it.

The figures are fitted to `python -m benchmarks zeta` on one core of a current server. A run's own
rate replaces them as soon as there is one.
"""

from math import comb, factorial
from pathlib import Path

from tourinv_tui.zeta.catalogue.packed import KNOWN_COUNTS
from tourinv_tui.zeta.spec import Spec

_START_SECONDS = 2.0


def estimate_seconds(spec: Spec, workers: int) -> float:
    """With the loops compiled; the first run after installing takes some seconds more."""
    fixed, each = _product_costs(spec) if spec.method == "product" else _family_costs(spec)
    return _START_SECONDS + fixed + _tournaments(spec) * each / max(workers, 1)


def _tournaments(spec: Spec) -> int:
    if spec.catalogue is None:
        return KNOWN_COUNTS[spec.q]
    try:
        return Path(spec.catalogue).stat().st_size // (comb(spec.q, 2) + 1)
    except OSError:
        return 0  # Starting the run will say what is wrong with the file.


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
        return 0, 0.01 + 1.5e-4 * distinct + 3e-6 * graphs
    # A few tournaments go through every trial; the others are cleared by one of the first.
    return 4 * (3e-6 * distinct + 6e-8 * graphs), 7e-5 * (q / 9) ** 4

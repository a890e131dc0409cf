"""The circulant tournaments on n vertices, up to isomorphism.

In one, i beats i + d (mod n) for each of its steps d, and it has one of d and −d as a step.
"""

from math import gcd

import numpy as np

from tourinv_tui.core.codes import Ints, Matrices
from tourinv_tui.core.graph import Matrix
from tourinv_tui.sweep.symmetry import are_isomorphic


def circulant_tournaments(n: int) -> Matrices:
    """The circulant tournaments on an odd number of vertices, unlike, the carousel first."""
    choices = _unlike_by_multiplying(n)
    turned = choices[:, None] >> np.arange(n // 2) & 1 == 1
    steps = np.hstack([np.zeros((len(choices), 1), bool), ~turned, turned[:, ::-1]])
    beats: Matrices = steps[:, (np.arange(n) - np.arange(n)[:, None]) % n]
    # Where no square divides n, isomorphic circulants differ by a multiplier (Muzychuk).
    return _unlike(beats) if any(n % p**2 == 0 for p in range(2, n)) else beats


def _unlike_by_multiplying(n: int) -> Ints:
    """The least choice of steps among its multiples. Bit d − 1 chooses −d in place of d."""
    choices = np.arange(2 ** (n // 2))
    for unit in (unit for unit in range(2, n) if gcd(unit, n) == 1):
        multiples = np.zeros_like(choices)
        for d in range(1, n // 2 + 1):
            step = d * unit % n
            multiples |= ((choices >> d - 1 & 1) ^ (step > n // 2)) << min(step, n - step) - 1
        choices = choices[choices <= multiples]
    return choices


def _unlike(stack: Matrices) -> Matrices:
    kept: list[Matrix] = []
    alike: dict[bytes, list[Matrix]] = {}
    for beats in stack:
        # Every vertex looks the same, so the numbers of paths from one of them are an invariant.
        paths = np.linalg.matrix_power(beats.astype(np.int64), 3)[0]
        rivals = alike.setdefault(np.sort(paths).tobytes(), [])
        if not any(are_isomorphic(beats, rival) for rival in rivals):
            rivals.append(beats)
            kept.append(beats)
    return np.array(kept)

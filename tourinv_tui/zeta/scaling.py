"""The screen for one tournament under `product`: good packings of Q×[p] without an LP.

A triangle weighs gain·f·f′·f″, with one factor in (0, 1] for each of its edges. A sweep sets each
factor so that its edge is exactly full, or to 1 if it cannot be (Sinkhorn's scaling). That solves
the LP with an entropy term, whose share shrinks as the gain grows. Floating point only suggests
the weights: they are rounded down to integers, and their loads are added up again in integers.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from math import exp

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.jit import compiled
from tourinv_tui.zeta.codes import Matrices

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]

STAGES = 10
_FIRST_LOG_GAIN = 3.0
_COOLING = 1.5
_CAPACITY = 2**30


@dataclass(frozen=True)
class ScaledPacking:
    weights: Ints
    """By transitive triple, then by positions i < j < k, both in lexicographic order."""
    value: Fraction
    """Their sum over the heaviest load of an edge: a proven lower bound on ν*(Q×[p])."""


def transitive_triples(beats: Matrices) -> Ints:
    """The (a, b, c) with a→b, b→c and a→c."""
    return np.ascontiguousarray(np.argwhere(beats[:, :, None] & beats[None] & beats[:, None]))


def improving_packings(beats: Matrices, p: int, stages: int = STAGES) -> Iterator[ScaledPacking]:
    """One packing a stage; each stage takes twice as long as the last."""
    q, triples = len(beats), transitive_triples(beats)
    log_gain = _FIRST_LOG_GAIN
    factors = np.full((q, q, p, p), (4 / (q * p * exp(log_gain))) ** (1 / 3))
    for stage in range(stages):
        _sweep(beats, factors, exp(log_gain), 2 << stage)
        weights = _integer_weights(triples, factors)
        total, heaviest = _total_and_heaviest_load(triples, weights, q, p)
        yield ScaledPacking(weights, Fraction(total, max(heaviest, 1)))
        log_gain *= _COOLING
        factors **= _COOLING


@compiled
def _sweep(beats: Matrices, factors: Floats, gain: float, sweeps: int) -> None:
    q, p = len(beats), factors.shape[2]
    others = np.empty((p, p))
    for _ in range(sweeps):
        for u in range(q):
            for v in range(q):
                if beats[u, v]:
                    _sum_other_factors(beats, factors, u, v, others)
                    for i in range(p):
                        for j in range(i + 1, p):
                            factors[u, v, i, j] = 1 / max(1.0, gain * others[i, j])


@compiled
def _sum_other_factors(beats: Matrices, f: Floats, u: int, v: int, sums: Floats) -> None:
    """For each edge (u, i)(v, j), over its triangles: the product of the other two factors."""
    p = len(sums)
    sums[:] = 0.0
    for w in range(len(beats)):
        between, after = beats[u, w] and beats[w, v], beats[u, w] and beats[v, w]
        before = beats[w, u] and beats[w, v]
        for i in range(p):
            for j in range(i + 1, p):
                total = 0.0
                if between:
                    for k in range(i + 1, j):
                        total += f[u, w, i, k] * f[w, v, k, j]
                elif after:
                    for k in range(j + 1, p):
                        total += f[u, w, i, k] * f[v, w, j, k]
                elif before:
                    for k in range(i):
                        total += f[w, u, k, i] * f[w, v, k, j]
                sums[i, j] += total


@compiled
def _integer_weights(triples: Ints, f: Floats) -> Ints:
    """Each triangle's weight over the heaviest load among its edges, in 1/_CAPACITY."""
    p = f.shape[2]
    loads = np.zeros(f.shape)
    weights = np.empty((len(triples), p * (p - 1) * (p - 2) // 6), np.int64)
    for loads_known in (False, True):
        for t in range(len(triples)):
            a, b, c, s = triples[t, 0], triples[t, 1], triples[t, 2], 0
            for i in range(p):
                for j in range(i + 1, p):
                    for k in range(j + 1, p):
                        weight = f[a, b, i, j] * f[b, c, j, k] * f[a, c, i, k]
                        if loads_known:
                            load = max(loads[a, b, i, j], loads[b, c, j, k], loads[a, c, i, k])
                            weights[t, s] = int(_CAPACITY * (weight / load)) if weight > 0 else 0
                            s += 1
                        else:
                            loads[a, b, i, j] += weight
                            loads[b, c, j, k] += weight
                            loads[a, c, i, k] += weight
    return weights


@compiled
def _total_and_heaviest_load(triples: Ints, weights: Ints, q: int, p: int) -> tuple[int, int]:
    loads = np.zeros((q, q, p, p), np.int64)
    total = 0
    for t in range(len(triples)):
        a, b, c, s = triples[t, 0], triples[t, 1], triples[t, 2], 0
        for i in range(p):
            for j in range(i + 1, p):
                for k in range(j + 1, p):
                    weight = max(weights[t, s], 0)
                    s += 1
                    total += weight
                    loads[a, b, i, j] += weight
                    loads[b, c, j, k] += weight
                    loads[a, c, i, k] += weight
    return total, loads.max()

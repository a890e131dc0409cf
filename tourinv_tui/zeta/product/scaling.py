"""The screen for one tournament under `product`: good packings of Q×[p] without an LP.

A triangle weighs gain·f·f′·f″, with one factor in (0, 1] for each of its edges. A sweep sets each
factor so that its edge is exactly full, or to 1 if it cannot be (Sinkhorn's scaling). That solves
the LP with an entropy term, whose share shrinks as the gain grows. Floating point only suggests
the weights: they are rounded down to integers, and their loads are added up again in integers.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import combinations
from math import exp

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.plumbing.jit import compiled
from tourinv_tui.zeta.catalogue.codes import Ints, Matrices

Floats = NDArray[np.float64]

STAGES = 10
_FIRST_LOG_GAIN = 3.0
_FIRST_SWEEPS = 3
_TINY = 1e-300
_CAPACITY = 2**30


@dataclass(frozen=True)
class ScaledPacking:
    weights: Ints
    """By transitive triple, then by positions i < j < k, both in lexicographic order."""
    value: Fraction
    """Their sum over the heaviest load of an edge: a proven lower bound on ν*(Q×[p])."""
    factors: Floats
    """By (u, i, v, j). The smaller, the more that edge weighs in the dual."""


def transitive_triples(beats: Matrices) -> Ints:
    """The (a, b, c) with a→b, b→c and a→c."""
    return np.ascontiguousarray(np.argwhere(beats[:, :, None] & beats[None] & beats[:, None]))


@cache
def position_triples(p: int) -> Ints:
    return np.array(list(combinations(range(p), 3)))


def improving_packings(beats: Matrices, p: int, stages: int = STAGES) -> Iterator[ScaledPacking]:
    """One packing a stage; each stage takes twice as long as the last."""
    q, triples = len(beats), transitive_triples(beats)
    log_gain = _FIRST_LOG_GAIN
    # Symmetric in the vertices (u, i) and (v, j), and zero where they are not joined.
    edges = beats[:, None, :, None] & (np.arange(p)[:, None, None] < np.arange(p))
    factors = (edges | edges.transpose(2, 3, 0, 1)) * (4 / (q * p * exp(log_gain))) ** (1 / 3)
    for stage in range(stages):
        if stage:
            log_gain *= 3 / 2
            factors = factors * np.sqrt(factors)
        _sweep(beats, factors.reshape(q, p, q * p), exp(log_gain), _FIRST_SWEEPS << stage)
        weights = _integer_weights(triples, factors, _loads(beats, factors.reshape(q, p, q * p)))
        total, heaviest = _total_and_heaviest_load(triples, weights, q, p)
        yield ScaledPacking(weights, Fraction(total, max(heaviest, 1)), factors)


@compiled
def _sweep(beats: Matrices, factors: Floats, gain: float, sweeps: int) -> None:
    """The edges over one arc share no triangle, so they can all be set at once."""
    q, p = factors.shape[:2]
    for _ in range(sweeps):
        for u in range(q):
            for v in range(q):
                if beats[u, v]:
                    others = factors[u] @ factors[v].T
                    for i in range(p):
                        for j in range(i + 1, p):
                            factor = 1 / max(1.0, gain * others[i, j])
                            factors[u, i, v * p + j] = factors[v, j, u * p + i] = factor


@compiled
def _loads(beats: Matrices, factors: Floats) -> Floats:
    q, p = factors.shape[:2]
    loads = np.zeros((q, p, q, p))
    for u in range(q):
        for v in range(q):
            if beats[u, v]:
                others = factors[u] @ factors[v].T
                for i in range(p):
                    for j in range(i + 1, p):
                        loads[u, i, v, j] = factors[u, i, v * p + j] * others[i, j]
    return loads


@compiled
def _integer_weights(triples: Ints, factors: Floats, loads: Floats) -> Ints:
    """Each triangle's weight over the heaviest load among its edges, in 1/_CAPACITY."""
    p = factors.shape[1]
    weights = np.empty((len(triples), p * (p - 1) * (p - 2) // 6), np.int64)
    for t in range(len(triples)):
        a, b, c, s = triples[t, 0], triples[t, 1], triples[t, 2], 0
        for i in range(p):
            for j in range(i + 1, p):
                first, first_load = factors[a, i, b, j] * _CAPACITY, loads[a, i, b, j] + _TINY
                for k in range(j + 1, p):
                    weight = first * factors[b, j, c, k] * factors[a, i, c, k]
                    load = max(first_load, loads[b, j, c, k], loads[a, i, c, k])
                    weights[t, s] = int(weight / load)
                    s += 1
    return weights


@compiled
def _total_and_heaviest_load(triples: Ints, weights: Ints, q: int, p: int) -> tuple[int, int]:
    loads = np.zeros((q, q, p, p), np.int64)
    total = 0
    for t in range(len(triples)):
        a, b, c, s = triples[t, 0], triples[t, 1], triples[t, 2], 0
        for i in range(p):
            for j in range(i + 1, p):
                shared = 0
                for k in range(j + 1, p):
                    weight = max(weights[t, s], 0)
                    s += 1
                    shared += weight
                    loads[b, c, j, k] += weight
                    loads[a, c, i, k] += weight
                loads[a, b, i, j] += shared
                total += shared
    return total, loads.max()

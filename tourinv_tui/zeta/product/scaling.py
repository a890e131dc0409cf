"""Good packings of Q×[p] without an LP, by matrix scaling.

A triangle weighs f·f′·f″, with one factor for each of its edges. A sweep sets each factor so that
its edge is exactly full, or to a cap if it cannot be (Sinkhorn's scaling). That solves the LP with
an entropy term, whose share shrinks as the cap rises. Nesterov's momentum carries the factors
from sweep to sweep. Floating point only suggests the weights: they are rounded down to integers,
and their loads are added up again in integers.
"""

from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from itertools import combinations
from math import comb, exp, sqrt
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.codes import Ints, Matrices
from tourinv_tui.plumbing.jit import compiled, inlined, vectorised
from tourinv_tui.zeta.product.tiles import AREA, SIDE, add_product

SingleFloats = NDArray[np.float32]

STAGES = (6, 12, 24, 48, 96, 192, 384, 768)
"""After how many sweeps a packing is made. Each stage roughly halves the gap to the optimum."""

_MOST_LOG_CAP = 33.0  # The product of two factors must fit single precision.
_TINY = np.float32(1e-36)
_CAPACITY = 2**23
_DOUBT = 0.03  # Over the number of sweeps, this is about how far a guess overshoots.

# Once glibc has freed a block this large, it keeps smaller ones instead of asking the kernel anew.
np.empty(30 << 20, np.uint8)


class ScaledPacking(NamedTuple):
    weights: NDArray[np.int32]
    """By positions i < j < k, then by transitive triple, both in lexicographic order."""
    ratio: Fraction
    """Their sum over the heaviest load and the number of edges: a proven lower bound on r_p(Q)."""


class _Tiling(NamedTuple):
    """The edges of Q×[p] as a symmetric matrix, cut into tiles. Tile t + 1 mirrors an even t."""

    numbers: Ints
    """Of the tile in each row and column, or −1. The row of (u, i) is u·blocks + i // SIDE."""
    is_edge: SingleFloats
    starts: Ints
    paths: Ints
    """paths[starts[t // 2] : starts[t // 2 + 1]] are the pairs of tiles that close a triangle."""


def transitive_triples(beats: Matrices) -> Ints:
    """The (a, b, c) with a→b, b→c and a→c."""
    return np.ascontiguousarray(np.argwhere(beats[:, :, None] & beats[None] & beats[:, None]))


@cache
def position_triples(p: int) -> Ints:
    """The i < j < k below p, in lexicographic order."""
    return np.array(list(combinations(range(p), 3)))


class Scaling:
    """The factors for one tournament, which improve with every sweep."""

    def __init__(self, beats: Matrices, p: int) -> None:
        self._beats, self._p = np.ascontiguousarray(beats), p
        self._edges = comb(len(beats), 2) * comb(p, 2)
        self._tiling = _tiling(self._beats, p)
        self._factors = self._tiling.is_edge * np.float32((4 / (len(beats) * p)) ** (1 / 3))
        self._earlier = self._factors.copy()
        self._sweeps = 0

    def advance(self, sweeps: int) -> float:
        """Go on to that many sweeps in all, and return a guess at the ratio that they reach."""
        weight = _sweep(self._tiling, self._factors, self._earlier, self._sweeps, sweeps)
        self._sweeps = sweeps
        return weight / self._edges

    @property
    def factors(self) -> SingleFloats:
        """By (u, v, i, j). The smaller, the more that edge weighs in the dual."""
        q, p = len(self._beats), self._p
        return _by_edge(self._tiling, self._factors, q, p).reshape(p, p, q, q).transpose(2, 3, 0, 1)

    def packing(self) -> ScaledPacking:
        """The packing that the factors suggest, with its ratio worked out in integers."""
        q, p, (a, b, c) = len(self._beats), self._p, transitive_triples(self._beats).T
        sides = np.array([a * q + b, b * q + c, a * q + c], np.uint16)
        factors, room = (
            _by_side(_by_edge(self._tiling, tiles, q, p), sides)
            for tiles in (self._factors, _room(self._tiling, self._factors))
        )
        weights = _integer_weights(factors, room)
        total, heaviest = _total_and_heaviest_load(weights, sides, q, p)
        return ScaledPacking(weights, Fraction(total, max(heaviest, 1) * self._edges))


def packing_towards(beats: Matrices, p: int, goal: Fraction, stages: int) -> ScaledPacking:
    """The first packing whose ratio exceeds `goal`, or else the one after so many `STAGES`."""
    scaling = Scaling(beats, p)
    for sweeps in _checkpoints(stages):
        # Making a packing costs a dozen sweeps, so it waits until the guess is good.
        if scaling.advance(sweeps) > goal + _DOUBT / sweeps:
            packing = scaling.packing()
            if packing.ratio > goal or sweeps == STAGES[stages - 1]:
                return packing
    return scaling.packing()


def _checkpoints(stages: int) -> Iterator[int]:
    for sweeps in STAGES[: stages - 1]:
        yield from (sweeps, sweeps * 3 // 2)
    yield STAGES[stages - 1]


@compiled
def _tiling(beats: Matrices, p: int) -> _Tiling:
    blocks = -(-p // SIDE)
    side = len(beats) * blocks
    numbers, count = np.full((side, side), -1), 0
    is_edge = np.zeros((beats.sum() * blocks * (blocks + 1), SIDE, SIDE), np.float32)
    starts, paths = (
        np.zeros(len(is_edge) // 2 + 1, np.int64),
        np.empty((len(is_edge) * side, 2), np.int64),
    )
    for a in range(side):
        for b in range(side):
            if beats[a // blocks, b // blocks] and a % blocks <= b % blocks:
                numbers[a, b], numbers[b, a] = count, count + 1
                for i in range(SIDE):
                    for j in range(SIDE):
                        joined = a % blocks * SIDE + i < b % blocks * SIDE + j < p
                        is_edge[count, i, j] = is_edge[count + 1, j, i] = joined
                count += 2
    count = 0
    for a in range(side):
        for b in range(side):
            if numbers[a, b] >= 0 and numbers[a, b] % 2 == 0:
                for c in range(side):
                    first, second = numbers[a, c], numbers[c, b]
                    # Two mirrored tiles lead from b back to a, round a directed triangle.
                    if first >= 0 and second >= 0 and not first % 2 == second % 2 == 1:
                        paths[count, 0], paths[count, 1] = first, second
                        count += 1
                starts[numbers[a, b] // 2 + 1] = count
    return _Tiling(numbers, is_edge.reshape(-1, AREA), starts, paths)


@vectorised
def _sweep(
    tiling: _Tiling, factors: SingleFloats, earlier: SingleFloats, start: int, stop: int
) -> float:
    """Sweeps number `start` to `stop`. Returns the total weight during the last."""
    others, loads, is_edge = np.empty(AREA, np.float32), np.zeros(AREA, np.float32), tiling.is_edge
    now, before = factors.reshape(-1), earlier.reshape(-1)
    for sweep in range(start, stop):
        cap = np.float32(exp(min((1 + 4 * sqrt(sweep)) / 3, _MOST_LOG_CAP)))
        # A rational stand-in for (now / before) ** momentum, which needs no logarithm.
        momentum = max(sweep - 1, 0) / (sweep + 2)
        lag = np.float32((1 - momentum) / (1 + momentum))
        for e in range(len(now)):
            f, g = now[e], before[e]
            before[e], now[e] = f, min(cap, f * ((f + lag * g) / (lag * f + g + _TINY)))
        loads[:] = 0
        for tile in range(0, len(factors), 2):
            _close_triangles(tiling, factors, tile, others)
            for e in range(len(others)):
                factors[tile, e] = f = is_edge[tile, e] * min(cap, np.float32(1) / others[e])
                loads[e] += f * others[e]
            for i in range(SIDE):
                for j in range(SIDE):
                    factors[tile + 1, j * SIDE + i] = factors[tile, i * SIDE + j]
    return float(loads.sum()) / 3


@inlined
def _close_triangles(
    tiling: _Tiling, factors: SingleFloats, tile: int, others: SingleFloats
) -> None:
    """For each edge of the tile, sum the product of the other two factors over its triangles."""
    for e in range(AREA):
        others[e] = _TINY
    for path in range(tiling.starts[tile // 2], tiling.starts[tile // 2 + 1]):
        add_product(others, factors, tiling.paths[path, 0], tiling.paths[path, 1])


@vectorised
def _room(tiling: _Tiling, factors: SingleFloats) -> SingleFloats:
    """For each edge, by what its triangles' weights could be multiplied to fill it."""
    room, others = np.zeros_like(factors), np.empty(AREA, np.float32)
    for tile in range(0, len(factors), 2):
        _close_triangles(tiling, factors, tile, others)
        for e in range(len(others)):
            room[tile, e] = np.float32(1) / (factors[tile, e] * others[e] + np.float32(1e-20))
    return room


@compiled
def _by_edge(tiling: _Tiling, tiles: SingleFloats, q: int, p: int) -> SingleFloats:
    """The entries of the tiles by i, j and u·q + v."""
    blocks = len(tiling.numbers) // q
    values = np.zeros((p, p, q * q), np.float32)
    for a in range(q * blocks):
        for b in range(q * blocks):
            tile, top, left = tiling.numbers[a, b], a % blocks * SIDE, b % blocks * SIDE
            if tile >= 0 and tile % 2 == 0:
                arc = a // blocks * q + b // blocks
                for i in range(min(SIDE, p - top)):
                    for j in range(min(SIDE, p - left)):
                        values[top + i, left + j, arc] = tiles[tile, i * SIDE + j]
    return values


@compiled
def _by_side(values: SingleFloats, sides: NDArray[np.uint16]) -> SingleFloats:
    """By side, i, j and triple. With the triples last, the loops that follow are vectorised."""
    p = len(values)
    gathered = np.empty((3, p, p, sides.shape[1]), np.float32)
    for side in range(3):
        for i in range(p):
            for j in range(i + 1, p):
                for t in range(sides.shape[1]):
                    gathered[side, i, j, t] = values[i, j, sides[side, t]]
    return gathered


@vectorised
def _integer_weights(factors: SingleFloats, room: SingleFloats) -> NDArray[np.int32]:
    """Each triangle's weight, scaled until its fullest edge is full, in 1/_CAPACITY."""
    _, p, _, triples = factors.shape
    weights, s = np.empty((p * (p - 1) * (p - 2) // 6, triples), np.int32), 0
    for i in range(p):
        for j in range(i + 1, p):
            for k in range(j + 1, p):
                for t in range(triples):
                    weight = factors[0, i, j, t] * factors[1, j, k, t] * factors[2, i, k, t]
                    weight *= min(room[0, i, j, t], room[1, j, k, t], room[2, i, k, t])
                    weights[s, t] = max(np.int32(weight * np.float32(_CAPACITY)), np.int32(0))
                s += 1
    return weights


@compiled
def _total_and_heaviest_load(
    weights: NDArray[np.int32], sides: NDArray[np.uint16], q: int, p: int
) -> tuple[int, int]:
    loads, by_triple = np.empty(q * q, np.int64), np.empty((3, weights.shape[1]), np.int64)
    rows = np.zeros((p, p, p), np.int64)
    s = 0
    for i in range(p):
        for j in range(i + 1, p):
            for k in range(j + 1, p):
                rows[i, j, k] = rows[j, k, i] = rows[i, k, j] = s
                s += 1
    total = heaviest = 0
    for i in range(p):
        for j in range(i + 1, p):
            loads[:], by_triple[:] = 0, 0
            for third in range(p):
                if third != i and third != j:
                    side, row = 0 if third > j else 1 if third < i else 2, rows[i, j, third]
                    for t in range(weights.shape[1]):
                        by_triple[side, t] += weights[row, t]
            for side in range(3):
                for t in range(weights.shape[1]):
                    loads[sides[side, t]] += by_triple[side, t]
            total, heaviest = total + loads.sum(), max(heaviest, loads.max())
    return total // 3, heaviest

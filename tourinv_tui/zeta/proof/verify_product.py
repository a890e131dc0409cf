"""Prove a bound on ν*(Q×[p]) for all Q, by growing the exceptions a vertex at a time.

The ratio of Q is ν*(Q×[p]) over the edges of Q×[p]. It is that of Q's converse, it does not fall
as p rises, and it is at least the mean ratio of all Q − v (docs/product-bound.md). Each size has a
floor, and a tournament that is not shown to reach it is listed with its deficit. So a tournament
needs a packing of its own only if the deficits of its Q − v pull that mean below its own floor.
"""

import os
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from functools import partial
from math import ceil, comb, floor
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.jit import compiled
from tourinv_tui.zeta.proof.colours import Matrix, colours
from tourinv_tui.zeta.proof.verify import Claim, product_packed, require, shortfall

Weights = NDArray[np.int32]
Ints = NDArray[np.int64]

_UNIT = 10**9
"""Deficits are whole numbers of billionths, rounded up."""


class ProductProposals(Protocol):
    """What the search suggests. Nothing that it says is trusted."""

    def floors(self) -> Mapping[int, Fraction]:
        """A ratio for each size from 2 to q − 1."""

    def order(self, beats: Matrix) -> Ints:
        """An order of the vertices under which isomorphic tournaments look alike."""

    def packing(self, beats: Matrix, goal: Fraction) -> tuple[int, Weights]:
        """Some p, and weights by i < j < k < p and by transitive triple, both lexicographic."""

    def exact_packing(self, beats: Matrix) -> Sequence[Any]:
        """An optimal packing in the form of a certificate's `triangles`, to settle a tie."""


def prove_product(claim: Claim, proposals: ProductProposals, control: Control) -> int:
    """Raise `Invalid` unless every tournament reaches the claim. Return the packings checked."""
    floors = {**proposals.floors(), claim.q: claim.ratio}
    poor, reached = np.array([[[False, True], [False, False]]]), [Fraction()]
    checked = 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for n in range(3, claim.q + 1):
            require(floors[n] <= floors[n - 1] <= 1, f"The floor rises at {n} vertices.")
            deficits = np.array([ceil((floors[n - 1] - r) * _UNIT) for r in reached], np.int64)
            allowance = floor(n * (floors[n - 1] - floors[n]) * _UNIT)
            forms = set()
            for done, stack in enumerate(extensions(poor, np.maximum(deficits, 0), allowance)):
                control.checkpoint(f"Growing to {n} vertices", done / len(poor))
                forms |= {min(form(beats, proposals), form(beats.T, proposals)) for beats in stack}
            suspects = np.frombuffer(b"".join(sorted(forms)), bool).reshape(-1, n, n)
            ratios = []
            try:
                for ratio in pool.map(partial(proven_ratio, claim, proposals, floors[n]), suspects):
                    ratios.append(ratio)
                    control.checkpoint(f"Checking {n} vertices", len(ratios) / len(suspects))
            except BaseException:
                pool.shutdown(cancel_futures=True)
                raise
            below = [index for index, ratio in enumerate(ratios) if ratio < floors[n]]
            poor, reached = suspects[below], [ratios[index] for index in below]
            checked += len(suspects)
    return checked


def proven_ratio(
    claim: Claim, proposals: ProductProposals, goal: Fraction, beats: Matrix
) -> Fraction:
    """A lower bound on the ratio. On q vertices, one below the claim raises `Invalid`."""
    n, most = len(beats), claim.positions or 0
    p, weights = proposals.packing(beats.copy(), goal)
    require(3 <= p <= most, f"A packing uses {p} positions.")
    a, b, c = np.nonzero(beats[:, :, None] & beats[None] & beats[:, None])
    require(weights.dtype == np.int32, "Weights are not 32-bit integers.")
    require(weights.shape == (comb(p, 3), len(a)), "A weight is missing, or has no triangle.")
    require(weights.min(initial=0) >= 0, "A weight is negative.")
    load = loads(weights, np.array([a * n + b, b * n + c, a * n + c]), n, p)
    ratio = Fraction(int(load.sum()), 3 * max(int(load.max()), 1) * comb(n, 2) * comb(p, 2))
    if n == claim.q and ratio < claim.ratio:
        arcs = {(u, v) for u, v in np.argwhere(beats).tolist()}
        exact = product_packed(arcs, most, proposals.exact_packing(beats.copy()))
        ratio = max(ratio, exact / (comb(n, 2) * comb(most, 2)))
        require(ratio >= claim.ratio, shortfall(arcs, ratio * comb(n, 2) / 2, claim))
    return ratio


@compiled
def loads(weights: Weights, arcs: Ints, n: int, p: int) -> Ints:
    """The load on each edge, by i, j and u·n + v. `arcs` holds each triple's ab, bc and ac."""
    load, row = np.zeros((p, p, n * n), np.int64), 0
    for i in range(p):
        for j in range(i + 1, p):
            for k in range(j + 1, p):
                for side, edges in enumerate((load[i, j], load[j, k], load[i, k])):
                    for triple in range(arcs.shape[1]):
                        edges[np.uint64(arcs[side, triple])] += weights[row, triple]
                row += 1
    return load


def extensions(poor: Matrix, deficits: Ints, allowance: int) -> Iterator[Matrix]:
    """For each poor Q, the Q + x whose subtournaments' deficits may add up to over `allowance`.

    Q + x − v is R + x for R = Q − v. It is looked up by the colours of R and the sum of those that
    x beats, which isomorphisms preserve. A false match overstates a deficit, and so does no harm.
    """
    n = poor.shape[1]
    others = np.array([np.delete(np.arange(n), v) for v in range(n)])
    known: dict[bytes, dict[int, int]] = defaultdict(lambda: defaultdict(int))
    for beats, deficit in zip([*poor, *poor.swapaxes(1, 2)], [*deficits] * 2, strict=True):
        for x, hues in enumerate(colours(beats[others[:, :, None], others[:, None]])):
            listed, key = known[np.sort(hues).tobytes()], int(hues[beats[x, others[x]]].sum())
            listed[key] = max(listed[key], deficit)
    tables = {rest: np.array(sorted(by.items()), np.uint64).T.copy() for rest, by in known.items()}
    for beats, deficit in zip(poor, deficits, strict=True):
        total = np.full(2**n, deficit)  # Bit u of the index says that x beats u.
        for v, hues in enumerate(colours(beats[others[:, :, None], others[:, None]])):
            sums = np.zeros(1, np.uint64)
            for hue in hues:
                sums = np.concatenate([sums, sums + hue])
            keys, owed = tables[np.sort(hues).tobytes()]
            places = np.searchsorted(keys[:-1], sums)
            found = np.where(keys[places] == sums, owed[places], 0).astype(np.int64)
            total.reshape(-1, 2, 2**v)[:] += found.reshape(-1, 1, 2**v)
        wins = (np.flatnonzero(total > allowance)[:, None] >> np.arange(n)) % 2 == 1
        stack = np.zeros((len(wins), n + 1, n + 1), bool)
        stack[:, :n, :n], stack[:, n, :n], stack[:, :n, n] = beats, wins, ~wins
        yield stack


def form(beats: Matrix, proposals: ProductProposals) -> bytes:
    """A relabelled copy. Any would do; a good one makes repeats show."""
    order = proposals.order(beats.copy()).tolist()
    require(sorted(order) == list(range(len(beats))), "An order is not a permutation.")
    return bytes(beats.take(order, 0).take(order, 1).tobytes())

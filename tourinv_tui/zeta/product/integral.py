"""Settling a packing LP without solving it: as many edge-disjoint triangles as a cover has edges.

The worst tournaments of `product` have such optima, which local search finds in a fraction of the
LP's time, and which make short certificates. Where it finds none, the LP is solved.
"""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.codes import Ints
from tourinv_tui.plumbing.jit import compiled
from tourinv_tui.zeta.packing.lp import LpSolution
from tourinv_tui.zeta.packing.rational import Rationals

Flags = NDArray[np.bool_]

_MOVES_AN_EDGE = 10


class _Incidence(NamedTuple):
    triangles: Ints
    starts: Ints
    members: Ints
    """The triangles on edge e are members[starts[e] : starts[e + 1]]."""


def integral_solution(triangles: Ints, guesses: Iterable[NDArray[np.float64]]) -> LpSolution | None:
    """Each row names a triangle's edges. A guess rates how little the cover needs each edge."""
    edges, rows = np.unique(triangles, return_inverse=True)
    rows = rows.reshape(triangles.shape)
    starts = np.concatenate([[0], np.bincount(rows.ravel()).cumsum()])
    graph = _Incidence(rows, starts, np.argsort(rows, axis=None, kind="stable") // 3)
    # The witness varies with this seed, the value does not.
    dice = np.random.default_rng(0).integers(2**62, size=_MOVES_AN_EDGE * len(edges))
    orders = (np.argsort(-slackness[edges], kind="stable") for slackness in guesses)
    cover = min((_minimal_cover(graph, order) for order in orders), key=np.count_nonzero)
    packing = _matching_packing(graph, cover, dice)
    disjoint = np.bincount(rows[packing].ravel(), minlength=1).max() <= 1
    if not (disjoint and cover[rows].any(axis=1).all() and packing.sum() == cover.sum()):
        return None
    return LpSolution(_as_rationals(packing), edges, _as_rationals(cover))


def _as_rationals(flags: Flags) -> Rationals:
    return Rationals(flags.astype(np.int64).astype(object), 1)


@compiled
def _minimal_cover(graph: _Incidence, order: Ints) -> Flags:
    """From all edges, drop in `order` those that no triangle depends on."""
    cover = np.zeros(len(order), np.bool_)
    dropped = np.zeros(len(graph.triangles), np.int64)
    for edge in order:
        through = graph.members[graph.starts[edge] : graph.starts[edge + 1]]
        for t in through:
            cover[edge] |= dropped[t] == 2
        for t in through:
            dropped[t] += not cover[edge]
    return cover


@compiled
def _matching_packing(graph: _Incidence, cover: Flags, dice: Ints) -> Flags:
    """Give each edge of the cover a triangle, evicting others; an edge grows dear by evictions."""
    packing = np.zeros(len(graph.triangles), np.bool_)
    owners, prices = np.full(len(cover), -1), np.full(len(cover), 1)
    edge = 0
    for die in dice:
        for _ in range(len(cover)):
            edge = edge + 1 if edge + 1 < len(cover) else 0
            if cover[edge] and owners[edge] < 0:
                break
        else:
            break
        chosen = _cheapest_triangle(graph, cover, owners, prices, edge, die)
        for side in graph.triangles[chosen]:
            evicted = owners[side]
            if evicted >= 0:
                packing[evicted] = False
                prices[side] += 1
                for freed in graph.triangles[evicted]:
                    owners[freed] = -1
            owners[side] = chosen
        packing[chosen] = True
    return packing


@compiled
def _cheapest_triangle(
    graph: _Incidence, cover: Flags, owners: Ints, prices: Ints, edge: int, die: int
) -> int:
    """Of those that meet the cover in this edge alone. Ties go by the die."""
    start, count = graph.starts[edge], graph.starts[edge + 1] - graph.starts[edge]
    best, least = 0, 1 << 60
    for step in range(count):
        t, cost = graph.members[start + (die + step) % count], 0
        for side in graph.triangles[t]:
            cost += (cover[side] << 40) + (owners[side] >= 0) * prices[side]
        if cost < least:
            best, least = t, cost
    return best

"""The filters under `paper` and `families`: greedy packings and covers of small graphs.

All is in integers. A packing takes from an edge only what it has left, and a cover goes on until
no triangle wants more, so both are feasible as built.
"""

from math import comb
from typing import NamedTuple

import numpy as np

from tourinv_tui.core.codes import Ints
from tourinv_tui.plumbing.jit import compiled
from tourinv_tui.zeta.families.trials import Trials, graphs_of
from tourinv_tui.zeta.spec import MAX_Q

UNIT = 2520
"""Bounds on ν* are counted in 1/UNIT."""

_LOWEST_BIT = np.array([(mask & -mask).bit_length() - 1 for mask in range(2**MAX_Q)], np.int8)
# Room for the 9! graphs of one tournament, with few buckets that overflow.
_MEMO_BUCKETS, _MEMO_WAYS = 250_007, 4


class PackingSpace(NamedTuple):
    """Arrays that the loops reuse. The edge u < v has the number u·q + v."""

    q: int
    later: Ints
    """For each vertex, a mask of its later neighbours, the last vertex lowest."""
    triangles: Ints
    live: Ints
    wanted: Ints
    degrees: Ints
    room: Ints


def packing_space(q: int) -> PackingSpace:
    shapes = q, (comb(q, 3), 3), comb(q, 3), comb(q, 3), q * q, q * q
    return PackingSpace(q, *(np.zeros(shape, np.int64) for shape in shapes))


def empty_memo() -> Ints:
    """Buckets of rows (graph, lower, upper), the newest first. Zeros fit the empty graph."""
    return np.zeros((_MEMO_BUCKETS, _MEMO_WAYS, 3), np.int64)


@compiled
def remember(memo: Ints, graph: int, lower: int, upper: int) -> None:
    bucket = memo[graph % len(memo)]
    for way in range(_MEMO_WAYS - 1, 0, -1):
        for column in range(3):
            bucket[way, column] = bucket[way - 1, column]
    bucket[0, 0], bucket[0, 1], bucket[0, 2] = graph, lower, upper


@compiled
def list_triangles(graph: int, space: PackingSpace) -> int:
    """Write the edges ab, bc, ac of each triangle a < b < c to `space`; returns how many."""
    q, later, triangles = space.q, space.later, space.triangles
    for u in range(q - 1, -1, -1):
        later[u] = graph & ((1 << (q - 1 - u)) - 1)
        graph >>= q - 1 - u
    count = 0
    for a in range(q - 2):
        seconds = later[a]
        while seconds:
            b = q - 1 - _LOWEST_BIT[seconds]
            seconds &= seconds - 1
            thirds = later[a] & later[b]
            while thirds:
                c = q - 1 - _LOWEST_BIT[thirds]
                thirds &= thirds - 1
                triangles[count, 0] = a * q + b
                triangles[count, 1] = b * q + c
                triangles[count, 2] = a * q + c
                count += 1
    return count


@compiled
def _reset(count: int, parts: int, space: PackingSpace) -> None:
    triangles, degrees = space.triangles, space.degrees
    for t in range(count):
        space.live[t], space.wanted[t] = t, parts
        for side in range(3):
            degrees[triangles[t, side]], space.room[triangles[t, side]] = 0, parts
    for t in range(count):
        for side in range(3):
            degrees[triangles[t, side]] += 1


@compiled
def pack(count: int, parts: int, space: PackingSpace) -> int:
    """Keep giving 1/parts to the least contested triangle. Each gets `parts − wanted` in all."""
    triangles, live, degrees, room = space.triangles, space.live, space.degrees, space.room
    _reset(count, parts, space)
    total = 0
    while count:
        best, least = 0, 1 << 60
        for t in live[:count]:
            contest = 0
            for side in range(3):
                contest += (degrees[triangles[t, side]] - 1) * (
                    2 * parts - room[triangles[t, side]]
                )
            if contest < least:
                best, least = t, contest
        total += 1
        space.wanted[best] -= 1
        for side in range(3):
            room[triangles[best, side]] -= 1
        kept = 0
        for t in live[:count]:
            full = min(room[triangles[t, 0]], room[triangles[t, 1]], room[triangles[t, 2]]) == 0
            live[kept] = t
            kept += not full
            for side in range(3):
                degrees[triangles[t, side]] -= full
        count = kept
    return total


@compiled
def _cover(count: int, parts: int, space: PackingSpace) -> int:
    """Keep giving 1/parts to the busiest edge of the least contested triangle that wants more."""
    triangles, live, degrees, wanted = space.triangles, space.live, space.degrees, space.wanted
    _reset(count, parts, space)
    total = 0
    while count:
        edge, least = 0, 1 << 60
        for t in live[:count]:
            busiest, contest = triangles[t, 0], -4 * wanted[t]
            for side in range(3):
                contest += degrees[triangles[t, side]]
                if degrees[triangles[t, side]] > degrees[busiest]:
                    busiest = triangles[t, side]
            contest = 16 * (contest - degrees[busiest]) - degrees[busiest]
            if contest < least:
                edge, least = busiest, contest
        total += 1
        kept = 0
        for t in live[:count]:
            for side in range(3):
                wanted[t] -= triangles[t, side] == edge
            live[kept] = t
            kept += wanted[t] > 0
            for side in range(3):
                degrees[triangles[t, side]] -= wanted[t] == 0
        count = kept
    return total


@compiled
def bracket(graphs: Ints, memo: Ints, space: PackingSpace) -> tuple[Ints, Ints]:
    """Lower and upper bounds on ν* of each graph, in 1/UNIT."""
    lowers, uppers = np.empty(len(graphs), np.int64), np.empty(len(graphs), np.int64)
    for index, graph in enumerate(graphs):
        bucket, way = graph % len(memo), 0
        while way < _MEMO_WAYS and memo[bucket, way, 0] != graph:
            way += 1
        if way == _MEMO_WAYS:
            count = list_triangles(graph, space)
            lower, upper = 0, count * UNIT
            for parts in range(1, 4):
                if lower < upper:
                    lower = max(lower, pack(count, parts, space) * (UNIT // parts))
                    upper = min(upper, _cover(count, parts, space) * (UNIT // parts))
            remember(memo, graph, lower, upper)
            way = 0
        lowers[index], uppers[index] = memo[bucket, way, 1], memo[bucket, way, 2]
    return lowers, uppers


@compiled
def first_to_exceed(
    codes: Ints, trials: Trials, tries: int, need: int, space: PackingSpace
) -> tuple[Ints, Ints]:
    """Per tournament, the most edge-disjoint triangles over a family's graphs, and in which trial.

    Each stops at the first of `tries` trials with more than `need`.
    """
    totals, chosen = np.zeros(len(codes), np.int64), np.zeros(len(codes), np.int64)
    for index, code in enumerate(codes):
        for trial in range(tries):
            total = 0
            for graph in graphs_of(trials, code, trial, trial + 1)[0]:
                total += pack(list_triangles(graph, space), 1, space)
            if total > totals[index]:
                totals[index], chosen[index] = total, trial
            if total > need:
                break
    return totals, chosen

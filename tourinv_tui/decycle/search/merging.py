"""Merging sets that have no arc between them, so that one inversion does the work of several."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import chain, islice

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle.bitsets import mask_of, members, rows_of
from tourinv_tui.decycle.cover import Cover, without_idle
from tourinv_tui.plumbing.control import Control

_MOST_TRIED = 2_000_000
"""How many merges are tried in all, unless that leaves a set fewer than `_FEWEST_TRIED`."""
_FEWEST_TRIED = 4


@dataclass(eq=False, slots=True)
class _Union:
    """Sets that have been merged: their vertices, and the vertices with an arc to one of those."""

    vertices: int = 0
    neighbours: int = 0


def merged(graph: OrientedGraph, cover: Cover, k: int, control: Control) -> Cover:
    """A cover with the same effect and no more sets, by first fit, largest set first.

    Inverting X∪Y does the same as inverting X and Y if no arc joins X−Y to Y−X and none lies
    inside X∩Y. No two sets of a tournament are so.
    """
    if not graph.absent_pairs:
        return cover
    adjacent = rows_of(graph.adjacent)
    sets = sorted((without_idle(held, adjacent) for held in cover.sets), key=len, reverse=True)
    tries = max(_FEWEST_TRIED, _MOST_TRIED // (1 + sum(map(len, sets))))
    unions: list[_Union] = []
    with_room: dict[_Union, None] = {}
    holding: defaultdict[int, list[_Union]] = defaultdict(list)
    for done, held in enumerate(filter(None, sets)):
        if not done % 256:
            control.checkpoint("Merging sets", done / len(sets))
        mask = mask_of(held)
        sharing = (islice(reversed(holding[vertex]), tries) for vertex in held)
        candidates = chain(*sharing, islice(reversed(with_room), tries))
        union = next((u for u in candidates if _can_take(u, mask, k, adjacent)), None)
        if union is None:
            unions.append(union := _Union())
        for vertex in members(mask & ~union.vertices):
            holding[vertex].append(union)
            union.neighbours |= adjacent[vertex]
        union.vertices |= mask
        with_room.pop(union, None)
        if union.vertices.bit_count() + 2 <= k:
            with_room[union] = None
    return Cover(cover.order, [tuple(members(union.vertices)) for union in unions])


def _can_take(union: _Union, mask: int, k: int, adjacent: list[int]) -> bool:
    if (union.vertices | mask).bit_count() > k:
        return False
    shared = union.vertices & mask
    if not shared:
        return not union.neighbours & mask
    only_there = union.vertices ^ shared
    return not any(adjacent[v] & (shared if shared >> v & 1 else only_there) for v in members(mask))

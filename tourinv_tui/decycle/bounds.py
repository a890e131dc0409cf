"""Proven lower bounds on inv_k, over all orders. docs/decycling.md has the proofs."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise
from math import comb

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.graph import MAX_VERTICES, OrientedGraph
from tourinv_tui.decycle.bitsets import lowest, mask_of, members, rows_of
from tourinv_tui.plumbing.control import Control

_ACTIVITY = "Finding a lower bound"
_CYCLE_LENGTHS = (4, 5, 6, 8, 12, MAX_VERTICES)
"""The longest cycle that each round of a packing takes. Short ones leave more for the rest."""


@dataclass(frozen=True)
class Obstacles:
    """What any decycling set of one graph has to overcome."""

    arcs: int
    """At least this many arcs end up reversed: a lower bound on inv_2."""
    separate_cycles: int
    """This many directed cycles share no vertex."""
    sets: int = 0
    """At least this many sets are needed, however large they may be."""

    def bound(self, k: int) -> int:
        """The lower bound on inv_k that follows."""
        return max(-(-self.arcs // comb(k, 2)), -(-self.separate_cycles // (k // 2)), self.sets)


def find_obstacles(graph: OrientedGraph, control: Control) -> Obstacles:
    """The obstacles that greedy packings of directed cycles show, triangles first."""
    beats, loses = rows_of(graph.matrix), rows_of(graph.matrix.T)
    separate, unused = _separate_triangles(beats, loses)
    # A tournament with a cycle has a triangle; other graphs may have only longer cycles.
    if graph.absent_pairs:
        separate += _longer_cycles(beats, loses, unused, control, share_vertices=False)
    arcs = _arc_disjoint_triangles(beats, loses, control)
    if graph.absent_pairs:
        arcs += _longer_cycles(beats, loses, (1 << graph.n) - 1, control, share_vertices=True)
    return Obstacles(max(arcs, separate), separate)


def triangles_at(graph: OrientedGraph) -> NDArray[np.float32]:
    """How many directed triangles each vertex lies in."""
    beats = graph.matrix.astype(np.float32)
    return np.asarray((beats @ beats * beats.T).sum(axis=1))


def _separate_triangles(beats: list[int], loses: list[int]) -> tuple[int, int]:
    """The size of a packing of vertex-disjoint triangles, and the vertices that it leaves."""
    unused = (1 << len(beats)) - 1
    found = 0
    for u in range(len(beats)):
        if not unused >> u & 1 or not loses[u] & unused:
            continue
        for v in members(beats[u] & unused):
            if closing := beats[v] & loses[u] & unused:
                unused ^= mask_of((u, v, lowest(closing)))
                found += 1
                break
    return found, unused


def _arc_disjoint_triangles(beats: list[int], loses: list[int], control: Control) -> int:
    """The size of a packing of arc-disjoint triangles, which it removes from the graph."""
    found = 0
    for u in range(len(beats)):
        control.checkpoint(_ACTIVITY, u / len(beats))
        for v in members(beats[u]):
            if closing := beats[v] & loses[u]:
                w = closing.bit_length() - 1
                _remove(((u, v), (v, w), (w, u)), beats, loses)
                found += 1
    return found


def _longer_cycles(
    beats: list[int], loses: list[int], allowed: int, control: Control, *, share_vertices: bool
) -> int:
    """The size of a packing of cycles on the `allowed` vertices, shortest first.

    If they may share vertices they share no arc, and their arcs are removed from the graph.
    """
    found = 0
    for longest in _CYCLE_LENGTHS:
        for u in members(allowed):
            control.checkpoint(_ACTIVITY, u / len(beats))
            while allowed >> u & 1:
                cycle = _shortest_cycle(u, beats, loses, allowed, longest)
                if cycle is None:
                    break
                found += bool(cycle)
                if cycle and share_vertices:
                    _remove(pairwise([*cycle, u]), beats, loses)
                else:
                    allowed ^= mask_of(cycle or [u])
    return found


def _remove(arcs: Iterable[tuple[int, int]], beats: list[int], loses: list[int]) -> None:
    for tail, head in arcs:
        beats[tail] ^= 1 << head
        loses[head] ^= 1 << tail


def _shortest_cycle(
    u: int, beats: list[int], loses: list[int], allowed: int, longest: int
) -> list[int] | None:
    """A shortest cycle from u through `allowed` vertices, or an empty list if there is none.

    Two breadth-first searches, one along the arcs and one against them, grow until they meet.
    They give up, with None, once a cycle would be longer than `longest`.
    """
    ahead, behind = [beats[u] & allowed], [loses[u] & allowed]
    allowed &= ~(ahead[0] | behind[0] | 1 << u)
    while ahead[-1] and behind[-1]:
        if len(ahead) + len(behind) >= longest:
            return None
        forward = ahead[-1].bit_count() <= behind[-1].bit_count()
        layers, goal, rows = (ahead, behind[-1], beats) if forward else (behind, ahead[-1], loses)
        reached = 0
        for v in members(layers[-1]):
            if met := rows[v] & goal:
                tail, head = (v, lowest(met)) if forward else (lowest(met), v)
                return [u, *_path(tail, ahead, loses)[::-1], *_path(head, behind, beats)]
            reached |= rows[v]
        layers.append(reached & allowed)
        allowed &= ~reached
    return []


def _path(end: int, layers: list[int], back: list[int]) -> list[int]:
    """A path from `end`, which is in the last layer of a search, back to the first layer."""
    path = [end]
    for layer in reversed(layers[:-1]):
        path.append(lowest(back[path[-1]] & layer))
    return path

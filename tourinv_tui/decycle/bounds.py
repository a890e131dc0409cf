"""The lower bounds on inv_k that take no search: from directed cycles, and from the scores."""

from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.graph import MAX_VERTICES, Matrix, OrientedGraph, Vertices
from tourinv_tui.decycle.bitsets import lowest, mask_of, members, rows_of
from tourinv_tui.decycle.reason import NO_BOUND, Bound, highest
from tourinv_tui.decycle.sizes import SetSize
from tourinv_tui.decycle.witnesses import DisjointCycles, ScoreGains, SeparateCycles, Witness
from tourinv_tui.plumbing.control import Control

_ACTIVITY = "Finding a lower bound"
_CYCLE_LENGTHS = (4, 5, 6, 8, 12, MAX_VERTICES)
"""The longest cycle that each round of a packing takes. Short ones leave more for the rest."""


def quick_bound(graph: OrientedGraph, k: SetSize, control: Control) -> Bound:
    """The bound that greedy packings of directed cycles give, or a tournament's scores."""
    beats, loses = rows_of(graph.matrix), rows_of(graph.matrix.T)
    separate, unused = _separate_triangles(beats, loses)
    # A tournament with a cycle has a triangle; other graphs may have only longer cycles.
    if graph.absent_pairs:
        separate += _longer_cycles(beats, loses, unused, control, share_vertices=False)
    disjoint = _arc_disjoint_triangles(beats, loses, control)
    if graph.absent_pairs:
        disjoint += _longer_cycles(beats, loses, (1 << graph.n) - 1, control, share_vertices=True)
    if not disjoint:
        return NO_BOUND.at(k)
    witnesses: list[Witness] = [SeparateCycles(tuple(separate)), DisjointCycles(tuple(disjoint))]
    if not graph.absent_pairs:
        witnesses.append(_score_gains(graph.scores))
    return highest(*(Bound.of(witness, k) for witness in witnesses))


def triangles_at(matrix: Matrix) -> NDArray[np.float32]:
    """How many directed triangles each vertex lies in."""
    beats = matrix.astype(np.float32)
    return np.asarray((beats @ beats * beats.T).sum(axis=1))


def _score_gains(scores: Sequence[int]) -> ScoreGains:
    """The cheapest way to deal out the final scores.

    Vertices whose scores have one parity can keep their order, so the two sorted lists are merged.
    """
    ranked = np.sort(scores)
    evens, odds = ranked[ranked % 2 == 0], ranked[ranked % 2 == 1]
    n, impossible = len(ranked), len(ranked) ** 2
    # By the number of even scores that are dealt. Past the odd ones, a score that no plan mends.
    least = np.array([0] + [impossible] * len(evens))
    padded = np.concatenate([np.full(n, -4 * impossible), odds, np.full(n, -4 * impossible)])
    for final in range(n):
        next_odds = padded[n + final - np.arange(len(least))]
        by_even = least[:-1] + np.maximum(final + 1 - evens, 0) // 2
        least += np.maximum(final + 1 - next_odds, 0) // 2
        least[1:] = np.minimum(least[1:], by_even)
    return ScoreGains(int(np.maximum(np.arange(n) - ranked, 0).sum()), int(least[-1]))


def _separate_triangles(beats: list[int], loses: list[int]) -> tuple[list[Vertices], int]:
    """A packing of vertex-disjoint triangles, and the vertices that it leaves."""
    unused = (1 << len(beats)) - 1
    found: list[Vertices] = []
    for u in range(len(beats)):
        if not unused >> u & 1 or not loses[u] & unused:
            continue
        for v in members(beats[u] & unused):
            if closing := beats[v] & loses[u] & unused:
                found.append((u, v, lowest(closing)))
                unused ^= mask_of(found[-1])
                break
    return found, unused


def _arc_disjoint_triangles(beats: list[int], loses: list[int], control: Control) -> list[Vertices]:
    """A packing of arc-disjoint triangles, which it removes from the graph."""
    found: list[Vertices] = []
    shared = list(range(len(beats)))  # One object for each vertex, however many triangles.
    for u in range(len(beats)):
        control.checkpoint(_ACTIVITY, u / len(beats))
        for v in members(beats[u]):
            if closing := beats[v] & loses[u]:
                w = closing.bit_length() - 1
                _remove(((u, v), (v, w), (w, u)), beats, loses)
                found.append((u, shared[v], shared[w]))
    return found


def _longer_cycles(
    beats: list[int], loses: list[int], allowed: int, control: Control, *, share_vertices: bool
) -> list[Vertices]:
    """A packing of cycles on the `allowed` vertices, shortest first.

    If they may share vertices they share no arc, and their arcs are removed from the graph.
    """
    found: list[Vertices] = []
    for longest in _CYCLE_LENGTHS:
        for u in members(allowed):
            control.checkpoint(_ACTIVITY, u / len(beats))
            while allowed >> u & 1:
                cycle = _shortest_cycle(u, beats, loses, allowed, longest)
                if cycle is None:
                    break
                found += [tuple(cycle)] if cycle else []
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

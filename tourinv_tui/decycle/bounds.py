"""Proven lower bounds on inv_k(T), over all orders. docs/decycling.md has the proofs."""

from dataclasses import dataclass
from math import comb

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle.bitsets import lowest, mask_of, members, rows_of
from tourinv_tui.plumbing.control import Control


@dataclass(frozen=True)
class Obstacles:
    """What any decycling set of one tournament has to overcome."""

    arcs: int
    """At least this many arcs end up reversed: a lower bound on inv_2."""
    separate_triangles: int
    """This many directed triangles share no vertex."""

    def bound(self, k: int) -> int:
        return max(-(-self.arcs // comb(k, 2)), -(-self.separate_triangles // (k // 2)))


def find_obstacles(graph: OrientedGraph, control: Control) -> Obstacles:
    """From greedy packings of directed triangles."""
    beats, loses = rows_of(graph.matrix), rows_of(graph.matrix.T)
    separate = _separate_triangles(beats, loses)
    return Obstacles(_arc_disjoint_triangles(beats, loses, control), separate)


def _separate_triangles(beats: list[int], loses: list[int]) -> int:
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
    return found


def _arc_disjoint_triangles(beats: list[int], loses: list[int], control: Control) -> int:
    """Uses up the arcs in `beats` and `loses`."""
    found = 0
    for u in range(len(beats)):
        control.checkpoint("Finding a lower bound", u / len(beats))
        for v in members(beats[u]):
            if closing := beats[v] & loses[u]:
                w = closing.bit_length() - 1
                for tail, head in ((u, v), (v, w), (w, u)):
                    beats[tail] ^= 1 << head
                    loses[head] ^= 1 << tail
                found += 1
    return found

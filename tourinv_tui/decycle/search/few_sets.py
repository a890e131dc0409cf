"""The search for a few sets that decycle a graph. This module loads numba.

Its cost grows steeply with the number of sets and only slowly with the number of vertices. It is
exhaustive, so it also proves that fewer sets do not suffice.
"""

from collections.abc import Iterator

import numpy as np

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import make_order
from tourinv_tui.core.seeds import random_stream
from tourinv_tui.decycle.bounds import triangles_at
from tourinv_tui.decycle.cover import Cover
from tourinv_tui.decycle.plan import Vertices
from tourinv_tui.decycle.search.vectors import advance, new_tree
from tourinv_tui.decycle.sizes import ANY, SetSize, most_vertices
from tourinv_tui.plumbing.control import Control

MOST_SETS = 8
"""Each vertex has 2^t vectors to try, so beyond this the search has no prospects."""
_TURNS = 40
_WORK_PER_TURN = 2_000_000
"""About a twentieth of a second."""
_WORK_OF_FIRST_RUN = 400_000


def few_sets(
    graph: OrientedGraph, fewer_than: int, seed: int, control: Control, turns: int = _TURNS
) -> Iterator[Cover | int]:
    """Ever higher lower bounds on inv; then a shortest cover, if it has `fewer_than` sets.

    The search ends early when its `turns` are spent. They count work, so results repeat.
    """
    for count in range(min(fewer_than, MOST_SETS + 1)):
        question, answer = FewSets(graph, count, seed), None
        while answer is None:
            if not turns:
                return
            turns -= 1
            control.checkpoint(f"Looking for {count} large sets")
            answer = question.take_turn()
        if answer:
            sets = question.sets()
            yield Cover(make_order(graph.inverted(*sets), "score"), sets)
            return
        yield count + 1


class FewSets:
    """The question whether `count` sets of at most k vertices suffice, worked on a turn at a time.

    A run can drown in the many ways to treat an acyclic part of the graph. So runs restart, each
    twice as long as the last, and begin with the vertices that caused most dead ends.
    """

    def __init__(self, graph: OrientedGraph, count: int, seed: int, k: SetSize = ANY) -> None:
        self._graph = graph
        self._count, self._most = count, most_vertices(k, graph.n)
        triangles = 1 + triangles_at(graph.matrix)
        noise = random_stream(seed, f"few sets {count}").random(graph.n)
        self._blame = noise * triangles / triangles.max()
        self._depth = self._work_of_run = self._work_left = 0
        self._start_run(_WORK_OF_FIRST_RUN)

    def take_turn(self) -> bool | None:
        """The answer, or None while it is open."""
        work = _WORK_PER_TURN
        while work:
            share = min(work, self._work_left)
            self._depth = advance(self._tree, self._depth, share)
            if not 0 <= self._depth < self._graph.n:
                return self._depth > 0
            work -= share
            self._work_left -= share
            if not self._work_left:
                dead_ends = self._tree.dead_ends
                self._blame = self._blame / 2 + dead_ends / (1 + dead_ends.max())
                self._start_run(2 * self._work_of_run)
        return None

    def sets(self) -> list[Vertices]:
        """The sets that were found, once the answer is yes."""
        vectors = np.empty(self._graph.n, np.int64)
        vectors[self._tree.vertices] = self._tree.vectors[:-1]
        found = [tuple(np.flatnonzero(vectors >> bit & 1).tolist()) for bit in range(self._count)]
        return [vertices for vertices in found if len(vertices) > 1]

    def _start_run(self, work: int) -> None:
        vertices = np.argsort(-self._blame, kind="stable")
        self._tree = new_tree(self._graph.matrix, self._count, self._most, vertices)
        self._depth = 0
        self._work_of_run = self._work_left = work

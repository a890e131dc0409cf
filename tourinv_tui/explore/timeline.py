"""Steps laid out in time: which arcs point left to right after any number of inversions."""

from __future__ import annotations

import copy
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from tourinv_tui.core.graph import Matrix, OrientedGraph
from tourinv_tui.core.orders import Order, left_graph
from tourinv_tui.decycle.bitsets import rows_of
from tourinv_tui.decycle.plan import Step, Vertices
from tourinv_tui.plumbing.control import Control

# A jump replays from the nearest saved state; these lie about this many vertex visits apart.
_VISITS_BETWEEN_STATES = 8000


class Cursor(NamedTuple):
    """The step on show, and how many of its inversions are done.

    The end of one step and the start of the next are the same graph, seen in two ways.
    """

    step: int = 0
    applied: int = 0


class Timeline:
    """The steps on one graph and one π, with T_L after any number of inversions. Immutable.

    Matrices are indexed by position in π, and T_L is kept as one bitset for each position.
    """

    def __init__(self, graph: OrientedGraph, order: Order) -> None:
        self.graph = graph
        self.order = order
        self.position_of = np.argsort(order).tolist()
        self.first_left = left_graph(graph, order)
        self.steps: tuple[Step, ...] = ()
        self.sets: list[Vertices] = []
        self.starts = [0]
        """How many inversions come before each step, and last, how many there are in all."""
        self.arcs_left = [int(np.count_nonzero(self.first_left)) // 2]
        """The size of T_L after 0, 1, 2, … inversions."""
        self._adjacent = rows_of(graph.adjacent[np.ix_(order, order)])
        self._state_times = [0]
        self._states = [rows_of(self.first_left)]

    @property
    def count(self) -> int:
        return len(self.sets)

    def time_of(self, cursor: Cursor) -> int:
        return self.starts[cursor.step] + cursor.applied

    def cursor_after(self, time: int) -> Cursor:
        """The cursor on the step that holds inversion number `time`, kept within the timeline."""
        time = min(max(time, 0), self.count)
        step = max(bisect_left(self.starts, time) - 1, 0)
        return Cursor(step, time - self.starts[step])

    def continued(
        self, keep: int, steps: Sequence[Step], control: Control | None = None
    ) -> Timeline:
        """The first `keep` steps of this timeline, and then `steps`."""
        time = self.starts[keep]
        states = bisect_right(self._state_times, time)
        branch = copy.copy(self)
        branch.steps = (*self.steps[:keep], *steps)
        branch.sets, branch.starts = self.sets[:time], self.starts[: keep + 1]
        branch.arcs_left = self.arcs_left[: time + 1]
        branch._state_times, branch._states = self._state_times[:states], self._states[:states]
        branch._record(self._rows_at(time), steps, control or Control())
        return branch

    def _record(self, rows: list[int], steps: Sequence[Step], control: Control) -> None:
        visits = 0
        for done, step in enumerate(steps):
            for vertices in step.sets:
                self.sets.append(vertices)
                self.arcs_left.append(self.arcs_left[-1] + self._invert(rows, vertices))
                visits += len(vertices)
            self.starts.append(len(self.sets))
            if visits >= _VISITS_BETWEEN_STATES:
                visits = 0
                self._state_times.append(len(self.sets))
                self._states.append(rows.copy())
                control.checkpoint("Laying out the plan", done / len(steps))

    def _invert(self, rows: list[int], vertices: Vertices) -> int:
        """Invert a set in `rows`, and return by how much T_L grew."""
        positions = [self.position_of[vertex] for vertex in vertices]
        inside = sum(1 << position for position in positions)
        ends = 0
        for position in positions:
            ends -= rows[position].bit_count()
            rows[position] ^= inside & self._adjacent[position]
            ends += rows[position].bit_count()
        return ends // 2

    def _rows_at(self, time: int) -> list[int]:
        nearest = bisect_right(self._state_times, time) - 1
        rows = self._states[nearest].copy()
        for vertices in self.sets[self._state_times[nearest] : time]:
            self._invert(rows, vertices)
        return rows

    def left_at(self, time: int) -> Matrix:
        """T_L(π) after `time` inversions, as a symmetric matrix."""
        n = self.graph.n
        packed = b"".join(row.to_bytes((n + 7) // 8, "little") for row in self._rows_at(time))
        rows = np.frombuffer(packed, np.uint8).reshape(n, -1)
        return np.unpackbits(rows, axis=1, count=n, bitorder="little").view(np.bool_)

    def graph_at(self, time: int) -> OrientedGraph:
        """The graph after `time` inversions."""
        changed = self.left_at(time) ^ self.first_left
        by_vertex = changed[np.ix_(self.position_of, self.position_of)]
        return type(self.graph)(
            self.graph.matrix ^ by_vertex, self.graph.labels, self.graph.invented
        )

    def times_flipping(self, u: int, v: int) -> list[int]:
        """The numbers, from 1, of the inversions that reverse the arc between u and v."""
        if not self.graph.adjacent[u, v]:
            return []
        return [time for time, held in enumerate(self.sets, 1) if u in held and v in held]

"""inv_2 by integer programming: a 0/1 variable for each arc, and no directed triangle left.

Of the n³/3 triangle constraints only those found violated are added, first to the linear
relaxation and then to the integer program. Every optimum on the way is a lower bound.
"""

from collections.abc import Iterator
from math import ceil, isfinite

import highspy
import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.graph import Matrix
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.deadline import Deadline

_TOLERANCE = 1e-4
"""Far above HiGHS' own, so that rounding never lifts a bound."""
_CUTS_PER_ROUND = 10_000
_SECONDS_TO_REPORT = 0.3


def bounds_and_rankings(beats: Matrix, deadline: Deadline) -> Iterator[int | list[int]]:
    """Lower bounds on inv_2, and rankings of which the last meets them, if time allows."""
    program = _Program(beats)
    above = beats.astype(np.float32)
    while True:
        triangles = _violated_triangles(above, deadline)
        if len(triangles):
            program.forbid(triangles)
        elif program.integral:
            return
        else:
            program.make_integral()
        deadline.checkpoint("Solving the integer program")
        bound, solved = program.solve(max(0.01, deadline.seconds_left - _SECONDS_TO_REPORT))
        yield bound
        if not solved:
            return
        above = program.above()
        yield np.argsort(-above.sum(axis=1), kind="stable").tolist()


class _Program:
    """A variable says whether its arc is reversed."""

    def __init__(self, beats: Matrix) -> None:
        self.integral = False
        self._beats = beats
        self._arcs = np.nonzero(beats)
        self._columns = np.arange(len(self._arcs[0]), dtype=np.int32)
        self._column_of = np.zeros(beats.shape, np.int32)
        self._column_of[self._arcs] = self._column_of.T[self._arcs] = self._columns
        self._highs = highs = highspy.Highs()  # type: ignore[no-untyped-call]
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("mip_rel_gap", 0.0)
        ones = np.ones(len(self._columns))
        highs.addVars(len(ones), 0 * ones, ones)
        highs.changeColsCost(len(ones), self._columns, ones)

    def forbid(self, triangles: NDArray[np.int64]) -> None:
        """Of u above v, v above w and w above u, at most two hold."""
        tails, heads = triangles, np.roll(triangles, -1, axis=1)
        along = self._beats[tails, heads]
        count = len(triangles)
        self._highs.addRows(
            count,
            np.full(count, -np.inf),
            2.0 - along.sum(axis=1),
            3 * count,
            np.arange(0, 3 * count, 3, dtype=np.int32),
            self._column_of[tails, heads].ravel(),
            np.where(along, -1.0, 1.0).ravel(),
        )

    def make_integral(self) -> None:
        self.integral = True
        kinds = np.full(len(self._columns), highspy.HighsVarType.kInteger, np.uint8)
        self._highs.changeColsIntegrality(len(kinds), self._columns, kinds)

    def solve(self, seconds: float) -> tuple[int, bool]:
        """A lower bound, and whether the optimum was reached."""
        highs = self._highs
        # HiGHS times a linear program over all runs together, and an integer one from its start.
        highs.setOptionValue("time_limit", seconds + (0 if self.integral else highs.getRunTime()))
        highs.run()
        status, info = highs.getModelStatus(), highs.getInfo()
        solved = status == highspy.HighsModelStatus.kOptimal
        if not solved and status != highspy.HighsModelStatus.kTimeLimit:
            return 0, False  # After any other ending its figures prove nothing.
        bound = info.mip_dual_bound if self.integral else info.objective_function_value * solved
        return ceil(bound * (1 - 1e-7) - _TOLERANCE) if isfinite(bound) else 0, solved

    def above(self) -> NDArray[np.float32]:
        """How far the last optimum ranks each vertex above each other, from 0 to 1."""
        reversed_share = np.array(self._highs.getSolution().col_value)
        above = np.zeros(self._beats.shape, np.float32)
        above[self._arcs], above.T[self._arcs] = 1 - reversed_share, reversed_share
        return above


def _violated_triangles(above: NDArray[np.float32], control: Control) -> NDArray[np.int64]:
    """A round's worth, spread over the vertices; none only if there are none."""
    n = len(above)
    found = []
    for u in range(n):
        control.checkpoint("Looking for directed triangles", u / n)
        seconds, thirds = (u + np.flatnonzero(side[u:]) for side in (above[u], above[:, u]))
        around = above[u, seconds, None] + above[np.ix_(seconds, thirds)] + above[thirds, u]
        v, w = np.nonzero(around > 2 + _TOLERANCE)
        spread = slice(None, None, 1 + len(v) * n // (3 * _CUTS_PER_ROUND))
        v, w = seconds[v[spread]], thirds[w[spread]]
        found.append(np.column_stack([np.full(len(v), u), v, w]))
    return np.concatenate(found)

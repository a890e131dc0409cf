"""inv_2 by integer programming: a 0/1 variable for each arc, and no directed cycle left.

Only the constraints that are found violated are added, first to the linear relaxation and then to
the integer program. Every optimum on the way is a lower bound.
"""

from collections.abc import Generator
from math import ceil, comb, isfinite
from typing import Any

import highspy
import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.components import strong_components
from tourinv_tui.core.graph import Matrix
from tourinv_tui.plumbing.control import Control

Above = NDArray[np.float32]
"""How far each vertex is ranked above each one that it has an arc with, from 0 to 1."""

_TOLERANCE = 1e-4
"""Far above HiGHS' own, so that rounding never lifts a bound."""
_CUTS_PER_ROUND = 10_000
_POLL_SECONDS = 0.1


def bounds_and_rankings(
    beats: Matrix, control: Control, most_nodes: int | None = None
) -> Generator[int | list[int] | None, None, None]:
    """Lower bounds on inv_2, and rankings of which the last meets them, if time allows.

    None marks a turn: a round of cycles, or a tenth of a second within one. With `most_nodes` for
    each integer program, only rounds count and only their ends are reported, so results repeat.
    """
    program = _Program(beats, most_nodes)
    above = beats.astype(np.float32)
    violated = _violated_triangles if beats.sum() == comb(len(beats), 2) else _violated_cycles
    while True:
        if cycles := violated(above, control):
            program.forbid(cycles)
        elif program.integral:
            return
        else:
            program.make_integral()
        if not (yield from program.solve(control)):
            return
        above = program.above()
        yield [v for part in strong_components(above > 0.5) for v in reversed(part)]
        yield None


class _Program:
    """A variable says whether its arc is reversed."""

    def __init__(self, beats: Matrix, most_nodes: int | None) -> None:
        self.integral = False
        self._repeats = most_nodes is not None
        self._beats = beats
        self._arcs = np.nonzero(beats)
        self._columns = np.arange(len(self._arcs[0]), dtype=np.int32)
        self._column_of = np.zeros(beats.shape, np.int32)
        self._column_of[self._arcs] = self._column_of.T[self._arcs] = self._columns
        self._dual_bound = 0.0
        self._highs = highs = highspy.Highs()  # type: ignore[no-untyped-call]
        highs.setOptionValue("output_flag", False)
        highs.setOptionValue("mip_rel_gap", 0.0)
        highs.setOptionValue("threads", 1)  # It keeps one pool a process, of the first size asked.
        if most_nodes is not None:
            highs.setOptionValue("mip_max_nodes", min(most_nodes, highspy.kHighsIInf))
        highs.HandleUserInterrupt = True
        highs.cbMipInterrupt += self._note_bound
        ones = np.ones(len(self._columns))
        highs.addVars(len(ones), 0 * ones, ones)
        highs.changeColsCost(len(ones), self._columns, ones)

    def _note_bound(self, event: Any) -> None:
        self._dual_bound = event.data_out.mip_dual_bound

    def forbid(self, cycles: list[list[int]]) -> None:
        """Rule out that each vertex of a cycle is ranked above the next."""
        lengths = np.array(list(map(len, cycles)), np.int32)
        starts = np.cumsum(lengths, dtype=np.int32) - lengths
        tails = [v for cycle in cycles for v in cycle]
        heads = [v for first, *others in cycles for v in (*others, first)]
        along = self._beats[tails, heads]
        self._highs.addRows(
            len(cycles),
            np.full(len(cycles), -np.inf),
            (lengths - 1 - np.add.reduceat(along.astype(int), starts)).astype(float),
            len(tails),
            starts,
            self._column_of[tails, heads],
            np.where(along, -1.0, 1.0),
        )

    def make_integral(self) -> None:
        self.integral = True
        kinds = np.full(len(self._columns), highspy.HighsVarType.kInteger, np.uint8)
        self._highs.changeColsIntegrality(len(kinds), self._columns, kinds)

    def solve(self, control: Control) -> Generator[int | None, None, bool]:
        """Yield lower bounds as they improve, and return whether the optimum was reached.

        HiGHS runs on a thread, because it overruns a time limit of its own by seconds.
        """
        highs = self._highs
        highs.startSolve()
        try:
            while not highs.wait(_POLL_SECONDS)[0]:
                control.checkpoint("Solving the integer program")
                if not self._repeats:
                    yield from (_rounded_up(self._dual_bound), None)
        finally:
            highs.cancelSolve()  # type: ignore[no-untyped-call]
            highs.wait()
        if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            return False  # After any other ending its figures prove nothing.
        info = highs.getInfo()
        yield _rounded_up(info.mip_dual_bound if self.integral else info.objective_function_value)
        return True

    def above(self) -> Above:
        """The last optimum."""
        reversed_share = np.array(self._highs.getSolution().col_value)
        above = np.zeros(self._beats.shape, np.float32)
        above[self._arcs], above.T[self._arcs] = 1 - reversed_share, reversed_share
        return above


def _rounded_up(bound: float) -> int:
    return ceil(bound * (1 - 1e-7) - _TOLERANCE) if isfinite(bound) else 0


def _violated_triangles(above: Above, control: Control) -> list[list[int]]:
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
        found += np.column_stack([np.full(len(v), u), v, w]).tolist()
    return found


def _violated_cycles(above: Above, control: Control) -> list[list[int]]:
    """Cycles of any length that are too little reversed; none only if there are none."""
    from scipy.sparse import csr_array
    from scipy.sparse.csgraph import dijkstra

    n, (tails, heads) = len(above), np.nonzero(above > _TOLERANCE)
    # The small toll makes the shortest of the cheapest paths win.
    tolls = np.maximum(1.0 - above[tails, heads], 0) + _TOLERANCE / n
    arcs = csr_array((tolls, (tails.astype(np.int32), heads.astype(np.int32))), (n, n))
    found: dict[frozenset[int], list[int]] = {}
    for u in range(n):
        control.checkpoint("Looking for directed cycles", u / n)
        costs, before = dijkstra(arcs, indices=u, return_predecessors=True, limit=1)
        closing = np.flatnonzero(costs + _TOLERANCE < above[:, u])
        for last in closing[np.argsort(costs[closing])][: 1 + _CUTS_PER_ROUND // n].tolist():
            cycle = [last]
            while cycle[-1] != u:
                cycle.append(int(before[cycle[-1]]))
            found[frozenset(cycle)] = cycle[::-1]
    return list(found.values())

"""Closing the gap on inv_k with a SAT solver, from below and from above in turn."""

from collections.abc import Iterator
from math import comb

import numpy as np
from pysat.solvers import Solver

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import make_order
from tourinv_tui.decycle.cover import Cover
from tourinv_tui.decycle.plan import Vertices
from tourinv_tui.exact.encoding import Encoding
from tourinv_tui.plumbing.control import Control

_MOST_VERTICES = 80
_MOST_SETS_TIMES_PAIRS = 40_000
_CONFLICTS_PER_TURN = 4_000
_TURNS_BELOW_FOR_ONE_ABOVE = 2


class _Question:
    """Whether `count` sets suffice, worked on a turn at a time with all that was learnt kept."""

    def __init__(self, graph: OrientedGraph, k: int, count: int) -> None:
        self.count = count
        self._encoding = Encoding(graph.matrix, k, count)
        self._solver = Solver(name="cadical195", bootstrap_with=self._encoding.clauses())

    def take_turn(self) -> bool | None:
        self._solver.conf_budget(_CONFLICTS_PER_TURN)
        answer: bool | None = self._solver.solve_limited()
        return answer

    def sets(self) -> list[Vertices]:
        return self._encoding.sets(self._solver.get_model())


def close_gap(
    graph: OrientedGraph, k: int, lower: int, upper: int, control: Control
) -> Iterator[Cover | int]:
    """Shorter covers and higher lower bounds, until they meet or the formula grows too large.

    Only the most cyclic part of a large tournament is encoded. Its bounds hold for the whole,
    because a decycling set decycles every subtournament.
    """
    chosen = _most_cyclic(graph)
    part = graph.induced(chosen)
    most_sets = _MOST_SETS_TIMES_PAIRS // comb(part.n, 2)
    questions: dict[int, _Question] = {}
    while lower < upper and lower <= most_sets:
        questions = {count: asked for count, asked in questions.items() if lower <= count < upper}
        for count in [lower] * _TURNS_BELOW_FOR_ONE_ABOVE + [min(upper - 1, most_sets)]:
            control.checkpoint(f"Asking whether {count} sets suffice")
            if count not in questions:
                questions[count] = _Question(part, k, count)
            answer = questions[count].take_turn()
            if answer is False:
                lower = count + 1
                yield lower
                break
            if answer:
                sets = [tuple(chosen[v] for v in found) for found in questions[count].sets()]
                upper = len(sets)
                result = graph.inverted(*sets)
                if result.is_acyclic:
                    yield Cover(make_order(result, "score"), sets)
                break


def _most_cyclic(graph: OrientedGraph) -> list[int]:
    """The vertices that lie in most directed triangles, weakest first."""
    beats = graph.matrix.astype(np.float32)
    triangles = (beats @ beats * beats.T).sum(axis=1)
    chosen = np.argsort(-triangles, kind="stable")[:_MOST_VERTICES].tolist()
    return sorted(chosen, key=graph.scores.__getitem__)

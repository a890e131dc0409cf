"""Closing the gap on inv_k, by asking from below and from above how many sets suffice."""

from collections.abc import Callable, Iterator
from functools import partial
from math import comb
from typing import Protocol

import numpy as np
from pysat.solvers import Solver

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import make_order
from tourinv_tui.decycle.bounds import triangles_at
from tourinv_tui.decycle.cover import Cover
from tourinv_tui.decycle.plan import Vertices
from tourinv_tui.exact.encoding import Encoding
from tourinv_tui.plumbing.control import Control

_MOST_VERTICES = 80
_MOST_SETS_TIMES_PAIRS = 40_000
_CONFLICTS_PER_TURN = 4_000
_TURNS_BELOW_FOR_ONE_ABOVE = 2


class _Question(Protocol):
    """Whether some number of sets suffices, worked on a turn at a time."""

    def take_turn(self) -> bool | None:
        """The answer, or None while it is open."""

    def sets(self) -> list[Vertices]:
        """The sets that were found, once the answer is yes."""


class _Formula:
    """The question for a SAT solver, about the `chosen` vertices alone.

    A no holds for the whole graph, because a decycling set decycles every subgraph.
    """

    def __init__(self, graph: OrientedGraph, chosen: list[int], k: int, count: int) -> None:
        self._chosen = chosen
        self._encoding = Encoding(graph.induced(chosen).matrix, k, count)
        self._solver = Solver(name="cadical195", bootstrap_with=self._encoding.clauses())

    def take_turn(self) -> bool | None:
        self._solver.conf_budget(_CONFLICTS_PER_TURN)
        answer: bool | None = self._solver.solve_limited()
        return answer

    def sets(self) -> list[Vertices]:
        found = self._encoding.sets(self._solver.get_model())
        return [tuple(self._chosen[v] for v in held) for held in found]


def by_formulas(
    graph: OrientedGraph, k: int, lower: int, upper: int, control: Control
) -> Iterator[Cover | int]:
    """Shorter covers and higher lower bounds, until they meet or the formula grows too large."""
    by_triangles = np.argsort(-triangles_at(graph), kind="stable")
    chosen = sorted(by_triangles[:_MOST_VERTICES].tolist(), key=graph.scores.__getitem__)
    most_sets = _MOST_SETS_TIMES_PAIRS // max(1, comb(len(chosen), 2))
    return _close(graph, partial(_Formula, graph, chosen, k), most_sets, lower, upper, control)


def by_vectors(
    graph: OrientedGraph, seed: int, lower: int, upper: int, control: Control
) -> Iterator[Cover | int]:
    """The same for sets of any size, and for graphs of any size. This loads numba."""
    from tourinv_tui.decycle.search.few_sets import MOST_SETS, FewSets

    return _close(graph, partial(FewSets, graph, seed=seed), MOST_SETS, lower, upper, control)


def _close(
    graph: OrientedGraph,
    ask: Callable[[int], _Question],
    most_sets: int,
    lower: int,
    upper: int,
    control: Control,
) -> Iterator[Cover | int]:
    questions: dict[int, _Question] = {}
    while lower < upper and lower <= most_sets:
        questions = {count: asked for count, asked in questions.items() if lower <= count < upper}
        for count in [lower] * _TURNS_BELOW_FOR_ONE_ABOVE + [min(upper - 1, most_sets)]:
            control.checkpoint(f"Asking whether {count} sets suffice")
            if count not in questions:
                questions[count] = ask(count)
            answer = questions[count].take_turn()
            if answer is False:
                lower = count + 1
                yield lower
                break
            if answer:
                sets = questions[count].sets()
                upper = len(sets)
                result = graph.inverted(*sets)
                if result.is_acyclic:
                    yield Cover(make_order(result, "score"), sets)
                break

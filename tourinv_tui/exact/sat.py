"""inv_k by a SAT solver, for any k and any oriented graph."""

from functools import partial
from math import comb

import numpy as np
from pysat.solvers import Solver

from tourinv_tui.core.graph import OrientedGraph, Vertices
from tourinv_tui.decycle.bounds import triangles_at
from tourinv_tui.decycle.witnesses import Searched, Subgraph, Subgraphs, Witness
from tourinv_tui.exact.encoding import Encoding, off_the_main_thread
from tourinv_tui.exact.gap import Gap, Turns
from tourinv_tui.exact.questions import Oracle, asking

_MOST_VERTICES = 80
_MOST_SETS_TIMES_PAIRS = 40_000
_FEWEST_CONFLICTS, _MOST_CONFLICTS = 500, 4_000
_CONFLICTS_TIMES_SIZE = 5_000_000
"""A conflict costs more in a larger formula, and a turn should stay near a fifth of a second."""
_COST = 6


def by_formulas(gap: Gap) -> Turns:
    """A stage that asks CaDiCaL about the most cyclic vertices, while the formula is small."""
    graph = gap.graph
    by_triangles = np.argsort(-triangles_at(graph.matrix), kind="stable")
    chosen = tuple(sorted(by_triangles[:_MOST_VERTICES].tolist(), key=graph.scores.__getitem__))

    def needs(count: int) -> Witness:
        searched = Searched(count, gap.k, "sat")
        return searched if len(chosen) == graph.n else Subgraphs((Subgraph(chosen, searched),))

    most_sets = _MOST_SETS_TIMES_PAIRS // max(1, comb(len(chosen), 2))
    ask = partial(_Formula, graph, chosen, gap.most)
    return asking(gap, Oracle(ask, needs, most_sets, cost=_COST))


class _Formula:
    """The question whether `count` sets decycle the `chosen` vertices alone."""

    def __init__(self, graph: OrientedGraph, chosen: Vertices, k: int, count: int) -> None:
        self._chosen = chosen
        affordable = _CONFLICTS_TIMES_SIZE // (1 + count * comb(len(chosen), 2))
        self._conflicts = max(_FEWEST_CONFLICTS, min(_MOST_CONFLICTS, affordable))
        self._encoding = Encoding(graph.induced(chosen).matrix, k, count)
        self._solver = Solver(name="cadical195", bootstrap_with=self._encoding.clauses())

    def take_turn(self) -> bool | None:
        self._solver.conf_budget(self._conflicts)
        answer: bool | None = off_the_main_thread(self._solver.solve_limited)
        return answer

    def sets(self) -> list[Vertices]:
        found = self._encoding.sets(self._solver.get_model())
        return [tuple(self._chosen[v] for v in held) for held in found]

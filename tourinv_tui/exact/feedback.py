"""inv_2, the least feedback arc set: the stages for a strongly connected graph."""

from contextlib import closing
from math import inf

from tourinv_tui.decycle.cover import arc_cover
from tourinv_tui.decycle.ranking import is_easy, optimal_ranking
from tourinv_tui.decycle.search.best import improving_orders
from tourinv_tui.decycle.weights import weighted_triangles
from tourinv_tui.decycle.witnesses import FewestUpsets
from tourinv_tui.exact.gap import Gap, Turns, idle

_MOST_BY_SUBSETS, _MOST_HEADS = 24, 450_000
"""Within these, the subsets are searched sooner than the branching is even loaded."""
_MOST_BRANCHED = 62
"""Branching keeps a set of vertices in one machine word."""
_MOST_ABSENT = 0.15
_COST_OF_ANNEALING = 4


def for_pairs(gap: Gap) -> Turns:
    """The stage for k = 2: a table over subsets if it is small; else good orders, then a proof."""
    graph, control = gap.graph, gap.terms.control
    most_heads = inf if is_easy([list(range(graph.n))]) else _MOST_HEADS
    if graph.n <= _MOST_BY_SUBSETS and (best := optimal_ranking(graph.matrix, control, most_heads)):
        yield (cover := arc_cover(graph, tuple(reversed(best))))
        yield gap.because(FewestUpsets(len(cover.sets), "heads"))
        return
    for order, is_last in improving_orders(graph, gap.terms.seed, control):
        yield arc_cover(graph, order)
        if not is_last and (packing := weighted_triangles(graph, control)):
            yield gap.because(packing)
        yield from idle(_COST_OF_ANNEALING)
    yield from _to_the_optimum(gap)


def _to_the_optimum(gap: Gap) -> Turns:
    graph, control = gap.graph, gap.terms.control
    # Triangles bound a dense graph well enough. A sparse one needs its longer cycles too.
    if graph.n <= _MOST_BRANCHED and graph.absent_pairs <= graph.arc_count * _MOST_ABSENT:
        from tourinv_tui.exact import branching

        search, ranking = "branching", list(reversed(gap.cover.order))
        findings = branching.bounds_and_rankings(graph.matrix, ranking, gap.upper, control)
    else:
        from tourinv_tui.exact import program

        search = "program"
        findings = program.bounds_and_rankings(graph.matrix, control, gap.terms.work)
    with closing(findings):
        for found in findings:
            if isinstance(found, int):
                yield gap.because(FewestUpsets(found, search))
            else:
                yield None if found is None else arc_cover(graph, tuple(reversed(found)))

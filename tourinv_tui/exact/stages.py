"""Which solvers work on a graph, and how they share the turns."""

from itertools import count
from math import comb

from tourinv_tui.core.components import strong_components
from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle.cover import Cover
from tourinv_tui.decycle.ranking import is_easy
from tourinv_tui.decycle.search.best import Search
from tourinv_tui.decycle.sizes import ANY, SetSize
from tourinv_tui.decycle.witnesses import FewestUpsets, Searched, Subgraphs
from tourinv_tui.exact.components import by_parts
from tourinv_tui.exact.feedback import for_pairs
from tourinv_tui.exact.gap import Gap, Turns, idle, in_turns
from tourinv_tui.exact.questions import Oracle, asking

TINY = 7
"""Up to this many vertices, SAT answers sooner than compiled code is even loaded."""
_COST_OF_ANNEALING = 10


def is_quick(graph: OrientedGraph, k: SetSize) -> bool:
    """Whether a one-off solution loads no compiler, and has a checkpoint every few milliseconds."""
    return is_easy(strong_components(graph.matrix)) if k == 2 else graph.n <= TINY


def everything(gap: Gap) -> Turns:
    """The stage that ends only when the gap is closed, or no solver can go on."""
    return by_parts(gap, for_pairs if gap.most == 2 else _for_larger_sets)


def _for_larger_sets(gap: Gap) -> Turns:
    if gap.graph.n <= TINY:
        yield from _from_inv_2(gap)
        yield from _by_formulas(gap)
        return
    search = Search(gap.graph, None, gap.terms.seed, gap.terms.control)
    yield from _annealed(gap, search)
    exhaustive = _by_vectors(gap) if gap.most == gap.graph.n else _by_formulas(gap)
    yield from in_turns((_from_inv_2(gap), 12), (exhaustive, 12), (_again(gap, search), 1))


def _annealed(gap: Gap, search: Search) -> Turns:
    """The search for a short plan."""
    yield from map(gap.because, search.witnesses())
    for found in search.covers(gap.most):
        if isinstance(found, Cover):
            yield found
            yield from idle(_COST_OF_ANNEALING)
        else:
            yield gap.because(found)


def _again(gap: Gap, search: Search) -> Turns:
    """That search with ever new seeds, for the gaps that are beyond every exact solver."""
    for seed in count(gap.terms.seed + 1):
        yield from idle(_COST_OF_ANNEALING)
        yield from search.reseeded(seed).rung(gap.most)


def _from_inv_2(gap: Gap) -> Turns:
    """Bounds from the arcs that any plan reverses, for as long as those could beat the best."""
    arcs, most_flipped = Gap(gap.graph, 2, gap.terms), comb(gap.most, 2)
    if arcs.upper <= gap.lower * most_flipped:
        return
    for found in arcs.narrow(everything):
        witness = arcs.bound.reason.witness
        # Rounding part by part would lose more than rounding the sum.
        is_sum = isinstance(witness, Subgraphs)
        yield gap.because(FewestUpsets(arcs.lower, "components") if is_sum else witness)
        if arcs.upper <= gap.lower * most_flipped:
            return
        if found is None:
            yield None


def _by_formulas(gap: Gap) -> Turns:
    from tourinv_tui.exact.sat import by_formulas

    yield from by_formulas(gap)


def _by_vectors(gap: Gap) -> Turns:
    from tourinv_tui.decycle.search.few_sets import MOST_SETS, FewSets

    oracle = Oracle(
        lambda count: FewSets(gap.graph, count, gap.terms.seed),
        lambda count: Searched(count, ANY, "vectors"),
        MOST_SETS,
    )
    yield from asking(gap, oracle)

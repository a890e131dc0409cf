"""Which solvers work on a graph, and how they share the turns."""

from collections.abc import Iterator
from contextlib import nullcontext
from functools import cache
from itertools import count
from math import comb

from tourinv_tui.core.components import strong_components
from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle.bitsets import members, rows_of
from tourinv_tui.decycle.ranking import is_easy
from tourinv_tui.decycle.search.best import LARGE_SET, Search
from tourinv_tui.decycle.sizes import ANY, SetSize
from tourinv_tui.decycle.witnesses import FewestUpsets, Parity, Subgraphs
from tourinv_tui.exact.components import by_parts
from tourinv_tui.exact.feedback import for_pairs
from tourinv_tui.exact.gap import Gap, Turns, idle, in_turns
from tourinv_tui.exact.subgraphs import by_subgraphs

_TINY = 7
"""Up to this many vertices, SAT answers sooner than compiled code is even loaded."""
_MOST_WITH_A_QUICK_TABLE = 22
_MOST_RANKED_AT_ONCE = 20
_MOST_ABSENT_PAIRS = 12
_COST_OF_ANNEALING = 10


def is_quick(graph: OrientedGraph, k: SetSize) -> bool:
    """Whether a one-off solution loads no compiler, and has a checkpoint every few milliseconds."""
    return is_easy(strong_components(graph.matrix)) if k == 2 else graph.n <= _TINY


def everything(gap: Gap) -> Turns:
    """The stage that ends only when the gap is closed, or no solver can go on."""
    return by_parts(gap, for_pairs if gap.most == 2 else _for_larger_sets)


def _for_larger_sets(gap: Gap) -> Turns:
    if gap.terms.one_off and gap.graph.n <= _TINY:
        if gap.most == 3 and not gap.graph.absent_pairs:
            yield gap.because(Parity(_parity_total(gap.graph)))
        yield from _by_formulas(gap)
        return
    if gap.terms.one_off and gap.graph.n <= _MOST_RANKED_AT_ONCE:
        # A decent plan to show while the compiled code loads, or even compiles.
        yield next(Search(gap.graph, None, gap.terms.seed, gap.terms.control).rung(gap.most))
    from tourinv_tui.exact.oracles import reporting_compilers

    with reporting_compilers(gap.terms.control) if gap.terms.one_off else nullcontext():
        yield from in_turns(*_shares(gap))


def _shares(gap: Gap) -> Iterator[tuple[Turns, int]]:
    """The stages for k ≥ 3, each with its turns a round. The most promising comes first."""
    from tourinv_tui.exact import oracles
    from tourinv_tui.exact.subsets.questions import MOST_VERTICES

    n, absent, k = gap.graph.n, gap.graph.absent_pairs, gap.most
    by_subsets = n <= MOST_VERTICES and not absent
    if by_subsets and k == 3:
        # While a large table fills, a nearly transitive tournament may be settled without it.
        others = [(_annealed(gap), 2), (_by_formulas(gap), 2)]
        cycles = [(oracles.by_cycles(gap), 40)]
        yield from cycles + others if n <= _MOST_WITH_A_QUICK_TABLE else others + cycles
        return
    if by_subsets:
        yield oracles.by_rank(gap), 12
    elif n <= _MOST_WITH_A_QUICK_TABLE and absent <= _MOST_ABSENT_PAIRS:
        yield oracles.by_completions(gap), 60 if k == 3 else 12
    if k >= min(n, LARGE_SET):
        yield oracles.by_vectors(gap, ANY), 4 if by_subsets else 24
    if k < n:
        yield oracles.by_vectors(gap, k), 12
    yield _annealed(gap), 2 if n <= MOST_VERTICES else 30
    yield _from_inv_2(gap), 12
    if k < n:
        yield _by_formulas(gap), 18
    if n > MOST_VERTICES:
        yield by_subgraphs(gap, everything), 24


def _annealed(gap: Gap) -> Turns:
    """The search for a short plan; then, at a slower pace, the same with ever new seeds."""
    search = Search(gap.graph, None, gap.terms.seed, gap.terms.control)
    yield from map(gap.because, search.witnesses())
    for again in count():
        yield from search.reseeded(gap.terms.seed + again).rung(gap.most)
        yield from idle(_COST_OF_ANNEALING * (4 + again))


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


def _parity_total(tournament: OrientedGraph) -> int:
    """The total of the parity bound, for a tournament too small to repay compiled code."""
    wins = rows_of(tournament.matrix)

    @cache
    def least(rest: int) -> int:
        place = tournament.n - rest.bit_count()
        costs = (
            (wins[v] & rest).bit_count() + (tournament.scores[v] + place) % 2 + least(rest ^ 1 << v)
            for v in members(rest)
        )
        return min(costs, default=0)

    return least((1 << tournament.n) - 1)

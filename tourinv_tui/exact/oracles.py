"""The compiled exhaustive searches, as stages. This module loads numba."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager
from functools import partial
from itertools import product

import numpy as np
from numba.core import event

from tourinv_tui.core.graph import Matrix, Vertices
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.decycle.search.few_sets import MOST_SETS, FewSets
from tourinv_tui.decycle.sizes import ANY, SetSize
from tourinv_tui.decycle.witnesses import Parity, Searched
from tourinv_tui.exact.gap import Gap, Turns
from tourinv_tui.exact.questions import CountQuestion, Oracle, asking
from tourinv_tui.exact.subsets.cycles import CycleSearch
from tourinv_tui.exact.subsets.rank import RankSearch
from tourinv_tui.plumbing.control import Control

_SUBSETS_PER_TURN, _MOST_COMPLETIONS_PER_TURN = 1 << 20, 64


def by_cycles(gap: Gap) -> Turns:
    """inv_3 of a tournament: the parity bound, and then the search that its table guides."""
    search = CycleSearch(gap.graph.matrix)
    while not search.prepare():
        gap.terms.control.checkpoint("Counting arcs and odd vertices over all orders")
        yield None
    yield gap.because(Parity(search.parity_total))
    yield from asking(gap, Oracle(search.question, _searched(3, "cycles"), above_every=5))


def by_rank(gap: Gap) -> Turns:
    """inv of a tournament, which is a lower bound for every k."""
    ask = RankSearch(gap.graph.matrix).question
    return asking(gap, Oracle(ask, _searched(ANY, "rank"), above_every=5))


def by_completions(gap: Gap) -> Turns:
    """inv_3, or else inv, of a graph with few absent pairs: the least over its completions."""
    k: SetSize = 3 if gap.most == 3 else ANY
    ask = partial(_AnyCompletion, gap, CycleSearch if k == 3 else RankSearch)
    return asking(gap, Oracle(ask, _searched(k, "completions")))


def by_vectors(gap: Gap, k: SetSize) -> Turns:
    """inv_k of any graph, if it is small. A k above the gap's gives lower bounds."""
    ask = partial(FewSets, gap.graph, seed=gap.terms.seed, k=k)
    return asking(gap, Oracle(ask, _searched(k, "vectors"), MOST_SETS))


def reporting_compilers(control: Control) -> AbstractContextManager[object]:
    """A context in which all compiling in this process, a matter of seconds, shows as progress."""

    class Listener(event.Listener):  # type: ignore[misc]
        def on_start(self, _: object) -> None:
            control.report("Compiling the search, once after installing")

        def on_end(self, _: object) -> None:
            pass

    return event.install_listener("numba:compile", Listener())  # type: ignore[no-any-return]


def _searched(k: SetSize, search: str) -> Callable[[int], Searched]:
    return partial(Searched, k=k, search=search)


class _AnyCompletion:
    """Whether `count` sets suffice for some tournament that holds the graph's arcs."""

    def __init__(self, gap: Gap, search: type[CycleSearch | RankSearch], count: int) -> None:
        self._questions = (search(beats).question(count) for beats in _completions(gap))
        self._question: CountQuestion = next(self._questions)
        self._per_turn = min(_MOST_COMPLETIONS_PER_TURN, 1 + (_SUBSETS_PER_TURN >> gap.graph.n))

    def take_turn(self) -> bool | None:
        for _ in range(self._per_turn):
            if (answer := self._question.take_turn()) is not False:
                return answer
            if (following := next(self._questions, None)) is None:
                return False
            self._question = following
        return None

    def sets(self) -> list[Vertices]:
        return self._question.sets()


def _completions(gap: Gap) -> Iterator[Matrix]:
    """Each way to give the absent pairs arcs, first the one that the best cover suggests."""
    graph, position = gap.graph, np.argsort(gap.cover.order)
    transitive = Tournament(position[:, None] > position)
    tails, heads = np.nonzero(transitive.inverted(*gap.cover.sets).matrix & ~graph.adjacent)
    for turned in product((False, True), repeat=len(tails)):
        beats = graph.matrix.copy()
        beats[np.where(turned, heads, tails), np.where(turned, tails, heads)] = True
        yield beats

"""As clauses: can `count` sets of at most k vertices decycle this graph?"""

from collections.abc import Callable, Generator, Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations, pairwise
from typing import TypeVar

from pysat.card import CardEnc, EncType
from pysat.formula import IDPool

from tourinv_tui.core.graph import Matrix, Vertices

Clause = list[int]
Result = TypeVar("Result")


def off_the_main_thread(call: Callable[[], Result]) -> Result:
    """Call PySAT. On the main thread it would take Ctrl+C for itself, and jump out of its C++."""
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(call).result()


class Encoding:
    """A pair flips when an odd number of sets hold it; no directed triangle may remain.

    A pair with no arc is free to take either direction, so longer cycles are ruled out too.
    """

    def __init__(self, beats: Matrix, k: int, count: int) -> None:
        self._beats = beats
        self._k = k
        self._pool = IDPool()
        self._holds = [[self._fresh() for _ in beats] for _ in range(count)]
        """Whether each set holds each vertex. These are the first variables, set by set."""

    def clauses(self) -> Iterator[Clause]:
        n = len(self._beats)
        ends_up = {}  # For u < v, the literal for: u beats v in the end.
        for u, v in combinations(range(n), 2):
            has_arc = self._beats[u, v] or self._beats[v, u]
            flipped = (yield from self._parity(u, v)) if has_arc else self._fresh()
            ends_up[u, v] = -flipped if self._beats[u, v] else flipped
        for u, v, w in combinations(range(n), 3):
            cycle = [ends_up[u, v], ends_up[v, w], -ends_up[u, w]]
            yield cycle
            yield [-arc for arc in cycle]
        if self._k < n:
            yield from off_the_main_thread(self._small_enough)
        for first, second in pairwise(self._holds):
            yield from self._in_order(first, second)

    def sets(self, model: list[int]) -> list[Vertices]:
        true = set(model)
        found = [tuple(v for v, held in enumerate(row) if held in true) for row in self._holds]
        return [vertices for vertices in found if len(vertices) > 1]

    def _fresh(self) -> int:
        return int(self._pool.id())

    def _small_enough(self) -> list[Clause]:
        limits = (
            CardEnc.atmost(holds, self._k, vpool=self._pool, encoding=EncType.seqcounter)
            for holds in self._holds
        )
        return [clause for limit in limits for clause in limit.clauses]

    def _parity(self, u: int, v: int) -> Generator[Clause, None, int]:
        """Defines, and returns, a variable for: an odd number of sets hold both u and v."""
        odd = 0
        if not self._holds:
            yield [-(odd := self._fresh())]
        for holds in self._holds:
            both = self._fresh()
            yield from ([-both, holds[u]], [-both, holds[v]], [both, -holds[u], -holds[v]])
            if odd:
                before, odd = odd, self._fresh()
                yield from ([-odd, before, both], [-odd, -before, -both])
                yield from ([odd, -before, both], [odd, before, -both])
            else:
                odd = both
        return odd

    def _in_order(self, first: list[int], second: list[int]) -> Iterator[Clause]:
        """Inversions commute, so the sets may be taken in lexicographic order."""
        equal_so_far = self._fresh()
        yield [equal_so_far]
        for x, y in zip(first, second, strict=True):
            still_equal = self._fresh()
            yield [-equal_so_far, x, -y]
            yield [-equal_so_far, x, still_equal]
            yield [-equal_so_far, -y, still_equal]
            equal_so_far = still_equal

"""inv of a tournament: nearly the least rank, over all orders, of its matrix of back arcs."""

from tourinv_tui.core.graph import Matrix
from tourinv_tui.decycle.bitsets import lowest, members
from tourinv_tui.decycle.plan import Vertices
from tourinv_tui.exact.subsets import rank_orders
from tourinv_tui.exact.subsets.questions import ANSWERS, MOST_VERTICES, beats_of

__all__ = ["MOST_VERTICES", "RankQuestion", "RankSearch"]

_WORK_PER_TURN = 200_000


class RankSearch:
    """One tournament, ready for questions about its inv."""

    def __init__(self, matrix: Matrix) -> None:
        self.beats = beats_of(matrix)

    def question(self, count: int) -> "RankQuestion":
        """Whether `count` sets of any size suffice."""
        return RankQuestion(self, count)


class RankQuestion:
    """Whether some number of sets of any size suffices, a turn at a time."""

    def __init__(self, search: RankSearch, count: int) -> None:
        self._n = len(search.beats)
        self._state = rank_orders.new_state()
        self._answer: bool | None = None
        rank_orders.ask(self._state, search.beats, count)

    def take_turn(self) -> bool | None:
        """The answer, or None while it is open."""
        if self._answer is None:
            self._answer = ANSWERS[rank_orders.advance(self._state, _WORK_PER_TURN)[0]]
        return self._answer

    def sets(self) -> list[Vertices]:
        """The sets that were found, once the answer is yes."""
        factors = _factors(self._state.search["rows"][0, : self._n].tolist())
        return [tuple(members(factor)) for factor in factors if factor.bit_count() > 1]


def _factors(rows: list[int]) -> list[int]:
    """The fewest sets S whose squares S × S add up to a symmetric matrix over GF(2)."""
    factors: list[int] = []

    def add(square: int) -> None:
        for v in members(square):
            rows[v] ^= square

    while any(rows):
        chosen = [row for v, row in enumerate(rows) if row >> v & 1][:1]
        if not chosen:
            # With a zero diagonal, two rows cost three sets, of which one replaces an earlier set.
            earlier = factors.pop() if factors else 0
            one = next(filter(None, rows))
            other = rows[lowest(one)]
            add(earlier)
            chosen = [earlier ^ one, earlier ^ other, earlier ^ one ^ other]
        for factor in chosen:
            add(factor)
        factors += chosen
    return factors

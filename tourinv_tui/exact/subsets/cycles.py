"""inv_3 of a tournament: the least, over all orders, of back arcs − 2 × edge-disjoint cycles."""

from tourinv_tui.core.graph import Matrix
from tourinv_tui.decycle.plan import Vertices
from tourinv_tui.exact.subsets import cycle_orders
from tourinv_tui.exact.subsets.clearing import ALONE
from tourinv_tui.exact.subsets.parity import empty_table, fill_table
from tourinv_tui.exact.subsets.questions import ANSWERS, MOST_VERTICES, beats_of

__all__ = ["MOST_VERTICES", "CycleQuestion", "CycleSearch"]

_SETS_PER_TURN = 1 << 20
_WORK_PER_TURN = 300_000


class CycleSearch:
    """The parity table of one tournament, which all questions about it share."""

    def __init__(self, matrix: Matrix) -> None:
        self.beats = beats_of(matrix)
        self.table = empty_table(len(matrix))
        self._filled = 0

    def prepare(self) -> bool:
        """Spend a turn on the table, unless it is complete. Returns whether it now is."""
        stop = min(self._filled + _SETS_PER_TURN, len(self.table))
        fill_table(self.table, self.beats, self._filled, stop)
        self._filled = stop
        return stop == len(self.table)

    @property
    def parity_total(self) -> int:
        """The least m + d over all orders, which is at most 3·inv_3. This completes the table."""
        while not self.prepare():
            pass
        return int(self.table[-1, 0])

    def question(self, count: int) -> "CycleQuestion":
        """Whether `count` sets of at most three vertices suffice."""
        return CycleQuestion(self, count)


class CycleQuestion:
    """Whether some number of sets of at most three vertices suffices, a turn at a time."""

    def __init__(self, search: CycleSearch, count: int) -> None:
        self._search, self._count = search, count
        self._state = cycle_orders.new_state()
        self._asked = False
        self._answer: bool | None = None

    def take_turn(self) -> bool | None:
        """The answer, or None while it is open."""
        search = self._search
        if not self._asked and search.prepare():
            cycle_orders.ask(self._state, search.table, search.beats, self._count, True)
            self._asked = True
        if self._asked and self._answer is None:
            answer, _ = cycle_orders.advance(self._state, search.table, _WORK_PER_TURN)
            self._answer = ANSWERS[answer]
        return self._answer

    def sets(self) -> list[Vertices]:
        """The sets that were found, once the answer is yes."""
        moves = self._state.moves[: self._state.clearing["depth"][0]]
        return [tuple(sorted({*move} - {ALONE})) for move in moves[["u", "v", "third"]].tolist()]

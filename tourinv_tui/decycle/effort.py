"""A budget for the searches that are hard in k. It counts work, not time, so results repeat."""

from collections.abc import Callable, Iterator, Sequence

from tourinv_tui.decycle.bitsets import mask_of
from tourinv_tui.decycle.left import Move
from tourinv_tui.plumbing.control import Control

BUDGET = 8_000_000
"""In intersections of two bitsets: a second or two."""
_REWARD = 1_000
_BETWEEN_CHECKPOINTS = 20_000

RootedSearch = Callable[[int, int], Iterator[Move]]
"""Given a root and the bitset of the other roots still unsearched, the moves at that root."""


class _Spent(Exception):
    """Unwinds the search at one root."""


class Effort:
    """Drives one search over all its roots, and says afterwards whether it was `complete`."""

    def __init__(self, activity: str, control: Control, budget: int = BUDGET) -> None:
        self.complete = False
        self._activity = activity
        self._control = control
        self._budget = budget
        self._spent = 0
        self._limit = 0
        self._next_checkpoint = 0
        self._share = 0.0

    def spend(self, work: int) -> None:
        self._spent += work
        if self._spent >= self._next_checkpoint:
            self._next_checkpoint = self._spent + _BETWEEN_CHECKPOINTS
            self._control.checkpoint(self._activity, self._share)
        if self._spent > self._limit:
            raise _Spent

    def sweep(self, roots: Sequence[int], search: RootedSearch) -> Iterator[Move]:
        """Give each root a short turn, so that a hard one starves no other; then finish the rest.

        Each find earns more budget, so only fruitless work runs it down.
        """
        unsearched = mask_of(roots)
        for turn in (self._budget // (2 * len(roots)), self._budget):
            for index, root in enumerate(roots):
                if not unsearched >> root & 1:
                    continue
                self._share = index / len(roots)
                self._limit = min(self._spent + turn, self._budget)
                try:
                    self.spend(1)
                    for move in search(root, unsearched ^ (1 << root)):
                        self._budget += _REWARD
                        self._limit += _REWARD
                        self.spend(_REWARD // 10)
                        yield move
                except _Spent:
                    continue
                unsearched ^= 1 << root
        self.complete = not unsearched

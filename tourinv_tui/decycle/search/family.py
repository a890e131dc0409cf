"""Annealing a family of sets against the arcs that it leaves in T_L. This module loads numba.

The energy is the number of arcs left, plus a price for each set. At a price of 1 that is the
length of a plan, since an arc left over costs one inversion.
"""

from collections.abc import Sequence

import numpy as np

from tourinv_tui.decycle.plan import Vertices
from tourinv_tui.decycle.search.moves import DICE_PER_THROW, FamilyState, propose
from tourinv_tui.decycle.search.orders import Signs

_BATCH = 1 << 13
_SPARE_ROWS = 8


class SetFamily:
    """Sets of 3 to k vertices."""

    def __init__(self, signs: Signs, k: int, sets: Sequence[Vertices] = ()) -> None:
        """Invert `sets` in `signs`, which from now on shows what the family leaves of T_L."""
        n = len(signs)
        sets = [vertices for vertices in sets if len(vertices) > 2]
        rows = max(len(sets), int(np.count_nonzero(signs < 0)) // (2 * k)) + n + _SPARE_ROWS
        self._state = state = FamilyState(
            signs,
            neighbours=np.zeros((n, n), np.int16),
            places=np.zeros((n, n), np.int16),
            degrees=np.zeros(n, np.int64),
            sets=np.zeros((rows, k), np.int64),
            sizes=np.zeros(rows, np.int64),
            holder=np.zeros((n, n), np.int32),
            vacant=np.array([rows - len(sets), *reversed(range(rows))], np.int64),
        )
        for row, vertices in enumerate(sets):
            block = np.ix_(vertices, vertices)
            signs[block] *= -1
            state.holder[block] = row
            state.sets[row, : len(vertices)] = vertices
            state.sizes[row] = len(vertices)
        self.reindex()

    def reindex(self) -> None:
        """Rebuild the lists of the arcs left, after something else has changed `signs`."""
        state = self._state
        left = state.signs < 0
        listed = np.argsort(~left, axis=1, kind="stable")
        state.neighbours[:] = listed
        np.put_along_axis(state.places, listed, np.arange(len(listed)), axis=1)
        state.degrees[:] = left.sum(axis=1)

    def sets(self) -> list[Vertices]:
        """The family's sets, and then each arc that they leave."""
        rows = zip(self._state.sets.tolist(), self._state.sizes.tolist(), strict=True)
        arcs = np.argwhere(np.triu(self._state.signs < 0)).tolist()
        return [tuple(row[:size]) for row, size in rows if size] + [tuple(arc) for arc in arcs]

    def anneal(
        self, proposals: int, price: float, temperature: float, random: np.random.Generator
    ) -> None:
        """Make this many proposals, at one price and one temperature."""
        for done in range(0, proposals, _BATCH):
            dice = random.random((min(_BATCH, proposals - done), DICE_PER_THROW))
            propose(self._state, float(price), float(temperature), dice)

"""How many rows have each value of a column, or each pair of values of two."""

import numpy as np

from tourinv_tui.sweep.cells import ColumnCells
from tourinv_tui.sweep.rows import Rows


class Frequencies:
    """Counts of the sure matches, by one column's values `down` and another's `across`.

    Only the pairs that occur are kept, as both columns may have very many values.
    """

    def __init__(self, rows: Rows, down: str, across: str | None = None) -> None:
        sure = np.flatnonzero(~rows.undecided)
        first = ColumnCells.joined([rows.columns[down].take(sure)])
        second = ColumnCells.joined([rows.columns[across].take(sure)] if across else [])
        self.down, self.across, self.total = first.values, second.values, len(sure)
        self._width = max(1, len(self.across))
        pairs = first.places.astype(np.int64) * self._width + (second.places if across else 0)
        self._pairs, firsts, self._counts = np.unique(pairs, return_index=True, return_counts=True)
        self._examples = sure[firsts]
        self.most = int(self._counts.max(initial=0))

    def _place(self, row: int, column: int) -> int | None:
        pair = row * self._width + column
        place = int(np.searchsorted(self._pairs, pair))
        return place if place < len(self._pairs) and self._pairs[place] == pair else None

    def count(self, row: int, column: int = 0) -> int:
        """How many rows have the values at these places of `down` and `across`."""
        place = self._place(row, column)
        return 0 if place is None else int(self._counts[place])

    def example(self, row: int, column: int = 0) -> int | None:
        """The first of the rows that `count` counts."""
        place = self._place(row, column)
        return None if place is None else int(self._examples[place])

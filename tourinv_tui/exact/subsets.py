"""inv_2 by dynamic programming over all subsets. This module loads numba.

`decycle.ranking` prunes the subsets and needs no compiler, which is quicker unless the tournament
is so even that little can be pruned.
"""

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.graph import Matrix
from tourinv_tui.decycle.bitsets import members, rows_of
from tourinv_tui.plumbing.jit import compiled

_HALF = 12
"""Bits are counted from a table, in two halves; so there are 24 vertices at most."""


def ranking_by_all_subsets(beats: Matrix) -> list[int]:
    """A ranking with fewest upsets, winner first."""
    rows = rows_of(beats)
    fewest = np.zeros(1 << len(rows), np.uint8)  # No order needs more than half of C(24, 2).
    _fill(fewest, np.array(rows), np.bitwise_count(np.arange(1 << _HALF)))
    ranking = []
    head = len(fewest) - 1
    while head:
        _, last = min(
            (int(fewest[head ^ 1 << v]) + (rows[v] & head).bit_count(), v) for v in members(head)
        )
        ranking.append(last)
        head ^= 1 << last
    return ranking[::-1]


@compiled
def _fill(fewest: NDArray[np.uint8], rows: NDArray[np.int64], ones: NDArray[np.uint8]) -> None:
    """The last vertex of a set causes an upset for each other member that it beats."""
    for head in range(1, len(fewest)):
        least = 255
        for v in range(len(rows)):
            beaten = rows[v] & head
            upsets = (
                fewest[head & ~(1 << v)] + ones[beaten >> _HALF] + ones[beaten & (1 << _HALF) - 1]
            )
            least = min(least, int(upsets) if head >> v & 1 else 255)
        fewest[head] = least

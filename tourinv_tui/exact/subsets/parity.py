"""The parity bound: the least m + d over all orders, for m back arcs and d vertices of odd degree.

Whether a vertex is on an odd number of back arcs depends only on its score and its place. So
m + d is a sum over the places, and one table over the sets of vertices gives its least value.
"""

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.codes import Ints
from tourinv_tui.plumbing.jit import compiled, inlined
from tourinv_tui.plumbing.words import first, ones

ParityTable = NDArray[np.uint8]
"""[set, side]: the least m + d within a set that ends the order (side 0) or begins it (side 1)."""


def empty_table(n: int) -> ParityTable:
    """Room for the table of a tournament on n vertices."""
    return np.zeros((1 << n, 2), dtype=np.uint8)


@compiled
def fill_table(table: ParityTable, beats: Ints, start: int, stop: int) -> None:
    """Fill in the sets from `start` to `stop`. Those before `start` must be there."""
    n, odd_scores = len(beats), 0
    for v in range(n):
        odd_scores |= (ones(beats[v]) & 1) << v
    for subset in range(max(start, 1), stop):
        others = ones(subset) - 1
        odd_in_front = _odd_with(odd_scores, others)
        odd_behind = _odd_with(odd_scores, n - 1 - others)
        ending = beginning = 255
        untried = subset
        while untried:
            v = first(untried)
            untried &= untried - 1
            smaller, wins = np.uint64(subset ^ 1 << v), ones(beats[v] & subset)
            ending = min(ending, int(table[smaller, 0]) + others - wins + (odd_in_front >> v & 1))
            beginning = min(beginning, int(table[smaller, 1]) + wins + (odd_behind >> v & 1))
        table[subset, 0], table[subset, 1] = ending, beginning


@inlined
def _odd_with(odd_scores: int, later: int) -> int:
    """The vertices that are on an odd number of back arcs if so many come after them."""
    return ~odd_scores if later & 1 else odd_scores

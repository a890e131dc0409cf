"""inv_2 of many small oriented graphs at once, by a table over subsets. This loads numba."""

import numpy as np

from tourinv_tui.core.codes import Ints
from tourinv_tui.plumbing.jit import compiled
from tourinv_tui.plumbing.words import first, ones


@compiled
def fewest_upsets(stack: Ints) -> Ints:
    """`stack[graph, vertex]` is the set that the vertex beats."""
    n = stack.shape[1]
    fewest, within = np.empty(len(stack), np.int64), np.zeros(1 << n, np.int64)
    for index in range(len(stack)):
        for ranked in range(1, 1 << n):
            # Whichever of them comes last upsets all the others that it beats.
            least, choices = n * n, ranked
            while choices:
                last = first(choices)
                least = min(least, within[ranked ^ 1 << last] + ones(stack[index, last] & ranked))
                choices &= choices - 1
            within[ranked] = least
        fewest[index] = within[-1]
    return fewest

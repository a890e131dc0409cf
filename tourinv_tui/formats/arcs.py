"""The order in which writers list arcs."""

from collections.abc import Iterator

import numpy as np

from tourinv_tui.core.graph import OrientedGraph


def arcs(graph: OrientedGraph) -> Iterator[tuple[int, int]]:
    """Each (winner, loser), pair by pair as in the bit string, so that vertices appear in order."""
    for u in range(graph.n):
        wins, losses = graph.matrix[u, u + 1 :], graph.matrix[u + 1 :, u]
        met = np.flatnonzero(wins | losses)
        for v, won in zip((met + u + 1).tolist(), wins[met].tolist(), strict=True):
            yield (u, v) if won else (v, u)

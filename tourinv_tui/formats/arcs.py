"""The order in which writers list arcs."""

from collections.abc import Iterator

from tourinv_tui.core.graph import OrientedGraph


def arcs(graph: OrientedGraph) -> Iterator[tuple[int, int]]:
    """(winner, loser), pair by pair as in the bit string, so that vertices appear in order."""
    for u in range(graph.n):
        for v, wins in enumerate(graph.matrix[u, u + 1 :].tolist(), u + 1):
            yield (u, v) if wins else (v, u)

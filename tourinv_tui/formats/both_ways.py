"""Pairs that a directed graph joins by an arc each way, which an oriented graph cannot hold."""

from collections.abc import Sequence

import numpy as np

from tourinv_tui.core.graph import Matrix, OrientedGraph
from tourinv_tui.plumbing.text import counted, first_few

Pair = tuple[int, int]

_NAMED = 5


def pairs_in(marks: Matrix) -> tuple[Pair, ...]:
    """The pairs u < v that a matrix marks, in either of their two cells."""
    earlier, later = np.nonzero(np.triu(marks | marks.T, 1))
    return tuple(zip(earlier.tolist(), later.tolist(), strict=True))


def named(labels: Sequence[str], pairs: Sequence[Pair]) -> str:
    """The first few pairs by their labels: ``a – b, c – d and 7 more``."""
    names = [f"{labels[u]} – {labels[v]}" for u, v in pairs[:_NAMED]]
    return first_few(names + [""] * (len(pairs) - len(names)), _NAMED)


def caveats(graph: OrientedGraph, pairs: Sequence[Pair]) -> list[str]:
    """The sentences on how a graph differs from its source: these pairs, and invented results."""
    invented = graph.invented.caveat if graph.invented else ""
    return list(filter(None, [caveat(graph, pairs), invented]))


def caveat(graph: OrientedGraph, pairs: Sequence[Pair]) -> str:
    """What every answer about the graph says of these pairs; nothing if there are none.

    >>> print(caveat(OrientedGraph([[0, 0], [0, 0]], "ab"), [(0, 1)]))  # doctest: +ELLIPSIS
    1 pair has arcs both ways (a – b). Such a pair is left out: no inversion can break it, ...
    """
    if not pairs:
        return ""
    has_invented_arc = graph.adjacent[pairs[0]]
    fate = "was given one invented arc in their place" if has_invented_arc else "is left out"
    return (
        f"{counted(len(pairs), 'pair has', 'pairs have')} arcs both ways "
        f"({named(graph.labels, pairs)}). Such a pair {fate}: no inversion can break it, and each "
        "adds one to a minimum feedback arc set"
        f"{' of the other arcs' if has_invented_arc else ''}."
    )

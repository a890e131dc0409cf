"""The tournament: an oriented graph with an arc between every two vertices."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from math import comb, isqrt

import numpy as np

from tourinv_tui.core.graph import Matrix, OrientedGraph, check_size
from tourinv_tui.core.invented import Invented
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.text import counted


class Tournament(OrientedGraph):
    """An oriented graph with an arc between every two vertices. A missing pair is refused.

    Vertices are the indices 0 … n−1, each with a label; ``matrix[u, v]`` means u→v, u beats v.
    `matrix` is a square array of 0 and 1, and `labels` are distinct: by default, the indices.

    >>> Tournament([[0, 1, 0], [0, 0, 1], [1, 0, 0]], ["rock", "scissors", "paper"]).bits
    '101'
    """

    _KIND = "a tournament"

    def _check_arcs(self) -> None:
        super()._check_arcs()
        if self.absent_pairs:
            u, v = self.labels_of(np.argwhere(np.triu(self._matrix == self._matrix.T, 1))[0])
            raise InputError(f"Not a tournament: {u!r} and {v!r} have no arc.")

    @classmethod
    def from_bits(cls, bits: str, labels: Iterable[object] | None = None) -> Tournament:
        """The tournament with this bit string, as ``gentourng`` prints it.

        That is the upper triangle of the matrix, row by row, ``1`` meaning i→j.
        """
        bits = bits.strip()
        stray = bits.strip("01")
        if stray:
            raise InputError(f"A bit string holds only 0 and 1, not {stray[0]!r}.")
        n = (1 + isqrt(1 + 8 * len(bits))) // 2
        if comb(n, 2) != len(bits):
            raise InputError(
                f"A bit string of length {len(bits):,} fits no tournament: {n} vertices take "
                f"{comb(n, 2):,} bits and {n + 1} take {comb(n + 1, 2):,}."
            )
        check_size(n)
        upper = np.zeros((n, n), dtype=bool)
        upper[np.triu_indices(n, 1)] = np.frombuffer(bits.encode(), np.uint8) == ord("1")
        return cls(upper | np.tril(~upper.T, -1), labels)

    @cached_property
    def bits(self) -> str:
        """The upper triangle of the matrix, row by row, ``1`` meaning i→j."""
        upper = self._matrix[np.triu_indices(self.n, 1)]
        return (upper.astype(np.uint8) + ord("0")).tobytes().decode()

    @cached_property
    def cyclic_triangles(self) -> int:
        """The number of directed triangles."""
        # Every other triple has exactly one vertex that beats both of the others.
        return comb(self.n, 3) - sum(comb(score, 2) for score in self.scores)

    @property
    def is_transitive(self) -> bool:
        """Whether the vertices can be ranked so that each beats all below it."""
        return len(set(self.scores)) == self.n

    def __repr__(self) -> str:
        return f"<Tournament on {self.n} vertices, {self.cyclic_triangles} cyclic triangles>"


def graph_of(
    matrix: Matrix, labels: Iterable[object] | None = None, invented: Invented | None = None
) -> OrientedGraph:
    """The graph with this adjacency matrix: a `Tournament` if every pair has an arc."""
    complete = np.count_nonzero(matrix) == comb(len(matrix), 2)
    return (Tournament if complete else OrientedGraph)(matrix, labels, invented)


def require_tournament(graph: OrientedGraph, purpose: str) -> Tournament:
    """The graph as a tournament, or an error that says that `purpose` needs one."""
    if isinstance(graph, Tournament):
        return graph
    if absent := graph.absent_pairs:
        raise InputError(
            f"{purpose} needs a tournament, and this oriented graph has "
            f"{counted(absent, 'pair')} without an arc."
        )
    return Tournament(graph.matrix, graph.labels, graph.invented)

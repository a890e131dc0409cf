"""The tournament: an immutable, labelled orientation of a complete graph."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property
from math import comb, isqrt
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from tourinv_tui.plumbing.errors import InputError

if TYPE_CHECKING:
    import networkx as nx

Matrix = NDArray[np.bool_]

MAX_VERTICES = 2000


def check_size(n: int) -> None:
    """Refuse a number of vertices that is out of range, before memory is spent on it."""
    if not 1 <= n <= MAX_VERTICES:
        raise InputError(f"A tournament has from 1 to {MAX_VERTICES:,} vertices, not {n:,}.")


class Tournament:
    """Vertices are the indices 0 … n−1, each with a label; ``matrix[u, v]`` means u→v, u beats v.

    >>> Tournament([[0, 1, 0], [0, 0, 1], [1, 0, 0]], ["rock", "scissors", "paper"]).bits
    '101'
    """

    def __init__(self, matrix: ArrayLike, labels: Iterable[object] | None = None) -> None:
        self._matrix = _zero_one_square(matrix)
        self._matrix.flags.writeable = False
        self._labels = tuple(map(str, range(self.n) if labels is None else labels))
        self._check_labels()
        self._check_arcs()

    def _check_labels(self) -> None:
        if len(self._labels) != self.n:
            raise InputError(f"{len(self._labels)} labels were given for {self.n} vertices.")
        label, uses = Counter(self._labels).most_common(1)[0]
        if uses > 1:
            raise InputError(f"The label {label!r} names {uses} vertices.")

    def _check_arcs(self) -> None:
        loops = np.flatnonzero(self._matrix.diagonal())
        if loops.size:
            raise InputError(f"{self._labels[loops[0]]!r} beats itself.")
        unsettled = self._matrix == self._matrix.T
        np.fill_diagonal(unsettled, False)
        if unsettled.any():
            u, v = np.argwhere(unsettled)[0]
            fault = "arcs both ways" if self._matrix[u, v] else "no arc"
            raise InputError(
                f"Not a tournament: {self._labels[u]!r} and {self._labels[v]!r} have {fault}."
            )

    @classmethod
    def from_bits(cls, bits: str, labels: Iterable[object] | None = None) -> Tournament:
        """From the upper triangle, row by row, ``1`` meaning i→j: the format of ``gentourng``."""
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

    @classmethod
    def from_networkx(cls, graph: nx.DiGraph[Any]) -> Tournament:
        """From a directed graph with one arc between every two nodes; labels are ``str(node)``."""
        import networkx as nx

        if not graph.is_directed():
            raise InputError("A tournament needs a directed graph.")
        check_size(len(graph))
        return cls(nx.to_numpy_array(graph, weight=None) > 0, graph.nodes)

    def to_networkx(self) -> nx.DiGraph[str]:
        """A directed graph whose nodes are the labels."""
        import networkx as nx

        graph: nx.DiGraph[str] = nx.DiGraph()
        graph.add_nodes_from(self._labels)
        graph.add_edges_from(
            (self._labels[u], self._labels[v]) for u, v in np.argwhere(self._matrix).tolist()
        )
        return graph

    @property
    def n(self) -> int:
        return len(self._matrix)

    @property
    def labels(self) -> tuple[str, ...]:
        return self._labels

    @property
    def matrix(self) -> Matrix:
        """The adjacency matrix, read-only."""
        return self._matrix

    @cached_property
    def bits(self) -> str:
        upper = self._matrix[np.triu_indices(self.n, 1)]
        return (upper.astype(np.uint8) + ord("0")).tobytes().decode()

    @cached_property
    def scores(self) -> tuple[int, ...]:
        """How many vertices each one beats."""
        return tuple(self._matrix.sum(axis=1).tolist())

    @property
    def cyclic_triangles(self) -> int:
        # Every other triple has exactly one vertex that beats both of the others.
        return comb(self.n, 3) - sum(comb(score, 2) for score in self.scores)

    @property
    def is_transitive(self) -> bool:
        return len(set(self.scores)) == self.n

    def labels_of(self, vertices: Iterable[int]) -> list[str]:
        return [self._labels[vertex] for vertex in self._checked(vertices)]

    def _checked(self, vertices: Iterable[int]) -> list[int]:
        listed, n = list(vertices), self.n
        for vertex in listed:
            if not (isinstance(vertex, int | np.integer) and 0 <= vertex < n):
                raise InputError(f"A vertex is an index from 0 to {n - 1}, not {vertex!r}.")
        return listed

    def inverted(self, *sets: Iterable[int]) -> Tournament:
        """The tournament after reversing every arc inside each of the sets."""
        matrix = self._matrix.copy()
        for vertices in sets:
            members = sorted(set(self._checked(vertices)))
            block = np.ix_(members, members)
            matrix[block] = matrix[block].T
        return Tournament(matrix, self._labels)

    def converse(self) -> Tournament:
        """The tournament with every arc reversed."""
        return Tournament(self._matrix.T, self._labels)

    def induced(self, vertices: Sequence[int]) -> Tournament:
        """The subtournament on these vertices, numbered in the order given."""
        labels = self.labels_of(vertices)
        return Tournament(self._matrix[np.ix_(vertices, vertices)], labels)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Tournament):
            return NotImplemented
        return self._labels == other._labels and np.array_equal(self._matrix, other._matrix)

    def __hash__(self) -> int:
        return hash((self._labels, self.bits))

    def __reduce__(self) -> tuple[type[Tournament], tuple[Matrix, tuple[str, ...]]]:
        # Through the constructor, so that a copy's matrix is read-only too.
        return Tournament, (self._matrix, self._labels)

    def __repr__(self) -> str:
        return f"<Tournament on {self.n} vertices, {self.cyclic_triangles} cyclic triangles>"


def _zero_one_square(matrix: ArrayLike) -> Matrix:
    try:
        values = np.asarray(matrix)
    except ValueError as error:
        raise InputError("The rows of an adjacency matrix must be equally long.") from error
    if values.ndim != 2 or values.shape[0] != values.shape[1]:
        raise InputError(f"An adjacency matrix is square; this one has shape {values.shape}.")
    check_size(len(values))
    if values.dtype != bool and not ((values == 0) | (values == 1)).all():
        raise InputError("An adjacency matrix holds only 0 and 1.")
    return np.array(values, dtype=bool, order="C")

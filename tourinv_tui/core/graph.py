"""The oriented graph: the model of which a tournament is the complete case."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cached_property
from math import comb
from typing import TYPE_CHECKING, Any, ClassVar, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from tourinv_tui.core.invented import Invented
from tourinv_tui.plumbing.errors import InputError

if TYPE_CHECKING:
    import networkx as nx

Matrix = NDArray[np.bool_]
Vertices = tuple[int, ...]

MAX_VERTICES = 2000


def check_size(n: int) -> None:
    """Refuse a number of vertices that is out of range, before memory is spent on it."""
    if not 1 <= n <= MAX_VERTICES:
        raise InputError(f"A tournament has from 1 to {MAX_VERTICES:,} vertices, not {n:,}.")


class OrientedGraph:
    """An immutable directed graph with at most one arc between any two vertices.

    Vertices are the indices 0 … n−1, each with a label; ``matrix[u, v]`` means u→v, u beats v.
    `matrix` is a square array of 0 and 1, and `labels` are distinct: by default, the indices.

    >>> path = OrientedGraph([[0, 1, 0], [0, 0, 1], [0, 0, 0]], ["a", "b", "c"])
    >>> path.arc_count, path.is_acyclic
    (2, True)
    """

    _KIND: ClassVar[str] = "an oriented graph"

    def __init__(
        self,
        matrix: ArrayLike,
        labels: Iterable[object] | None = None,
        invented: Invented | None = None,
    ) -> None:
        self._invented = invented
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
        both_ways = np.argwhere(self._matrix & self._matrix.T)
        if both_ways.size:
            u, v = self.labels_of(both_ways[0])
            raise InputError(f"Not {self._KIND}: {u!r} and {v!r} have arcs both ways.")

    @classmethod
    def from_networkx(cls, graph: nx.DiGraph[Any]) -> Self:
        """The graph with the arcs of a networkx `DiGraph`; labels are ``str(node)``."""
        import networkx as nx

        if not graph.is_directed():
            raise InputError(f"{cls._KIND.capitalize()} needs a directed graph.")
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
        """The number of vertices."""
        return len(self._matrix)

    @property
    def labels(self) -> tuple[str, ...]:
        """The name of each vertex."""
        return self._labels

    @property
    def matrix(self) -> Matrix:
        """The adjacency matrix, read-only."""
        return self._matrix

    @property
    def invented(self) -> Invented | None:
        """The results that a rule for ties made up, if any; ``.caveat`` says so in a sentence.

        Graphs made from this one keep it. It plays no part in comparing graphs.
        """
        return self._invented

    @property
    def bits(self) -> str | None:
        """The bit string, which only a tournament has; None for any other graph."""
        return None

    @property
    def arc_count(self) -> int:
        """The number of arcs."""
        return sum(self.scores)

    @property
    def absent_pairs(self) -> int:
        """The number of pairs of vertices with no arc between them; 0 for a tournament."""
        return comb(self.n, 2) - self.arc_count

    @cached_property
    def adjacent(self) -> Matrix:
        """The symmetric, read-only matrix of the pairs that have an arc."""
        either_way = self._matrix | self._matrix.T
        either_way.flags.writeable = False
        return either_way

    @cached_property
    def scores(self) -> tuple[int, ...]:
        """How many vertices each one beats."""
        return tuple(self._matrix.sum(axis=1).tolist())

    @cached_property
    def cyclic_triangles(self) -> int:
        """The number of directed triangles."""
        # Floats, for the speed of BLAS; each entry of the product is a small whole number.
        arcs = self._matrix.astype(np.float32)
        return int((arcs @ arcs)[self._matrix.T].sum(dtype=np.float64)) // 3

    @cached_property
    def is_acyclic(self) -> bool:
        """Whether there is no directed cycle, of any length."""
        losses = self._matrix.sum(axis=0)
        while (unbeaten := np.flatnonzero(losses == 0)).size:
            losses -= self._matrix[unbeaten].sum(axis=0)
            losses[unbeaten] = -1
        return bool((losses < 0).all())

    def labels_of(self, vertices: Iterable[int]) -> list[str]:
        """The labels of these vertices."""
        return [self._labels[vertex] for vertex in self._checked(vertices)]

    def _checked(self, vertices: Iterable[int]) -> list[int]:
        listed, n = list(vertices), self.n
        for vertex in listed:
            if not (isinstance(vertex, int | np.integer) and 0 <= vertex < n):
                raise InputError(f"A vertex is an index from 0 to {n - 1}, not {vertex!r}.")
        return listed

    def inverted(self, *sets: Iterable[int]) -> Self:
        """The graph after reversing every arc inside each of the sets."""
        matrix = self._matrix.copy()
        for vertices in sets:
            members = sorted(set(self._checked(vertices)))
            block = np.ix_(members, members)
            matrix[block] = matrix[block].T
        return type(self)(matrix, self._labels, self._invented)

    def converse(self) -> Self:
        """The graph with every arc reversed."""
        return type(self)(self._matrix.T, self._labels, self._invented)

    def induced(self, vertices: Sequence[int]) -> Self:
        """The subgraph on these vertices, numbered in the order given."""
        labels = self.labels_of(vertices)
        return type(self)(self._matrix[np.ix_(vertices, vertices)], labels, self._invented)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, OrientedGraph):
            return NotImplemented
        return self._labels == other._labels and np.array_equal(self._matrix, other._matrix)

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        return hash((self._labels, np.packbits(self._matrix).tobytes()))

    def __reduce__(self) -> tuple[type[Self], tuple[object, ...]]:
        # Through the constructor, so that a copy's matrix is read-only too.
        return type(self), (self._matrix, self._labels, self._invented)

    def __repr__(self) -> str:
        return f"<OrientedGraph on {self.n} vertices, {self.arc_count} arcs>"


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

"""The standard families of tournaments and oriented graphs, and ways to combine them."""

from collections.abc import Iterable
from typing import overload

import numpy as np

from tourinv_tui.core.fields import FiniteField, prime_power
from tourinv_tui.core.graph import OrientedGraph, check_size
from tourinv_tui.core.invented import in_copies
from tourinv_tui.core.seeds import random_stream
from tourinv_tui.core.tournament import Tournament, graph_of
from tourinv_tui.plumbing.errors import InputError


def random_tournament(n: int, seed: int = 0) -> Tournament:
    """A tournament with every arc directed by a fair coin."""
    check_size(n)
    coins = random_stream(seed, "tournament").integers(0, 2, (n, n), dtype=np.uint8) == 1
    return Tournament(np.triu(coins, 1) | np.tril(~coins.T, -1))


def transitive(n: int) -> Tournament:
    """The tournament in which i beats j whenever i < j."""
    check_size(n)
    return Tournament(np.triu(np.ones((n, n), dtype=bool), 1))


def carousel(n: int) -> Tournament:
    """The tournament on a circle, for odd n, in which each vertex beats the next (n−1)/2."""
    check_size(n)
    if n % 2 == 0:
        raise InputError(f"A carousel has an odd number of vertices: try {n - 1}, not {n}.")
    ahead = (np.arange(n) - np.arange(n)[:, None]) % n
    return Tournament((ahead > 0) & (ahead <= n // 2))


def path_reversed(n: int) -> Tournament:
    """Q_n: the transitive tournament with its Hamiltonian path reversed."""
    check_size(n)
    return Tournament(np.triu(np.ones((n, n), dtype=bool), 2) | np.eye(n, k=-1, dtype=bool))


def circulant(n: int, steps: Iterable[int]) -> OrientedGraph:
    """The graph with an arc from i to i + d (mod n) for each step d."""
    check_size(n)
    residues = {step % n: step for step in steps}
    for residue, step in residues.items():
        if residue == 0:
            raise InputError(f"The step {step} is 0 modulo {n}, so each vertex would beat itself.")
        if n - residue in residues:
            raise InputError(
                f"The steps {step} and {residues[n - residue]} add up to 0 modulo {n}, "
                "so some pairs would have arcs both ways."
            )
    matrix, tails = np.zeros((n, n), dtype=bool), np.arange(n)
    for residue in residues:
        matrix[tails, (tails + residue) % n] = True
    return graph_of(matrix)


def cycle(n: int) -> OrientedGraph:
    """The directed cycle 0 → 1 → … → n−1 → 0."""
    if n < 3:
        raise InputError(f"A directed cycle has at least 3 vertices, not {n}.")
    return circulant(n, [1])


def has_paley(n: int) -> bool:
    return n % 4 == 3 and prime_power(n) is not None


def paley(n: int) -> Tournament:
    """The tournament on GF(n), n ≡ 3 (mod 4), in which x beats y if y − x is a non-zero square."""
    check_size(n)
    if not has_paley(n):
        raise InputError(
            f"A Paley tournament needs a prime power that is 3 modulo 4 "
            f"(3, 7, 11, 19, 23, 27, 31, …), not {n}."
        )
    field = FiniteField(n)
    elements = np.arange(n)[:, None]
    squares = field.multiply(elements[1:, 0], elements[1:, 0])
    matrix = np.zeros((n, n), dtype=bool)
    matrix[elements, field.add(elements, np.unique(squares))] = True
    return Tournament(matrix)


def dijoin(*parts: OrientedGraph) -> OrientedGraph:
    """The parts side by side, with every arc from each part to the later ones.

    The vertices keep their labels if no two parts share one, and are numbered otherwise.
    """
    labels = [label for part in parts for label in part.labels]
    check_size(n := len(labels))
    matrix, start = np.triu(np.ones((n, n), dtype=bool), 1), 0
    for part in parts:
        matrix[start : start + part.n, start : start + part.n] = part.matrix
        start += part.n
    invented = in_copies((part.invented, 1) for part in parts)
    return graph_of(matrix, labels if len(set(labels)) == n else None, invented)


def substitute(base: OrientedGraph, part: OrientedGraph) -> OrientedGraph:
    """`base` with a copy of `part` for each vertex: the lexicographic product.

    Vertex v lies in copy ``v // part.n``. Arcs between copies (outer arcs) follow `base`.
    """
    check_size(base.n * part.n)
    outer = np.kron(base.matrix, np.ones_like(part.matrix))
    inner = np.kron(np.eye(base.n, dtype=bool), part.matrix)
    invented = in_copies([(base.invented, part.n**2), (part.invented, base.n)])
    return graph_of(np.logical_or(outer, inner), invented=invented)


@overload
def blowup(base: Tournament, size: int) -> Tournament: ...
@overload
def blowup(base: OrientedGraph, size: int) -> OrientedGraph: ...
def blowup(base: OrientedGraph, size: int) -> OrientedGraph:
    """`base` with a transitive part of `size` vertices for each vertex; see `substitute`."""
    if size < 1:
        raise InputError(f"A blow-up has at least 1 vertex in each part, not {size}.")
    check_size(base.n * size)
    return substitute(base, transitive(size))

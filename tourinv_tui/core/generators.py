"""The standard families of tournaments."""

import numpy as np

from tourinv_tui.core.fields import FiniteField, prime_power
from tourinv_tui.core.graph import check_size
from tourinv_tui.core.seeds import random_stream
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.plumbing.errors import InputError


def random_tournament(n: int, seed: int = 0) -> Tournament:
    """Every arc is directed by a fair coin."""
    check_size(n)
    coins = random_stream(seed, "tournament").integers(0, 2, (n, n), dtype=np.uint8) == 1
    return Tournament(np.triu(coins, 1) | np.tril(~coins.T, -1))


def transitive(n: int) -> Tournament:
    """i beats j whenever i < j."""
    check_size(n)
    return Tournament(np.triu(np.ones((n, n), dtype=bool), 1))


def carousel(n: int) -> Tournament:
    """On a circle of an odd number of vertices, each beats the (n−1)/2 that follow it."""
    check_size(n)
    if n % 2 == 0:
        raise InputError(f"A carousel has an odd number of vertices: try {n - 1}, not {n}.")
    ahead = (np.arange(n) - np.arange(n)[:, None]) % n
    return Tournament((ahead > 0) & (ahead <= n // 2))


def has_paley(n: int) -> bool:
    return n % 4 == 3 and prime_power(n) is not None


def paley(n: int) -> Tournament:
    """Over GF(n), for a prime power n ≡ 3 (mod 4): x beats y when y − x is a non-zero square."""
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


def blowup(base: Tournament, size: int) -> Tournament:
    """Replace each vertex of `base` by a transitive part of `size` vertices.

    Vertex v lies in part ``v // size``. Arcs between parts (outer arcs) follow `base`.
    """
    if size < 1:
        raise InputError(f"A blow-up has at least 1 vertex in each part, not {size}.")
    check_size(base.n * size)
    outer = np.kron(base.matrix, np.ones((size, size), dtype=bool))
    inner = np.kron(np.eye(base.n, dtype=bool), transitive(size).matrix)
    return Tournament(outer | inner)

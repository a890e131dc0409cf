"""Small tournaments in bulk: each is one integer, its bit string read as a binary number."""

from functools import cache
from math import comb

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.int64]
Codes = Ints
Matrices = NDArray[np.bool_]

KNOWN_COUNTS = dict(enumerate([1, 2, 4, 12, 56, 456, 6880, 191536, 9733056, 903753248], 2))
"""How many tournaments there are on n vertices, up to isomorphism (OEIS A000568)."""


def bits_of(code: int, q: int) -> str:
    return format(code, f"0{comb(q, 2)}b")


def codes_of_lines(text: bytes, q: int) -> Codes:
    """From bit strings that each end in one newline."""
    pairs = comb(q, 2)
    lines = np.frombuffer(text, np.uint8).reshape(-1, pairs + 1)
    digits = np.zeros((len(lines), 64), np.uint8)
    np.bitwise_and(lines[:, :pairs], 1, out=digits[:, 64 - pairs :])
    return np.packbits(digits).view(">i8").astype(np.int64)


def matrices_of(codes: Codes, q: int) -> Matrices:
    """The adjacency matrices, stacked."""
    forward = (codes[:, None] >> np.arange(comb(q, 2))[::-1]) & 1 == 1
    rows, columns = _pairs(q)
    matrices = np.zeros((len(codes), q, q), dtype=bool)
    matrices[:, rows, columns] = forward
    matrices[:, columns, rows] = ~forward
    return matrices


def matrix_of(code: int, q: int) -> Matrices:
    return np.asarray(matrices_of(np.array([code]), q)[0])


def codes_of(matrices: Matrices) -> Codes:
    rows, columns = _pairs(matrices.shape[1])
    return np.asarray(matrices[:, rows, columns] @ (1 << np.arange(len(rows))[::-1]))


@cache
def _pairs(q: int) -> tuple[NDArray[np.intp], ...]:
    return np.triu_indices(q, 1)


def rows_of_matrices(matrices: Matrices) -> Ints:
    """Each tournament as one bitset a vertex: bit v of row u says that u beats v."""
    return np.asarray(matrices @ (1 << np.arange(matrices.shape[-1])))


def matrices_of_rows(rows: Ints) -> Matrices:
    return np.asarray((rows[..., None] >> np.arange(rows.shape[-1])) & 1 == 1)


def bits_of_matrix(beats: Matrices) -> str:
    """The bit string, for a tournament of any size."""
    return "".join("01"[bit] for bit in beats[_pairs(len(beats))].tolist())

"""From a solver's floating-point vertex to the rational point that it stands for."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import splu

BigIntegers = NDArray[np.object_]
"""Python's own integers, which do not overflow."""

_TOLERANCE = 1e-9
_BITS_A_STEP = 16
_MOST_STEPS = 1024


@dataclass(frozen=True)
class Rationals:
    """A vector of exact fractions with one denominator."""

    numerators: BigIntegers
    denominator: int

    @property
    def total(self) -> Fraction:
        return Fraction(sum(self.numerators), self.denominator)

    def nonzero(self) -> list[tuple[int, Fraction]]:
        places = np.flatnonzero(self.numerators).tolist()
        return [(place, Fraction(self.numerators[place], self.denominator)) for place in places]


def exact_product(matrix: sparse.csr_array, vector: BigIntegers) -> BigIntegers:
    """A matrix of zeros and ones times a vector, in integers of any size."""
    sums = np.concatenate([np.zeros(1, object), np.cumsum(vector[matrix.indices])])
    return np.asarray(np.diff(sums[matrix.indptr]))


def exact_vertex(matrix: sparse.csr_array, point: NDArray[np.float64]) -> Rationals | None:
    """The x that is zero where `point` is, with matrix·x = 1 in the rows where `point` has that.

    None where those conditions determine no point.
    """
    support = np.flatnonzero(point > _TOLERANCE)
    tight = np.flatnonzero(abs(matrix @ point - 1) < _TOLERANCE)
    system = matrix[tight][:, support]
    halves = np.rint(2 * point[support]).astype(np.int64)
    found = Rationals(halves.astype(object), 2) if (system @ halves == 2).all() else _solve(system)
    if found is None:
        return None
    numerators = np.zeros(len(point), object)
    numerators[support] = found.numerators
    return Rationals(numerators, found.denominator)


def _solve(system: sparse.csr_array) -> Rationals | None:
    """Solve system·x = 1 by iterative refinement with exact residuals, some bits at a time."""
    try:
        normal = splu((system.T @ system).astype(float).tocsc(), permc_spec="MMD_AT_PLUS_A")
    except RuntimeError:
        return None
    residual = np.ones(system.shape[0], np.int64)
    scaled = np.zeros(system.shape[1], object)
    for step in range(1, _MOST_STEPS + 1):
        residual <<= _BITS_A_STEP
        correction = normal.solve((system.T @ residual).astype(float))
        if not abs(correction).max() < 2**40:
            return None
        digits = np.rint(correction).astype(np.int64)
        residual -= system @ digits
        scaled = (scaled << _BITS_A_STEP) + digits.astype(object)
        if step.bit_count() == 1:
            guess = _simplest_near(scaled, step * _BITS_A_STEP)
            if guess and (exact_product(system, guess.numerators) == guess.denominator).all():
                return guess
    return None


def _simplest_near(scaled: BigIntegers, bits: int) -> Rationals | None:
    """Fractions near scaled/2^bits with one denominator, if that precision can determine them."""
    unit, limit, denominator = 1 << bits, 1 << (bits // 2 - 4), 1
    for value in scaled:
        rest = Fraction(value * denominator % unit, unit)
        denominator *= rest.limit_denominator(limit // denominator).denominator
    numerators = (scaled * denominator + unit // 2) >> bits
    return Rationals(numerators, denominator) if numerators.any() else None

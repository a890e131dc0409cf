"""Arithmetic in GF(q), for Paley tournaments and orthogonal families."""

from itertools import product

import numpy as np
from numpy.typing import ArrayLike, NDArray

from tourinv_tui.plumbing.errors import InputError


def prime_power(q: int) -> tuple[int, int] | None:
    """(p, e) with q = p^e and p prime, if there are such."""
    if q < 2:
        return None
    prime = next(divisor for divisor in range(2, q + 1) if q % divisor == 0)
    exponent = 0
    while q % prime == 0:
        q //= prime
        exponent += 1
    return (prime, exponent) if q == 1 else None


class FiniteField:
    """The elements are 0 … q−1: the digits of one in base p are a polynomial's coefficients."""

    def __init__(self, q: int) -> None:
        factors = prime_power(q)
        if factors is None:
            raise InputError(f"There is no field of order {q}: it is not a prime power.")
        self.q = q
        self._prime, self._degree = factors
        self._powers = np.array(self._powers_of_a_generator())
        self._logarithms = np.zeros(q, dtype=np.int64)
        self._logarithms[self._powers] = np.arange(q - 1)

    def _powers_of_a_generator(self) -> list[int]:
        """Try each rule for x^e until the powers of x run through all non-zero elements."""
        one = [1] + [0] * (self._degree - 1)
        for top_power in product(range(self._prime), repeat=self._degree):
            digits, powers = one, []
            for _ in range(self.q - 1):
                powers.append(sum(digit * self._prime**i for i, digit in enumerate(digits)))
                shifted = zip([0, *digits[:-1]], top_power, strict=True)
                digits = [(low + digits[-1] * carry) % self._prime for low, carry in shifted]
            if digits == one and len(set(powers)) == self.q - 1:
                return powers
        raise AssertionError("every finite field has a primitive polynomial")

    def add(self, a: ArrayLike, b: ArrayLike) -> NDArray[np.int64]:
        a, b = np.asarray(a), np.asarray(b)
        places = (self._prime**i for i in range(self._degree))
        return np.asarray(sum((a // place + b // place) % self._prime * place for place in places))

    def multiply(self, a: ArrayLike, b: ArrayLike) -> NDArray[np.int64]:
        a, b = np.asarray(a), np.asarray(b)
        exponents = (self._logarithms[a] + self._logarithms[b]) % (self.q - 1)
        return np.where((a == 0) | (b == 0), 0, self._powers[exponents])

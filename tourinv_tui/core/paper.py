"""Figures quoted from Yuster's paper, to be shown as the paper's beside what is computed here."""

from fractions import Fraction

TABLE_2_ZETA = {
    4: Fraction(1, 3),
    5: Fraction(7, 10),
    7: Fraction(27, 14),
    8: Fraction(153, 56),
    9: Fraction(67, 18),
}
THEOREM_1_3_CONSTANT = Fraction(257, 2592)
CONJECTURED_CONSTANT = Fraction(1, 12)


def constant_from_zeta(zeta: Fraction, q: int) -> Fraction:
    """The c in inv_3(n) ≤ (c + o(1))·n² that Corollary 3.11 draws from ζ."""
    return Fraction(1, 8) - zeta / (2 * q * (q - 1))


def lower_constant(k: int) -> Fraction:
    """The c in inv_k(n) ≥ (c + o(1))·n². Random tournaments attain it (Proposition 1.1)."""
    return Fraction(1, 2 * k * (k - 1))


def upper_constant(k: int) -> Fraction:
    """The c in inv_k(n) ≤ (c + o(1))·n² that Theorem 1.4 gives."""
    return Fraction(1, 2 * (k * k // 2))

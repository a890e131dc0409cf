"""Numbers that users type, and bounds written as decimals."""

import math
from decimal import Decimal
from fractions import Fraction

from tourinv_tui.plumbing.errors import InputError


def whole_number(typed: str, what: str, least: int = 0, most: int | None = None) -> int:
    """The number in `typed`, or an error that calls it `what` and gives its range."""
    allowed = f"from {least:,} up" if most is None else f"from {least:,} to {most:,}"
    try:
        number = int(typed)
    except ValueError:
        raise InputError(f"{what} is a whole number {allowed}, not {typed.strip()!r}.") from None
    if number < least or (most is not None and number > most):
        raise InputError(f"{what} is a whole number {allowed}, not {number:,}.")
    return number


def rounded_up(bound: Fraction | int, places: int) -> str:
    """An upper bound as a decimal that is still one.

    >>> rounded_up(Fraction(887625, 10**7), 5)
    '0.08877'
    """
    return f"{Decimal(math.ceil(bound * 10**places)).scaleb(-places):f}"


def rounded_down(bound: Fraction | int, places: int) -> str:
    """A lower bound as a decimal that is still one.

    >>> rounded_down(Fraction(2, 3), 3)
    '0.666'
    """
    return f"{Decimal(math.floor(bound * 10**places)).scaleb(-places):f}"

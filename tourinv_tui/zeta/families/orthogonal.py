"""Orthogonal families of permutations. A row σ gives each vertex u its position σ[u]."""

from itertools import permutations

import numpy as np
from numpy.typing import ArrayLike, NDArray

from tourinv_tui.core.fields import FiniteField
from tourinv_tui.plumbing.errors import InputError

Family = NDArray[np.int64]

FAMILY_SIZES = (4, 5, 7, 8, 9, 11)

_TABLE_1 = """
    012345678 120453786 201534867 345678012 453786120 534867201 678012345 786120453 867201534
    021687354 102768435 210876543 354021687 435102768 543210876 687354021 768435102 876543210
    036471825 147582603 258360714 360714258 471825036 582603147 603147582 714258360 825036471
    048723561 156804372 237615480 372156804 480237615 561048723 615480237 723561048 804372156
    057138246 138246057 246057138 381462570 462570381 570381462 624705813 705813624 813624705
    063852417 174630528 285741306 306285741 417063852 528174630 630528174 741306285 852417063
    075264183 183075264 264183075 318507426 426318507 507426318 642831750 750642831 831750642
    084516732 165327840 273408651 327840165 408651273 516732084 651273408 732084516 840165327
"""


def check_family_exists(q: int) -> None:
    if q in FAMILY_SIZES:
        return
    if q in (6, 10):
        cause = (
            f"No orthogonal family exists for q = {q}: it would give a projective plane of "
            f"order {q}, and there is none."
        )
    else:
        cause = f"The paper's bound is for q from 4 up, and is computed up to 11; not for q = {q}."
    raise InputError(
        f"{cause} The methods paper and families work for q = "
        f"{', '.join(map(str, FAMILY_SIZES))}; product works for every q from 3 to 11."
    )


def table_1() -> Family:
    """The paper's family for q = 9."""
    return np.array([[int(digit) for digit in row] for row in _TABLE_1.split()])


def field_family(q: int) -> Family:
    """The maps x ↦ ax + b over GF(q), with a ≠ 0."""
    field = FiniteField(q)
    x = np.arange(q)
    return np.array([field.add(field.multiply(a, x), b) for a in range(1, q) for b in range(q)])


def orthogonal_family(q: int) -> Family:
    """The family that the searches start from: Table 1 for q = 9, else the one over GF(q)."""
    check_family_exists(q)
    family = table_1() if q == 9 else field_family(q)
    assert is_orthogonal(family)  # Every bound from a family rests on this.
    return family


def is_orthogonal(family: ArrayLike) -> bool:
    """Whether exactly one member puts any two vertices at any two positions."""
    rows = np.asarray(family)
    if rows.ndim != 2:
        return False
    pairs = list(permutations(range(rows.shape[1]), 2))
    return all(sorted(map(tuple, rows[:, pair].tolist())) == pairs for pair in pairs)

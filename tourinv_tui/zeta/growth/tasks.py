"""What the workers of a `grow` run do. Answers are bytes, which the run's store keeps.

numba is loaded inside the tasks, so that the coordinator does without it.
"""

import zlib
from collections.abc import Sequence
from fractions import Fraction
from math import floor
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.codes import Matrices, matrices_of_rows
from tourinv_tui.zeta.growth.floors import UNIT, WORKING_POSITIONS, rounded_down

if TYPE_CHECKING:
    from tourinv_tui.zeta.product.scaling import ScaledPacking

STORED = np.dtype("<i4")
BitRows = NDArray[np.int32]

_WORKING_STAGES = 4


def blown_up_triangle(q: int) -> Matrices:
    """The likely worst case: a directed triangle of near-equal transitive parts."""
    part = np.arange(q) * 3 // q
    inner = np.triu(part == part[:, None], 1)
    return np.asarray(inner | ((part - part[:, None]) % 3 == 1))


def find_aim(q: int, p: int) -> bytes:
    """The blown-up triangle's ratio in millionths, rounded down, as digits."""
    from tourinv_tui.zeta.product.scaling import STAGES, packing_towards

    ratio = packing_towards(blown_up_triangle(q), p, Fraction(1), len(STAGES)).ratio
    return str(rounded_down(floor(ratio * UNIT))).encode()


def glue(poor: BitRows, deficits: BitRows, allowance: int, parents: slice) -> bytes:
    """The extensions of some of the poor tournaments that may be poor too, for `rows_of`."""
    from tourinv_tui.zeta.growth.gluing import suspects

    found = suspects(poor.astype(np.int64), deficits.astype(np.int64), allowance, parents)
    return zlib.compress(found.astype(STORED).tobytes(), 1)


def rows_of(answers: Sequence[bytes], size: int) -> BitRows:
    """The tournaments in the answers of `glue`, sorted, each once."""
    rows = np.frombuffer(b"".join(map(zlib.decompress, answers)), STORED).reshape(-1, size)
    return np.unique(rows, axis=0)


def pack(suspects: BitRows, p: int, goal: int, last: bool) -> bytes:
    """A proven ratio for each tournament, in millionths."""
    stack, ratio = matrices_of_rows(suspects.astype(np.int64)), Fraction(goal, UNIT)
    packings = (packing_for(beats, p, ratio, last)[1] for beats in stack)
    return np.array([floor(packing.ratio * UNIT) for packing in packings], STORED).tobytes()


def packing_for(beats: Matrices, p: int, goal: Fraction, last: bool) -> "tuple[int, ScaledPacking]":
    """How many positions were used, and a packing that reaches `goal` if one was found.

    Below the `last` size a miss costs only the tournament's extensions, so less effort is spent.
    """
    from tourinv_tui.zeta.product.scaling import STAGES, packing_towards

    fewer = min(p, WORKING_POSITIONS)
    packing = packing_towards(beats, fewer, goal, _WORKING_STAGES)
    if last and packing.ratio < goal:
        return p, packing_towards(beats, p, goal, len(STAGES))
    return fewer, packing

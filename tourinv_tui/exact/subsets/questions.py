"""What the compiled searches share: their size, their answers, and their state as one record."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.codes import Ints
from tourinv_tui.core.graph import Matrix

MOST_VERTICES = 26
"""The tables for inv_3 take 2^(n + 1) bytes, which is 134 MB here."""

OPEN, YES, NO = 0, 1, 2
"""What a search has made of "do so many sets suffice?" when it returns."""

ANSWERS = {OPEN: None, YES: True, NO: False}

SearchRecord = Any
"""A numpy record. It holds a search's own stack, so that the search can stop and go on."""

SearchRecords = NDArray[np.void]
"""An array of one `SearchRecord`, which is how Python hands it to compiled code."""


def record_type(numbers: str, **arrays: Any) -> np.dtype[np.void]:
    """A record of whole numbers: the single ones by name, and arrays by name and shape."""
    shapes = dict.fromkeys(numbers.split(), ()) | arrays
    return np.dtype([(name, np.int64, shape) for name, shape in shapes.items()], align=True)


def beats_of(matrix: Matrix) -> Ints:
    """For each vertex of a tournament, the set of those that it beats."""
    if len(matrix) > MOST_VERTICES:
        raise ValueError(f"These searches take at most {MOST_VERTICES} vertices.")
    return matrix @ (1 << np.arange(len(matrix), dtype=np.int64))

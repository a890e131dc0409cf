"""Tournaments up to isomorphism and converse, and the inversions between them. Loads numba.

A class is one integer: its canonical code, and then a bit that is set if it is its own converse.
"""

import numpy as np

from tourinv_tui.core.codes import Codes, Ints, matrices_of, rows_of_matrices
from tourinv_tui.core.isomorphism import (
    Workspace,
    canonise_up_to_converse,
    code_of_rows,
    workspace,
)
from tourinv_tui.decycle.bitsets import mask_of
from tourinv_tui.decycle.plan import Vertices
from tourinv_tui.plumbing.jit import compiled


def classes_after(codes: Codes, n: int, sets: list[Vertices]) -> Ints:
    """By tournament and by set, the class that inverting that set leads to."""
    masks = np.array([mask_of(held) for held in sets], np.int64)
    return _classes_after(rows_of_matrices(matrices_of(codes, n)), masks, workspace(n))


@compiled
def _classes_after(stack: Ints, masks: Ints, space: Workspace) -> Ints:
    classes, rows = np.empty((len(stack), len(masks)), np.int64), np.empty(stack.shape[1], np.int64)
    for index in range(len(stack)):
        for place, mask in enumerate(masks):
            for u in range(len(rows)):
                rows[u] = stack[index, u] ^ (mask ^ 1 << u) * (mask >> u & 1)
            is_self_converse = canonise_up_to_converse(rows, space)
            classes[index, place] = code_of_rows(space.form) << 1 | is_self_converse
    return classes

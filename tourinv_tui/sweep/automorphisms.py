"""The column `automorphisms`. This loads numba."""

import numpy as np

from tourinv_tui.core.codes import Ints, Matrices, rows_of_matrices
from tourinv_tui.core.isomorphism import Workspace, canonise, workspace
from tourinv_tui.plumbing.jit import compiled
from tourinv_tui.sweep.cells import ColumnCells, between
from tourinv_tui.sweep.lines import are_tournaments
from tourinv_tui.sweep.symmetry import automorphism_bounds

# Up to here a tournament has so few automorphisms that it is quickest to list them all.
_MOST_LISTED = 20


def automorphisms(beats: Matrices, refinements: int) -> ColumnCells:
    n = beats.shape[1]
    if n <= _MOST_LISTED and are_tournaments(beats).all():
        return ColumnCells.of_numbers(_counted(rows_of_matrices(beats), workspace(n)))
    return ColumnCells.of(between(*automorphism_bounds(one, refinements)) for one in beats)


@compiled
def _counted(stack: Ints, space: Workspace) -> Ints:
    counts = np.empty(len(stack), np.int64)
    for index in range(len(stack)):
        counts[index] = canonise(stack[index], space)
    return counts

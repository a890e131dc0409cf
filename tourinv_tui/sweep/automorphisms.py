"""The column `automorphisms`. This loads numba."""

import numpy as np

from tourinv_tui.core.codes import Ints, Matrices, rows_of_matrices
from tourinv_tui.core.isomorphism import Workspace, canonise, workspace
from tourinv_tui.plumbing.errors import TourinvError
from tourinv_tui.plumbing.jit import compiled
from tourinv_tui.sweep.cells import ColumnCells, between
from tourinv_tui.sweep.lines import are_tournaments
from tourinv_tui.sweep.symmetry import automorphism_bounds

# Up to here a tournament has so few automorphisms that it is quickest to list them all.
_MOST_LISTED = 20
_MOST_DIGITS = 4300  # Python turns no longer number into text.


def automorphisms(beats: Matrices, refinements: int) -> ColumnCells:
    n = beats.shape[1]
    if n <= _MOST_LISTED and are_tournaments(beats).all():
        return ColumnCells.of_numbers(_counted(rows_of_matrices(beats), workspace(n)))
    bounds = [automorphism_bounds(one, refinements) for one in beats]
    if any(upper >= 10**_MOST_DIGITS for _, upper in bounds):
        raise TourinvError(
            f"A graph on {n:,} vertices may have too many automorphisms to write down, with over "
            f"{_MOST_DIGITS:,} digits. Sweep without that column."
        )
    return ColumnCells.of(between(*pair) for pair in bounds)


@compiled
def _counted(stack: Ints, space: Workspace) -> Ints:
    counts = np.empty(len(stack), np.int64)
    for index in range(len(stack)):
        counts[index] = canonise(stack[index], space)
    return counts

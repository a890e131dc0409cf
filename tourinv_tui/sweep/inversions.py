"""The columns inv_K and inv."""

from typing import NamedTuple

import numpy as np

from tourinv_tui.core.codes import Matrices
from tourinv_tui.core.tournament import graph_of
from tourinv_tui.decycle.sizes import SetSize
from tourinv_tui.sweep.cells import ColumnCells


class CellBudget(NamedTuple):
    """All that the search for one cell may use. It counts work, so a cell repeats exactly."""

    turns: int
    """A turn of the solver is some tens of milliseconds."""
    seed: int


def cells(k: SetSize, beats: Matrices, budget: CellBudget) -> ColumnCells:
    from tourinv_tui.exact.solve import solve

    bounds = np.zeros((len(beats), 2), np.int64)
    for place in range(len(beats)):
        found = solve(graph_of(beats[place]), k, seed=budget.seed)
        bounds[place] = found.lower, found.upper
    return ColumnCells.of_bounds(bounds)


def seconds(k: SetSize, n: int, is_tournament: bool) -> float:
    return 0.01

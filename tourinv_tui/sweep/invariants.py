"""The columns that take no search, by name. Each maps stacked adjacency matrices to its cells."""

import numpy as np

from tourinv_tui.core.codes import Matrices
from tourinv_tui.sweep.cells import ColumnCells
from tourinv_tui.sweep.lines import are_tournaments


def n(beats: Matrices) -> ColumnCells:
    return ColumnCells.of_numbers(np.full(len(beats), beats.shape[1]))


def scores(beats: Matrices) -> ColumnCells:
    return ColumnCells.of_sequences(np.sort(beats.sum(axis=2)))


def score_range(beats: Matrices) -> ColumnCells:
    return ColumnCells.of_numbers(np.ptp(beats.sum(axis=2), axis=1))


def cyclic_triangles(beats: Matrices) -> ColumnCells:
    arcs = beats.astype(np.float32)  # For BLAS; each entry of the product is a small whole number.
    closed = (arcs @ arcs) * arcs.transpose(0, 2, 1)
    return ColumnCells.of_numbers(closed.sum(axis=(1, 2), dtype=np.float64) // 3)


def strong(beats: Matrices) -> ColumnCells:
    size = beats.shape[1]
    if are_tournaments(beats).all():
        # Landau: it is not strong just if its m weakest, for some m < n, beat only each other.
        weakest = np.sort(beats.sum(axis=2)).cumsum(axis=1)
        return ColumnCells.of_numbers((weakest > np.arange(size).cumsum())[:, :-1].all(axis=1))
    reach = (beats | np.eye(size, dtype=bool)).astype(np.float32)
    for _ in range(size.bit_length()):
        reach = np.minimum(reach @ reach, 1)
    return ColumnCells.of_numbers(reach.all(axis=(1, 2)))

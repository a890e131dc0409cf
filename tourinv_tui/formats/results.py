"""What every reader returns: who beat whom, before any drawn or missing pair is decided."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.graph import Matrix, OrientedGraph

ROW_BEATS_COLUMN = "row beats column"


@dataclass(frozen=True)
class Results:
    """``beats[u, v]`` means that u beats v; an undecided pair has neither direction."""

    labels: tuple[str, ...]
    beats: Matrix
    reading: str
    notes: tuple[str, ...] = ()

    @classmethod
    def of(cls, graph: OrientedGraph, reading: str) -> "Results":
        return cls(graph.labels, graph.matrix, reading)

    def noting(self, *notes: str) -> "Results":
        return replace(self, notes=(*self.notes, *notes))

    def relabelled(self, label_of: Callable[[str], str]) -> "Results":
        return replace(self, labels=tuple(map(label_of, self.labels)))

    def transposed(self) -> "Results":
        turned = self.reading.replace(ROW_BEATS_COLUMN, "column beats row")
        reading = turned if turned != self.reading else f"{self.reading}; every result reversed"
        return replace(self, beats=self.beats.T, reading=reading)

    @property
    def undecided(self) -> Matrix:
        """True at (u, v), for u < v, where neither beats the other."""
        return np.triu(~(self.beats | self.beats.T), 1)

    @property
    def cyclic_triangles(self) -> int:
        # Paths of two arcs number at most 2,000 a pair, which float32 holds exactly.
        arcs = self.beats.astype(np.float32)
        return int(((arcs @ arcs) * arcs.T).sum(dtype=np.float64)) // 3


Pending = Callable[[], Results]
"""One tournament of a file, parsed only if it is asked for."""


def majority(wins: NDArray[np.float64]) -> Matrix:
    """A pair goes to the side with more wins, and to neither if a count is missing."""
    return wins > wins.T

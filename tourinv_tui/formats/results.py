"""What every reader returns: who beat whom, before any drawn or missing pair is decided."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.graph import Matrix, OrientedGraph
from tourinv_tui.core.tournament import graph_of

ROW_BEATS_COLUMN = "row beats column"


@dataclass(frozen=True)
class Results:
    """Who beat whom: ``beats[u, v]`` if u beats v. An undecided pair has neither direction."""

    labels: tuple[str, ...]
    beats: Matrix
    reading: str
    notes: tuple[str, ...] = ()
    means_gaps: bool = False
    """Whether the source is known to be an oriented graph, and so needs no rule for ties."""

    @classmethod
    def of(cls, graph: OrientedGraph, reading: str) -> "Results":
        return cls(graph.labels, graph.matrix, reading, means_gaps=True)

    def noting(self, *notes: str) -> "Results":
        return replace(self, notes=(*self.notes, *notes))

    def relabelled(self, label_of: Callable[[str], str]) -> "Results":
        return replace(self, labels=tuple(map(label_of, self.labels)))

    def transposed(self) -> "Results":
        turned = self.reading.replace(ROW_BEATS_COLUMN, "column beats row")
        reading = turned if turned != self.reading else f"{self.reading}; every result reversed"
        return replace(self, beats=self.beats.T, reading=reading)

    @cached_property
    def graph(self) -> OrientedGraph:
        return graph_of(self.beats, self.labels)


Pending = Callable[[], Results]
"""One graph of a file, parsed only if it is asked for."""


def majority(wins: NDArray[np.float64]) -> Matrix:
    """Who has more wins than the other. A pair with a missing count goes to neither."""
    return wins > wins.T

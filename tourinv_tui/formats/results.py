"""What every reader returns: who beat whom, before any drawn or missing pair is decided."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.graph import Matrix, OrientedGraph
from tourinv_tui.core.tournament import graph_of
from tourinv_tui.formats.both_ways import Pair, named, pairs_in
from tourinv_tui.plumbing.text import counted, first_few

ROW_BEATS_COLUMN = "row beats column"

MatchScore = tuple[float, float]
Scoresheet = Callable[[int, int], Sequence[MatchScore]]
"""The score of each meeting of two vertices, with the first one's points first."""


def no_scores(_first: int, _second: int) -> Sequence[MatchScore]:
    return ()


@dataclass(frozen=True)
class Results:
    """Who beat whom: ``beats[u, v]`` if u beats v. An undecided pair has neither direction."""

    labels: tuple[str, ...]
    beats: Matrix
    reading: str
    notes: tuple[str, ...] = ()
    means_gaps: bool = False
    """Whether the source is known to be an oriented graph, and so needs no rule for ties."""
    both_ways: tuple[Pair, ...] = ()
    """The pairs u < v that a directed graph joins by one arc each way."""
    has_loops: bool = False
    scoresheet: Scoresheet = no_scores
    titles: Sequence[tuple[int, str]] | None = None
    """If the layout had to be guessed: the numbered lines that were taken for titles or notes."""

    @classmethod
    def of(cls, graph: OrientedGraph, reading: str) -> "Results":
        return cls(graph.labels, graph.matrix, reading, means_gaps=True)

    @classmethod
    def of_wins(cls, labels: Sequence[str], wins: NDArray[Any], reading: str) -> "Results":
        """Each pair goes to the side with more wins, and to neither if a count is missing."""

        def scoresheet(u: int, v: int) -> list[MatchScore]:
            score = float(wins[u, v]), float(wins[v, u])
            return [] if sorted(score) in ([0, 0], [0, 1]) or np.isnan(score).any() else [score]

        return cls(tuple(labels), wins > wins.T, reading, scoresheet=scoresheet)

    @classmethod
    def of_arcs(
        cls, labels: Sequence[str], arcs: NDArray[Any], reading: str, *, weighted: bool = False
    ) -> "Results":
        """The results of any directed graph, from the number or the weight of its arcs u→v."""
        results = cls.of_wins(labels, arcs, reading)
        if (opposed := (arcs > 0) & (arcs.T > 0)).any():
            looped = [labels[vertex] for vertex in np.flatnonzero(opposed.diagonal()).tolist()]
            single = (arcs == 1) & (arcs.T == 1) & (not weighted)
            notes = _on_loops(looped) + _on_weighed(labels, pairs_in(opposed & ~single))
            return replace(results, notes=notes, both_ways=pairs_in(single), has_loops=bool(looped))
        return results

    def noting(self, *notes: str) -> "Results":
        return replace(self, notes=(*self.notes, *notes))

    def relabelled(self, label_of: Callable[[str], str]) -> "Results":
        return replace(self, labels=tuple(map(label_of, self.labels)))

    def transposed(self) -> "Results":
        turned = self.reading.replace(ROW_BEATS_COLUMN, "column beats row")
        reading = turned if turned != self.reading else f"{self.reading}; every result reversed"
        return replace(
            self, beats=self.beats.T, reading=reading, scoresheet=lambda u, v: self.scoresheet(v, u)
        )

    @cached_property
    def graph(self) -> OrientedGraph:
        return graph_of(self.beats, self.labels)


Pending = Callable[[], Results]
"""One graph of a file, parsed only if it is asked for."""


@dataclass(frozen=True)
class Hidden:
    """A pending graph that the file's author has put out of sight, which only an index picks."""

    read: Pending

    def __call__(self) -> Results:
        return self.read()


def _on_loops(looped: list[str]) -> tuple[str, ...]:
    loops = counted(len(looped), "loop was", "loops were")
    return (f"{loops} left out, at {first_few(looped)}.",) if looped else ()


def _on_weighed(labels: Sequence[str], pairs: Sequence[Pair]) -> tuple[str, ...]:
    if not pairs:
        return ()
    return (
        f"{counted(len(pairs), 'pair has', 'pairs have')} weighted or repeated arcs in both "
        f"directions ({named(labels, pairs)}). These count as wins: only the direction with more "
        "is kept, and equal totals are a draw.",
    )

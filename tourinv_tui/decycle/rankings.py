"""All the rankings with fewest upsets: how many there are, and where each vertex can stand."""

from typing import NamedTuple

import numpy as np

from tourinv_tui.core.components import strong_components
from tourinv_tui.core.graph import Matrix, OrientedGraph
from tourinv_tui.decycle.ranking import rankings_and_places
from tourinv_tui.plumbing.control import Control

_MOST_VERTICES = 24
_MOST_HEADS = 720_000
"""Above the number of halves of 22 vertices, so that those are always counted."""


class Rankings(NamedTuple):
    """The rankings with fewest upsets."""

    count: int  # type: ignore[assignment]
    places: tuple[tuple[int, int], ...]
    """For each vertex, its best and its worst place in them, from 1."""


def optimal_rankings(graph: OrientedGraph, control: Control | None = None) -> Rankings | None:
    """The count and the places, or None if some tier has too many vertices: over about 22."""
    tiers = _tiers(graph.matrix)
    if max(map(len, tiers)) > _MOST_VERTICES:
        return None
    count = above = 1
    places: dict[int, tuple[int, int]] = {}
    for tier in tiers:
        found = rankings_and_places(
            graph.matrix[np.ix_(tier, tier)], control or Control(), _MOST_HEADS
        )
        if found is None:
            return None
        count *= found[0]
        places |= {v: (above + a, above + b) for v, (a, b) in zip(tier, found[1], strict=True)}
        above += len(tier)
    return Rankings(count, tuple(places[v] for v in range(graph.n)))


def _tiers(beats: Matrix) -> list[list[int]]:
    """The smallest groups, strongest first, that no optimal ranking mixes.

    For a tournament these are the strong components. In other graphs two components may mix,
    unless each vertex of the one must precede each of the other, along arcs between components.
    """
    components = strong_components(beats)
    ranking = [v for component in components for v in component]
    home = np.repeat(np.arange(len(components)), list(map(len, components)))
    precedes = beats[np.ix_(ranking, ranking)] & (home[:, None] != home)
    for place in reversed(range(len(beats))):
        precedes[place] |= precedes[precedes[place]].any(axis=0)
    last_free = len(beats) - 1 - precedes[:, ::-1].argmin(axis=1)
    ends = np.flatnonzero(np.maximum.accumulate(last_free) == np.arange(len(beats))) + 1
    return [tier.tolist() for tier in np.split(np.array(ranking), ends[:-1])]

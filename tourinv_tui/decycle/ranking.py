"""The rankings with fewest upsets, exactly: dynamic programming over the sets that can head one.

Reversing the upsets of a ranking leaves an acyclic graph, so their least number is inv_2.
"""

from collections.abc import Iterator
from math import comb, inf
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.components import strong_components
from tourinv_tui.core.graph import Matrix, OrientedGraph
from tourinv_tui.core.orders import Order
from tourinv_tui.decycle.bitsets import rows_of
from tourinv_tui.plumbing.control import Control

_BEAM_WIDTH = 1000
_STATES_AT_ONCE = 4096
_EASY_STATES = (1 << 22) + (1 << 12)

# A state is one integer: the set at the head, then the upsets that its members suffer, then its
# last vertex. Sorting brings the cheapest way to each set to the front of its run.
_LAST_BITS, _COST_BITS = 6, 10
_SET_SHIFT = _LAST_BITS + _COST_BITS
Heads = NDArray[np.int64]


class _Vertices(NamedTuple):
    """Columns with a row for each vertex, so that one operation tries them all on many states."""

    beaten_by: NDArray[np.int32]
    neighbours: NDArray[np.int32]
    losses: NDArray[np.uint8]
    degrees: NDArray[np.uint8]
    bits: NDArray[np.int32]
    marks: Heads
    """Flat: what a state gains by ending in the vertex."""

    @classmethod
    def of(cls, beats: Matrix) -> "_Vertices":
        numbers = np.arange(len(beats))
        bits = (1 << numbers[:, None]).astype(np.int32)
        sets = beats.T @ bits, (beats | beats.T) @ bits
        losses, degrees = map(np.bitwise_count, sets)
        return cls(*sets, losses, degrees, bits, (1 << numbers << _SET_SHIFT) + numbers)


def upsets(beats: Matrix, ranking: list[int]) -> int:
    """How many arcs go against this ranking, winner first."""
    return int(np.count_nonzero(np.tril(beats[np.ix_(ranking, ranking)])))


def upsets_of(graph: OrientedGraph, order: Order) -> list[tuple[int, int]]:
    """The arcs against the ranking that is π backwards, winner first: the arcs of T_L(π)."""
    winners, losers = np.nonzero(np.triu(graph.matrix[np.ix_(order, order)]))
    return [(order[i], order[j]) for i, j in zip(winners.tolist(), losers.tolist(), strict=True)]


def optimal_ranking(beats: Matrix, control: Control, most_heads: float = inf) -> list[int]:
    """A ranking with fewest upsets, winner first, for a graph of about 24 vertices at most.

    It is empty if more than `most_heads` sets of one size could head it.
    """
    if len(beats) == 1:
        return [0]
    layers = _layers(beats, control, most_heads)
    return _trace_back(layers) if layers else []


def rankings_and_places(
    beats: Matrix, control: Control, most_heads: float
) -> tuple[int, list[tuple[int, int]]] | None:
    """How many rankings have fewest upsets, and each vertex's best and worst place, from 0.

    It is None if more than `most_heads` sets of one size could head one.
    """
    if not (layers := _layers(beats, control, most_heads)):
        return None
    places: list[list[int]] = [[] for _ in beats]
    states, ways = layers[-1], np.ones(1, object)
    for size in reversed(range(len(beats))):
        control.checkpoint("Counting the rankings", 1 - size / len(beats))
        shorter, heads = layers[size], states >> _SET_SHIFT
        earlier_ways = np.zeros(len(shorter), object)
        for v, beaten_by in enumerate(rows_of(beats.T)):
            cost = _costs(states) - np.bitwise_count(~heads & beaten_by)
            wanted = (heads ^ 1 << v) << _COST_BITS | cost
            found = np.searchsorted(shorter, wanted << _LAST_BITS).clip(max=len(shorter) - 1)
            is_step = shorter[found] >> _LAST_BITS == wanted
            earlier_ways[found[is_step]] += ways[is_step]
            places[v] += [size] if is_step.any() else []
        kept = np.flatnonzero(earlier_ways)
        states, ways = shorter[kept], earlier_ways[kept]
    return ways[0], [(min(held), max(held)) for held in places]


def _layers(beats: Matrix, control: Control, most_heads: float) -> list[Heads]:
    """For each size, the heads that an optimal ranking could have; none if they are too many."""
    n = len(beats)
    vertices = _Vertices.of(beats)
    ceiling = _beam_search(beats, vertices)
    layers = [np.zeros(1, np.int64)]
    for size in range(n):
        longer = []
        for states in _extensions(layers[-1], size, vertices, ceiling):
            control.checkpoint("Searching the subsets", size / n)
            longer.append(states)
        layers.append(_cheapest(longer))
        if len(layers[-1]) > most_heads:
            return []
    return layers


def _beam_search(beats: Matrix, vertices: _Vertices) -> int:
    """An upper bound on the upsets, from following only the cheapest heads."""
    states = np.zeros(1, np.int64)
    ceiling = int(np.count_nonzero(beats)) // 2
    if comb(len(beats), len(beats) // 2) <= _BEAM_WIDTH:
        return ceiling
    for size in range(len(beats)):
        states = _cheapest(list(_extensions(states, size, vertices, ceiling)))
        states = states[np.argsort(_costs(states), kind="stable")[:_BEAM_WIDTH]]
    return int(_costs(states).min(initial=ceiling))


def _extensions(states: Heads, size: int, vertices: _Vertices, ceiling: int) -> Iterator[Heads]:
    """The heads with one more vertex, where an optimal ranking could have that vertex next.

    No vertex of an optimal ranking gains by moving to either end. So each beats at most half of
    its neighbours above it, and loses to at most half of those below.
    """
    beaten_by, neighbours, losses, degrees, bits, marks = vertices
    is_tournament = degrees.min() == len(degrees) - 1
    for start in range(0, len(states), _STATES_AT_ONCE):
        block = states[start : start + _STATES_AT_ONCE]
        heads = (block >> _SET_SHIFT).astype(np.int32)
        losses_below = np.bitwise_count(~heads & beaten_by)
        above = size if is_tournament else np.bitwise_count(heads & neighbours)
        may_follow = (2 * losses_below + above <= degrees) & (above <= 2 * (losses - losses_below))
        is_cheap = losses_below <= (ceiling - _costs(block)).astype(np.int16)
        fits = np.flatnonzero(may_follow & is_cheap & (heads & bits == 0))
        vertex, state = np.divmod(fits, len(block))
        longer = (block[state] >> _LAST_BITS) + losses_below.take(fits) << _LAST_BITS
        yield longer + marks[vertex]


def _costs(states: Heads) -> Heads:
    return states >> _LAST_BITS & (1 << _COST_BITS) - 1


def _cheapest(parts: list[Heads]) -> Heads:
    merged = np.concatenate([np.zeros(0, np.int64), *parts])
    merged.sort()
    return np.compress(np.diff(merged >> _SET_SHIFT, prepend=-1) != 0, merged)


def _trace_back(layers: list[Heads]) -> list[int]:
    ranking = []
    head = (1 << len(layers) - 1) - 1
    for states in layers[:0:-1]:
        last = int(states[np.searchsorted(states, head << _SET_SHIFT)]) % (1 << _LAST_BITS)
        ranking.append(last)
        head ^= 1 << last
    return ranking[::-1]


def is_easy(components: list[list[int]]) -> bool:
    """Whether `easy_order` takes about a second at most."""
    return sum(1 << len(component) for component in components) <= _EASY_STATES


def easy_order(beats: Matrix, control: Control) -> Order | None:
    """An order π with the least T_L, if the strong components are small."""
    components = strong_components(beats)
    if not is_easy(components):
        return None
    ranking: list[int] = []
    for component in components:
        inner = optimal_ranking(beats[np.ix_(component, component)], control)
        ranking += [component[vertex] for vertex in inner]
    return tuple(reversed(ranking))

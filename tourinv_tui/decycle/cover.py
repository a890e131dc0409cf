"""From bare sets, as searches and solvers find them, to steps that a reader can follow."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from math import comb
from typing import NamedTuple

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order
from tourinv_tui.decycle.bitsets import mask_of
from tourinv_tui.decycle.left import LeftGraph, Move, Positions
from tourinv_tui.decycle.plan import Step, Vertices
from tourinv_tui.decycle.rules import (
    arc,
    batch,
    clique,
    four_cycle,
    long_cycle,
    overlap,
    trade,
    vertex,
)

_SPARE_ARCS = 400_000
"""How many arcs a plan may list beyond one for each pair of vertices."""


class Cover(NamedTuple):
    """Sets whose inversions together reverse exactly T_L(`order`)."""

    order: Order
    sets: Sequence[Vertices]


def steps_of(graph: OrientedGraph, cover: Cover) -> tuple[Step, ...]:
    """Group the sets whose flips cancel, and name each group by the rule that it fits."""
    t_left = LeftGraph(graph, cover.order)
    position = {v: i for i, v in enumerate(cover.order)}
    sets = [sorted([position[v] for v in vertices]) for vertices in cover.sets]
    if sum(comb(len(positions), 2) for positions in sets) > comb(t_left.n, 2) + _SPARE_ARCS:
        return tuple(map(t_left.apply, _batches(sets, t_left.n)))
    return tuple(map(t_left.apply, _moves(sets, t_left)))


def _batches(sets: list[list[int]], n: int) -> Iterator[Move]:
    """A batch reverses about half of all pairs at most, however many sets it has."""
    length = -(-len(sets) // (1 + 2 * _SPARE_ARCS // comb(n, 2)))
    for start in range(0, len(sets), length):
        yield Move(batch.RULE.key, sets[start : start + length])


def _moves(sets: list[list[int]], t_left: LeftGraph) -> Iterator[Move]:
    """Small groups first. The caller applies each move to `graph` before it asks for the next."""
    first_rows = list(t_left.rows)
    entangled = []
    for group in _linked_groups(sets, t_left.n):
        if len(group) == 1:
            yield _plain_move(sets[group[0]])
        elif len(group) <= overlap.MOST_SETS:
            yield _joint_move([sets[index] for index in group])
        else:
            entangled += group
    for index in sorted(entangled):
        yield _lone_move(sets[index], t_left.rows, first_rows)


def _linked_groups(sets: list[list[int]], n: int) -> list[list[int]]:
    """The indices of the sets, in the smallest groups between which no pair is shared."""
    leader = list(range(len(sets)))

    def find(index: int) -> int:
        while leader[index] != index:
            leader[index] = leader[leader[index]]
            index = leader[index]
        return index

    first_holder: dict[int, int] = {}
    for index, positions in enumerate(sets):
        for i, j in combinations(positions, 2):
            other = first_holder.setdefault(i * n + j, index)
            if other != index:
                leader[find(index)] = find(other)
    groups: dict[int, list[int]] = {}
    for index in range(len(sets)):
        groups.setdefault(find(index), []).append(index)
    return list(groups.values())


def _plain_move(positions: Positions) -> Move:
    return Move(arc.RULE.key if len(positions) == 2 else clique.RULE.key, (positions,))


def _joint_move(sets: list[list[int]]) -> Move:
    if not long_cycle.fits(sets):
        return Move(overlap.RULE.key, sets)
    if len(sets) > 2:
        return Move(long_cycle.RULE.key, sets)
    x, y = map(set, sets)
    (a, b), (c, d) = x & y, x ^ y
    return four_cycle.move((a, b), (c, d))


def _lone_move(positions: Positions, rows: list[int], first_rows: list[int]) -> Move:
    mask = mask_of(positions)
    if len(positions) == 2 or all(
        rows[i] & first_rows[i] & mask == mask ^ 1 << i for i in positions
    ):
        return _plain_move(positions)
    for i in positions:
        if rows[i] == mask ^ 1 << i:
            return Move(vertex.RULE.key, (positions,), ((i,),))
    return Move(trade.RULE.key, (positions,))

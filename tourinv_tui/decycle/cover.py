"""From bare sets, as searches and solvers find them, to steps that a reader can follow."""

from collections.abc import Iterator, Sequence
from itertools import combinations
from math import comb
from typing import NamedTuple

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order
from tourinv_tui.decycle.bitsets import mask_of
from tourinv_tui.decycle.cycles import cycles_and_arcs, fan
from tourinv_tui.decycle.left import LeftGraph, Move, Positions, flipped_pairs
from tourinv_tui.decycle.plan import Plan, Step, Vertices
from tourinv_tui.decycle.ranking import upsets_of
from tourinv_tui.decycle.reason import Bound
from tourinv_tui.decycle.rules import (
    arc,
    batch,
    clique,
    four_cycle,
    long_cycle,
    overlap,
    sparse_set,
    trade,
    vertex,
)
from tourinv_tui.decycle.sizes import ANY, SetSize, most_vertices
from tourinv_tui.plumbing.control import Control

_SPARE_ARCS = 400_000
"""How many arcs a plan may list beyond one for each pair of vertices."""
_MOST_SETS_TO_CYCLES = 20_000
"""About 500 vertices. Each set may cost a walk through a forest."""


class Cover(NamedTuple):
    """Sets whose inversions together reverse exactly T_L(`order`)."""

    order: Order
    sets: Sequence[Vertices]
    cycles: Sequence[Vertices] | None = None
    """If given: the sets are the fans of these edge-disjoint cycles of T_L, and its other arcs."""


def arc_cover(graph: OrientedGraph, order: Order) -> Cover:
    """The cover that reverses each arc of T_L(`order`) by itself."""
    return Cover(order, upsets_of(graph, order), ())


def in_cycles(graph: OrientedGraph, cover: Cover) -> Cover:
    """A tournament's cover by pairs and triples, as cycles and single arcs: no more sets."""
    if cover.cycles is not None or graph.absent_pairs or len(cover.sets) > _MOST_SETS_TO_CYCLES:
        return cover
    cycles, arcs = cycles_and_arcs(cover.sets)
    return Cover(cover.order, [held for cycle in cycles for held in fan(cycle)] + arcs, cycles)


def plan_of(graph: OrientedGraph, cover: Cover, k: SetSize, strategy: str, bound: Bound) -> Plan:
    """The cover as a plan. For k = 3, a tournament's comes as cycles and single arcs."""
    steps = steps_of(graph, in_cycles(graph, cover) if k == 3 else cover)
    most = most_vertices(k, graph.n)
    return Plan(graph, most, cover.order, steps, strategy, 0, any_size=k == ANY).with_bound(bound)


def steps_of(graph: OrientedGraph, cover: Cover) -> tuple[Step, ...]:
    """The sets as steps: those whose flips cancel are grouped, and named by the rule they fit.

    A vertex with no arc inside its set is left out of it, and so is a set with no arc.
    """
    t_left = LeftGraph(graph, cover.order)
    position = {v: i for i, v in enumerate(cover.order)}
    if cover.cycles is not None:
        cycles = [[position[v] for v in cycle] for cycle in sorted(cover.cycles, key=len)]
        steps = [t_left.apply(_cycle_move(cycle)) for cycle in cycles]
        return (*steps, *map(t_left.step, arc.find(t_left, Control())))
    sets = [sorted([position[v] for v in vertices]) for vertices in cover.sets]
    if graph.absent_pairs:
        sets = [without_idle(positions, t_left.adjacent) for positions in sets]
    sets = [positions for positions in sets if len(positions) > 1]
    if sum(comb(len(positions), 2) for positions in sets) > comb(t_left.n, 2) + _SPARE_ARCS:
        return tuple(map(t_left.apply, _batches(sets, t_left.n)))
    return tuple(map(t_left.apply, _moves(sets, t_left)))


def without_idle(held: Sequence[int], adjacent: list[int]) -> list[int]:
    """The members of a set that have an arc inside it."""
    mask = mask_of(held)
    return [member for member in held if adjacent[member] & mask]


def _cycle_move(cycle: Positions) -> Move:
    if len(cycle) == 4:
        return four_cycle.move((cycle[0], cycle[2]), (cycle[1], cycle[3]))
    return Move((clique if len(cycle) == 3 else long_cycle).RULE.key, fan(cycle))


def _batches(sets: list[list[int]], n: int) -> Iterator[Move]:
    """The sets in a few long runs. Each reverses about half of all pairs at most."""
    length = -(-len(sets) // (1 + 2 * _SPARE_ARCS // comb(n, 2)))
    for start in range(0, len(sets), length):
        yield Move(batch.RULE.key, sets[start : start + length])


def _moves(sets: list[list[int]], t_left: LeftGraph) -> Iterator[Move]:
    """The moves, small groups first. The caller applies each before it asks for the next."""
    first_rows = list(t_left.rows)
    entangled = []
    for group in _linked_groups(sets, t_left):
        if len(group) == 1:
            yield _plain_move(sets[group[0]], t_left)
        elif len(group) <= overlap.MOST_SETS:
            yield _joint_move([sets[index] for index in group], t_left)
        else:
            entangled += group
    for index in sorted(entangled):
        yield _lone_move(sets[index], t_left, first_rows)


def _linked_groups(sets: list[list[int]], t_left: LeftGraph) -> list[list[int]]:
    """The indices of the sets, in the smallest groups between which no arc is shared."""
    n, adjacent = t_left.n, t_left.adjacent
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
            if other != index and adjacent[i] >> j & 1:
                leader[find(index)] = find(other)
    groups: dict[int, list[int]] = {}
    for index in range(len(sets)):
        groups.setdefault(find(index), []).append(index)
    return list(groups.values())


def _plain_move(positions: Positions, t_left: LeftGraph) -> Move:
    """The move of one set whose arcs all lie in T_L."""
    if len(positions) == 2:
        return Move(arc.RULE.key, (positions,))
    is_clique = all(t_left.has(i, j) for i, j in combinations(positions, 2))
    return Move((clique if is_clique else sparse_set).RULE.key, (positions,))


def _joint_move(sets: list[list[int]], t_left: LeftGraph) -> Move:
    """The move of a few sets whose stray flips cancel each other."""
    if not (long_cycle.fits(sets) and all(t_left.has(*pair) for pair in flipped_pairs(sets))):
        return Move(overlap.RULE.key, sets)
    if len(sets) > 2:
        return Move(long_cycle.RULE.key, sets)
    x, y = map(set, sets)
    (a, b), (c, d) = x & y, x ^ y
    return four_cycle.move((a, b), (c, d))


def _lone_move(positions: Positions, t_left: LeftGraph, first_rows: list[int]) -> Move:
    """The move of one set of a large group."""
    mask, rows, adjacent = mask_of(positions), t_left.rows, t_left.adjacent
    if len(positions) == 2 or all(
        rows[i] & first_rows[i] & mask == adjacent[i] & mask for i in positions
    ):
        return _plain_move(positions, t_left)
    for i in positions:
        if rows[i] == adjacent[i] & mask:
            return Move(vertex.RULE.key, (positions,), ((i,),))
    return Move(trade.RULE.key, (positions,))

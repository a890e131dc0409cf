"""inv_3 and inv of many small tournaments, with no Python between one and the next."""

import numpy as np

from tourinv_tui.core.codes import Ints
from tourinv_tui.exact.subsets import cycle_orders, rank_orders
from tourinv_tui.exact.subsets.parity import ParityTable, empty_table, fill_table
from tourinv_tui.exact.subsets.questions import MOST_VERTICES, NO, YES
from tourinv_tui.plumbing.jit import compiled

_HASTY_FROM = 14
"""On fewer vertices, hasty passes cost more than they save."""


def inv_3_bounds(beats: Ints, budget: int) -> Ints:
    """A lower and an upper bound on inv_3 of each tournament, equal unless its budget ran out.

    `beats[tournament, vertex]` is the set that the vertex beats. `budget` counts the nodes of one
    tournament's search, about ten million a second. The parity table is not counted.
    """
    table = empty_table(_checked_size(beats))
    return _inv_3_bounds(np.ascontiguousarray(beats), budget, table, cycle_orders.new_state())


def inv_bounds(beats: Ints, budget: int) -> Ints:
    """A lower and an upper bound on inv of each tournament, with the terms of `inv_3_bounds`."""
    _checked_size(beats)
    return _inv_bounds(np.ascontiguousarray(beats), budget, rank_orders.new_state())


def _checked_size(beats: Ints) -> int:
    n: int = beats.shape[1]
    if not 1 <= n <= MOST_VERTICES:
        raise ValueError(f"These searches take 1 to {MOST_VERTICES} vertices.")
    return n


@compiled
def _inv_3_bounds(
    beats: Ints, budget: int, table: ParityTable, state: cycle_orders.CycleState
) -> Ints:
    bounds = np.empty((len(beats), 2), dtype=np.int64)
    for index, rows in enumerate(beats):
        fill_table(table, rows, 0, len(table))
        total = int(table[-1, 0])
        count, work, answer = (total + 2) // 3 - 1, budget, NO
        while answer == NO:
            count += 1
            cycle_orders.ask(state, table, rows, count, len(rows) >= _HASTY_FROM)
            answer, work = cycle_orders.advance(state, table, work)
        # An order with m + d = total has at most that many back arcs to reverse one by one.
        bounds[index, 0], bounds[index, 1] = count, count if answer == YES else total
    return bounds


@compiled
def _inv_bounds(beats: Ints, budget: int, state: rank_orders.RankState) -> Ints:
    bounds = np.empty((len(beats), 2), dtype=np.int64)
    for index, rows in enumerate(beats):
        count, work, answer = -1, budget, NO
        while answer == NO:
            count += 1
            rank_orders.ask(state, rows, count)
            answer, work = rank_orders.advance(state, work)
        # One inversion makes any vertex a source, and the last two need none.
        bounds[index, 0] = count
        bounds[index, 1] = count if answer == YES else max(count, len(rows) - 2)
    return bounds

"""Annealing π by moving one vertex at a time. This module loads numba.

The compiled functions allocate nothing and draw no random numbers, which halves the time that
numba takes to compile them.
"""

from math import exp

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.plumbing.jit import compiled, inlined

Integers = NDArray[np.int64]
Reals = NDArray[np.float64]
Graph = NDArray[np.int8]
"""T_L as a symmetric 0/1 matrix over the vertices, not over their positions."""

_NEGLIGIBLE = 10.0
"""A place this many temperatures above the best is never chosen."""


def reinsert(
    left: Graph,
    order: Integers,
    sweeps: int,
    temperature: float,
    random: np.random.Generator,
    odd_cost: float = 0.0,
) -> None:
    """Take out each vertex in turn and put it back with Boltzmann's odds, updating both arrays.

    The energy is the number of arcs in `left`, plus `odd_cost` for each vertex of odd degree.
    """
    toggles = odd_cost * (1.0 - 2 * (left.sum(axis=1) % 2))
    dice = random.random(sweeps * len(order))
    _reinsert(left, order, toggles, float(temperature), dice, np.empty(len(order)))


@compiled
def _reinsert(
    left: Graph, order: Integers, toggles: Reals, temperature: float, dice: Reals, costs: Reals
) -> None:
    """Passing w toggles the pair in T_L, and the parity of both degrees, at `toggles` each."""
    for throw in range(len(dice)):
        here = throw % len(order)
        v = order[here]
        costs[here] = least = 0.0
        for direction in (-1, 1):
            passed, place = 0.0, here + direction
            while 0 <= place < len(order):
                w = order[place]
                passed += 1 - 2 * left[v, w] + toggles[w]
                costs[place] = cost = passed + toggles[v] * ((place - here) & 1)
                if cost < least:
                    least = cost
                place += direction
        there = _choose(costs, least, temperature, dice[throw])
        direction = 1 if there > here else -1
        while here != there:
            w = order[here] = order[here + direction]
            left[v, w] = left[w, v] = 1 - left[v, w]
            toggles[v], toggles[w] = -toggles[v], -toggles[w]
            here += direction
        order[there] = v


@inlined
def _choose(costs: Reals, least: float, temperature: float, die: float) -> int:
    """Overwrites `costs` with running totals of the odds."""
    total = 0.0
    for place in range(len(costs)):
        excess = costs[place] - least
        if excess < _NEGLIGIBLE * temperature:
            total += exp(-excess / temperature)
        costs[place] = total
    place = 0
    while costs[place] < (1 - die) * total:
        place += 1
    return place

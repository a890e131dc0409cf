"""Annealing π by moving one vertex at a time. This module loads numba.

The compiled functions allocate nothing and draw no random numbers, which halves the time that
numba takes to compile them.
"""

from math import exp

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.codes import Ints
from tourinv_tui.plumbing.jit import compiled, inlined

Reals = NDArray[np.float64]
Signs = NDArray[np.int8]
"""By how much flipping each pair changes the size of T_L: −1 in T_L, 0 with no arc, else 1.

The matrix is symmetric, and is over the vertices, not over their positions.
"""

_NEGLIGIBLE = 10.0
"""A place this many temperatures above the best is never chosen."""


def reinsert(
    signs: Signs,
    order: Ints,
    sweeps: int,
    temperature: float,
    random: np.random.Generator,
    odd_cost: float = 0.0,
) -> None:
    """Take out each vertex in turn and put it back with Boltzmann's odds, updating both arrays.

    The energy is the number of arcs in T_L, plus `odd_cost` for each vertex of odd degree in it.
    That term is right only for a tournament.
    """
    toggles = odd_cost * (1.0 - 2 * ((signs < 0).sum(axis=1) % 2))
    dice = random.random(sweeps * len(order))
    _reinsert(signs, order, toggles, float(temperature), dice, np.empty(len(order)))


@compiled
def _reinsert(
    signs: Signs, order: Ints, toggles: Reals, temperature: float, dice: Reals, costs: Reals
) -> None:
    """The loop of `reinsert`. Passing w flips the pair, and both parities, at `toggles` each."""
    for throw in range(len(dice)):
        here = throw % len(order)
        v = order[here]
        costs[here] = least = 0.0
        for direction in (-1, 1):
            passed, place = 0.0, here + direction
            while 0 <= place < len(order):
                w = order[place]
                passed += signs[v, w] + toggles[w]
                costs[place] = cost = passed + toggles[v] * ((place - here) & 1)
                if cost < least:
                    least = cost
                place += direction
        there = _choose(costs, least, temperature, dice[throw])
        direction = 1 if there > here else -1
        while here != there:
            w = order[here] = order[here + direction]
            signs[v, w] = signs[w, v] = -signs[v, w]
            toggles[v], toggles[w] = -toggles[v], -toggles[w]
            here += direction
        order[there] = v


@inlined
def _choose(costs: Reals, least: float, temperature: float, die: float) -> int:
    """A place drawn with Boltzmann's odds. `costs` is overwritten with their running totals."""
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

"""The compiled inner loop of `SetFamily`: a proposal to change one set for each throw of dice.

Most proposals start from two arcs va and vb that are left. They found a set on v, a and b, or bring
v into the set that holds a and b. For k = 3 that is Stinson's hill climb for triple systems, and
letting a set flip arcs outside T_L adds the cycles of every length.
"""

from math import log
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.codes import Ints
from tourinv_tui.decycle.search.orders import Reals, Signs
from tourinv_tui.plumbing.jit import compiled, inlined

DICE_PER_THROW = 6
NOBODY = -1
_SMALLEST_SET = 3
_MOST_SCANNED = 48

# The first die picks the kind of proposal.
_FOUND_ANYWHERE, _FOUND_ON_TRIANGLE, _FOLLOW_ARCS, _KEEP_SET = 0.05, 0.4, 0.85, 0.98


class FamilyState(NamedTuple):
    """The sets, and what they leave of T_L."""

    signs: Signs
    neighbours: NDArray[np.int16]
    """The arcs left at each vertex as a list, so that a random arc is drawn in constant time."""
    places: NDArray[np.int16]
    """Where each neighbour stands in its list."""
    degrees: Ints
    sets: Ints
    """A row for each set, of which `sizes` says how much is in use."""
    sizes: Ints
    holder: NDArray[np.int32]
    """The row that last took in each pair. A hint only: it may have let go since."""
    vacant: Ints
    """A stack of empty rows, whose height is its first entry."""


@compiled
def propose(state: FamilyState, price: float, temperature: float, dice: Reals) -> None:
    """Make one proposal for each row of `dice`, and carry out those that Metropolis accepts."""
    for throw in range(len(dice)):
        kind = dice[throw, 0]
        v = int(dice[throw, 1] * len(state.signs))
        allowance = -temperature * log(1 - dice[throw, 2])  # Metropolis: the most it may cost.
        spare = int(dice[throw, 3] * 2**30)
        row = int(dice[throw, 4] * len(state.sizes))
        a = b = NOBODY
        if kind < _FOLLOW_ARCS and state.degrees[v]:
            a = _neighbour(state, v, int(dice[throw, 4] * state.degrees[v]))
            b = _neighbour(state, v, int(dice[throw, 5] * state.degrees[v]))
            if a == b:
                b = spare % len(state.signs)
            if b == a or b == v:  # noqa: SIM109 - quicker to compile
                continue
            if kind < (_FOUND_ON_TRIANGLE if state.signs[a, b] < 0 else _FOUND_ANYWHERE):
                _try_founding(state, v, a, b, spare, allowance - price)
                continue
            row = state.holder[a, b]
        if state.sizes[row] and kind < _KEEP_SET:
            _try_vertex(state, row, v, a, b, spare, allowance)
        elif state.sizes[row]:
            _try_dissolving(state, row, allowance + price)


@inlined
def _try_founding(state: FamilyState, v: int, a: int, b: int, spare: int, allowance: float) -> None:
    """Try a new set on v, a and b, with as many more neighbours of v as clearly pay."""
    signs, sets, vacant = state.signs, state.sets, state.vacant
    if not vacant[0]:
        return
    row = vacant[vacant[0]]
    sets[row, 0], sets[row, 1], sets[row, 2] = v, a, b
    size = _SMALLEST_SET
    change = signs[v, a] + signs[v, b] + signs[a, b]
    scanned = 0
    while size < sets.shape[1] and scanned < _MOST_SCANNED and scanned < state.degrees[v]:
        w = _neighbour(state, v, (spare + scanned) % state.degrees[v])
        scanned += 1
        extra = _change(state, row, size, w)
        if 2 * extra <= -size and _place(state, row, size, w) == NOBODY:
            sets[row, size] = w
            size += 1
            change += extra
    if change <= allowance:
        vacant[0] -= 1
        for place in range(size):
            _toggle(state, row, sets[row, place])


@inlined
def _try_vertex(
    state: FamilyState, row: int, v: int, a: int, b: int, spare: int, allowance: float
) -> None:
    """Drop v from the set, add it, or put it in the place of a member other than a and b."""
    size = state.sizes[row]
    change = _change(state, row, size, v)
    leaver = NOBODY
    if _place(state, row, size, v) != NOBODY:
        if size == _SMALLEST_SET:
            return
    elif size == state.sets.shape[1] or change > 0:
        leaver = state.sets[row, spare % size]
        while leaver == a or leaver == b:  # noqa: SIM109 - quicker to compile
            spare += 1
            leaver = state.sets[row, spare % size]
        change += _change(state, row, size, leaver) - state.signs[v, leaver]
    if change <= allowance:
        if leaver != NOBODY:
            _toggle(state, row, leaver)
        _toggle(state, row, v)


@inlined
def _try_dissolving(state: FamilyState, row: int, allowance: float) -> None:
    change = 0
    for place in range(state.sizes[row]):
        change += _change(state, row, place, state.sets[row, place])
    if change <= allowance:
        while state.sizes[row]:
            _toggle(state, row, state.sets[row, 0])
        state.vacant[0] += 1
        state.vacant[state.vacant[0]] = row


@inlined
def _neighbour(state: FamilyState, v: int, place: int) -> int:
    # Widened, or numba would compile each helper once more for the narrow type.
    return np.int64(state.neighbours[v, place])  # type: ignore[return-value]


@inlined
def _change(state: FamilyState, row: int, size: int, v: int) -> int:
    """The change in the arcs left, if v's pairs with the first `size` members were to flip."""
    change = 0
    for place in range(size):
        change += state.signs[v, state.sets[row, place]]
    return change


@inlined
def _place(state: FamilyState, row: int, size: int, v: int) -> int:
    for place in range(size):
        if state.sets[row, place] == v:
            return place
    return NOBODY


@inlined
def _toggle(state: FamilyState, row: int, v: int) -> None:
    """Take v out of the set if it is there, and put it in if not."""
    size = state.sizes[row]
    place = _place(state, row, size, v)
    if place == NOBODY:
        state.sets[row, size] = v
        state.sizes[row] = size + 1
    else:
        state.sizes[row] = size = size - 1
        state.sets[row, place] = state.sets[row, size]
    for other in range(size):
        u = state.sets[row, other]
        _flip(state, u, v)
        _flip(state, v, u)
        if place == NOBODY:
            state.holder[u, v] = state.holder[v, u] = row


@inlined
def _flip(state: FamilyState, u: int, v: int) -> None:
    state.signs[u, v] = -state.signs[u, v]
    if state.signs[u, v] < 0:
        state.neighbours[u, state.degrees[u]] = v
        state.places[u, v] = state.degrees[u]
        state.degrees[u] += 1
    elif state.signs[u, v]:
        state.degrees[u] -= 1
        last = state.neighbours[u, state.degrees[u]]
        state.neighbours[u, state.places[u, v]] = last
        state.places[u, last] = state.places[u, v]

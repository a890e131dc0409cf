"""The search over orders that decides whether so many inversions of three vertices suffice.

An order takes (m + d + 2s)/3 inversions, for the s shortcuts of `clearing`. So `count` sets leave
a *slack* of 3·count − m − d. Vertices are placed one by one, and a beginning is dropped once the
slack that the parity table leaves it cannot pay for the shortcuts that it already needs.

One half of every order wastes no more against its own table than the other half. The search runs
from each end in turn, and charges what the near half wastes twice.

*Hasty* passes come first. They keep slack in reserve for the later places, which finds most yeses
at a small part of the cost. Only the last pass, with no reserve, can say no.
"""

from typing import NamedTuple

import numpy as np

from tourinv_tui.core.codes import Ints
from tourinv_tui.exact.subsets import clearing
from tourinv_tui.exact.subsets.parity import ParityTable
from tourinv_tui.exact.subsets.questions import (
    MOST_VERTICES,
    NO,
    OPEN,
    YES,
    SearchRecord,
    SearchRecords,
    record_type,
)
from tourinv_tui.plumbing.jit import compiled, inlined
from tourinv_tui.plumbing.words import first, ones

_SEARCH = record_type(
    "n count side reserve depth task", beaten_by=MOST_VERTICES, edges=MOST_VERTICES
)
"""`side` is the end from which the order is built, and `edges` the back arcs known so far."""

_PLACE = record_type(
    "vertex rest untried odd unspent inside ceiling slack shortcuts", cleared=MOST_VERTICES
)
"""A beginning of the order, up to `vertex`. `rest` is not placed, and `untried` may come next.

`unspent` is 3·count less its m + d, and `inside` its m + d among the placed vertices alone.
`ceiling` is the slack once the near half is charged twice. `shortcuts` is the fewest that it
needs, and `cleared` the edges that are left after one way to do with those.
"""

_CHOOSING, _EXTENDING, _CLEARING = 0, 1, 2
_RESERVE_STEP = 3


class CycleState(NamedTuple):
    """All that one question changes."""

    search: SearchRecords
    places: SearchRecords
    clearing: SearchRecords
    moves: SearchRecords


def new_state() -> CycleState:
    """Room for one question at a time."""
    sizes = (_SEARCH, 1), (_PLACE, MOST_VERTICES + 1), (clearing.CLEARING, 1)
    arrays = (np.zeros(size, kind) for kind, size in (*sizes, (clearing.MOVE, clearing.MOST_MOVES)))
    return CycleState(*arrays)


@compiled
def ask(state: CycleState, table: ParityTable, beats: Ints, count: int, hasty: bool) -> None:
    """Put the question whether `count` sets suffice for the tournament with this table."""
    search, n = state.search[0], len(beats)
    search.n, search.count = n, count
    slack = max(0, 3 * count - int(table[(1 << n) - 1, 0]))
    search.reserve = slack - slack % _RESERVE_STEP if hasty else 0
    for v in range(n):
        search.beaten_by[v], search.edges[v] = beats[v], 0
    search.side = 1
    _turn_round(search, state.places[0])


@compiled
def advance(state: CycleState, table: ParityTable, work: int) -> tuple[int, int]:
    """Go on with the question. Returns what is known of the answer, and the work not used.

    After a yes, the moves of `state` up to the depth of its clearing are the sets.
    """
    search, places, clearer, moves = state.search[0], state.places, state.clearing[0], state.moves
    clearer.work = work
    while clearer.work > 0:
        place = places[search.depth]
        if search.task != _CHOOSING:
            answer = clearing.advance(clearer, moves)
            if answer == YES and not place.rest:
                return YES, clearer.work
            if answer == YES:
                _copy(place.cleared, clearer.edges, search.n)
                search.task = _CHOOSING
            elif answer == NO:
                _try_more_shortcuts(search, place, clearer, moves)
        elif _choose(search, table, place, places[search.depth + 1]):
            search.depth += 1
            _try_extending(search, place, places[search.depth], clearer, moves)
        elif search.depth:
            _take_back(search, place)
        elif search.side == 1 and search.reserve == 0:
            return NO, clearer.work
        else:
            search.reserve -= _RESERVE_STEP * search.side
            _turn_round(search, place)
    return OPEN, 0


@inlined
def _turn_round(search: SearchRecord, start: SearchRecord) -> None:
    """Begin a pass from the other end, which is to search the converse tournament."""
    everyone = (1 << search.n) - 1
    for v in range(search.n):
        search.beaten_by[v] ^= everyone ^ 1 << v
    search.side, search.depth, search.task = 1 - search.side, 0, _CHOOSING
    start.rest = start.untried = everyone
    start.unspent = start.ceiling = 3 * search.count


@inlined
def _choose(
    search: SearchRecord, table: ParityTable, place: SearchRecord, following: SearchRecord
) -> bool:
    """Fill in `following` with the next vertex that the slack allows, if there is one."""
    n, side, depth = search.n, search.side, search.depth
    tapered = n * 3 // 4
    reserve = search.reserve * max(0, tapered - depth) // max(1, tapered)
    needed = 2 * place.shortcuts + reserve
    while place.untried:
        v = first(place.untried)
        place.untried &= place.untried - 1
        rest, earlier = place.rest ^ 1 << v, ones(search.edges[v])
        later = ones(search.beaten_by[v] & rest)
        odd = (earlier + later) & 1
        unspent = place.unspent - later - odd
        slack = unspent - int(table[np.uint64(rest), side])
        if slack < needed:
            continue
        inside, ceiling = place.inside + earlier + odd, place.ceiling
        if depth < (n + side) // 2:
            # A tie between the halves belongs to side 0.
            waste = inside - int(table[np.uint64((1 << n) - 1 ^ rest), 1 - side])
            ceiling = slack - waste - side
        if ceiling >= needed:
            following.vertex, following.rest, following.untried = v, rest, rest
            following.odd, following.unspent = place.odd | odd << v, unspent
            following.inside, following.ceiling = inside, ceiling
            following.slack = min(slack, ceiling) - reserve
            return True
    return False


@inlined
def _try_extending(
    search: SearchRecord,
    before: SearchRecord,
    place: SearchRecord,
    clearer: SearchRecord,
    moves: SearchRecords,
) -> None:
    """Place the vertex, and see first whether the last clearing goes on with no new shortcut."""
    v, back = place.vertex, search.beaten_by[place.vertex] & place.rest
    _toggle(search.edges, v, back)
    place.shortcuts, clearer.placed = before.shortcuts, ~place.rest & (1 << search.n) - 1
    if not place.rest:  # The sets are read from a clearing of the whole.
        _clear_afresh(search, place, clearer, moves)
        return
    _copy(clearer.edges, before.cleared, search.n)
    _toggle(clearer.edges, v, back)
    busy = unseen = clearer.edges[v] & clearer.placed | 1 << v
    odd = 0
    while unseen:
        u = first(unseen)
        unseen &= unseen - 1
        odd |= (ones(clearer.edges[u]) & 1) << u
    search.task = _EXTENDING
    clearing.begin(clearer, moves, busy, odd, 0)


@inlined
def _try_more_shortcuts(
    search: SearchRecord, place: SearchRecord, clearer: SearchRecord, moves: SearchRecords
) -> None:
    place.shortcuts += search.task == _CLEARING
    if 2 * place.shortcuts > place.slack:
        _take_back(search, place)
    else:
        _clear_afresh(search, place, clearer, moves)


@inlined
def _clear_afresh(
    search: SearchRecord, place: SearchRecord, clearer: SearchRecord, moves: SearchRecords
) -> None:
    _copy(clearer.edges, search.edges, search.n)
    search.task = _CLEARING
    clearing.begin(clearer, moves, clearer.placed, place.odd, place.shortcuts)


@inlined
def _take_back(search: SearchRecord, place: SearchRecord) -> None:
    _toggle(search.edges, place.vertex, search.beaten_by[place.vertex] & place.rest)
    search.depth, search.task = search.depth - 1, _CHOOSING


@inlined
def _toggle(edges: Ints, v: int, others: int) -> None:
    edges[v] ^= others
    while others:
        edges[first(others)] ^= 1 << v
        others &= others - 1


@inlined
def _copy(target: Ints, source: Ints, n: int) -> None:
    for v in range(n):
        target[v] = source[v]

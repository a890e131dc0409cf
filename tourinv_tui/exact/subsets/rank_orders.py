"""The search over orders that decides whether so many sets of any size suffice.

t sets reverse just the back arcs of an order exactly when, for some diagonal, their symmetric
matrix has rank at most t over GF(2); or at most t − 1, if that diagonal is zero and the matrix not.

Orders are built from the middle outwards. Choosing the halves fixes a quarter of the matrix. Each
vertex that is then placed next to the middle fixes its row, and only the entries within what is
left of each half stay unknown. The least rank that these could be given bounds the search.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.codes import Ints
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

_WIDTH = 32
"""In `untried`, v stands for that vertex with 0 on the diagonal, and `_WIDTH` + v for it with 1."""

_SEARCH = record_type("everyone count depth fresh", beats=_WIDTH, rows=_WIDTH, basis=_WIDTH)
"""`rows` is the matrix, with zeros where it is unknown."""

_PLACE = record_type("front back diagonal untried vertex revealed")
"""What is left of each half, and the placed vertices with a 1 on the diagonal. Then the choices
not yet tried for the next place; the vertex that has it now, and the entries that this fixed."""


class RankState(NamedTuple):
    """All that one question changes."""

    search: SearchRecords
    places: SearchRecords
    lanes: NDArray[np.uint32]
    """Every row and every unit vector, reduced side by side with vector instructions."""


def new_state() -> RankState:
    """Room for one question at a time."""
    places = np.zeros(MOST_VERTICES + 1, _PLACE)
    return RankState(np.zeros(1, _SEARCH), places, np.zeros(2 * _WIDTH, np.uint32))


@compiled
def ask(state: RankState, beats: Ints, count: int) -> None:
    """Put the question whether `count` sets suffice for this tournament."""
    search, n = state.search[0], len(beats)
    search.everyone, search.count, search.depth = (1 << n) - 1, count, 0
    for v in range(n):
        search.beats[v] = beats[v]
    _halve(search, state.places[0], (1 << (n + 1) // 2) - 1)


@compiled
def advance(state: RankState, work: int) -> tuple[int, int]:
    """Go on with the question. Returns what is known of the answer, and the work not used.

    After a yes, the rows of `state.search` are a matrix of small enough rank.
    """
    search, places = state.search[0], state.places
    while work > 0:
        place = places[search.depth]
        if search.fresh:
            work -= 1
            if _examine(search, place, state.lanes):
                return YES, work
        else:
            _reveal(search, place)
        search.fresh = place.untried != 0
        if search.fresh:
            search.depth += 1
            _take_next(search, place, places[search.depth])
        elif search.depth:
            search.depth -= 1
        else:
            front = _next_of_its_size(place.front)
            if front > search.everyone:
                return NO, work
            _halve(search, place, front)
    return OPEN, 0


@inlined
def _next_of_its_size(subset: int) -> int:
    """The least larger number with as many ones."""
    carried = subset + (subset & -subset)
    return carried | (subset ^ carried) >> 2 + first(subset)


@inlined
def _halve(search: SearchRecord, start: SearchRecord, front: int) -> None:
    back = search.everyone ^ front
    start.front, start.back, search.fresh = front, back, True
    for v in range(ones(search.everyone)):
        search.rows[v] = back & ~search.beats[v] if front >> v & 1 else front & search.beats[v]


@inlined
def _examine(search: SearchRecord, place: SearchRecord, lanes: NDArray[np.uint32]) -> bool:
    """List the choices for the next place that keep the rank small. True if the order is a yes."""
    place.untried = 0
    half, other = _larger_first(place)
    placed, columns = search.everyone ^ half ^ other, search.everyone ^ other
    # The rows of `other` and the placed ones are known, and those of `half` are as if placed next.
    beaten = 0 if half == place.front else search.everyone
    for v in range(_WIDTH):
        inside = half & (search.beats[v] ^ beaten) & ~(1 << v) & -(half >> v & 1)
        lanes[v], lanes[_WIDTH + v] = (search.rows[v] | inside) & columns, 1 << v
    rank = _reduce(lanes, placed)
    unseen_rank = _unseen_rank(search, placed, rank, other)
    rank += _reduce(lanes, other)
    if rank + unseen_rank > search.count:
        return False
    if not half:
        return bool(place.diagonal or rank == 0 or rank < search.count)
    while half:
        v = first(half)
        half &= half - 1
        place.untried |= (rank < search.count or lanes[v] == 0) << v
        place.untried |= (rank < search.count or lanes[v] == lanes[_WIDTH + v]) << _WIDTH + v
    return False


@inlined
def _unseen_rank(search: SearchRecord, placed: int, rank: int, other: int) -> int:
    """What the placed rows add to the rank beyond the known block between the halves.

    They have `rank` without the columns of the `other` half. Rows that are independent only with
    the columns of one half add to the rank once as rows, and once more as columns.
    """
    whole = rank if rank == ones(placed) else _rank(search, placed, search.everyone)
    return 2 * whole - rank - _rank(search, placed, placed | other)


@inlined
def _reduce(lanes: NDArray[np.uint32], pivots: int) -> int:
    """Reduce all lanes by the rows in `pivots`, and return the rank that those add."""
    rank = 0
    while pivots:
        row = lanes[first(pivots)]
        pivots &= pivots - 1
        column = np.uint32(row & -row)
        rank += row != 0
        for lane in range(2 * _WIDTH):
            lanes[lane] ^= row if lanes[lane] & column else np.uint32(0)
    return rank


@inlined
def _rank(search: SearchRecord, rows: int, columns: int) -> int:
    rank = 0
    while rows:
        row = search.rows[first(rows)] & columns
        rows &= rows - 1
        for earlier in range(rank):
            row = min(row, row ^ search.basis[earlier])
        search.basis[rank] = row
        rank += row != 0
    return rank


@inlined
def _larger_first(place: SearchRecord) -> tuple[int, int]:
    """What is left of the half that gives the next vertex, and of the other."""
    if ones(place.front) >= ones(place.back):
        return place.front, place.back
    return place.back, place.front


@inlined
def _back_arcs(search: SearchRecord, place: SearchRecord, v: int) -> int:
    """The back arcs between v and the rest of its half, if v comes next to the middle."""
    if place.front >> v & 1:
        return int(place.front & search.beats[v])
    return int(place.back & ~search.beats[v] & ~(1 << v))


@inlined
def _take_next(search: SearchRecord, place: SearchRecord, following: SearchRecord) -> None:
    choice = first(place.untried)
    place.untried &= place.untried - 1
    v = choice % _WIDTH
    diagonal = (choice >= _WIDTH) << v
    place.vertex, place.revealed = v, _back_arcs(search, place, v) | diagonal
    _reveal(search, place)
    following.front, following.back = place.front & ~(1 << v), place.back & ~(1 << v)
    following.diagonal = place.diagonal | diagonal


@inlined
def _reveal(search: SearchRecord, place: SearchRecord) -> None:
    """Write the entries that the place's vertex fixes, or take them out again."""
    v = place.vertex
    search.rows[v] ^= place.revealed
    others = place.revealed & ~(1 << v)
    while others:
        search.rows[first(others)] ^= 1 << v
        others &= others - 1

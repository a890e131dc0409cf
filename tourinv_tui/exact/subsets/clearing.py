"""Clearing the edges among the placed vertices with triangles, single edges and few shortcuts.

The edges are back arcs, directions ignored. A triangle of them, or an edge between two vertices of
odd degree, lowers m + d by 3 for one inversion. A *shortcut* lowers it by only 1: it turns u–v–w
into u–w, or takes an edge with just one odd end. So s shortcuts make (m + d + 2s)/3 inversions.

Every edge at a placed vertex is known, whatever order the others take. The shortcuts needed here
are therefore needed by every order that begins in this way.
"""

from math import comb

from tourinv_tui.exact.subsets.questions import (
    MOST_VERTICES,
    NO,
    OPEN,
    YES,
    SearchRecord,
    SearchRecords,
    record_type,
)
from tourinv_tui.plumbing.jit import inlined
from tourinv_tui.plumbing.words import first, ones

ALONE = 31
"""In place of a third vertex: the move inverts the edge alone."""

MOVE = record_type("u v third untried busy odd spare")
"""The edge u–v and the ways to clear it; then what held before: see `begin`."""

CLEARING = record_type("placed depth fresh work", edges=ALONE + 1)
MOST_MOVES = comb(MOST_VERTICES, 2) + 1
_SHORTCUTS = 32
"""`untried` has the third vertices of triangles, then `ALONE`, and from here those of shortcuts."""

_CORNER, _FAR_END, _SHORTCUT = 2, 3, 8
"""Weights for `_choose_edge`. One shortcut mends four corners, or one corner and two far ends."""


@inlined
def begin(clearing: SearchRecord, moves: SearchRecords, busy: int, odd: int, spare: int) -> None:
    """Ask whether `spare` shortcuts clear `clearing.edges` among `clearing.placed`.

    `busy` holds the ends of all such edges, and `odd` those of them that have odd degree.
    """
    clearing.depth, clearing.fresh = 0, True
    moves[0].busy, moves[0].odd, moves[0].spare = busy, odd, spare


@inlined
def advance(clearing: SearchRecord, moves: SearchRecords) -> int:
    """Search until there is an answer or no `work` is left. A yes leaves the edges cleared."""
    while clearing.work > 0:
        move = moves[clearing.depth]
        if clearing.fresh:
            clearing.work -= 1
            if _choose_edge(clearing, move):
                return YES
        else:
            _invert(clearing, move)
        clearing.fresh = move.untried != 0
        if clearing.fresh:
            clearing.depth += 1
            _take_next(clearing, move, moves[clearing.depth])
        elif clearing.depth == 0:
            return NO
        else:
            clearing.depth -= 1
    return OPEN


@inlined
def _choose_edge(clearing: SearchRecord, move: SearchRecord) -> bool:
    """Give `move` the edge with the fewest ways to clear it. True if no edge is left.

    An edge that only a shortcut can clear lies on a longer cycle or path. Its ends are corners of
    that, or far ends of the path; if they outweigh the spare shortcuts, `move` gets no way at all.
    """
    edges, placed = clearing.edges, clearing.placed
    allowance, fewest, unseen = _SHORTCUT * move.spare, 1 << 20, move.busy
    move.untried = 0
    while unseen:
        u = first(unseen)
        unseen &= unseen - 1
        near = edges[u] & placed
        if not near:
            move.busy ^= 1 << u
            continue
        partners = move.odd if move.odd >> u & 1 else 0
        stuck, degree = 0, ones(edges[u])
        while near:
            v = first(near)
            near &= near - 1
            ways = ones(edges[u] & edges[v]) + (partners >> v & 1)
            stuck += ways == 0
            fewest = min(fewest, ways << 15 | degree << 10 | u << 5 | v)
        if partners and not edges[u] & (partners | ~placed):
            allowance -= _FAR_END + _CORNER * (stuck >> 1)
        else:
            allowance -= _CORNER * (stuck + 1 >> 1)
        if allowance < 0:
            return False
    if not move.busy:
        return True
    u, v = fewest >> 5 & 31, fewest & 31
    # At u the edge goes on along its cycle or path, unless a path ends there.
    move.u, move.v, move.untried = u, v, edges[u] & edges[v]
    if move.odd >> u & 1 and (move.spare or move.odd >> v & 1):
        move.untried |= 1 << ALONE
    if move.spare:
        move.untried |= (edges[u] & ~edges[v] & ~(1 << v)) << _SHORTCUTS
    return False


@inlined
def _take_next(clearing: SearchRecord, move: SearchRecord, following: SearchRecord) -> None:
    way = first(move.untried)
    move.untried &= move.untried - 1
    move.third = way % _SHORTCUTS
    _invert(clearing, move)
    following.busy = move.busy | 1 << move.third & clearing.placed
    following.odd, following.spare = move.odd, move.spare - (way >= _SHORTCUTS)
    if way == ALONE:
        following.odd ^= 1 << move.u | 1 << move.v
        following.spare -= following.odd >> move.v & 1


@inlined
def _invert(clearing: SearchRecord, move: SearchRecord) -> None:
    u, v, third = 1 << move.u, 1 << move.v, 1 << move.third & ~(1 << ALONE)
    clearing.edges[move.u] ^= v | third
    clearing.edges[move.v] ^= u | third
    clearing.edges[move.third] ^= u | v

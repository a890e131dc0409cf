"""The floor at each size: the ratio below which a tournament is listed as poor.

A tournament's ratio is at least the mean over its subtournaments with one vertex fewer. The floors
sink a little from size to size, so that one poor subtournament alone seldom pulls that mean
below the next floor. The choice affects the time that a run takes, and never its validity.
"""

from math import ceil, comb

UNIT = 10**6
"""Ratios are kept as whole numbers of millionths, rounded down."""

WORKING_POSITIONS = 16
"""Enough below the last size: more would gain under 0.002, at more than twice the cost."""

FIRST_SIZE = 2
_GRID = 100
_SPARE = 20  # So that another processor, whose floating point differs, reaches the aim too.
_MARGIN = 1000
_DEAR_SIZE = 11  # From here on, a tournament has too many extensions to let them all be tried.


def floors_for(q: int, p: int, aim: int) -> dict[int, int]:
    """The floor of each size, from one arc up to q vertices, where it is the `aim`."""
    floors = {q: aim}
    for n in range(q - 1, FIRST_SIZE - 1, -1):
        depth = floors[n + 1] - _likely_lowest(n, min(p, WORKING_POSITIONS))
        share = 1 if n >= _DEAR_SIZE else 0.85
        floors[n] = floors[n + 1] + ceil(max(depth, 0) * share / n)
    return dict(sorted(floors.items()))


def rounded_down(ratio: int) -> int:
    """A ratio lowered to four decimals, with a little to spare."""
    return max(ratio - _SPARE, 0) // _GRID * _GRID


def _likely_lowest(n: int, p: int) -> int:
    """Roughly the ratio of a blown-up triangle: its share of inner arcs, less an edge of each."""
    inner = sum(comb((n + part) // 3, 2) for part in range(3))
    return UNIT * inner * (comb(p, 2) - 1) // (comb(n, 2) * comb(p, 2)) - _MARGIN

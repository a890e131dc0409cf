"""The first filter under `product`: a table lookup for each subtournament on 7 vertices.

The ratio ν*(Q×[p]) / edges of a tournament is at least the mean ratio of its subtournaments of any
one size, because the average of their packings is a packing (docs/product-bound.md).
"""

from fractions import Fraction
from functools import cache
from itertools import combinations, permutations
from math import comb, floor

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.codes import Codes, Ints, matrices_of
from tourinv_tui.plumbing.jit import compiled
from tourinv_tui.zeta.catalogue.packed import packed_catalogue
from tourinv_tui.zeta.method import Bounds
from tourinv_tui.zeta.product.scaling import packing_towards

SIZE = 7
_UNIT = 2**17  # No ratio exceeds 1/3, so they fit 16 bits.


def averaged_bounds(codes: Codes, q: int, p: int) -> Bounds:
    table = _ratio_table(p, stages=q - 6)  # A larger catalogue repays a better table.
    sums = _sums_over_subsets(codes, q, table, *_subsets(q))
    # ζ is the ratio times C(q, 2)/2.
    return Bounds(sums * comb(q, 2), 2 * _UNIT * comb(q, SIZE))


@cache
def _ratio_table(p: int, stages: int) -> NDArray[np.uint16]:
    """For every labelled tournament on SIZE vertices, a checked packing's ratio, rounded down.

    The index reads the upper triangle column by column, so the last vertex has the lowest bits.
    """
    table = np.zeros(2 ** comb(SIZE, 2), np.uint16)
    columns, rows = np.tril_indices(SIZE, -1)
    orders = np.array(list(permutations(range(SIZE))))
    arcs = orders[:, rows] * SIZE + orders[:, columns]
    place_values = 1 << np.arange(len(rows))[::-1]
    for beats in matrices_of(packed_catalogue(SIZE), SIZE):
        if not table[beats[rows, columns] @ place_values]:
            entry = floor(packing_towards(beats, p, Fraction(1), stages).ratio * _UNIT)
            labellings = beats.ravel()[arcs] @ place_values
            # From the other end come the converses, which have the same value.
            table[labellings] = table[::-1][labellings] = entry
    return table


@cache
def _subsets(q: int) -> tuple[Ints, NDArray[np.uint8]]:
    """The ways to choose all but the last vertex of a subset, and what each picks from a column.

    Bit u of vertex v's column says that u beats v.
    """
    heads = np.array(list(combinations(range(q - 1), SIZE - 1)))
    columns = np.arange(2 ** (q - 1))[:, None, None]
    picks = ((columns >> heads) & 1) @ (1 << np.arange(SIZE - 1)[::-1])
    return heads, picks.astype(np.uint8)


@compiled
def _sums_over_subsets(
    codes: Codes, q: int, table: NDArray[np.uint16], heads: Ints, picks: NDArray[np.uint8]
) -> Ints:
    """gentourng lists the extensions of a tournament together, so most work is done once a run."""
    last_column = 0
    for u in range(q - 1):
        last_column |= 1 << ((q - 1 - u) * (q - 2 - u) // 2)
    sums = np.empty(len(codes), np.int64)
    columns = np.zeros(q, np.int64)
    rows = np.zeros(len(heads), np.uint32)
    parent, parent_sum = -1, 0
    for index, code in enumerate(codes):
        if code | last_column != parent:
            parent = code | last_column
            for v in range(q - 1):
                columns[v] = _column(code, q, v)
            parent_sum = _prepare_parent(columns, table, heads, picks, rows)
        picked = picks[_column(code, q, q - 1)]
        total = parent_sum
        for head in range(len(rows)):
            total += table[rows[head] | picked[head]]
        sums[index] = total
    return sums


@compiled
def _column(code: int, q: int, v: int) -> int:
    column = 0
    for u in range(v):
        column |= (code >> ((q - 1 - u) * (q - 2 - u) // 2 + q - 1 - v) & 1) << u
    return column


@compiled
def _prepare_parent(
    columns: Ints,
    table: NDArray[np.uint16],
    heads: Ints,
    picks: NDArray[np.uint8],
    rows: NDArray[np.uint32],
) -> int:
    """Fill in each head's row of the table. Returns the sum over the parent's own subsets."""
    total = 0
    for head in range(len(heads)):
        row = 0
        for place in range(1, SIZE - 1):
            earlier = picks[columns[heads[head, place]], head] >> (SIZE - 1 - place)
            row = row << place | earlier
        rows[head] = row << (SIZE - 1)
        for v in range(heads[head, -1] + 1, len(columns) - 1):
            total += table[rows[head] | picks[columns[v], head]]
    return total

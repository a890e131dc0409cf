"""Checking a witness against its graph, by short code that shares nothing with the solvers."""

from collections.abc import Callable, Sequence
from math import comb
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.components import strong_components
from tourinv_tui.core.graph import Matrix, Vertices
from tourinv_tui.decycle import witnesses
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import TourinvError

MOST_FACTOR = 1 << 25
"""Sums of products of two such factors fit in 64 bits."""
_MOST_IN_A_TABLE = 24
_MOST_SETS_DEALT, _MOST_DEALT, _DEALS = 5, 200, 400_000
_ACTIVITY = "Checking the lower bound"


class FalseWitness(TourinvError):
    """A witness, or a bound, that is untrue of its graph."""


def confirmed_by(witness: witnesses.Witness, beats: Matrix, k: int, control: Control) -> int:
    """The bound on inv_k that the witness is seen to prove: 0 if it only reports a search."""
    match witness:
        case witnesses.DisjointCycles(cycles):
            _require(_are_distinct(_arcs_of(cycles, beats)), "two of its cycles share an arc")
            return _divided(len(cycles), comb(k, 2))
        case witnesses.SeparateCycles(cycles):
            tails = [tail for tail, _ in _arcs_of(cycles, beats)]
            _require(_are_distinct(tails), "two of its cycles share a vertex")
            return _divided(len(cycles), k // 2)
        case witnesses.WeightedTriangles(factors, scale, upsets):
            _require(upsets <= _weight(factors, scale, beats, control), "its weights total less")
            return _divided(upsets, comb(k, 2))
        case witnesses.FewestUpsets(upsets) if (least := least_upsets(beats, control)) is not None:
            _require(upsets <= least, f"a ranking has only {least:,} upsets")
            return _divided(upsets, comb(k, 2))
        case witnesses.Parity(total):
            _require(beats.sum() == comb(len(beats), 2), "parity proves nothing with absent pairs")
            if k <= 3 and (least := least_parity_total(beats, control)) is not None:
                _require(total <= least, f"an order has only {least:,} arcs and odd vertices")
                return _divided(total, 3)
        case witnesses.ScoreGains(wins, rises):
            _require(beats.sum() == comb(len(beats), 2), "scores prove nothing with absent pairs")
            gains = np.maximum(np.arange(len(beats)) - beats.sum(axis=1)[:, None], 0)
            claimed, costs = (rises, (gains + 1) // 2) if k == 3 else (wins, gains)
            _require(claimed <= _cheapest_assignment(costs), "the scores need not rise so far")
            return rises if k == 3 else _divided(wins, k * k // 4)
    return 0


def confirmed_by_parts(
    witness: witnesses.Subgraphs, k: int, confirmed_on: Callable[[witnesses.Subgraph], int]
) -> int:
    """The bound on inv_k that follows from those that are confirmed on the parts."""
    _require(_are_distinct([v for held, _ in witness.parts for v in held]), "its parts overlap")
    bounds = list(map(confirmed_on, witness.parts))
    return max([_divided(sum(bounds), k // 2), *bounds])


def least_upsets(beats: Matrix, control: Control) -> int | None:
    """inv_2, or None if a strong component is too large for a table."""
    parts = [beats[np.ix_(part, part)] for part in strong_components(beats) if len(part) > 1]
    if any(len(part) > _MOST_IN_A_TABLE for part in parts):
        return None
    return sum(_least_over_orders(part, lambda v, place: 0, control) for part in parts)


def least_parity_total(beats: Matrix, control: Control) -> int | None:
    """The least number of arcs and odd vertices of T_L in a tournament, or None if too large."""
    if len(beats) > _MOST_IN_A_TABLE:
        return None
    scores = beats.sum(axis=1).tolist()
    return _least_over_orders(beats, lambda v, place: (scores[v] + place) % 2, control)


def sets_suffice(beats: Matrix, k: int, count: int, control: Control) -> bool | None:
    """Whether `count` sets decycle the graph, by trying them all; None if that takes too long.

    Each vertex in turn is dealt to some of the sets, so long as those dealt form no cycle.
    """
    if count > _MOST_SETS_DEALT or len(beats) > _MOST_DEALT:
        return None
    wins, losses, deals = _bitsets(beats), _bitsets(beats.T), _DEALS

    def extends(sets: list[int], below: list[int]) -> bool | None:
        nonlocal deals
        v = len(below)
        if v == len(beats):
            return True
        if (deals := deals - (v + 1 << count) // 4) < 0:
            return None
        control.checkpoint(_ACTIVITY)
        for choice in range(1 << count):
            dealt = [held | (choice >> i & 1) << v for i, held in enumerate(sets)]
            if dealt != sorted(dealt, key=_from_first) or any(x.bit_count() > k for x in dealt):
                continue
            flipped = 0
            for held in dealt:
                flipped ^= held & (wins[v] | losses[v]) if held >> v else 0
            beaten, beating = wins[v] ^ flipped, (losses[v] ^ flipped) % (1 << v)
            reached = 1 << v
            for u in range(v):
                reached |= below[u] if beaten >> u & 1 else 0
            if not reached & beating:
                wider = [row | reached if row & beating else row for row in below]
                if (answer := extends(dealt, [*wider, reached])) is not False:
                    return answer
        return False

    return extends([0] * count, [])


def _from_first(held: int) -> str:
    """A key that sorts sets by their earliest members, so that adding later ones keeps it."""
    return f"{held:b}"[::-1].rstrip("0")


def _least_over_orders(beats: Matrix, extra: Callable[[int, int], int], control: Control) -> int:
    """The least, over all orders, of the arcs that point right and each vertex's `extra` cost."""
    n, losses = len(beats), _bitsets(beats.T)
    sizes = np.bitwise_count(np.arange(1 << n, dtype=np.int32))
    least = np.full(1 << n, 9999, np.int16)
    least[0] = 0
    for place in range(n):
        starts = np.flatnonzero(sizes == place)
        for v in range(n):
            control.checkpoint(_ACTIVITY, place / n)
            before = starts[starts >> v & 1 == 0]
            costs = least[before] + np.bitwise_count(before & losses[v]) + extra(v, place)
            least[before | 1 << v] = np.minimum(least[before | 1 << v], costs)
    return int(least[-1])


def _cheapest_assignment(costs: NDArray[np.int64]) -> int:
    from scipy.optimize import linear_sum_assignment

    return int(costs[linear_sum_assignment(costs)].sum())


def _weight(factors: Sequence[Vertices], scale: int, beats: Matrix, control: Control) -> int:
    """The total weight of the directed triangles, rounded up. All sums are in integers."""
    factor = np.zeros(beats.shape, np.int64)
    for tail, head, value in factors:
        _require(beats[tail, head] and 0 <= value <= MOST_FACTOR, "a factor is out of place")
        factor[tail, head] = value
    into, total = factor.T.copy(), 0
    for head in range(len(beats)):
        control.checkpoint(_ACTIVITY, head / len(beats))
        tails = np.flatnonzero(into[head])
        loads = (into[tails] @ factor[head]).astype(object) * into[head, tails].astype(object)
        _require(scale > 0 and all(loads <= scale), "an arc carries more than 1")
        total += sum(loads)
    return _divided(total, 3 * max(1, scale))


def _arcs_of(cycles: Sequence[Vertices], beats: Matrix) -> list[tuple[int, int]]:
    arcs = [(cycle[i - 1], v) for cycle in cycles for i, v in enumerate(cycle)]
    _require(all(cycles) and all(beats[arc] for arc in arcs), "one of its cycles is not directed")
    return arcs


def _bitsets(matrix: Matrix) -> list[int]:
    return [sum(1 << v for v in np.flatnonzero(row).tolist()) for row in matrix]


def _are_distinct(items: Sequence[Any]) -> bool:
    return len(set(items)) == len(items)


def _divided(amount: int, each: int) -> int:
    return -(-amount // each)


def _require(holds: object, fault: str) -> None:
    if not holds:
        raise FalseWitness(f"The reason for the lower bound is false: {fault}.")

"""inv_2 by branch and bound: a ranking is built from the winner down. This module loads numba.

A head of a ranking is dropped if rearranging it would gain, if its set was reached as cheaply
before, or if a fractional packing of the directed triangles that remain shows that it cannot win.
docs/solving.md has the proofs.
"""

from collections.abc import Generator
from math import ceil, exp
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.codes import Ints, rows_of_matrices
from tourinv_tui.core.graph import Matrix
from tourinv_tui.core.isomorphism import scrambled
from tourinv_tui.exact.vector_rows import WIDTH, sum_rows
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.jit import compiled, inlined
from tourinv_tui.plumbing.words import first, ones

Singles = NDArray[np.float32]

_ONE = np.float32(1)
_LEAST_PATHS = np.float32(exp(-6))
"""The inverse of the largest factor. Less would pack more tightly, but converge more slowly."""
_LOAD_ERROR = 2.0**-17
"""A load is a product with a sum of at most 62 products, all positive and in single precision. So
its relative error is below 64 × 2^−24. Twice that also covers the sums in double precision."""
_ROUNDS, _ROUNDS_AT_ROOT = 10, 200
_BOUNDS_A_TURN = 3000
_CEILING_STEP = 3
"""Each step costs several times the last, so the early ones add little, and give lower bounds."""
_MEMORY = 1 << 22


class _Tree(NamedTuple):
    """One depth-first search. At depth d, d vertices are ranked, and the rest are renumbered."""

    wins: Ints
    losses: Ints
    ranking: Ints
    vertices: Ints
    """By depth: the unranked vertices."""
    rest: Ints
    """By depth: the same as a bitset."""
    upsets: Ints
    """By depth: the upsets that the ranked vertices suffer."""
    tried: Ints
    """By depth: how many of the vertices have been tried next."""
    rows: Ints
    """By depth: the arcs among the unranked vertices, in their own numbering."""
    factors: Singles
    """By depth, head and tail. A triangle's weight is the product of its arcs' factors."""
    paths: Singles
    memory: Ints
    """A hash table of unranked sets, each with the fewest upsets above it that are ruled out."""


def bounds_and_rankings(
    beats: Matrix, ranking: list[int], upper: int, control: Control
) -> Generator[int | list[int] | None, None, None]:
    """Lower bounds on inv_2, and rankings with fewer than `upper` upsets, until the two meet.

    `ranking` is a good one, whose order the search follows. None marks the end of a turn.
    """
    beats = beats[np.ix_(ranking, ranking)]
    tree = _new_tree(beats)
    lower = ceil(_pack_at_root(tree))
    yield lower
    while lower < upper:
        ceiling = lower + (upper - 1 - lower) % _CEILING_STEP
        tree.memory[:], tree.tried[0], depth = 0, 0, 0
        while depth >= 0:
            control.checkpoint(f"Asking whether {ceiling} arcs suffice")
            depth = _advance(tree, depth, ceiling)
            if depth == len(beats):
                upper, depth = int(tree.upsets[depth]), depth - 1
                ceiling = upper - 1
                yield [ranking[v] for v in tree.ranking]
            elif depth >= 0:
                yield None
        lower = ceiling + 1
        yield lower


def _new_tree(beats: Matrix) -> _Tree:
    n, width = len(beats), -(-len(beats) // WIDTH) * WIDTH
    wins = rows_of_matrices(beats)
    factors = np.zeros((n + 1, n, width), np.float32)
    factors[0, :, :n] = beats.T
    return _Tree(
        wins=wins,
        losses=rows_of_matrices(beats.T),
        ranking=np.zeros(n, np.int64),
        vertices=np.tile(np.arange(n), (n + 1, 1)),
        rest=np.full(n + 1, (1 << n) - 1),
        upsets=np.zeros(n + 1, np.int64),
        tried=np.zeros(n + 1, np.int64),
        rows=np.tile(wins, (n + 1, 1)),
        factors=factors,
        paths=np.zeros(width, np.float32),
        memory=np.zeros((min(_MEMORY, 1 << n), 2), np.int64),
    )


@compiled
def _pack_at_root(tree: _Tree) -> float:
    for _ in range(_ROUNDS_AT_ROOT):
        weight = _repack(tree, 0)
    return weight


@compiled
def _advance(tree: _Tree, depth: int, ceiling: int) -> int:
    """Search on for a ranking with at most `ceiling` upsets, and return the new depth.

    That is n when one is found, and −1 when there is none.
    """
    n, bounds = len(tree.wins), 0
    while 0 <= depth < n and bounds < _BOUNDS_A_TURN:
        place = tree.tried[depth]
        if place == n - depth:
            depth -= 1
            continue
        tree.tried[depth] += 1
        vertex = tree.ranking[depth] = tree.vertices[depth, place]
        rest = tree.rest[depth] ^ 1 << vertex
        upsets = tree.upsets[depth] + ones(tree.losses[vertex] & rest)
        entry = tree.memory[scrambled(rest) >> 20 & len(tree.memory) - 1]
        is_known = rest != 0 and entry[0] == rest and entry[1] <= upsets
        if upsets > ceiling or is_known or _gains_by_a_swap(tree, depth, rest):
            continue
        bounds += 1
        _descend(tree, depth, place)
        to_come = _bound(tree, depth + 1, ceiling - upsets)
        entry[0], entry[1] = rest, min(upsets, ceiling + 1 - to_come)
        if upsets + to_come <= ceiling:
            depth += 1
            tree.rest[depth], tree.upsets[depth], tree.tried[depth] = rest, upsets, 0
    return depth


@inlined
def _gains_by_a_swap(tree: _Tree, depth: int, rest: int) -> bool:
    """Whether a run that ends the head gains by passing the rest, or a run just above it."""
    run = margin = 0
    for start in range(depth, -1, -1):
        vertex = tree.ranking[start]
        run |= 1 << vertex
        margin += ones(tree.wins[vertex] & rest) - ones(tree.losses[vertex] & rest)
        lead = 0
        for above in range(start - 1, -1, -1):
            other = tree.ranking[above]
            lead += ones(tree.wins[other] & run) - ones(tree.losses[other] & run)
            if lead < 0:
                return True
        if margin < 0:
            return True
    return False


@inlined
def _descend(tree: _Tree, depth: int, place: int) -> None:
    """Hand the unranked vertices on to the next depth, without the one at `place`."""
    size = len(tree.wins) - depth - 1
    for new in range(size):
        old = new + (new >= place)
        row = tree.rows[depth, old]
        tree.vertices[depth + 1, new] = tree.vertices[depth, old]
        tree.rows[depth + 1, new] = row & (1 << place) - 1 | row >> place + 1 << place
        source, target = tree.factors[depth, old], tree.factors[depth + 1, new]
        for column in range(size):
            target[np.uint64(column)] = source[np.uint64(column + (column >= place))]


@inlined
def _bound(tree: _Tree, depth: int, affordable: int) -> int:
    """A lower bound on the upsets to come. It is worked on while it may pass `affordable`."""
    weight = -np.inf
    for _ in range(_ROUNDS):
        before, weight = weight, _repack(tree, depth)
        if weight > affordable or weight + 3 * (weight - before) < affordable:
            break
    return max(0, ceil(weight))


@inlined
def _repack(tree: _Tree, depth: int) -> float:
    """Twice scale each arc's triangles to a load of 1; return their weight less all overloads.

    The arcs out of one vertex share no triangle, so they are scaled together. Each load is taken at
    the end of its range of error that lowers the result.
    """
    size, factors, paths = len(tree.wins) - depth, tree.factors[depth], tree.paths
    loads = overloads = 0.0
    for sweep in range(3):
        for tail in range(size):
            for start in range(0, size, WIDTH):
                sum_rows(paths, factors[tail], factors, size, start)
            heads = tree.rows[depth, tail]
            while heads:
                head = np.uint64(first(heads))
                heads &= heads - 1
                if sweep < 2:
                    factors[head, tail] = _ONE / max(_LEAST_PATHS, paths[head])
                else:
                    load = np.float64(factors[head, tail] * paths[head])
                    loads += load
                    overloads += max(load * (1 + _LOAD_ERROR), 1.0) - 1
    return loads * (1 - _LOAD_ERROR) / 3 - overloads

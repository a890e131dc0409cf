"""Canonical forms of small tournaments: equal exactly for isomorphic ones. This loads numba.

A tournament is its rows: bit v of row u says that u beats v. Vertices are coloured by their scores
and then by the colours that they beat; where ties remain, each way to break the first is tried.
Colours are hashes, and a collision costs only time: the form is always a relabelling.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.codes import Codes, Ints, Matrices, matrices_of, rows_of_matrices
from tourinv_tui.plumbing.jit import compiled, inlined
from tourinv_tui.plumbing.words import first, ones

_MULTIPLIER = 0x2545F4914F6CDD1D


class Workspace(NamedTuple):
    """The arrays of `canonise`, which allocates nothing. Its answer is in the first two."""

    form: Ints
    labellings: NDArray[np.int8]
    """A row for each automorphism: every vertex's label in the form."""
    colours: Ints
    hashed: Ints
    ranks: Ints
    relabelled: Ints
    pending: Ints


def workspace(n: int) -> Workspace:
    """For tournaments on n vertices, which have at most √3^(n−1) automorphisms (Dixon)."""
    form, colours, hashed, ranks, relabelled = np.zeros((5, n), np.int64)
    labellings = np.zeros((int(3 ** ((n - 1) / 2)) + 1, n), np.int8)
    pending = np.zeros((n * n, n), np.int64)
    return Workspace(form, labellings, colours, hashed, ranks, relabelled, pending)


def canonical_codes(codes: Codes, q: int) -> Codes:
    """The code of each tournament's canonical form."""
    return _canonical_codes(rows_of_matrices(matrices_of(codes, q)), workspace(q))


def canonical_order(beats: Matrices) -> Ints:
    """The vertices of one tournament in the order of its canonical form."""
    return np.argsort(_canonical_labels(rows_of_matrices(beats), workspace(len(beats))))


@compiled
def _canonical_labels(rows: Ints, space: Workspace) -> NDArray[np.int8]:
    canonise(rows, space)
    return space.labellings[0]  # type: ignore[no-any-return]


@compiled
def _canonical_codes(stack: Ints, space: Workspace) -> Codes:
    codes = np.empty(len(stack), np.int64)
    for index in range(len(stack)):
        canonise(stack[index], space)
        codes[index] = code_of_rows(space.form)
    return codes


@inlined
def code_of_rows(rows: Ints) -> int:
    """The bit string as a number, for up to 11 vertices."""
    code = 0
    for u in range(len(rows)):
        for v in range(u + 1, len(rows)):
            code = code << 1 | rows[u] >> v & 1
    return code


@inlined
def scrambled(number: int) -> int:
    """A hash of a number."""
    number = (number ^ number >> 31) * _MULTIPLIER
    return (number ^ number >> 29) * _MULTIPLIER


@inlined
def canonise_up_to_converse(rows: Ints, space: Workspace) -> bool:
    """Leave in `space.form` one form for the tournament and its converse. This spoils `rows`.

    Returns whether the two are isomorphic.
    """
    n, skew = len(rows), 0
    for u in range(n):
        skew += (2 * ones(rows[u]) - n + 1) ** 3
    if skew >= 0:
        canonise(rows, space)
    if skew > 0:
        return False
    for u in range(n):
        rows[u] ^= (1 << n) - 1 - (1 << u)
        space.pending[-1, u] = space.form[u]
    canonise(rows, space)
    order = _compare(space.pending[-1], space.form) if skew == 0 else 1
    if order < 0:
        for u in range(n):
            space.form[u] = space.pending[-1, u]
    return order == 0


@inlined
def canonise(rows: Ints, space: Workspace) -> int:
    """Find the canonical form and its labellings, and return how many automorphisms there are."""
    n, colours, ranks, pending = len(rows), space.colours, space.ranks, space.pending
    for u in range(n):
        pending[0, u] = ones(rows[u])
    depth, found = 1, 0
    while depth:
        depth -= 1
        for u in range(n):
            colours[u] = pending[depth, u]
        tied = _refine(rows, space)
        if tied == n:
            found = _offer(rows, space, found)
            continue
        for leader in range(n):
            if ranks[leader] == tied:
                for u in range(n):
                    pending[depth, u] = ranks[u] + (ranks[u] == tied and u != leader)
                depth += 1
    return found


@inlined
def _refine(rows: Ints, space: Workspace) -> int:
    """Split colours until no more split, and rank them. Returns the least shared rank, else n."""
    n, colours, hashed, ranks = len(rows), space.colours, space.hashed, space.ranks
    separated = -1
    while True:
        for u in range(n):
            hashed[u] = scrambled(colours[u] + 1) >> 13 & (1 << 48) - 1
        for u in range(n):
            colour, beaten = colours[u] << 54, rows[u]
            while beaten:
                colour += hashed[first(beaten)]
                beaten &= beaten - 1
            colours[u] = colour
        before, separated, seen, shared = separated, 0, 0, 1 << n
        for u in range(n):
            rank = 0
            for v in range(n):
                rank += colours[v] < colours[u]
            ranks[u] = rank
            separated += rank
            shared |= seen & 1 << rank
            seen |= 1 << rank
        if shared == 1 << n or separated == before:
            return first(shared)
        for u in range(n):
            colours[u] = ranks[u]


@inlined
def _offer(rows: Ints, space: Workspace, found: int) -> int:
    """Keep the labelling by `ranks` if its form is the least so far; return how many are kept."""
    n, ranks, relabelled = len(rows), space.ranks, space.relabelled
    for u in range(n):
        row, beaten = 0, rows[u]
        while beaten:
            row |= 1 << ranks[first(beaten)]
            beaten &= beaten - 1
        relabelled[ranks[u]] = row
    order = _compare(relabelled, space.form) if found else -1
    if order > 0:
        return found
    if order < 0:
        found = 0
    for u in range(n):
        space.form[u], space.labellings[found, u] = relabelled[u], ranks[u]
    return found + 1


@inlined
def _compare(these: Ints, those: Ints) -> int:
    for u in range(len(these)):
        if these[u] != those[u]:
            return int(these[u] - those[u])
    return 0

"""ζ(Q) by its definition: one LP for every order of Q, and the mean over every orthogonal family.

The runs' search finds the same values far faster, but would first have to be compiled.

Put Q's vertices in an order σ. The bit string of Q, so renumbered, has a 1 for each arc that points
right. So one number, a *code*, stands both for a copy of Q and for the graph Q_L(σ).
"""

from fractions import Fraction
from functools import cache
from itertools import combinations, permutations
from math import comb, lcm

import numpy as np

from tourinv_tui.core.codes import Ints, Matrices, bits_of, matrices_of
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.experiments.walk.linear import Optimum, Triangles, optima
from tourinv_tui.plumbing.control import Control
from tourinv_tui.zeta.families.orthogonal import orthogonal_family
from tourinv_tui.zeta.witness import FamilyWitness, OrderPacking

FAMILY_SIZES = (4, 5, 7)
"""The q for which every family can be tried. Each has one projective plane, so all are alike."""

_TABLED = 5
"""Up to this q, the LPs of all graphs are solved together, once."""


def best_family(tournament: Tournament, control: Control) -> FamilyWitness:
    """The orthogonal family with the highest mean, which is ζ(Q), and its packings."""
    q = tournament.n
    codes = _codes(tournament.matrix).tolist()
    needed = range(2 ** comb(q, 2)) if q <= _TABLED else sorted(set(codes))
    solved = dict(zip(needed, optima(_graphs(q, tuple(needed)), control), strict=True))
    values = [solved[code].value for code in codes]
    unit = lcm(*(value.denominator for value in values))
    totals = np.array([int(value * unit) for value in values])[_families(q)].sum(axis=1)
    members = (
        _in_order(tuple(_orders(q)[index].tolist()), solved[codes[index]])
        for index in _families(q)[totals.argmax()]
    )
    return FamilyWitness(tournament.bits, tuple(members))


def zetas(q: int, control: Control) -> dict[Tournament, Fraction]:
    """ζ(Q) for every tournament on q ≤ 5 vertices, up to isomorphism, the least first."""
    found = {shape: best_family(shape, control).zeta for shape in shapes(q)}
    return dict(sorted(found.items(), key=lambda entry: entry[1]))


def shapes(q: int) -> list[Tournament]:
    """The tournaments on q ≤ 5 vertices, up to isomorphism."""
    return [Tournament.from_bits(bits_of(code, q)) for code in np.unique(shape_codes(q)).tolist()]


@cache
def shape_codes(q: int) -> Ints:
    """For each code on q ≤ 5 vertices, the code of its tournament in `shapes`."""
    return np.asarray(_codes(matrices_of(np.arange(2 ** comb(q, 2)), q)).max(axis=-1))


@cache
def _orders(q: int) -> Ints:
    return np.array(list(permutations(range(q))))


def _codes(beats: Matrices) -> Ints:
    """The code for each of `_orders`."""
    q = beats.shape[-1]
    first, second = np.triu_indices(q, 1)
    arcs = beats[..., _orders(q)[:, first], _orders(q)[:, second]]
    return np.asarray(arcs @ (1 << np.arange(len(first))[::-1]))


@cache
def _families(q: int) -> Ints:
    """Every family {πστ}, as rows of `_orders`. The σ form a group, so π and τ may fix 0 and 1."""
    shuffles = np.array([(0, 1, *rest) for rest in permutations(range(2, q))])
    places = shuffles[:, orthogonal_family(q)[:, shuffles]].swapaxes(1, 2)
    digits = q ** np.arange(q)[::-1]
    rows = np.searchsorted(_orders(q) @ digits, np.argsort(places) @ digits)
    return np.asarray(rows.reshape(-1, q * (q - 1)))


def _graphs(q: int, codes: tuple[int, ...]) -> tuple[Triangles, ...]:
    bits = {pair: 1 << i for i, pair in enumerate(reversed(list(combinations(range(q), 2))))}
    masks = {
        abc: sum(map(bits.__getitem__, combinations(abc, 2))) for abc in combinations(range(q), 3)
    }
    return tuple(tuple(abc for abc, mask in masks.items() if code & mask == mask) for code in codes)


def _in_order(order: tuple[int, ...], optimum: Optimum) -> OrderPacking:
    return OrderPacking(
        order,
        tuple(((order[a], order[b], order[c]), weight) for (a, b, c), weight in optimum.packing),
        tuple(((order[u], order[v]), weight) for (u, v), weight in optimum.cover),
    )

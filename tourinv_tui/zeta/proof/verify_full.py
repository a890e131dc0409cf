"""Prove a certificate's bound: no tournament on q vertices falls below its ζ.

Packings come from the search, as proposals that are not trusted. Each is checked in integers
against a graph that is built here, and that all tournaments are accounted for is shown here too.
"""

from collections.abc import Iterable
from fractions import Fraction
from itertools import permutations
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.zeta.proof.verify import Claim, Invalid, number_of_tournaments, require

Matrix = NDArray[np.bool_]
Packing = tuple[NDArray[np.int64], NDArray[Any]]
"""Four rows g, x, y, z, each column a triangle in graph g; and their weights, as integers."""


class Proposals(Protocol):
    def for_product(self, beats: Matrix, ratio: Fraction) -> tuple[int, Packing]:
        """Some p, and a packing of Q×[p], where the vertex (u, i) has the number u·p + i."""

    def for_family(self, beats: Matrix) -> tuple[NDArray[np.int64], Packing]:
        """A family, as the position of each vertex under each σ, and a packing of its graphs."""

    def catalogue(self) -> Iterable[Matrix]:
        """Stacks of adjacency matrices."""


def verify_full(claim: Claim, proposals: Proposals, control: Control) -> int:
    """Raises `Invalid` unless the claim holds. Returns how many packings were checked."""
    if claim.constant is None:
        raise InputError(
            "This certificate is for a catalogue file that is not shown to be complete, so it has "
            "no bound to prove. Verify it without --full."
        )
    if claim.positions is not None:
        return prove_product(claim.q, claim.positions, claim.zeta, proposals, control)
    if claim.q > 9:
        raise InputError("For orthogonal families, --full reaches q = 9. Verify it without --full.")
    return prove_families(claim.q, claim.zeta, proposals, control)


def prove_product(q: int, p: int, zeta: Fraction, proposals: Proposals, control: Control) -> int:
    """Grow a counterexample vertex by vertex, and find that none reaches q vertices.

    Call Q poor if ν*(Q×[p]) is less than `ratio` times the edges of Q×[p]. If Q has n > 2 vertices,
    the sum of packings for all Q − v loads each edge at most n − 2 times, so a poor Q has a poor
    Q − v. Hence every poor tournament arises from one arc by adding vertices, all along poor.

    Two things save work. By the same average over positions, a Q that is not poor with fewer
    positions is not poor with p. And Q is poor exactly if its converse is.
    """
    ratio = 4 * zeta / (q * (q - 1))
    maybe_poor = [np.array([[False, True], [False, False]])]
    seen: set[bytes] = set()
    while maybe_poor:
        control.checkpoint(f"Checked {len(seen):,} packings")
        stack = extensions(maybe_poor.pop())
        for beats, converse in zip(
            relabelled(stack), relabelled(stack.swapaxes(1, 2)), strict=True
        ):
            if beats.tobytes() in seen or converse.tobytes() in seen:
                continue
            seen.add(beats.tobytes())
            used, packing = proposals.for_product(beats.copy(), ratio)
            require(3 <= used <= p, f"A packing uses {used} positions.")
            graph = np.kron(beats, np.triu(np.ones((used, used), dtype=bool), 1))
            reached = packed(graph[None], packing) / int(graph.sum())
            if reached < ratio:
                require(len(beats) < q, shortfall(beats, reached * q * (q - 1) / 4, zeta))
                maybe_poor.append(beats)
    return len(seen)


def prove_families(q: int, zeta: Fraction, proposals: Proposals, control: Control) -> int:
    """Check as many pairwise non-isomorphic tournaments as there are."""
    total = int(number_of_tournaments(q))
    seen: set[bytes] = set()
    us, vs = np.triu_indices(q, 1)
    each_placement = np.array([[i * q + j] * len(us) for i, j in permutations(range(q), 2)])
    for stack in proposals.catalogue():
        control.checkpoint(f"Checked {len(seen):,} of {total:,} tournaments", len(seen) / total)
        # Isomorphic tournaments have the same colours, so different colours prove them different.
        for beats, invariant in zip(stack, np.sort(colours(stack)), strict=True):
            require(np.array_equal(beats ^ beats.T, ~np.eye(q, dtype=bool)), "Not a tournament.")
            seen.add(invariant.tobytes())
            family, packing = proposals.for_family(beats.copy())
            require(family.shape[1] == q and 0 <= family.min() <= family.max() < q, "Bad family.")
            placements = np.sort(family[:, us] * q + family[:, vs], axis=0)
            require(np.array_equal(placements, each_placement), "A family is not orthogonal.")
            value = packed(beats & (family[:, :, None] < family[:, None]), packing) / len(family)
            if value < zeta:
                raise Invalid(shortfall(beats, value, zeta))
    require(len(seen) == total, f"Only {len(seen):,} of {total:,} tournaments were told apart.")
    return total


def packed(graphs: NDArray[Any], packing: Packing) -> Fraction:
    """A lower bound on the graphs' total ν*: the weights' sum over the heaviest load of an edge."""
    triangles, weights = packing
    if not weights.size:
        return Fraction()
    n = graphs.shape[1]
    g, x, y, z = triangles
    require(g.shape == weights.shape and weights.min() >= 0, "A weight is negative or missing.")
    require(triangles.min() >= 0 and g.max() < len(graphs), "A triangle is in no graph.")
    require(triangles[1:].max() < n, "A triangle has a vertex that does not exist.")
    if weights.dtype != np.int64 or weights.max() >= 2**62 // len(weights):
        weights = np.array([int(weight) for weight in weights], object)  # These cannot overflow.
    loads = np.zeros(graphs.size, weights.dtype)
    for tail, head in (x, y), (y, z), (x, z):
        edges = (g * n + tail) * n + head
        require(graphs.take(edges).all(), "A proposed triangle is not in the graph.")
        np.add.at(loads, edges, weights)
    return Fraction(int(weights.sum()), max(int(loads.max()), 1))


def extensions(beats: Matrix) -> Matrix:
    """All ways to add one vertex."""
    n = len(beats)
    loses_to = (np.arange(2**n)[:, None] >> np.arange(n)) % 2 == 1
    stack = np.zeros((2**n, n + 1, n + 1), dtype=bool)
    stack[:, :n, :n], stack[:, :n, n], stack[:, n, :n] = beats, loses_to, ~loses_to
    return stack


def relabelled(stack: Matrix) -> list[Matrix]:
    """Isomorphic copies. Any would do; sorting by colour makes most repeats show."""
    orders = np.argsort(colours(stack))
    return [beats[order][:, order] for beats, order in zip(stack, orders, strict=True)]


def colours(stack: Matrix) -> NDArray[np.uint64]:
    """A number for each vertex that isomorphisms preserve: a hash of the walks that leave it."""
    pairs = (1 + stack + 2 * np.eye(stack.shape[1])).astype(np.uint64)
    for _ in range(4):
        scrambled = pairs * np.uint64(0x9E3779B97F4A7C15)
        pairs = pairs @ (scrambled ^ (scrambled >> np.uint64(29)))
    return np.asarray((pairs ^ (pairs >> np.uint64(31))).sum(axis=2))


def shortfall(beats: Matrix, value: Fraction, zeta: Fraction) -> str:
    bits = "".join("01"[bit] for bit in beats[np.triu_indices(len(beats), 1)].tolist())
    return f"The best packing found for {bits} gives {float(value):.6f}, less than ζ = {zeta}."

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
from tourinv_tui.zeta.proof.colours import Matrix, colours
from tourinv_tui.zeta.proof.verify import Claim, Invalid, number_of_tournaments, require, shortfall
from tourinv_tui.zeta.proof.verify_product import ProductProposals, prove_product

WeightedTriples = tuple[NDArray[np.int64], NDArray[Any]]
"""Four rows g, x, y, z, each column a triangle in graph g; and their weights, as integers."""


class Proposals(ProductProposals, Protocol):
    """What the search suggests, for either kind of claim."""

    def for_family(self, beats: Matrix) -> tuple[NDArray[np.int64], WeightedTriples]:
        """A family, as the position of each vertex under each σ, and a packing of its graphs."""

    def catalogue(self) -> Iterable[Matrix]:
        """Stacks of adjacency matrices."""


def verify_full(claim: Claim, proposals: Proposals, control: Control) -> int:
    """Raise `Invalid` unless the claim holds. Return how many packings were checked."""
    if claim.constant is None:
        raise InputError(
            "This certificate is for a catalogue file that is not shown to be complete, so it has "
            "no bound to prove. Verify it without --full."
        )
    if claim.positions is not None:
        return prove_product(claim, proposals, control)
    if claim.q > 9:
        raise InputError("For orthogonal families, --full reaches q = 9. Verify it without --full.")
    return prove_families(claim, proposals, control)


def prove_families(claim: Claim, proposals: Proposals, control: Control) -> int:
    """Check as many pairwise non-isomorphic tournaments as there are."""
    q = claim.q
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
            if value < claim.zeta:
                arcs = {(u, v) for u, v in np.argwhere(beats).tolist()}
                raise Invalid(shortfall(arcs, value, claim))
    require(len(seen) == total, f"Only {len(seen):,} of {total:,} tournaments were told apart.")
    return total


def packed(graphs: NDArray[Any], packing: WeightedTriples) -> Fraction:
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

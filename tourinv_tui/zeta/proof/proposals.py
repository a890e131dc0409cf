"""The search's side of `verify --full`: packings on request. Nothing here needs to be trusted."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property
from math import ceil, lcm
from typing import Any

import numpy as np

from tourinv_tui.core.codes import Ints, Matrices, codes_of, matrices_of, matrix_of
from tourinv_tui.core.isomorphism import canonical_order
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.jit import compiled
from tourinv_tui.zeta.catalogue.packed import packed_catalogue
from tourinv_tui.zeta.families import greedy
from tourinv_tui.zeta.families.method import FamilyMethod
from tourinv_tui.zeta.families.trials import family_of, graphs_of
from tourinv_tui.zeta.growth.floors import UNIT, floors_for
from tourinv_tui.zeta.growth.tasks import packing_for
from tourinv_tui.zeta.product.method import ProductMethod
from tourinv_tui.zeta.proof.verify import Claim, Invalid
from tourinv_tui.zeta.proof.verify_full import WeightedTriples
from tourinv_tui.zeta.proof.verify_product import Weights
from tourinv_tui.zeta.spec import Spec

_MOST_TRIALS = 100_000
_HAIR = Fraction(1, 10**12)


class SearchProposals:
    """Proposals for a certificate that `verify` has accepted. They open no file that it names."""

    def __init__(self, certificate: dict[str, Any], claim: Claim) -> None:
        parameters = certificate["parameters"] | {"screens": True, "catalogue": None}
        try:
            self._spec = Spec.from_json(parameters)
        except InputError as error:
            raise Invalid(f"Its parameters are malformed. {error}") from error
        self._claim = claim
        self._worst = certificate["worst"]

    def floors(self) -> dict[int, Fraction]:
        floors = floors_for(self._spec.q, self._spec.p, ceil(self._claim.ratio * UNIT))
        return {size: Fraction(floor, UNIT) for size, floor in floors.items()}

    def order(self, beats: Matrices) -> Ints:
        return canonical_order(beats)

    def packing(self, beats: Matrices, goal: Fraction) -> tuple[int, Weights]:
        p, packing = packing_for(beats, self._spec.p, goal, last=len(beats) == self._spec.q)
        return p, packing.weights

    def exact_packing(self, beats: Matrices) -> Sequence[Any]:
        """The certificate's packing if it lists the tournament, and otherwise the LP's."""
        if self._spec.grows:
            return []  # Its claim is rounded down, so it has no ties; and its LPs take hours.
        order = canonical_order(beats)
        for entry in self._worst:
            listed = matrix_of(int(entry["bits"], 2), self._spec.q)
            vertex = order[np.argsort(canonical_order(listed))]
            if np.array_equal(beats[np.ix_(vertex, vertex)], listed):
                return [[vertex[abc].tolist(), *rest] for abc, *rest in entry["triangles"]]
        witness = ProductMethod(self._spec).witness(_code_of(beats), Control())
        return list(witness.to_json()["triangles"])

    def catalogue(self) -> Iterator[Matrices]:
        codes = packed_catalogue(self._spec.q)
        for start in range(0, len(codes), 2000):
            yield matrices_of(codes[start : start + 2000], self._spec.q)

    @cached_property
    def _family_methods(self) -> tuple[FamilyMethod, FamilyMethod]:
        """The run's method, and a stronger one: the run's catalogue may have had other labels."""
        q = self._spec.q
        stronger = Spec(q, "families", "all" if q < 8 else _MOST_TRIALS)
        return FamilyMethod(self._spec), FamilyMethod(stronger)

    def for_family(self, beats: Matrices) -> tuple[Ints, WeightedTriples]:
        method, code, zeta = self._family_methods[0], _code_of(beats), self._claim.zeta
        members = len(method.trials.base)
        (total,), (trial,) = method.quick_trials(np.array([code]), ceil(zeta * members) - 1)
        if total >= zeta * members:
            family = family_of(method.trials, code, trial)
            graphs = graphs_of(method.trials, code, trial, trial + 1)[0]
            triangles = _greedy_triangles(graphs, greedy.packing_space(len(beats)), total)
            places = np.take_along_axis(family[triangles[:, 0]], triangles[:, 1:], axis=1)
            triangles[:, 1:] = np.take_along_axis(triangles[:, 1:], places.argsort(), axis=1)
            return family, (triangles.T, np.ones(total, np.int64))
        for method in self._family_methods:
            best = method.best_trial(code, zeta - _HAIR, Control())
            if best.total >= zeta * members:
                break
        packings = method.witness_of_trial(code, best.trial).members
        rows = [((g, *abc), w) for g, member in enumerate(packings) for abc, w in member.triangles]
        return family_of(method.trials, code, best.trial), _in_integers(rows)


def _code_of(beats: Matrices) -> int:
    return int(codes_of(beats[None])[0])


def _in_integers(rows: Sequence[tuple[tuple[int, ...], Fraction]]) -> WeightedTriples:
    scale = lcm(*(weight.denominator for _, weight in rows))
    triangles = np.array([triangle for triangle, _ in rows], np.int64).T
    return triangles, np.array([int(weight * scale) for _, weight in rows], object)


@compiled
def _greedy_triangles(graphs: Ints, space: greedy.PackingSpace, total: int) -> Ints:
    """Rows (g, a, b, c): the triangles that the quick filter counted."""
    rows, filled = np.zeros((total, 4), np.int64), 0
    for g, graph in enumerate(graphs):
        count = greedy.list_triangles(graph, space)
        greedy.pack(count, 1, space)
        for t in range(count):
            if space.wanted[t] == 0:
                rows[filled, 0], rows[filled, 3] = g, space.triangles[t, 1] % space.q
                rows[filled, 1], rows[filled, 2] = divmod(space.triangles[t, 0], space.q)
                filled += 1
    return rows

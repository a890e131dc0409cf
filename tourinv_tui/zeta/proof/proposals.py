"""The search's side of `verify --full`: packings on request. Nothing here needs to be trusted."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property
from math import ceil, lcm
from typing import Any

import numpy as np

from tourinv_tui.core.codes import (
    Ints,
    Matrices,
    codes_of,
    matrices_of,
    matrix_of,
    rows_of_matrices,
)
from tourinv_tui.core.isomorphism import canonise, workspace
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.jit import compiled
from tourinv_tui.zeta.catalogue.chunks import catalogue_for
from tourinv_tui.zeta.families import greedy
from tourinv_tui.zeta.families.method import FamilyMethod
from tourinv_tui.zeta.families.trials import family_of, graphs_of
from tourinv_tui.zeta.product.method import ProductMethod
from tourinv_tui.zeta.product.scaling import (
    STAGES,
    packing_towards,
    position_triples,
    transitive_triples,
)
from tourinv_tui.zeta.proof.verify_full import Packing
from tourinv_tui.zeta.spec import Spec

# A smaller tournament that is not cleared only costs its extensions.
_FEWER_POSITIONS = (9, 13)


class SearchProposals:
    """For a certificate that `verify` has accepted."""

    def __init__(self, certificate: dict[str, Any]) -> None:
        self._spec = Spec.from_json(certificate["parameters"] | {"screens": True})
        self._zeta = Fraction(certificate["zeta"])
        self._worst = certificate["worst"]

    def catalogue(self) -> Iterator[Matrices]:
        catalogue = catalogue_for(self._spec)
        for index in range(catalogue.chunks):
            for codes in catalogue.read(index):
                yield matrices_of(codes, self._spec.q)

    def for_product(self, beats: Matrices, ratio: Fraction) -> tuple[int, Packing]:
        last = len(beats) == self._spec.q
        form, labels = _form(beats)
        if last and form in self._worst_by_form:
            rows, listed_labels = self._worst_by_form[form]
            return self._spec.p, self._renamed(rows, np.argsort(labels)[listed_labels])
        # Most tournaments do with fewer positions, whose packings are far quicker to check.
        attempts = [(p, 2) for p in _FEWER_POSITIONS if p < self._spec.p - 2]
        for p, stages in [*attempts, (self._spec.p, len(STAGES) if last else 5)]:
            packing = packing_towards(beats, p, ratio, stages)
            if packing.ratio >= ratio:
                return p, _with_triangles(beats, p, packing.weights)
        if not last:
            return p, _with_triangles(beats, p, packing.weights)
        witness = ProductMethod(self._spec).witness(_code_of(beats), Control())
        return p, self._renamed(witness.triangles, np.arange(len(beats)))

    @cached_property
    def _worst_by_form(self) -> dict[int, tuple[Any, Ints]]:
        """The certificate's packings, each with its vertices' canonical labels."""
        packings = {}
        for entry in self._worst:
            form, labels = _form(matrix_of(int(entry["bits"], 2), self._spec.q))
            packings[form] = entry["triangles"], labels
        return packings

    def _renamed(self, rows: Any, vertex: Ints) -> Packing:
        return _in_integers(
            [((0, *(vertex[list(abc)] * self._spec.p + ijk)), Fraction(w)) for abc, ijk, w in rows]
        )

    @cached_property
    def _families(self) -> FamilyMethod:
        return FamilyMethod(self._spec)

    def for_family(self, beats: Matrices) -> tuple[Ints, Packing]:
        method, code = self._families, _code_of(beats)
        need = ceil(self._zeta * len(method.trials.base))
        (total,), (trial,) = method.quick_trials(np.array([code]), need - 1)
        if total >= need:
            family = family_of(method.trials, code, trial)
            graphs = graphs_of(method.trials, code, trial, trial + 1)[0]
            triangles = _greedy_triangles(graphs, greedy.workspace(len(beats)), total)
            places = np.take_along_axis(family[triangles[:, 0]], triangles[:, 1:], axis=1)
            triangles[:, 1:] = np.take_along_axis(triangles[:, 1:], places.argsort(), axis=1)
            return family, (triangles.T, np.ones(total, np.int64))
        trial = method.best_trial(code, self._zeta, Control()).trial
        members = method.witness_of_trial(code, trial).members
        rows = [((g, *abc), w) for g, member in enumerate(members) for abc, w in member.triangles]
        return family_of(method.trials, code, trial), _in_integers(rows)


def _with_triangles(beats: Matrices, p: int, weights: Ints) -> Packing:
    """A `ScaledPacking`'s weights, with the triangles that they belong to."""
    weights = weights.T.astype(np.int64)
    triangles = np.zeros((4, *weights.shape), np.int64)
    corners = transitive_triples(beats).T[:, :, None] * p
    np.add(corners, position_triples(p).T[:, None], out=triangles[1:])
    return triangles.reshape(4, -1), weights.ravel()


def _form(beats: Matrices) -> tuple[int, Ints]:
    space = workspace(len(beats))
    canonise(rows_of_matrices(beats), space)
    return hash(space.form.tobytes()), space.labellings[0].astype(np.int64)


def _code_of(beats: Matrices) -> int:
    return int(codes_of(beats[None])[0])


def _in_integers(rows: Sequence[tuple[tuple[int, ...], Fraction]]) -> Packing:
    scale = lcm(*(weight.denominator for _, weight in rows))
    triangles = np.array([triangle for triangle, _ in rows], np.int64).T
    return triangles, np.array([int(weight * scale) for _, weight in rows], object)


@compiled
def _greedy_triangles(graphs: Ints, space: greedy.Workspace, total: int) -> Ints:
    """Rows (g, a, b, c): the triangles that the quick screen counted."""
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

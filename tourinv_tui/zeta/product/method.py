"""The method `product`: ζ(Q) = ν*(Q×[p]) / p(p−1)."""

from fractions import Fraction
from math import comb

import numpy as np

from tourinv_tui.core.codes import Codes, Ints, Matrices, bits_of, matrix_of
from tourinv_tui.core.isomorphism import canonical_codes
from tourinv_tui.plumbing.control import Control
from tourinv_tui.zeta.method import Bounds, Settled
from tourinv_tui.zeta.packing.lp import LpSolution, solve_packing
from tourinv_tui.zeta.product import averaging
from tourinv_tui.zeta.product.integral import integral_solution
from tourinv_tui.zeta.product.scaling import (
    STAGES,
    Scaling,
    packing_towards,
    position_triples,
    transitive_triples,
)
from tourinv_tui.zeta.spec import Spec
from tourinv_tui.zeta.witness import ProductWitness

_ROUGH_STAGES = 5
_WORTH_A_TABLE = 256


def triangles_of_product(beats: Matrices, p: int) -> Ints:
    """The triangles of Q×[p], as rows (a, b, c, i, j, k)."""
    triples = transitive_triples(beats)
    positions = position_triples(p)
    return np.hstack([triples.repeat(len(positions), 0), np.tile(positions, (len(triples), 1))])


class ProductMethod:
    """The method `product`: ζ(Q) from one fractional triangle packing of Q×[p]."""

    def __init__(self, spec: Spec) -> None:
        self._q, self._p, self._filters = spec.q, spec.p, spec.screens
        self._scale = spec.p * (spec.p - 1)
        self._solved: dict[int, Settled] = {}

    def quick_bounds(self, codes: Codes, threshold: Fraction) -> Bounds:
        if self._filters and self._q > averaging.SIZE + 1 and len(codes) >= _WORTH_A_TABLE:
            return averaging.averaged_bounds(codes, self._q, self._p)
        return Bounds(np.zeros_like(codes), 1)

    def settle(self, code: int, threshold: Fraction | None, control: Control) -> Settled:
        control.checkpoint("Finding a packing")
        beats = matrix_of(code, self._q)
        if self._filters and threshold is not None:
            zeta_of_ratio = Fraction(comb(self._q, 2), 2)
            packing = packing_towards(beats, self._p, threshold / zeta_of_ratio, len(STAGES))
            if packing.ratio * zeta_of_ratio > threshold:
                return Settled(packing.ratio * zeta_of_ratio, cleared=True)
        # A tournament and its converse have the same value.
        converse = code ^ (2 ** len(bits_of(code, self._q)) - 1)
        form = int(canonical_codes(np.array([code, converse]), self._q).min())
        if known := self._solved.get(form):
            return Settled(known.zeta, rounded_down=known.rounded_down)
        solution, lps = self._solve(beats)
        zeta = solution.packing.total / self._scale
        self._solved[form] = Settled(zeta, lps=lps, rounded_down=not solution.optimal)
        return self._solved[form]

    def witness(self, code: int, control: Control) -> ProductWitness:
        control.checkpoint("Finding an optimal packing")
        beats = matrix_of(code, self._q)
        solution, _ = self._solve(beats)
        rows = triangles_of_product(beats, self._p).tolist()
        edges = np.transpose(np.unravel_index(solution.edges, self._edge_shape)).tolist()
        return ProductWitness(
            bits_of(code, self._q),
            self._p,
            tuple(
                (tuple(rows[t][:3]), tuple(rows[t][3:]), w) for t, w in solution.packing.nonzero()
            ),
            tuple(
                (tuple(edges[e][:2]), tuple(edges[e][2:]), w) for e, w in solution.cover.nonzero()
            ),
        )

    def likely_worst(self, candidates: Codes) -> Codes:
        """The candidate that scaling rates lowest. Only one: others may tie, and an LP is slow."""

        def roughly(code: int) -> float:
            return Scaling(matrix_of(code, self._q), self._p).advance(STAGES[_ROUGH_STAGES])

        return np.array([min(candidates.tolist(), key=roughly)])

    @property
    def _edge_shape(self) -> tuple[int, ...]:
        return self._q, self._q, self._p, self._p

    def _solve(self, beats: Matrices) -> tuple[LpSolution, int]:
        """An optimal packing of Q×[p] with its dual, and how many LPs that took."""
        a, b, c, i, j, k = triangles_of_product(beats, self._p).T
        sides = (a, b, i, j), (b, c, j, k), (a, c, i, k)
        edges = np.stack([np.ravel_multi_index(side, self._edge_shape) for side in sides], axis=1)
        if self._filters and edges.size:
            scaling = Scaling(beats, self._p)
            for sweeps in STAGES[_ROUGH_STAGES - 1 :]:
                scaling.advance(sweeps)
                by_edge = scaling.factors.astype(np.float64)
                by_arc = by_edge.sum(axis=(2, 3), keepdims=True) + by_edge / self._p**2
                if found := integral_solution(edges, [by_edge.ravel(), by_arc.ravel()]):
                    return found, 0
        return solve_packing(edges), 1

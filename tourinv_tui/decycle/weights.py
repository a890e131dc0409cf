"""A lower bound on inv_2 for large graphs: a fractional packing of directed triangles.

A triangle weighs the product of its arcs' factors, so the loads of all arcs are one product of
matrices. Scaling brings each load to 1, unless the arc's factor reaches a cap first; as the cap
rises, the packing nears the largest. The factors are then rounded, and all else is in integers.
"""

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.graph import Matrix, OrientedGraph
from tourinv_tui.decycle.confirm import MOST_FACTOR
from tourinv_tui.decycle.witnesses import WeightedTriangles
from tourinv_tui.plumbing.control import Control

_MOST_VERTICES = 1000
_MOST_ROUNDS, _FEWEST_ROUNDS, _PRODUCTS_IN_ALL = 400, 60, 3 * 10**10
_HIGHEST_CAP = 4.0
"""The logarithm of the most by which a factor may exceed that of an even packing.
Any more, and the smallest factors would be lost in rounding."""
_STEP, _MOMENTUM = 1 / 3, 0.8


def weighted_triangles(graph: OrientedGraph, control: Control) -> WeightedTriangles | None:
    """A heavy packing, or None if there is no directed triangle or the graph is too large."""
    if graph.n > _MOST_VERTICES or not graph.cyclic_triangles:
        return None
    scaled = _scaled(graph.matrix, control)
    factors = (scaled * (MOST_FACTOR / scaled.max())).astype(np.int64)
    tails, heads = np.nonzero(factors)
    # Halves of 13 bits keep every sum below 2^53, where floats are exact and BLAS is quick.
    high, low = (
        (half.astype(float) @ factors.astype(float)).astype(np.int64)[heads, tails]
        for half in np.divmod(factors, 1 << 13)
    )
    listed = factors[tails, heads].tolist()
    loads = [x * paths for x, paths in zip(listed, ((high << 13) + low).tolist(), strict=True)]
    scale = max(1, *loads)
    arcs = zip(tails.tolist(), heads.tolist(), listed, strict=True)
    return WeightedTriangles(tuple(arcs), scale, -(-sum(loads) // (3 * scale)))


def _scaled(beats: Matrix, control: Control) -> NDArray[np.float64]:
    """Factors under which no arc's load is above 1."""
    factors = beats.astype(np.float32)
    paths = (factors @ factors).T
    arcs = np.flatnonzero(beats & (paths > 0))
    factors[:] = 0
    even = np.float32(-np.log(paths.take(arcs).mean()) / 3)

    def log_loads(logs: NDArray[np.float32]) -> NDArray[np.float32]:
        factors.put(arcs, np.exp(logs))
        return np.asarray(logs + np.log((factors.T @ factors.T).take(arcs) + np.float32(1e-30)))

    logs = before = np.full(len(arcs), even)
    rounds = int(np.clip(_PRODUCTS_IN_ALL // len(beats) ** 3, _FEWEST_ROUNDS, _MOST_ROUNDS))
    for done in range(rounds):
        control.checkpoint("Weighing the directed triangles", done / rounds)
        cap = even + np.float32(_HIGHEST_CAP * min(1, done / (0.6 * rounds + 40)))
        moved = logs - _STEP * log_loads(logs) + _MOMENTUM * (logs - before)
        before, logs = logs, np.minimum(moved, cap)
    factors.put(arcs, np.exp(logs - np.maximum(log_loads(logs), 0)))
    return factors.astype(np.float64)

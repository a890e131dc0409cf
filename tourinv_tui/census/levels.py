"""The breadth-first search from the transitive tournament. Level d holds those with inv_k = d.

An inversion undoes itself, so the distance from the transitive tournament is the inversion number.
A level is a sorted array of the classes of `census.classes`. numba is loaded only by the tasks.
"""

import zlib
from collections.abc import Sequence
from math import comb

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.census.extremal import MOST_LISTED, Extremal, Extremes
from tourinv_tui.census.spec import CensusSpec
from tourinv_tui.core.codes import Codes, Ints, bits_of, codes_of, matrices_of
from tourinv_tui.decycle.plan import Vertices

_NEIGHBOURS_A_CHUNK = 1_000_000
_STORED = np.dtype("<i8")


def size_of(classes: Ints) -> int:
    """How many tournaments the classes stand for: two each, but one if it is its own converse."""
    return 2 * len(classes) - int((classes & 1).sum())


def members(classes: Ints, n: int) -> Codes:
    """The tournaments that the classes stand for: each class's own, and then its converse."""
    both = (classes[:, None] >> 1) ^ np.array([0, (1 << comb(n, 2)) - 1])
    return np.asarray(both[(classes[:, None] & np.array([0, 1])) == 0])


def held_by(level: Ints, classes: Ints) -> NDArray[np.bool_]:
    """For each of the classes, whether the sorted array `level` holds it."""
    if not len(level):
        return np.zeros(classes.shape, bool)
    return np.asarray(level[np.searchsorted(level[:-1], classes)] == classes)


def chunks_of(level: Ints, spec: CensusSpec) -> list[Ints]:
    """The level in parts. Each takes from all over it, so the next level is found sooner."""
    parts = -(-len(level) * len(spec.sets) // _NEIGHBOURS_A_CHUNK)
    return [level[part::parts] for part in range(parts)]


def packed(classes: Ints) -> bytes:
    """Sorted classes in a few bytes each."""
    return zlib.compress(np.diff(classes, prepend=0).astype(_STORED).tobytes(), 1)


def unpacked(data: bytes) -> Ints:
    return np.cumsum(np.frombuffer(zlib.decompress(data), _STORED), dtype=np.int64)


def first_level(spec: CensusSpec) -> Ints:
    """The class of the transitive tournament."""
    from tourinv_tui.census.classes import classes_after

    return classes_after(np.zeros(1, np.int64), spec.n, [()]).ravel()


def neighbours(classes: Ints, spec: CensusSpec) -> Ints:
    """The classes one inversion away from any of these, sorted."""
    from tourinv_tui.census.classes import classes_after

    found: Ints = np.sort(classes_after(classes >> 1, spec.n, spec.sets), axis=None)
    return found.compress(np.diff(found, prepend=-1) != 0)


def extremes(levels: Sequence[Ints], spec: CensusSpec) -> Extremes:
    """The tournaments of the last level, most regular first, and how regular they are in all."""
    n, last = spec.n, levels[-1]
    parts = np.array_split(last >> 1, 1 + len(last) // 100_000)
    variances = np.concatenate([matrices_of(part, n).sum(axis=2).var(axis=1) for part in parts])
    listed = []
    for found in last[np.argsort(variances, kind="stable")[:MOST_LISTED]].tolist():
        sets, codes = _way_down(found >> 1, levels[:-1], spec), members(np.array([found]), n)
        listed += [Extremal(bits_of(each, n), sets) for each in codes.tolist()]
    mean = float(np.average(variances, weights=2 - (last & 1)))
    regular = size_of(last[variances < 0.26])  # Scores that differ by 1 at most.
    return Extremes(tuple(listed[:MOST_LISTED]), regular, mean)


def _way_down(code: int, levels: Sequence[Ints], spec: CensusSpec) -> tuple[Vertices, ...]:
    """Sets that lead from a tournament through each of the levels, last first."""
    from tourinv_tui.census.classes import classes_after

    sets, codes, way = spec.sets, np.array([code]), []
    for level in reversed(levels):
        held = sets[int(held_by(level, classes_after(codes, spec.n, sets)[0]).argmax())]
        matrices, block = matrices_of(codes, spec.n), np.ix_(held, held)
        matrices[0][block] = matrices[0][block].T
        codes = codes_of(matrices)
        way.append(held)
    return tuple(way)

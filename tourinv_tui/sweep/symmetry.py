"""Automorphisms and isomorphisms of oriented graphs of any size, by colour refinement.

`core.isomorphism` is far quicker, but it is for small tournaments, and lists every automorphism.
"""

from collections.abc import Iterator
from math import factorial, prod
from typing import NamedTuple

import numpy as np

from tourinv_tui.core.codes import Ints
from tourinv_tui.core.graph import Matrix


class _OutOfWork(Exception):
    """The search has made as many refinements as it may."""


class _Colouring(NamedTuple):
    colours: Ints
    """Numbered from 0, in a way that does not depend on the vertices' labels."""
    trace: int
    """A hash of how they came about, which isomorphic coloured graphs share."""

    def tied(self) -> Ints:
        """The vertices of the first colour that several share; none if all differ."""
        shared = np.flatnonzero(np.bincount(self.colours) > 1)[:1]
        return np.flatnonzero(np.isin(self.colours, shared))


class _Refiner:
    def __init__(self, beats: Matrix, refinements: float = np.inf) -> None:
        self.beats, self._left = beats, refinements
        self._arcs = np.hstack([beats, beats.T]).astype(np.float64)
        # Small enough for their sums to be exact. A collision costs only time.
        self._weights = np.random.default_rng(0).integers(0, 2**38, (3, len(beats))).astype(float)
        self.first = self._refined(np.zeros(len(beats), np.int64))

    def _refined(self, colours: Ints) -> _Colouring:
        """Split each colour by the colours of the neighbours, until none splits."""
        before, trace = 0, 0
        while True:
            own, *others = self._weights[:, colours]
            hashes = own + self._arcs @ np.concatenate(others)
            keys, colours = np.unique(colours + 1j * hashes, return_inverse=True)
            trace = hash((trace, *keys.tolist()))
            if len(keys) in {before, len(colours)}:
                return _Colouring(colours, trace)
            before = len(keys)

    def singled_out(self, colouring: _Colouring, vertex: int) -> _Colouring:
        """The refinement after one of the tied vertices gets a colour of its own."""
        self._left -= 1
        if self._left < 0:
            raise _OutOfWork
        colours = colouring.colours.copy()
        colours[vertex] = colours.max() + 1
        return self._refined(colours)

    def descent(self) -> list[_Colouring]:
        """Finer and finer colourings, each with the first tied vertex singled out."""
        path = [self.first]
        while (tied := path[-1].tied()).size:
            path.append(self.singled_out(path[-1], tied[0]))
        return path

    def _choices(self, colouring: _Colouring) -> Iterator[_Colouring]:
        return (self.singled_out(colouring, vertex) for vertex in colouring.tied())

    def image_of(self, other: Matrix, path: list[_Colouring], start: _Colouring) -> Ints | None:
        """An isomorphism from `other` that takes the first colouring of its descent to `start`."""
        choices = [iter([start])]
        while choices:
            if (colouring := next(choices[-1], None)) is None:
                choices.pop()
            elif colouring.trace != path[len(choices) - 1].trace:
                continue
            elif len(choices) < len(path):
                choices.append(self._choices(colouring))
            else:
                image = np.argsort(colouring.colours)[path[-1].colours]
                if np.array_equal(self.beats[np.ix_(image, image)], other):
                    return image
        return None


def are_isomorphic(one: Matrix, other: Matrix) -> bool:
    """Whether two graphs with equally many vertices differ only in their labels."""
    refiner = _Refiner(one)
    return refiner.image_of(other, _Refiner(other).descent(), refiner.first) is not None


def automorphism_bounds(beats: Matrix, refinements: int) -> tuple[int, int]:
    """Bounds on the number of automorphisms. They meet, unless the refinements run out.

    The number is the product, along a descent, of the size of each vertex's orbit under the
    automorphisms that fix the vertices before it.
    """
    refiner = _Refiner(beats, refinements)
    lower, upper = 1, prod(map(factorial, np.bincount(refiner.first.colours).tolist()))
    try:
        path, orbits = refiner.descent(), np.arange(len(beats))
        upper = prod(len(colouring.tied()) for colouring in path[:-1])
        for depth in reversed(range(len(path) - 1)):
            first, *others = tied = path[depth].tied()
            for vertex in others:
                if orbits[vertex] != orbits[first]:
                    start = refiner.singled_out(path[depth], vertex)
                    _join(orbits, refiner.image_of(beats, path[depth + 1 :], start))
            size = int((orbits == orbits[first]).sum())
            lower, upper = lower * size, upper // len(tied) * size
    except _OutOfWork:
        pass
    return lower, upper


def _join(orbits: Ints, automorphism: Ints | None) -> None:
    """Unite the orbit of each vertex with that of its image."""
    if automorphism is not None:
        for vertex in np.flatnonzero(orbits != orbits[automorphism]):
            orbits[orbits == orbits[automorphism[vertex]]] = orbits[vertex]

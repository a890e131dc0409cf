"""Lower bounds for a large graph from subgraphs that are small enough to solve."""

from collections.abc import Iterator
from itertools import chain, islice

import numpy as np

from tourinv_tui.core.graph import OrientedGraph, Vertices
from tourinv_tui.decycle.bounds import triangles_at
from tourinv_tui.decycle.witnesses import Subgraph, Subgraphs
from tourinv_tui.exact.gap import Gap, Stage, Turns

_SIZES = (12, 16, 20, 22, 24)
_MOST_TURNS = 600
_KEPT_AT_ONCE = 0.8


def by_subgraphs(gap: Gap, stage: Stage) -> Turns:
    """A stage that runs `stage` on ever larger subgraphs, as rich in directed triangles as may be.

    Triples serve only one of several subgraphs that share no vertex, so for those the bounds add.
    """
    for size in _SIZES:
        most_parts = -(-gap.graph.n // size) if gap.most == 3 else 1
        # About what the hardest tournaments of this size need.
        if most_parts * (size * size // 13 if gap.most == 3 else size // 2) <= gap.lower:
            continue
        solved: list[Subgraph] = []
        for vertices in islice(_cyclic_parts(gap.graph, size), most_parts):
            inner = Gap(gap.graph.induced(vertices), gap.k, gap.terms)
            for found in chain(inner.narrow(stage, _MOST_TURNS), [inner.bound, None]):
                part = Subgraph(vertices, inner.bound.reason.witness)
                yield found and gap.because(Subgraphs((*solved, part)))
            solved += [part] if inner.lower else []


def _cyclic_parts(graph: OrientedGraph, size: int) -> Iterator[Vertices]:
    """Sets of at most `size` that share no vertex. Each is what the least cyclic vertices leave."""
    rest = np.arange(graph.n)
    while len(rest) >= 3:
        kept = rest
        while len(kept) > size:
            count = len(kept) - 1 if len(kept) <= 3 * size else int(_KEPT_AT_ONCE * len(kept))
            by_triangles = np.argsort(
                -triangles_at(graph.matrix[np.ix_(kept, kept)]), kind="stable"
            )
            kept = np.sort(kept[by_triangles[:count]])
        yield tuple(kept.tolist())
        rest = np.setdiff1d(rest, kept)

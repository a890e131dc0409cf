"""The strong components of an oriented graph."""

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.graph import Matrix


def strong_components(beats: Matrix) -> list[list[int]]:
    """The strong components, strongest first: no arc leads to an earlier one.

    Each lists its vertices by wins minus losses, weakest first. This is Kosaraju's algorithm.
    """
    margins = (beats.sum(axis=1) - beats.sum(axis=0)).tolist()
    weakest_first = sorted(range(len(beats)), key=margins.__getitem__)
    unseen = np.ones(len(beats), bool)
    finished = [v for root in weakest_first for v in _postorder(beats, root, unseen)]
    loses, unseen = np.ascontiguousarray(beats.T), np.ones(len(beats), bool)
    trees = (_postorder(loses, root, unseen) for root in reversed(finished))
    return [sorted(tree, key=lambda v: (margins[v], v)) for tree in trees if tree]


def _postorder(arcs: Matrix, root: int, unseen: NDArray[np.bool_]) -> list[int]:
    """The `unseen` vertices that `root` reaches, as a depth-first search leaves them.

    They are cleared from `unseen`.
    """
    path = [root] if unseen[root] else []
    unseen[root] = False
    finished = []
    while path:
        onward = arcs[path[-1]] & unseen
        vertex = int(onward.argmax())
        if onward[vertex]:
            unseen[vertex] = False
            path.append(vertex)
        else:
            finished.append(path.pop())
    return finished

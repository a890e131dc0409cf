"""A canonical form for small tournaments: equal codes exactly for isomorphic ones."""

import numpy as np

from tourinv_tui.plumbing.jit import compiled
from tourinv_tui.zeta.catalogue.codes import Codes, Ints, Matrices, matrices_of

_DIGIT_BITS = 4


def canonical_codes(codes: Codes, q: int) -> Codes:
    return _canonical_codes(matrices_of(codes, q))


@compiled
def _canonical_codes(matrices: Matrices) -> Codes:
    forms = np.empty(len(matrices), np.int64)
    for index, beats in enumerate(matrices):
        forms[index] = canonical_form(beats)[0]
    return forms


@compiled
def canonical_form(beats: Matrices) -> tuple[int, Ints]:
    """The canonical code, and each vertex's label in it.

    Rank the vertices by refinement; where ties remain, try each way to break the first one.
    """
    q = len(beats)
    form, labels = 1 << 62, np.empty(q, np.int64)
    keys = np.empty(q, np.int64)
    ranks = np.empty(q, np.int64)
    pending, depth = np.zeros((q * q, q), np.int64), 1
    while depth:
        depth -= 1
        for v in range(q):
            ranks[v] = pending[depth, v]
        tied = _refine(beats, ranks, keys)
        code = _relabelled_code(beats, ranks)
        if tied == q and code < form:
            form, labels = code, ranks.copy()
        for first in range(q):
            if ranks[first] == tied:
                for v in range(q):
                    pending[depth, v] = ranks[v] + (ranks[v] == tied and v != first)
                depth += 1
    return form, labels


@compiled
def _refine(beats: Matrices, ranks: Ints, keys: Ints) -> int:
    """Split ties by how many of each rank are beaten. Returns the least shared rank, else q."""
    q = len(ranks)
    changed, tied = True, q
    while changed:
        for u in range(q):
            key = 0
            for v in range(q):
                key += np.int64(beats[u, v]) << (_DIGIT_BITS * ranks[v])
            keys[u] = (ranks[u] << (_DIGIT_BITS * q)) + key
        changed, tied = False, q
        for u in range(q):
            below, equal = 0, 0
            for v in range(q):
                below += keys[v] < keys[u]
                equal += keys[v] == keys[u]
            changed |= below != ranks[u]
            ranks[u] = below
            if equal > 1:
                tied = min(tied, below)
    return tied


@compiled
def _relabelled_code(beats: Matrices, labels: Ints) -> int:
    q = len(labels)
    code = 0
    for u in range(q):
        for v in range(q):
            if beats[u, v] and labels[u] < labels[v]:
                later_rows = (q - 1 - labels[u]) * (q - 2 - labels[u]) // 2
                code |= 1 << (later_rows + q - 1 - labels[v])
    return code

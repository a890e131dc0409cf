"""The tournaments that may be poor at the next size: those with poor enough subtournaments."""

import numpy as np

from tourinv_tui.core.codes import Ints
from tourinv_tui.core.isomorphism import (
    Workspace,
    canonise,
    canonise_up_to_converse,
    scrambled,
    workspace,
)
from tourinv_tui.plumbing.jit import compiled, inlined

_PATTERN_BITS = 20
_PATTERNS = (1 << _PATTERN_BITS) - 1


def suspects(poor: Ints, deficits: Ints, allowance: int, parents: slice) -> Ints:
    """The tournaments with one more vertex whose subtournaments' deficits exceed `allowance`.

    `poor` holds rows, with a tournament standing for its converse too; and so does the answer,
    which is sorted and has no two alike. A subtournament that is not listed has no deficit.
    Only the extensions of `poor[parents]` are returned.
    """
    n = poor.shape[1]
    converses = poor ^ ((1 << n) - 1 - (1 << np.arange(n)))
    keys, owed = _attachments(np.vstack([poor, converses]), np.tile(deficits, 2), workspace(n - 1))
    order = np.lexsort((-owed, keys))
    keys, first = np.unique(keys[order], return_index=True)
    table = keys, owed[order][first]
    found = [np.zeros((0, n + 1), np.int32)]
    spaces = workspace(n - 1), workspace(n + 1)
    for rows, deficit in zip(poor[parents], deficits[parents].tolist(), strict=True):
        patterns = np.flatnonzero(_other_deficits(rows, *table, spaces[0]) + deficit > allowance)
        found.append(_extensions(rows, patterns, spaces[1]).astype(np.int32))
    return np.unique(np.vstack(found), axis=0).astype(np.int64)


@inlined
def _canonise_without(rows: Ints, vertex: int, rest: Ints, space: Workspace) -> tuple[int, int]:
    """A hash of the subtournament's form, with its low bits clear; and how many labellings."""
    for u in range(len(rest)):
        row = rows[u + (u >= vertex)]
        rest[u] = row & (1 << vertex) - 1 | row >> vertex + 1 << vertex
    labellings, key = canonise(rest, space), 0
    for u in range(len(rest)):
        key = scrambled(key + space.form[u] + 1)
    return key & ~_PATTERNS, labellings


@compiled
def _attachments(poor: Ints, deficits: Ints, space: Workspace) -> tuple[Ints, Ints]:
    """Each way to see a poor tournament as a smaller one and a vertex, with its deficit.

    The key holds the smaller one's hash, and the pattern of its vertices that the vertex beats.
    """
    n, rest = poor.shape[1], np.empty(poor.shape[1] - 1, np.int64)
    keys, owed = [], []
    for index in range(len(poor)):
        for vertex in range(n):
            key, labellings = _canonise_without(poor[index], vertex, rest, space)
            for labels in space.labellings[:labellings]:
                pattern = 0
                for u in range(n - 1):
                    pattern |= (poor[index, vertex] >> u + (u >= vertex) & 1) << labels[u]
                keys.append(key | pattern)
                owed.append(deficits[index])
    return np.array(keys), np.array(owed)


@compiled
def _other_deficits(rows: Ints, keys: Ints, owed: Ints, space: Workspace) -> Ints:
    """For each pattern of a new vertex, the deficits of the subtournaments that hold it."""
    n = len(rows)
    totals, rest = np.zeros(1 << n, np.int64), np.empty(n - 1, np.int64)
    for vertex in range(n):
        key, _ = _canonise_without(rows, vertex, rest, space)
        entry = np.searchsorted(keys, key)
        while entry < len(keys) and keys[entry] & ~_PATTERNS == key:
            pattern = 0
            for u in range(n - 1):
                pattern |= (keys[entry] >> space.labellings[0, u] & 1) << u + (u >= vertex)
            totals[pattern] += owed[entry]
            totals[pattern | 1 << vertex] += owed[entry]
            entry += 1
    return totals


@compiled
def _extensions(rows: Ints, patterns: Ints, space: Workspace) -> Ints:
    n = len(rows)
    forms, larger = np.empty((len(patterns), n + 1), np.int64), np.empty(n + 1, np.int64)
    for index, pattern in enumerate(patterns):
        larger[n] = pattern
        for u in range(n):
            larger[u] = rows[u] | (~pattern >> u & 1) << n
        canonise_up_to_converse(larger, space)
        for u in range(n + 1):
            forms[index, u] = space.form[u]
    return forms

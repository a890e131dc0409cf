"""Backtracking over membership vectors: do t sets decycle a graph? Loads numba.

Each vertex gets a vector over GF(2) that says which sets hold it, and an arc is reversed when the
product of its ends' vectors is 1. Vertices are placed one at a time, each with a vector that keeps
the placed ones acyclic. docs/solving.md proves the two shortcuts, for cycles and for symmetry.

Bitsets are rows of words, and their bit d stands for the vertex placed at depth d.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.codes import Ints
from tourinv_tui.core.graph import Matrix
from tourinv_tui.plumbing.jit import compiled, inlined

Flags = NDArray[np.bool_]

_LOOKAHEAD = 24
"""How many waiting vertices compete to be placed next."""
_WINS, _LOSSES, _BEATEN, _BEATING = range(4)


class Tree(NamedTuple):
    """The state of one depth-first search, which `advance` resumes."""

    beats: Matrix
    vertices: Ints
    """The placed vertices by depth, then the waiting ones."""
    vectors: Ints
    """By depth; −1 where none has been tried yet."""
    untried: Flags
    """By depth and vector."""
    spanned: Flags
    """By depth and vector: whether the all-ones vector and those placed earlier span it."""
    odd: Flags
    """By vector: whether it has an odd number of ones."""
    flips: Ints
    """By vector: the bitset of the placed vertices with which its product is 1."""
    above: Ints
    """By depth: the vertex itself and the earlier ones from which a path leads to it."""
    below: Ints
    """By depth: the vertex itself and the earlier ones to which a path leads from it."""
    arcs: Ints
    """Scratch: the bitsets of one vertex's wins and losses, before and after the inversions."""
    dead_ends: Ints
    """By vertex: how often it had no vector left."""
    room: Ints
    """By depth and set: how many more vertices it may take."""
    full: Ints
    """By depth: the sets with no room, as a vector."""
    tied: Ints
    """By depth, as a vector: the sets that hold the same vertices as the next set does."""


def new_tree(beats: Matrix, count: int, most: int, vertices: Ints) -> Tree:
    """A search for `count` sets of at `most` so many. It prefers the `vertices` in this order."""
    n, words, size = len(beats), len(beats) // 64 + 1, 1 << count
    spanned = np.zeros((n + 1, size), np.bool_)
    spanned[0, [0, size - 1]] = True
    return Tree(
        beats=beats,
        vertices=vertices.astype(np.int64),
        vectors=np.full(n + 1, -1),
        untried=np.zeros((n, size), np.bool_),
        spanned=spanned,
        odd=np.bitwise_count(np.arange(size)) % 2 == 1,
        flips=np.zeros((size, words), np.int64),
        above=np.zeros((n, words), np.int64),
        below=np.zeros((n, words), np.int64),
        arcs=np.zeros((4, words), np.int64),
        dead_ends=np.zeros(n, np.int64),
        room=np.full((n + 1, count + 1), most),
        full=np.zeros(n + 1, np.int64),
        tied=np.full(n + 1, size - 1 >> 1),
    )


@compiled
def advance(tree: Tree, depth: int, work: int) -> int:
    """Search on from `depth` for about `work` steps, and return the new depth.

    That is n once every vertex has a vector, and −1 once every choice has failed.
    """
    while work > 0 and 0 <= depth < len(tree.vertices):
        if tree.vectors[depth] < 0:
            work -= _choose_vertex(tree, depth)
        vector = tree.vectors[depth] + 1
        while vector < len(tree.odd) and not tree.untried[depth, vector]:
            vector += 1
        if vector == len(tree.odd):
            tree.vectors[depth] = -1
            depth -= 1
        else:
            _place(tree, depth, vector)
            work -= len(tree.odd) + _steps_to_scan(depth)
            depth += 1
    return depth


@inlined
def _steps_to_scan(depth: int) -> int:
    """The work of one pass over the placed vertices, whose bitsets grow with the depth."""
    return depth // 2 + depth * depth // 4096


@inlined
def _choose_vertex(tree: Tree, depth: int) -> int:
    """Bring the waiting vertex with the fewest vectors to `depth`, and return the work done."""
    size = len(tree.odd)
    fewest, chosen, work = size + 1, depth, 0
    for place in range(depth, min(depth + _LOOKAHEAD, len(tree.vertices))):
        _gather_arcs(tree, depth, tree.vertices[place])
        fitting = 0
        for vector in range(size):
            fitting += _fits(tree, depth, vector)
            if fitting == fewest:
                break
        work += size + (1 + fitting) * _steps_to_scan(depth)
        if fitting < fewest:
            fewest, chosen = fitting, place
            if fewest <= 1:
                break
    vertex = tree.vertices[chosen]
    for place in range(chosen, depth, -1):
        tree.vertices[place] = tree.vertices[place - 1]
    tree.vertices[depth] = vertex
    tree.dead_ends[vertex] += fewest == 0
    _gather_arcs(tree, depth, vertex)
    for vector in range(size):
        tree.untried[depth, vector] = (
            fewest > 0 and _fits(tree, depth, vector) and not _mirrors_lower(tree, depth, vector)
        )
    return work


@inlined
def _gather_arcs(tree: Tree, depth: int, vertex: int) -> None:
    for word in range(depth // 64 + 1):
        wins = losses = 0
        for bit in range(min(64, depth - 64 * word)):
            other = tree.vertices[64 * word + bit]
            wins |= tree.beats[vertex, other] << bit
            losses |= tree.beats[other, vertex] << bit
        tree.arcs[_WINS, word], tree.arcs[_LOSSES, word] = wins, losses


@inlined
def _invert_arcs(tree: Tree, words: int, vector: int) -> None:
    for word in range(words):
        wins, losses = tree.arcs[_WINS, word], tree.arcs[_LOSSES, word]
        flipped = (wins | losses) & tree.flips[vector, word]
        tree.arcs[_BEATEN, word], tree.arcs[_BEATING, word] = wins ^ flipped, losses ^ flipped


@inlined
def _fits(tree: Tree, depth: int, vector: int) -> bool:
    """Whether the vertex whose arcs were gathered closes no cycle, if it gets this vector."""
    if vector & tree.full[depth]:
        return False
    _invert_arcs(tree, depth // 64 + 1, vector)
    for other in range(depth - 1, -1, -1):
        leads_there, leads_back = _paths(tree, other)
        if leads_there & leads_back:
            return False
    return True


@inlined
def _paths(tree: Tree, other: int) -> tuple[bool, bool]:
    """Whether a path leads from the new vertex to `other`, and one back, through earlier ones."""
    there = back = 0
    for word in range(other // 64 + 1):
        there |= tree.arcs[_BEATEN, word] & tree.above[other, word]
        back |= tree.arcs[_BEATING, word] & tree.below[other, word]
    return there != 0, back != 0


@inlined
def _mirrors_lower(tree: Tree, depth: int, vector: int) -> bool:
    """Whether a map that keeps all products, and the placed vectors, takes this to a lower one.

    Where the sets' size is limited, only a swap of two sets is such a map.
    """
    if tree.room[0, 0] < len(tree.vertices):
        return bool(vector >> 1 & ~vector & tree.tied[depth])
    if tree.spanned[depth, vector]:
        return False
    for lower in range(vector):
        difference = lower ^ vector
        if not tree.spanned[depth, lower] and not tree.odd[difference]:
            other = 0
            while other < depth and not tree.odd[difference & tree.vectors[other]]:
                other += 1
            if other == depth:
                return True
    return False


@inlined
def _place(tree: Tree, depth: int, vector: int) -> None:
    last, bit = depth // 64, 1 << depth % 64
    tree.vectors[depth] = vector
    tree.tied[depth + 1], tree.full[depth + 1] = tree.tied[depth] & ~(vector ^ vector >> 1), 0
    for held in range(tree.room.shape[1]):
        tree.room[depth + 1, held] = tree.room[depth, held] - (vector >> held & 1)
        tree.full[depth + 1] |= (tree.room[depth + 1, held] == 0) << held
    _gather_arcs(tree, depth, tree.vertices[depth])
    _invert_arcs(tree, last + 1, vector)
    for word in range(last + 1):
        tree.above[depth, word] = tree.below[depth, word] = bit * (word == last)
    for other in range(depth):
        leads_there, leads_back = _paths(tree, other)
        for word in range(other // 64 + 1):
            tree.below[depth, word] |= tree.below[other, word] * leads_there
            tree.above[depth, word] |= tree.above[other, word] * leads_back
    for each in range(len(tree.odd)):
        tree.flips[each, last] = tree.flips[each, last] & ~bit | bit * tree.odd[each & vector]
        tree.spanned[depth + 1, each] = (
            tree.spanned[depth, each] | tree.spanned[depth, each ^ vector]
        )

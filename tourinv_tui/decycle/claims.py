"""Whether a step is what its `rule`, `case` and `parts` say, by none of the rules' own code.

Each check relies on the step's arcs, so the replay must have confirmed those first.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import combinations, permutations, product
from math import comb
from typing import NamedTuple

from tourinv_tui.decycle.plan import Arc, Step, Vertices

_LEMMA_3_1 = {
    "i": (("abc", "bcd"), ("ab", "ac", "bd", "cd")),
    "ii": (("abc", "acd"), ("ab", "bc", "cd", "ad")),
    "iii": (("abc", "abd"), ("ac", "bc", "ad", "bd")),
}
"""For each case, the two sets and the arcs of the 4-cycle, with a, b, c, d in π order."""


def _is_one_set(step: Step) -> bool:
    return len(step.sets) == 1


def _is_arc(step: Step) -> bool:
    return _is_one_set(step) and len(step.sets[0]) == 2 and len(step.arcs) == 1


def _is_clique(step: Step) -> bool:
    return _is_one_set(step) and len(step.arcs) == comb(len(step.sets[0]), 2) > 1


def _is_sparse_set(step: Step) -> bool:
    return _is_one_set(step) and 0 < len(step.arcs) < comb(len(step.sets[0]), 2)


def _is_vertex(step: Step) -> bool:
    return _is_one_set(step) and step.parts in [(), *(((v,),) for v in step.sets[0])]


def _is_four_cycle(step: Step) -> bool:
    if list(map(len, step.sets)) != [3, 3] or len(step.arcs) != 4:
        return False
    if not step.parts:
        orders = permutations({*step.sets[0], *step.sets[1]}, 4)
        return any(_is_four_cycle(step._replace(parts=tuple(zip(abcd)))) for abcd in orders)
    if list(map(len, step.parts)) != [1, 1, 1, 1]:
        return False
    named = {name: part[0] for name, part in zip("abcd", step.parts, strict=True)}
    return any(
        step.case in {case, ""}
        and _unordered(step.sets) == _unordered([named[name] for name in x] for x in sets)
        and set(step.arcs) == {(named[arc[0]], named[arc[1]]) for arc in cycle}
        for case, (sets, cycle) in _LEMMA_3_1.items()
    )


def _is_biclique(step: Step) -> bool:
    if len(step.parts) != 4:
        return False
    a, b, c, d = step.parts
    return (
        len({*a, *b, *c, *d}) == len(a + b + c + d)
        and len(a) == len(b)
        and len(c) == len(d) >= 2
        and len(a) - len(c) in {0, 1}
        and list(map(sorted, step.sets)) == [sorted(x + y) for x, y in product((a, b), (c, d))]
        and len(step.arcs) == len(a + b) * len(c + d)
    )


def _is_long_cycle(step: Step) -> bool:
    if len(step.sets) < 3 or any(len(triple) != 3 for triple in step.sets):
        return False
    sides = Counter(frozenset(side) for triple in step.sets for side in combinations(triple, 2))
    vertices = {vertex for triple in step.sets for vertex in triple}
    return (
        len(vertices) == len(step.arcs) == len(step.sets) + 2
        and max(sides.values()) == 2
        and _is_one_cycle(step.arcs)
    )


def _is_one_cycle(arcs: Sequence[Arc]) -> bool:
    """Whether the arcs, taken without their directions, form a single cycle."""
    unused, (start, end) = list(arcs[1:]), arcs[0]
    while end != start and (onward := next((arc for arc in unused if end in arc), None)):
        unused.remove(onward)
        end = sum(onward) - end
    return end == start and not unused


def _unordered(sets: Iterable[Iterable[int]]) -> set[frozenset[int]]:
    return set(map(frozenset, sets))


class _Claim(NamedTuple):
    holds: Callable[[Step], bool]
    meaning: str
    only_left: bool = False
    """Whether every arc that the step reverses must lie in T_L."""
    has_parts: bool = False


_CLAIMS = {
    "arc": _Claim(_is_arc, "one arc"),
    "clique": _Claim(_is_clique, "one set of 3 or more, with an arc for every pair", True),
    "sparse_set": _Claim(_is_sparse_set, "one set with both arcs and absent pairs", True),
    "four_cycle": _Claim(_is_four_cycle, "Lemma 3.1 in its case, on its a, b, c, d", True, True),
    "biclique": _Claim(_is_biclique, "Lemma 4.3 on its blocks A, B, C, D", True, True),
    "long_cycle": _Claim(_is_long_cycle, "three or more triples that tile a cycle", True),
    "overlap": _Claim(lambda step: len(step.sets) > 1, "two or more sets", True),
    "vertex": _Claim(_is_vertex, "one set that holds its vertex", has_parts=True),
    "trade": _Claim(_is_one_set, "one set"),
    "batch": _Claim(lambda step: bool(step.sets), "a run of sets"),
    "own": _Claim(_is_one_set, "one set"),
}
KNOWN_RULES = frozenset(_CLAIMS)


def fault_in_claim(step: Step, position: Sequence[int] | None) -> str | None:
    """How the step fails to be what its rule says, if it does. An unknown rule says nothing.

    `position` gives each vertex's place in π. With None, any one order will do for the step.
    """
    claim = _CLAIMS.get(step.rule)
    if claim is None:
        return None
    if step.parts and not claim.has_parts:
        return "has parts, and its rule has none"
    if step.case and step.rule != "four_cycle":
        return "has a case, and its rule has none"
    if not claim.holds(step):
        return f"is not what its rule says: {claim.meaning}"
    if claim.only_left and not _points_forward(step.arcs, position):
        return "reverses an arc outside T_L, which its rule never does"
    if position and step.rule == "four_cycle" and not _ascends(step.parts, position):
        return "does not list a, b, c, d in the order π"
    return None


def _points_forward(arcs: Sequence[Arc], position: Sequence[int] | None) -> bool:
    if position:
        return all(position[tail] < position[head] for tail, head in arcs)
    sorter: TopologicalSorter[int] = TopologicalSorter()
    for tail, head in arcs:
        sorter.add(head, tail)
    try:
        sorter.prepare()
    except CycleError:
        return False
    return True


def _ascends(parts: Sequence[Vertices], position: Sequence[int]) -> bool:
    places = [position[vertex] for (vertex,) in parts]
    return places == sorted(places)

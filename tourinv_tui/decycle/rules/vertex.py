"""Vertex by vertex: clear all the arcs at one vertex, whatever that does among its neighbours.

Once k exceeds the degrees this takes one set a vertex, and so at most n − 1 inversions.
"""

from collections.abc import Iterator, Sequence
from random import Random

from tourinv_tui.decycle.bitsets import lowest, members
from tourinv_tui.decycle.left import LeftGraph, Positions
from tourinv_tui.decycle.plan import Step
from tourinv_tui.decycle.rules.rule import Explanation, Rule
from tourinv_tui.plumbing.control import Control


def clearing_sets(
    graph: LeftGraph, k: int, tries: int, random: Random, control: Control
) -> Iterator[Positions]:
    """Sets of at most k that empty `graph`, always clearing a vertex of least degree next.

    Each set is the densest of `tries` greedy ones.
    """
    rows = graph.rows
    waiting = list(range(graph.n))
    while waiting:
        control.checkpoint("Clearing vertex by vertex", 1 - len(waiting) / graph.n)
        degrees = [rows[i].bit_count() for i in waiting]
        vertex = waiting.pop(degrees.index(min(degrees)))
        while rows[vertex]:
            positions = (vertex, *_dense_group(graph, rows[vertex], k - 1, tries, random))
            graph.invert(positions)
            yield positions


def _dense_group(
    graph: LeftGraph, candidates: int, size: int, tries: int, random: Random
) -> list[int]:
    """`size` of the candidates with many arcs of T_L among them; or all, if there are no more."""
    if candidates.bit_count() <= size:
        return list(members(candidates))
    highest, densest = _greedy_group(graph, candidates, size, 0)
    for _ in range(tries - 1):
        if highest == size * (size - 1):
            break
        worth, group = _greedy_group(graph, candidates, size, random.randrange(graph.n))
        if worth > highest:
            highest, densest = worth, group
    return densest


def _greedy_group(
    graph: LeftGraph, candidates: int, size: int, start: int
) -> tuple[int, list[int]]:
    """The worth of a greedy group, and the group. Among equals it takes the next from `start`.

    A pair is worth 2 in T_L, 1 without an arc, and 0 otherwise. What each candidate would add is
    kept for all of them at once, as one bitset for each binary digit.
    """
    group: list[int] = []
    ones, digits = 0, [0] * size.bit_length()
    worth = 0
    for _ in range(size):
        leaders, gain = candidates, 0
        for digit in (*reversed(digits), ones):
            gain *= 2
            if leaders & digit:
                leaders &= digit
                gain += 1
        chosen = lowest(leaders >> start << start or leaders)
        group.append(chosen)
        worth += gain
        candidates ^= 1 << chosen
        carry = graph.rows[chosen]
        if absent := candidates & ~graph.adjacent[chosen]:
            ones, carry = ones ^ absent, carry | ones & absent
        for place, digit in enumerate(digits):
            digits[place], carry = digit ^ carry, digit & carry
    return worth, group


def _explain(step: Step, labels: Sequence[str]) -> Explanation:
    ((vertex,),) = step.parts
    summary = (
        f"X reverses the last arcs of T_L at v = {labels[vertex]}. "
        "What else it flips out of line, later sets put back."
    )
    return Explanation("Vertex by vertex", summary, ("X",), ("v",))


RULE = Rule("vertex", lambda step: "vertex", _explain)

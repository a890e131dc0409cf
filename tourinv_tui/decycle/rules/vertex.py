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
    """Empty `graph` with sets of at most k, always clearing a vertex of least degree next.

    Each set is the densest of `tries` greedy ones.
    """
    rows = graph.rows
    waiting = list(range(graph.n))
    while waiting:
        control.checkpoint("Clearing vertex by vertex", 1 - len(waiting) / graph.n)
        degrees = [rows[i].bit_count() for i in waiting]
        vertex = waiting.pop(degrees.index(min(degrees)))
        while rows[vertex]:
            positions = (vertex, *_dense_group(rows, rows[vertex], k - 1, tries, random))
            graph.invert(positions)
            yield positions


def _dense_group(
    rows: list[int], candidates: int, size: int, tries: int, random: Random
) -> list[int]:
    """`size` of the candidates with many arcs among them; or all, if there are no more."""
    if candidates.bit_count() <= size:
        return list(members(candidates))
    most_arcs, densest = _greedy_group(rows, candidates, size, 0)
    for _ in range(tries - 1):
        if most_arcs == size * (size - 1) // 2:
            break
        arcs, group = _greedy_group(rows, candidates, size, random.randrange(len(rows)))
        if arcs > most_arcs:
            most_arcs, densest = arcs, group
    return densest


def _greedy_group(rows: list[int], candidates: int, size: int, start: int) -> tuple[int, list[int]]:
    """Keep adding the candidate with most arcs to the group; among equals, the next from `start`.

    All the candidates' counts are kept at once, as one bitset for each binary digit.
    """
    group: list[int] = []
    digits = [0] * size.bit_length()
    arcs = 0
    for _ in range(size):
        leaders, count = candidates, 0
        for digit in reversed(digits):
            count *= 2
            if leaders & digit:
                leaders &= digit
                count += 1
        chosen = lowest(leaders >> start << start or leaders)
        group.append(chosen)
        arcs += count
        candidates ^= 1 << chosen
        carry = rows[chosen]
        for place, digit in enumerate(digits):
            digits[place], carry = digit ^ carry, digit & carry
    return arcs, group


def _explain(step: Step, labels: Sequence[str]) -> Explanation:
    ((vertex,),) = step.parts
    summary = (
        f"X reverses the last arcs of T_L at v = {labels[vertex]}. "
        "What else it flips out of line, later sets put back."
    )
    return Explanation("Vertex by vertex", summary, ("X",), ("v",))


RULE = Rule("vertex", lambda step: "vertex", _explain)

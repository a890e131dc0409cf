"""A clique of T_L: one set, all of whose pairs are arcs to be reversed."""

from collections.abc import Iterator, Sequence

from tourinv_tui.decycle.bitsets import lowest, members
from tourinv_tui.decycle.effort import Effort
from tourinv_tui.decycle.left import LeftGraph, Move
from tourinv_tui.decycle.plan import Step
from tourinv_tui.decycle.rules.rule import Explanation, Rule

_WORK_OF_A_BRANCH = 4


def find(graph: LeftGraph, k: int, effort: Effort) -> Iterator[Move]:
    """Arc-disjoint copies of K_k, k ≥ 3. The caller applies each before it asks for the next."""
    rows = graph.rows

    def at_root(root: int, others: int) -> Iterator[Move]:
        for second in members(rows[root] & others):
            others ^= 1 << second
            if graph.has(root, second):
                rest = _clique_among(rows, rows[root] & rows[second] & others, k - 2, effort)
                if rest:
                    yield Move(RULE.key, ((root, second, *rest),))

    return effort.sweep(range(graph.n), at_root)


def _clique_among(rows: list[int], candidates: int, size: int, effort: Effort) -> list[int]:
    """Depth first, on a stack of its own because k may exceed Python's recursion limit."""
    chosen: list[int] = []
    untried = [candidates]
    while len(chosen) < size:
        effort.spend(_WORK_OF_A_BRANCH)
        if untried[-1].bit_count() >= size - len(chosen):
            vertex = lowest(untried[-1])
            untried[-1] ^= 1 << vertex
            chosen.append(vertex)
            untried.append(untried[-1] & rows[vertex])
        elif chosen:
            chosen.pop()
            untried.pop()
        else:
            break
    return chosen


def _name(step: Step) -> str:
    return "triangle" if len(step.sets[0]) == 3 else "clique"


def _explain(step: Step, labels: Sequence[str]) -> Explanation:
    size = len(step.sets[0])
    title = "Triangle of T_L" if size == 3 else f"Clique K_{size} of T_L"
    summary = (
        f"All {len(step.arcs):,} arcs inside X point left to right, "
        "so one inversion reverses them and nothing else."
    )
    return Explanation(title, summary, ("X",))


RULE = Rule("clique", _name, _explain)

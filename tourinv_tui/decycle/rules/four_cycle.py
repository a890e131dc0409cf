"""Lemma 3.1: two triples that share a diagonal of a 4-cycle reverse exactly that cycle."""

from collections.abc import Iterator, Sequence

from tourinv_tui.decycle.bitsets import members
from tourinv_tui.decycle.left import LeftGraph, Move, Pair
from tourinv_tui.decycle.plan import Step
from tourinv_tui.decycle.rules.rule import Explanation, Rule
from tourinv_tui.plumbing.control import Control


def find(graph: LeftGraph, control: Control) -> Iterator[Move]:
    """Every 4-cycle once, skipping those that the caller has broken by applying earlier ones."""
    rows = graph.rows
    for a in range(graph.n):
        control.checkpoint("Finding 4-cycles", a / graph.n)
        later = -1 << (a + 1)
        for opposite in range(a + 1, graph.n):
            between = rows[a] & rows[opposite] & later
            if between & (between - 1):
                yield from _cycles_through(graph, (a, opposite), between)


def _cycles_through(graph: LeftGraph, diagonal: Pair, between: int) -> Iterator[Move]:
    a, opposite = diagonal
    for x in members(between):
        between ^= 1 << x
        for y in members(between & graph.rows[a]):
            if not graph.has(a, x):
                break
            yield move((a, opposite), (x, y))


def move(diagonal: Pair, other_diagonal: Pair) -> Move:
    """The paper's sets for the 4-cycle with these two diagonals."""
    a, b, c, d = sorted((*diagonal, *other_diagonal))
    opposite_a = max(diagonal if a in diagonal else other_diagonal)
    case, y = {d: ("i", (b, c, d)), c: ("ii", (a, c, d)), b: ("iii", (a, b, d))}[opposite_a]
    return Move(RULE.key, ((a, b, c), y), ((a,), (b,), (c,), (d,)), case)


def _explain(step: Step, labels: Sequence[str]) -> Explanation:
    x, y = step.sets
    shared = "–".join(labels[vertex] for vertex in x if vertex in y)
    summary = (
        f"Two inversions reverse a 4-cycle of T_L. Both sets hold {shared}, "
        "so that arc flips and flips back."
    )
    return Explanation(f"Lemma 3.1, case ({step.case})", summary, ("X", "Y"), tuple("abcd"))


RULE = Rule("four_cycle", lambda step: "4-cycle", _explain, is_lemma=True)

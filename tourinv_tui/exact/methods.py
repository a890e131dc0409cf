"""Which solver does what, and in what sequence, for each k."""

import time
from collections.abc import Generator, Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import chain, count
from math import comb

from tourinv_tui.core.components import strong_components
from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order, left_size, make_order
from tourinv_tui.decycle.cover import Cover
from tourinv_tui.decycle.paper import paper_plan
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.ranking import is_easy
from tourinv_tui.decycle.search.best import Search
from tourinv_tui.exact.feedback import orders_and_bounds
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.deadline import Deadline
from tourinv_tui.plumbing.errors import Cancelled

Finding = Plan | int
"""A plan, which bounds the answer from above, or a proven lower bound. Neither need be a record."""

_TINY = 7
_SHARE_OF_TIME_FOR_INV_2 = 0.25


def is_quick(graph: OrientedGraph, k: int) -> bool:
    """Whether `findings` loads no compiler and reaches a checkpoint every few milliseconds."""
    return is_easy(strong_components(graph.matrix)) if k == 2 else graph.n <= _TINY


def findings(
    graph: OrientedGraph, k: int, seed: int, moment: float, control: Control
) -> Generator[Finding, None, None]:
    """A first plan whatever the time; then progress, until `time.monotonic` passes `moment`."""
    method = _inv_2 if k == 2 else _inv_k
    with suppress(Cancelled):
        yield from method(graph, k, seed, moment, control)


def _inv_2(
    graph: OrientedGraph, k: int, seed: int, moment: float, control: Control
) -> Iterator[Finding]:
    def plan(order: Order) -> Plan:
        return paper_plan(graph, k, order, control=control)

    yield plan(make_order(graph, "score"))
    for found in orders_and_bounds(graph, seed, Deadline(control, moment)):
        yield found if isinstance(found, int) else plan(found)


def _inv_k(
    graph: OrientedGraph, k: int, seed: int, moment: float, control: Control
) -> Iterator[Finding]:
    from tourinv_tui.exact import gap

    search, size = Search(graph, None, seed, control), max(2, min(k, graph.n))
    covers = search.covers(size)
    best = next(covers)
    yield search.plan(best, k)
    for cover in covers if graph.n > _TINY else ():
        best = min(best, cover, key=lambda candidate: len(candidate.sets))
        yield search.plan(best, k) if cover is best else search.obstacles.bound(k)
    lower, upper = search.obstacles.bound(k), len(best.sets)
    if not search.knows_inv_2 and left_size(graph, best.order) > lower * comb(k, 2):
        now = time.monotonic()
        soon = Deadline(control, now + (moment - now) * _SHARE_OF_TIME_FOR_INV_2)
        with suppress(Cancelled):
            for arcs in orders_and_bounds(graph, seed, soon):
                if isinstance(arcs, int):
                    yield (lower := max(lower, replace(search.obstacles, arcs=arcs).bound(k)))
    deadline = Deadline(control, moment)
    if k >= graph.n > _TINY:
        found = gap.by_vectors(graph, seed, lower, upper, deadline)
    else:
        found = gap.by_formulas(graph, k, lower, upper, deadline)
    for finding in chain(found, _fresh_covers(graph, size, seed, deadline)):
        if isinstance(finding, int):
            yield finding
        elif len(finding.sets) < upper:
            upper = len(finding.sets)
            yield search.plan(finding, k)


def _fresh_covers(graph: OrientedGraph, size: int, seed: int, control: Control) -> Iterator[Cover]:
    """The search again and again with new seeds, for the time that the exact solvers cannot use."""
    for later_seed in count(seed + 1):
        yield from Search(graph, None, later_seed, control).rung(size)

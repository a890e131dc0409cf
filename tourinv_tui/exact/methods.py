"""Which solver does what, and in what sequence, for each k."""

import time
from collections.abc import Generator, Iterator
from contextlib import suppress
from dataclasses import replace
from math import comb

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order, left_size, make_order
from tourinv_tui.decycle.paper import paper_plan
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.ranking import is_easy, strong_components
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
    from tourinv_tui.exact.satisfiability import close_gap

    search = Search(graph, None, seed, control)
    covers = search.rung(max(2, min(k, graph.n)))
    best = next(covers)
    yield search.plan(best, k)
    for cover in covers if graph.n > _TINY else ():
        if len(cover.sets) < len(best.sets):
            best = cover
            yield search.plan(best, k)
    lower = search.obstacles.bound(k)
    if not search.knows_inv_2 and left_size(graph, best.order) > lower * comb(k, 2):
        now = time.monotonic()
        soon = Deadline(control, now + (moment - now) * _SHARE_OF_TIME_FOR_INV_2)
        with suppress(Cancelled):
            for arcs in orders_and_bounds(graph, seed, soon):
                if isinstance(arcs, int):
                    lower = max(lower, replace(search.obstacles, arcs=arcs).bound(k))
                    yield lower
    for found in close_gap(graph, k, lower, len(best.sets), Deadline(control, moment)):
        yield found if isinstance(found, int) else search.plan(found, k)

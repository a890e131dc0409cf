"""The uses of the lemmas that a graph offers right now, for a reader to choose from."""

from typing import NamedTuple

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order
from tourinv_tui.decycle.effort import Effort
from tourinv_tui.decycle.left import LeftGraph
from tourinv_tui.decycle.plan import Step
from tourinv_tui.decycle.rules import biclique, four_cycle
from tourinv_tui.decycle.sizes import check_k
from tourinv_tui.plumbing.control import Control


class Available(NamedTuple):
    steps: tuple[Step, ...]
    complete: bool
    """True if there are no others; False if the limit or the search's budget cut the list short."""


def available_steps(
    graph: OrientedGraph, k: int, order: Order, limit: int, control: Control | None = None
) -> Available:
    """Up to `limit` 4-cycles (k = 3) or bicliques (k ≥ 4) of T_L(`order`), which may overlap."""
    check_k(k)
    control = control or Control()
    t_left = LeftGraph(graph, order)
    if k == 2:
        return Available((), True)
    effort = Effort("Finding bicliques", control)
    if k == 3:
        moves = four_cycle.find(t_left, control)
    else:
        moves = biclique.find(t_left, k, range(t_left.n), effort)
    found: dict[Step, None] = {}
    for step in map(t_left.step, moves):
        if len(found) >= limit and step not in found:
            return Available(tuple(found), False)
        found[step] = None
    return Available(tuple(found), k == 3 or effort.complete)

"""The ways to a plan, behind one interface that the app and the command line share."""

import math
import time
from collections import deque
from collections.abc import Generator, Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import TypeVar

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order, check_order, make_order
from tourinv_tui.decycle.paper import PAPER
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.ranking import easy_order
from tourinv_tui.decycle.search.best import BEST, improving_orders
from tourinv_tui.decycle.search.greedy import greedy_order
from tourinv_tui.decycle.sizes import ANY, SetSize, check_k
from tourinv_tui.decycle.strategy import Assignment, Strategy
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.deadline import Deadline
from tourinv_tui.plumbing.errors import Cancelled, InputError
from tourinv_tui.plumbing.isolated import stream

Result = TypeVar("Result")

STRATEGIES = {strategy.key: strategy for strategy in (PAPER, BEST)}
DEFAULT_TIME_LIMIT = 5.0


@dataclass(frozen=True)
class Recipe:
    """Everything but the graph that decides a plan."""

    k: SetSize = 3
    order: str | Order | None = None
    """A description for `make_order`, ``best``, or π itself. None is the strategy's default."""
    strategy: str = PAPER.key
    cliques: bool = True
    """Whether the paper's construction begins with its clique phase."""
    seed: int = 0
    time_limit: float = DEFAULT_TIME_LIMIT
    """In seconds, for the strategy ``best`` and the order ``best``."""

    def __post_init__(self) -> None:
        check_k(self.k)
        check_time_limit(self.time_limit)
        strategy_named(self.strategy)

    @property
    def method(self) -> Strategy:
        """The strategy whose key is `strategy`."""
        return strategy_named(self.strategy)

    def with_k(self, k: SetSize) -> "Recipe":
        """This recipe with another k. Changing to ``any`` also chooses the search."""
        if k == ANY != self.k:
            return replace(self, k=k, strategy=BEST.key, order="best")
        return replace(self, k=k)


def strategy_named(key: str) -> Strategy:
    """The strategy with this key, or an error that lists the keys."""
    if key not in STRATEGIES:
        raise InputError(f"Unknown strategy {key!r}: use {' or '.join(STRATEGIES)}.")
    return STRATEGIES[key]


def default_strategy(k: SetSize) -> str:
    """The strategy to use unless told. The paper's lemmas are for sets of bounded size."""
    return (BEST if k == ANY else PAPER).key


def check_time_limit(seconds: float) -> None:
    """Refuse a time limit that is not a positive float. Infinity means no limit."""
    try:
        limit = float(seconds)
    except OverflowError:
        raise InputError("The time limit is too large a number of seconds.") from None
    if math.isnan(limit) or limit <= 0:
        raise InputError(f"A time limit is a number of seconds above 0, not {limit:g}.")


def improving_plans(
    graph: OrientedGraph, recipe: Recipe, control: Control | None = None
) -> Generator[Plan, None, None]:
    """The recipe's plans: one, or for a search a quick first and then each shorter one.

    A search that reaches its own end says so with a last plan whose `search_complete` is true,
    which may be no shorter than the one before. The time limit ends the plans quietly, though never
    before the first; cancelling ends them at once.
    """
    control = control or Control()
    deadline = time.monotonic() + recipe.time_limit
    strategy, order = recipe.method, _given_order(graph, recipe)
    task = Assignment(graph, recipe.k, order, recipe.cliques, recipe.seed)
    if strategy.searches:
        yield from stream(
            strategy.plans, task, control=control, deadline=deadline, await_first=True
        )
        return
    with suppress(Cancelled):
        settled = True
        if order is None:
            order, settled = _search_order(graph, recipe.seed, deadline, control)
        for plan in strategy.plans(task._replace(order=order), control):
            yield plan if settled else replace(plan, search_complete=False)


def decycle(graph: OrientedGraph, recipe: Recipe, control: Control | None = None) -> Plan:
    """The last of `improving_plans`. Raises `Cancelled` if cancelled before the first."""
    return last(improving_plans(graph, recipe, control))


def order_for(graph: OrientedGraph, recipe: Recipe, control: Control) -> Order:
    """The recipe's π. The order ``best`` is searched for, within the recipe's time limit."""
    deadline = time.monotonic() + recipe.time_limit
    return _given_order(graph, recipe) or _search_order(graph, recipe.seed, deadline, control)[0]


def last(results: Iterable[Result]) -> Result:
    """The last of the results. Raises `Cancelled` if there is none."""
    for result in deque(results, maxlen=1):
        return result
    raise Cancelled("Cancelled before there was a result.")


def _given_order(graph: OrientedGraph, recipe: Recipe) -> Order | None:
    """The recipe's π, or None where it is to be searched for."""
    order = recipe.method.default_order if recipe.order is None else recipe.order
    if not isinstance(order, str):
        check_order(graph, order)
        return tuple(map(int, order))
    return None if order.strip() == "best" else make_order(graph, order, recipe.seed)


def _search_order(
    graph: OrientedGraph, seed: int, deadline: float, control: Control
) -> tuple[Order, bool]:
    """The best π found by the deadline, and whether the search reached its own end."""
    found = [(greedy_order(graph), False)]
    with suppress(Cancelled):
        if optimal := easy_order(graph.matrix, Deadline(control, deadline)):
            return optimal, True
        found += stream(improving_orders, graph, seed, control=control, deadline=deadline)
    return found[-1]

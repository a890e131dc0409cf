"""The ways to a plan, behind one interface that the app and the command line share."""

import math
from collections.abc import Generator
from dataclasses import dataclass

from tourinv_tui.core.control import Control
from tourinv_tui.core.errors import InputError
from tourinv_tui.core.orders import Order, make_order
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.decycle.left import check_k
from tourinv_tui.decycle.paper import paper_plan
from tourinv_tui.decycle.plan import Plan

STRATEGIES = {
    "paper": "The paper's construction: cliques, then Lemma 3.1 or 4.3, then single arcs",
}
DEFAULT_TIME_LIMIT = 5.0


@dataclass(frozen=True)
class Recipe:
    """Everything but the tournament that decides a plan."""

    k: int = 3
    order: str | Order | None = None
    """A description for `make_order`, ``best``, or π itself. None is the strategy's default."""
    strategy: str = "paper"
    cliques: bool = True
    """Whether the paper's construction begins with its clique phase."""
    seed: int = 0
    time_limit: float = DEFAULT_TIME_LIMIT
    """In seconds, for the strategy ``best`` and the order ``best``."""

    def __post_init__(self) -> None:
        check_k(self.k)
        check_time_limit(self.time_limit)
        if self.strategy not in STRATEGIES:
            raise InputError(f"Unknown strategy {self.strategy!r}: use {' or '.join(STRATEGIES)}.")


def default_order(strategy: str) -> str:
    return "best" if strategy == "best" else "random"


def check_time_limit(seconds: float) -> None:
    if math.isnan(seconds) or seconds <= 0:
        raise InputError(f"A time limit is a number of seconds above 0, not {seconds:g}.")


def improving_plans(
    tournament: Tournament, recipe: Recipe, control: Control | None = None
) -> Generator[Plan, None, None]:
    order = default_order(recipe.strategy) if recipe.order is None else recipe.order
    if isinstance(order, str):
        order = make_order(tournament, order, recipe.seed)
    yield paper_plan(
        tournament, recipe.k, order, cliques=recipe.cliques, seed=recipe.seed, control=control
    )


def decycle(tournament: Tournament, recipe: Recipe, control: Control | None = None) -> Plan:
    """The last of `improving_plans`."""
    *_, plan = improving_plans(tournament, recipe, control)
    return plan

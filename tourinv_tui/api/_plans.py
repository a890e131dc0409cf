"""Finding short decycling sets, and shortest ones."""

from collections.abc import Sequence
from typing import Literal

from tourinv_tui.api._graphs import checked
from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle import strategies
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.sizes import ANY, SetSize
from tourinv_tui.exact import solve as exact
from tourinv_tui.exact.solve import Solution


def decycle(
    tournament: OrientedGraph,
    k: int | Literal["any"] = 3,
    *,
    order: str | Sequence[int] | None = None,
    strategy: str | None = None,
    cliques: bool = True,
    seed: int = 0,
    time_limit: float = strategies.DEFAULT_TIME_LIMIT,
) -> Plan:
    """Return a `Plan`: sets of vertices whose inversion leaves no directed cycle.

    The plan is valid but need not be the shortest; `solve` finds that.

    Args:
        tournament: A `Tournament` or an `OrientedGraph`.
        k: The most vertices in one set, from 2 up, or ``"any"`` for sets of any size.
        order: The order π, which the plan turns into the final order, weakest vertex first.
            Give the vertices' indices, comma-separated labels, or one of ``"identity"``,
            ``"reverse"``, ``"random"``, ``"score"`` and ``"best"``. The default is ``"random"``
            for the strategy ``"paper"``, and ``"best"`` for ``"best"``.
        strategy: ``"paper"`` follows the construction in Yuster's *On tournament inversion*.
            ``"best"`` searches for a short plan. The default is ``"paper"``, but ``"best"``
            for ``k="any"``.
        cliques: Whether the paper's construction begins by inverting whole cliques.
        seed: The seed of every random choice.
        time_limit: Seconds of search, where the strategy or the order is ``"best"``.

    >>> from tourinv_tui import api
    >>> paley = api.load("paley:7")
    >>> plan = api.decycle(paley, k=3, order="identity")
    >>> plan.final_order
    (6, 5, 4, 3, 2, 1, 0)
    >>> paley.inverted(*plan.sets).is_transitive
    True
    """
    given = order if order is None or isinstance(order, str) else tuple(order)
    strategy = strategies.default_strategy(k) if strategy is None else strategy
    recipe = strategies.Recipe(k, given, strategy, cliques, seed, time_limit)
    return strategies.decycle(checked(tournament), recipe)


def solve(
    tournament: OrientedGraph,
    k: int | Literal["any"] | None = 3,
    *,
    seed: int = 0,
    time_limit: float = exact.DEFAULT_TIME_LIMIT,
    isolated: bool = False,
) -> Solution:
    """Compute inv_k: the fewest inversions of at most k vertices that leave no directed cycle.

    Args:
        tournament: A `Tournament` or an `OrientedGraph`.
        k: The most vertices in one set, from 2 up. ``"any"`` or None allows sets of any size,
            which gives inv. inv_2 is the size of a minimum feedback arc set.
        seed: The seed of every random choice.
        time_limit: Seconds after which to stop with the bounds proven so far.
        isolated: Search in a child process. That costs about a second a call, and keeps the time
            limit even while the first call after installing compiles its loops.

    Returns:
        A `Solution`, with ``lower`` ≤ inv_k ≤ ``upper`` and ``sets`` that attain ``upper``.
        Check ``optimal`` to see whether the two bounds have met; ``reason`` says why ``lower``
        holds. For k = 2 it also has ``upsets``, ``rankings`` and ``places``.

    >>> from tourinv_tui import api
    >>> api.solve(api.load("paley:7"))
    <Solution on 7 vertices: inv_3 = 4>
    """
    size: SetSize = ANY if k is None else k
    return exact.solve(
        checked(tournament), size, seed=seed, time_limit=time_limit, isolated=isolated
    )

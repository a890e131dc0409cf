"""inv_k(T) and inv(T), with sets that attain them, or proven bounds where time runs out."""

import time
from collections.abc import Generator
from contextlib import closing, suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import cast

from tourinv_tui.core.graph import OrientedGraph, Vertices
from tourinv_tui.decycle.cover import Cover, plan_of
from tourinv_tui.decycle.plan import Arc, Plan
from tourinv_tui.decycle.ranking import upsets_of
from tourinv_tui.decycle.rankings import Rankings, optimal_rankings
from tourinv_tui.decycle.reason import Bound, Reason
from tourinv_tui.decycle.sizes import SetSize, check_k, inv_name
from tourinv_tui.decycle.strategies import check_time_limit, last
from tourinv_tui.exact.gap import Gap, Terms
from tourinv_tui.exact.stages import everything, is_quick
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.deadline import Deadline
from tourinv_tui.plumbing.errors import Cancelled
from tourinv_tui.plumbing.isolated import stream

DEFAULT_TIME_LIMIT = 60.0


@dataclass(frozen=True)
class Solution:
    """What `solve` found: `lower` ≤ inv_k ≤ `upper`, both proven, and a `plan` of `upper` sets.

    >>> from tourinv_tui import api
    >>> paley = api.load("paley:7")
    >>> solution = api.solve(paley, "any")
    >>> solution, paley.inverted(*solution.sets).is_transitive
    (<Solution on 7 vertices: inv = 2>, True)
    >>> ranked = api.solve(paley, 2)
    >>> len(ranked.upsets), ranked.rankings, ranked.places[0]
    (7, 21, (1, 7))
    """

    plan: Plan

    @property
    def lower(self) -> int:
        """A proven lower bound."""
        return self.plan.lower_bound

    @property
    def upper(self) -> int:
        """The number of `sets`."""
        return self.plan.count

    @property
    def optimal(self) -> bool:
        """Whether the bounds have met, so that `upper` is the exact value."""
        return self.lower == self.upper

    @property
    def sets(self) -> tuple[Vertices, ...]:
        """The sets to invert, in any order."""
        return self.plan.sets

    @property
    def reason(self) -> Reason:
        """Why `lower` holds."""
        return self.plan.reason

    @property
    def upsets(self) -> tuple[Arc, ...]:
        """The arcs against the plan's `final_order`, winner first. For k = 2, the `sets`."""
        return tuple(upsets_of(self.plan.tournament, self.plan.order))

    @property
    def rankings(self) -> int | None:
        """For k = 2: how many rankings have fewest upsets, if they can be counted."""
        return self._rankings and self._rankings.count

    @property
    def places(self) -> tuple[tuple[int, int], ...] | None:
        """Each vertex's best and worst place, from 1, in the `rankings`, if those are counted."""
        return self._rankings and self._rankings.places

    @cached_property
    def _rankings(self) -> Rankings | None:
        return optimal_rankings(self.plan.tournament) if self.plan.size == 2 else None

    def __repr__(self) -> str:
        name = inv_name(self.plan.size)
        lower, relation = ("", "=") if self.optimal else (f"{self.lower:,} ≤ ", "≤")
        known = f"{lower}{name} {relation} {self.upper:,}"
        return f"<Solution on {self.plan.tournament.n} vertices: {known}>"


def improving_solutions(
    graph: OrientedGraph,
    k: SetSize,
    *,
    time_limit: float = DEFAULT_TIME_LIMIT,
    seed: int = 0,
    control: Control | None = None,
    work: int | None = None,
    isolated: bool = False,
) -> Generator[Solution, None, None]:
    """Solutions for inv_k, each with a smaller gap than the last.

    They end when one is optimal; at the time limit or after `work` turns, though never before the
    first; or when `control` is cancelled. Turns count moves, so a result that they end repeats.

    In this process the search stops between turns, and not while numba compiles. If `isolated`, it
    runs in a child process, which takes a second to start and can be stopped at any instant.
    """
    check_k(k)
    check_time_limit(time_limit)
    control = control or Control()
    deadline = time.monotonic() + time_limit
    arguments = graph, k, seed, work, isolated, deadline
    if isolated and not is_quick(graph, k):
        found = stream(_records, *arguments, control=control, deadline=deadline, await_first=True)
    else:
        found = _records(*arguments, control)
    plan: Plan | None = None
    with closing(found):
        for record in found:
            plan = record if isinstance(record, Plan) else cast(Plan, plan).with_bound(record)
            yield Solution(replace(plan, search_complete=plan.lower_bound == plan.count))
            if control.cancelled:
                return


def solve(
    graph: OrientedGraph,
    k: SetSize,
    *,
    time_limit: float = DEFAULT_TIME_LIMIT,
    seed: int = 0,
    control: Control | None = None,
    work: int | None = None,
    isolated: bool = False,
) -> Solution:
    """The last of `improving_solutions`. Raises `Cancelled` if cancelled before the first."""
    return last(
        improving_solutions(
            graph,
            k,
            time_limit=time_limit,
            seed=seed,
            control=control,
            work=work,
            isolated=isolated,
        )
    )


def _records(
    graph: OrientedGraph,
    k: SetSize,
    seed: int,
    work: int | None,
    one_off: bool,
    deadline: float,
    control: Control,
) -> Generator[Plan | Bound, None, None]:
    """A first plan whatever the time; then each shorter plan, and each higher bound."""
    with suppress(Cancelled):
        gap = Gap(graph, k, Terms(control, seed, work, one_off))
        yield plan_of(graph, gap.cover, k, "exact", gap.bound)
        gap.stop_when(Deadline(control, deadline))
        with closing(gap.narrow(everything, work)) as findings:
            for found in findings:
                if isinstance(found, Cover):
                    yield plan_of(graph, found, k, "exact", gap.bound)
                elif found is not None:
                    yield found

"""inv_k(T) and inv(T), with sets that attain them, or proven bounds where time runs out."""

import time
from collections.abc import Generator
from contextlib import closing
from dataclasses import dataclass, replace

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle.plan import Plan, Vertices
from tourinv_tui.decycle.sizes import ANY, SetSize, check_k, most_vertices
from tourinv_tui.decycle.strategies import check_time_limit, last
from tourinv_tui.exact.methods import Finding, findings, is_quick
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.isolated import stream

DEFAULT_TIME_LIMIT = 60.0


@dataclass(frozen=True)
class Solution:
    """What `solve` found: `lower` ≤ inv_k ≤ `upper`, both proven, and a `plan` of `upper` sets.

    >>> from tourinv_tui import api
    >>> paley = api.load("paley:7")
    >>> solution = api.solve(paley, "any")
    >>> solution.optimal, solution.upper, paley.inverted(*solution.sets).is_transitive
    (True, 2, True)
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
        return tuple(vertices for step in self.plan.steps for vertices in step.sets)


def improving_solutions(
    graph: OrientedGraph,
    k: SetSize,
    *,
    time_limit: float = DEFAULT_TIME_LIMIT,
    seed: int = 0,
    control: Control | None = None,
) -> Generator[Solution, None, None]:
    """Solutions for inv_k, each with a smaller gap than the last.

    They end when one is optimal; at the time limit, though never before the first; or when
    `control` is cancelled.
    """
    check_k(k)
    check_time_limit(time_limit)
    control = control or Control()
    deadline = time.monotonic() + time_limit
    most = most_vertices(k, graph.n)
    arguments = graph, most, seed, deadline
    if is_quick(graph, most):
        found = findings(*arguments, control)
    else:
        found = stream(findings, *arguments, control=control, deadline=deadline, await_first=True)
    with closing(found):
        best: Solution | None = None
        for finding in found:
            solution = _merged(best, finding, k)
            if best is None or solution.upper - solution.lower < best.upper - best.lower:
                best = solution
                yield best
            if best.optimal:
                return


def solve(
    graph: OrientedGraph,
    k: SetSize,
    *,
    time_limit: float = DEFAULT_TIME_LIMIT,
    seed: int = 0,
    control: Control | None = None,
) -> Solution:
    """The last of `improving_solutions`. Raises `Cancelled` if cancelled before the first."""
    return last(improving_solutions(graph, k, time_limit=time_limit, seed=seed, control=control))


def _merged(best: Solution | None, finding: Finding, k: SetSize) -> Solution:
    plans = [best.plan] if best else []
    if isinstance(finding, Plan):
        plans.append(finding)
    plan = min(plans, key=lambda plan: plan.count)
    lower = max(plans[0].lower_bound, finding if isinstance(finding, int) else finding.lower_bound)
    plan = replace(plan, strategy="exact", any_size=k == ANY)
    return Solution(replace(plan, lower_bound=lower, search_complete=lower == plan.count))

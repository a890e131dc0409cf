"""inv_k(T) and inv(T), with sets that attain them, or proven bounds where time runs out."""

import time
from collections.abc import Generator
from contextlib import closing
from dataclasses import dataclass, replace

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle.left import check_k
from tourinv_tui.decycle.plan import Plan, Vertices
from tourinv_tui.decycle.strategies import check_time_limit, last
from tourinv_tui.exact.methods import Finding, findings, is_quick
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.isolated import stream

DEFAULT_TIME_LIMIT = 60.0


@dataclass(frozen=True)
class Solution:
    """`lower` ≤ the inversion number ≤ `upper`, both proven, and a plan that attains `upper`."""

    plan: Plan

    @property
    def lower(self) -> int:
        return self.plan.lower_bound

    @property
    def upper(self) -> int:
        return self.plan.count

    @property
    def optimal(self) -> bool:
        return self.lower == self.upper

    @property
    def sets(self) -> tuple[Vertices, ...]:
        return tuple(vertices for step in self.plan.steps for vertices in step.sets)


def improving_solutions(
    graph: OrientedGraph,
    k: int | None,
    *,
    time_limit: float = DEFAULT_TIME_LIMIT,
    seed: int = 0,
    control: Control | None = None,
) -> Generator[Solution, None, None]:
    """Solutions for inv_k, or for inv if `k` is None, each with a smaller gap than the last.

    They end when one is optimal; at the time limit, though never before the first; when `control`
    is cancelled; or when the solvers have no more to offer on a tournament of this size.
    """
    k = max(2, graph.n) if k is None else k
    check_k(k)
    check_time_limit(time_limit)
    control = control or Control()
    deadline = time.monotonic() + time_limit
    arguments = graph, k, seed, deadline
    if is_quick(graph, k):
        found = findings(*arguments, control)
    else:
        found = stream(findings, *arguments, control=control, deadline=deadline, await_first=True)
    with closing(found):
        best: Solution | None = None
        for finding in found:
            solution = _merged(best, finding)
            if best is None or solution.upper - solution.lower < best.upper - best.lower:
                best = solution
                yield best
            if best.optimal:
                return


def solve(
    graph: OrientedGraph,
    k: int | None,
    *,
    time_limit: float = DEFAULT_TIME_LIMIT,
    seed: int = 0,
    control: Control | None = None,
) -> Solution:
    """The last of `improving_solutions`. Raises `Cancelled` if cancelled before the first."""
    return last(improving_solutions(graph, k, time_limit=time_limit, seed=seed, control=control))


def _merged(best: Solution | None, finding: Finding) -> Solution:
    plans = [best.plan] if best else []
    if isinstance(finding, Plan):
        plans.append(finding)
    plan = min(plans, key=lambda plan: plan.count)
    lower = max(plans[0].lower_bound, finding if isinstance(finding, int) else finding.lower_bound)
    return Solution(
        replace(plan, strategy="exact", lower_bound=lower, search_complete=lower == plan.count)
    )

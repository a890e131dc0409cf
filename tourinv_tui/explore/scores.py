"""What is known of inv_k for each tournament that has been looked at."""

from collections import defaultdict
from dataclasses import dataclass

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle.plan import Plan


@dataclass
class Scores:
    paper: Plan | None = None
    """The paper's construction on the latest π."""
    best: Plan | None = None
    """The shortest plan so far, however it was found."""
    lower_bound: int = 0

    def note(self, plan: Plan) -> None:
        if plan.strategy == "paper":
            self.paper = plan
        if self.best is None or plan.count < self.best.count:
            self.best = plan
        self.lower_bound = max(self.lower_bound, plan.lower_bound)

    @property
    def is_optimal(self) -> bool:
        return self.best is not None and self.best.count == self.lower_bound


class Scoreboard:
    def __init__(self) -> None:
        self._scores: defaultdict[tuple[OrientedGraph, int], Scores] = defaultdict(Scores)

    def of(self, graph: OrientedGraph, k: int) -> Scores:
        return self._scores[graph, k]

"""What is known of inv_k for each graph that has been looked at."""

from collections import defaultdict
from dataclasses import dataclass

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.sizes import SetSize, most_vertices


@dataclass
class Scores:
    """The plans and the lower bound that are known for one graph and one k."""

    paper: Plan | None = None
    """The paper's construction on the latest π."""
    best: Plan | None = None
    """The shortest plan so far, however it was found."""
    lower_bound: int = 0

    def note(self, plan: Plan) -> None:
        """Keep what is new in this plan."""
        if plan.strategy == "paper":
            self.paper = plan
        if self.best is None or plan.count < self.best.count:
            self.best = plan
        self.lower_bound = max(self.lower_bound, plan.lower_bound)

    @property
    def is_optimal(self) -> bool:
        """Whether the shortest plan meets the lower bound."""
        return self.best is not None and self.best.count == self.lower_bound


class Scoreboard:
    """The `Scores` of every graph and k."""

    def __init__(self) -> None:
        self._scores: defaultdict[tuple[OrientedGraph, int], Scores] = defaultdict(Scores)

    def of(self, graph: OrientedGraph, k: SetSize) -> Scores:
        """The scores of this graph and k, which start empty."""
        return self._scores[graph, most_vertices(k, graph.n)]

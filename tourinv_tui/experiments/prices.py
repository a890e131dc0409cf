"""What the paper's construction pays for each kind of step, on one graph and order."""

from collections.abc import Mapping, Sequence

from tourinv_tui.decycle.left import LeftGraph
from tourinv_tui.decycle.paper import paper_steps
from tourinv_tui.decycle.plan import Step
from tourinv_tui.experiments.given import Given
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.slide import Reckoning, prose
from tourinv_tui.plumbing.table import ResultTable


class Bill:
    """The steps of the paper's plan, by the key of their rule."""

    def __init__(
        self, given: Given, k: int, seed: int, control: Control, *, cliques: bool = True
    ) -> None:
        left = LeftGraph(given.graph, given.order)
        self._steps, self.complete = paper_steps(left, k, cliques, seed, control)
        self.arcs, self.inversions = _totals(self._steps)

    def steps(self, rule: str) -> list[Step]:
        return [step for step in self._steps if step.rule == rule]

    def table(self, names: Mapping[str, str]) -> ResultTable:
        """A row for each rule, under its name."""
        rows = [
            (name, len(steps), *_totals(steps))
            for rule, name in names.items()
            for steps in [self.steps(rule)]
        ]
        return ResultTable(("Step", "How many", "Arcs", "Inversions"), rows)

    def reckoning(self, names: Mapping[str, str]) -> Reckoning:
        """The same for a slide, with the totals."""
        table = self.table(names)
        heading = [prose(f"<grey>{column.lower()}</>") for column in ("", *table.columns[1:])]
        total = ["in all", "", f"<b>{self.arcs:,}</>", f"<b>{self.inversions:,}</>"]
        rows = [list(map(prose, row)) for row in table.shown_rows()]
        return Reckoning(rows, heading, list(map(prose, total)))


def _totals(steps: Sequence[Step]) -> tuple[int, int]:
    return sum(len(step.arcs) for step in steps), sum(len(step.sets) for step in steps)

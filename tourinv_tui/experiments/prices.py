"""What the paper's construction pays for each kind of step, on one graph and order."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order
from tourinv_tui.decycle.left import LeftGraph
from tourinv_tui.decycle.paper import paper_steps
from tourinv_tui.experiments.apart import computed_apart
from tourinv_tui.experiments.given import Given
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.slide import Reckoning
from tourinv_tui.plumbing.table import ResultTable

_MOST_IN_PROCESS = 60
_RULES = ("clique", "four_cycle", "biclique", "arc")


class Charge(NamedTuple):
    """All the steps of one rule."""

    steps: int
    inversions: int
    arcs: NDArray[np.int16]
    """What they reverse, step by step: a row for each arc, with its ends as positions in π."""


@dataclass(frozen=True)
class Bill:
    """The paper's plan, summed up by the key of each rule."""

    charges: Mapping[str, Charge]
    complete: bool
    """Whether every search stayed within its budget."""

    @property
    def arcs(self) -> int:
        return sum(len(charge.arcs) for charge in self.charges.values())

    @property
    def inversions(self) -> int:
        return sum(charge.inversions for charge in self.charges.values())

    def table(self, names: Mapping[str, str]) -> ResultTable:
        """A row for each of these rules, under its name."""
        charges = {name: self.charges[rule] for rule, name in names.items()}
        rows = [(name, c.steps, len(c.arcs), c.inversions) for name, c in charges.items()]
        return ResultTable(("Step", "How many", "Arcs", "Inversions"), rows)

    def reckoning(self, names: Mapping[str, str]) -> Reckoning:
        """`table` for a slide, with the totals."""
        table = self.table(names)
        heading = [f"<grey>{column.lower()}</>" for column in ("", *table.columns[1:])]
        total = ["in all", "", f"<b>{self.arcs:,}</>", f"<b>{self.inversions:,}</>"]
        return Reckoning.of(table.shown_rows(), heading, total)


def bill_for(given: Given, k: int, seed: int, control: Control, *, cliques: bool = True) -> Bill:
    """The bill for the given graph and order. Without `cliques`, the first phase is skipped."""
    arguments = given.graph, given.order, k, cliques, seed
    if given.graph.n <= _MOST_IN_PROCESS:
        return _bill(*arguments, control)
    return computed_apart(_bill, *arguments, control=control)


def _bill(
    graph: OrientedGraph, order: Order, k: int, cliques: bool, seed: int, control: Control
) -> Bill:
    steps, complete = paper_steps(LeftGraph(graph, order), k, cliques, seed, control)
    position, charges = np.argsort(order).astype(np.int16), {}
    for rule in _RULES:
        own = [step for step in steps if step.rule == rule]
        arcs = np.array([arc for step in own for arc in step.arcs], int).reshape(-1, 2)
        charges[rule] = Charge(len(own), sum(len(step.sets) for step in own), position[arcs])
    return Bill(charges, complete)

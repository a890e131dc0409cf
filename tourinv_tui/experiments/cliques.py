"""Lemma 4.4 as an experiment: arc-disjoint copies of K_k in T_L beside those in T_R."""

import statistics
from collections.abc import Iterator
from dataclasses import dataclass

from tourinv_tui.core.drawing import SIDES, drawing
from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.core.orders import Order
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.decycle.effort import Effort
from tourinv_tui.decycle.left import LeftGraph
from tourinv_tui.decycle.rules import clique
from tourinv_tui.experiments import experiment
from tourinv_tui.experiments.experiment import (
    THEOREM_1_4,
    Findings,
    GraphExperiment,
    KeyLabels,
    setting,
    side_by_side,
)
from tourinv_tui.experiments.given import Given
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.plot import Figure, Gallery, Plot, Series, Shade
from tourinv_tui.plumbing.table import ResultTable


@dataclass(frozen=True)
class Cliques(GraphExperiment):
    """Greedy K_k packings of T_L beside T_R, over random orders."""

    NAME, TITLE, PLACE, PART = "cliques", "Cliques in T_L and T_R", "Lemma 4.4", THEOREM_1_4
    WORDS = (
        "T_L, T_R: the arcs that point right; those that point left",
        "K_k: k vertices whose arcs all point one way",
    )
    KEYS = KeyLabels(resize="size n")
    SAMPLES = (20, 50, 100, 200, 500)
    source: str = experiment.source_setting("random:80")
    k: int = setting(4, "The size of the cliques.", 3, MAX_VERTICES)
    orders: int = setting(20, "How many random orders to try.", 1, 10_000)

    def run_on(self, given: Given, control: Control) -> Iterator[Findings]:
        given = given.fitted(self.seed, 1, MAX_VERTICES if given.source else self.SAMPLES[-1])
        tournament = given.tournament
        orders = experiment.random_orders(tournament.n, self.orders, self.seed, control)
        rows, figures = [], dict[str, Figure]()
        for number, order in enumerate(orders, 1):
            # T_R of an order is T_L of its reverse.
            left, right = (packed(tournament, self.k, way) for way in (order, order[::-1]))
            rows.append(
                (number, len(left), len(right), max(len(left), len(right)) / tournament.n**2)
            )
            if number == 1:
                caption = f"{len(left):,} copies above, {len(right):,} below"
                shown = drawing(tournament, order, caption, {Shade.CHOSEN: left + right})
                legend = {Shade.CHOSEN: f"in a K_{self.k}", **SIDES}
                figures["The packings of order 1"] = Gallery([shown], legend)
        numbers, lefts, rights, shares = zip(*rows, strict=True)
        summary = (
            f"Lemma 4.4: T_L or T_R holds (γ_k − o(1))·n² arc-disjoint copies of K_k, for some "
            f"γ_k > 0. For k = {self.k} in {given.source or given.called}, the larger of two "
            "greedy packings had "
            f"{statistics.fmean(shares):.5f}·n² on average. A greedy packing is only a lower "
            f"bound, and says nothing of γ_k itself. {given.remark}"
        ).strip()
        series = [Series("T_L", numbers, lefts), Series("T_R", numbers, rights)]
        figures = {f"Copies of K_{self.k}, by order": Plot(series), **figures}
        columns = "Order", "T_L", "T_R", "Larger/n²"
        yield Findings(summary, ResultTable(columns, rows), side_by_side(summary, figures))


def packed(tournament: Tournament, k: int, order: Order) -> list[tuple[int, ...]]:
    """The vertex sets of a greedy packing of T_L with arc-disjoint copies of K_k."""
    graph = LeftGraph(tournament, order)
    return [step.sets[0] for step in map(graph.apply, clique.find(graph, k, Effort("", Control())))]

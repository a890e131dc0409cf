"""Lemma 4.4 as an experiment: arc-disjoint copies of K_k in T_L beside those in T_R."""

import statistics
from collections.abc import Iterator
from dataclasses import dataclass

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.core.orders import Order
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.decycle.effort import Effort
from tourinv_tui.decycle.left import LeftGraph
from tourinv_tui.decycle.rules import clique
from tourinv_tui.experiments import experiment
from tourinv_tui.experiments.experiment import Experiment, Findings, setting
from tourinv_tui.experiments.figures import SIDES, drawing
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.plot import Figure, Gallery, Plot, Series, Shade


@dataclass(frozen=True)
class Cliques(Experiment):
    """Greedy K_k packings of T_L beside T_R, over random orders."""

    TITLE = "Cliques in T_L and T_R"
    PLACE = "Lemma 4.4"
    source: str = experiment.source_setting("random:80")
    k: int = setting(4, "The size of the cliques.", 3, MAX_VERTICES)
    orders: int = setting(20, "How many random orders to try.", 1, 10_000)
    seed: int = experiment.seed_setting()

    def run(self, control: Control) -> Iterator[Findings]:
        tournament = experiment.tournament_of(self.source, self.seed, control)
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
            f"γ_k > 0. For k = {self.k} in {self.source}, the larger of two greedy packings had "
            f"{statistics.fmean(shares):.5f}·n² on average. A greedy packing is only a lower "
            "bound, and says nothing of γ_k itself."
        )
        series = [Series("T_L", numbers, lefts), Series("T_R", numbers, rights)]
        figures = {f"Copies of K_{self.k}, by order": Plot(series), **figures}
        columns = "Order", "T_L", "T_R", "Larger/n²"
        yield Findings(summary, columns, rows, figures, source=self.source)


def packed(tournament: Tournament, k: int, order: Order) -> list[tuple[int, ...]]:
    """The vertex sets of a greedy packing of T_L with arc-disjoint copies of K_k."""
    graph = LeftGraph(tournament, order)
    return [step.sets[0] for step in map(graph.apply, clique.find(graph, k, Effort("", Control())))]

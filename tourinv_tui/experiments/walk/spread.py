"""Page 2, Lemma 3.3: a random order leaves about half of the arcs to reverse."""

import math
import statistics
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order
from tourinv_tui.experiments import experiment
from tourinv_tui.experiments.experiment import Findings, GraphExperiment, KeyLabels, setting, so_far
from tourinv_tui.experiments.figures import histogram, order_picture
from tourinv_tui.experiments.given import Given
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.plot import Plot
from tourinv_tui.plumbing.slide import Note, Pane, Slide, prose
from tourinv_tui.plumbing.table import ResultTable

_TEXT = prose(
    "Put the vertices in a row, in any order π. Reverse <amber>the arcs that point right</>, and "
    "all point left, so no cycle is left. In a random order each arc points right half of the "
    "time. So about half of the arcs, <green>n²/4</>, are to be reversed."
)


@dataclass(frozen=True)
class Spread(GraphExperiment):
    """The spread of |T_L(π)| over random orders π."""

    NAME, TITLE, PLACE, PART = "spread", "A random order", "Lemma 3.3", experiment.THEOREM_1_3
    WORDS = (
        "π: an order of the vertices, left to right",
        "T_L: the arcs that point right in π: those to reverse",
        "n: the number of vertices",
    )
    LIT = ("arcs to reverse", "n²/4")
    KEYS = KeyLabels(resize="size n")
    source: str = experiment.source_setting("random:60")
    orders: int = setting(4000, "How many random orders to try.", 2, 1_000_000)

    def run_on(self, given: Given, control: Control) -> Iterator[Findings]:
        graph, n = given.graph, given.graph.n
        here, mean = _pointing_right(graph, given.order), graph.arc_count / 2
        title = f"In this π, <amber>{here:,} of {graph.arc_count:,}</> point right"
        caption = prose("<grey>Those above point right.</>")
        picture = Pane(prose(title), order_picture(graph, given.order, both_ways=True), caption)
        yield so_far(Slide(_TEXT, [[picture, Pane((), Plot(empty="Trying random orders…"))]]))
        orders = experiment.random_orders(n, self.orders, self.seed, control)
        sizes = [_pointing_right(graph, order) for order in orders]
        deviation = math.sqrt(exact_variance(graph))
        summary = (
            f"Lemma 3.3: for a random π, T_L has (1 + o(1))·n²/4 arcs; n²/4 is {n * n / 4:,g} "
            f"here. Over all orders of {given.source or given.called} the mean is exactly "
            f"{mean:,g}, and the standard deviation is {deviation:,.2f}. "
            f"{self.orders:,} random orders gave {statistics.fmean(sizes):,.2f} and "
            f"{statistics.stdev(sizes):,.2f}, from {min(sizes):,} to {max(sizes):,}."
        )
        chart = Plot([histogram(sizes)], posts={"half": mean})
        spread = Pane(prose(f"{self.orders:,} random orders, by that number"), chart)
        verdict = prose(
            f"At n = {n:,}, half of the arcs is <b>{mean:,.10g}</>, give or take "
            f"{deviation:,.1f}, and n²/4 is <green>{n * n / 4:,.10g}</>. "
            + _advice(given, "The two draw together as n grows")
        )
        slide = Slide(_TEXT, [[picture, spread], [Pane((), Note([verdict]))]])
        table = ResultTable(("|T_L|", "Orders"), sorted(Counter(sizes).items()))
        yield Findings(summary, table, [slide])


def _advice(given: Given, usual: str) -> str:
    if given.graph.absent_pairs:
        return "Some pairs have no arc, so there are fewer than in a tournament."
    return f"{usual}. Press [+] for a larger, random tournament."


def _pointing_right(graph: OrientedGraph, order: Order) -> int:
    """`left_size`, without the cost of reordering the matrix."""
    position = np.argsort(order).astype(np.int16)
    return int(np.count_nonzero(graph.matrix & (position[:, None] < position)))


def exact_variance(graph: OrientedGraph) -> Fraction:
    """The variance of |T_L(π)| over all orders π.

    Each arc has variance 1/4. Two arcs that both leave or both enter a vertex have covariance
    1/12, two that pass through it −1/12, and disjoint arcs are independent.
    """
    degrees = list(zip(graph.scores, graph.matrix.sum(axis=0).tolist(), strict=True))
    through = sum(wins * losses for wins, losses in degrees)
    alike = sum(math.comb(wins, 2) + math.comb(losses, 2) for wins, losses in degrees)
    return Fraction(graph.arc_count, 4) + Fraction(alike - through, 6)

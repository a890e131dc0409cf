"""Lemma 3.3 as an experiment: how |T_L(π)| spreads over random orders."""

import math
import statistics
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from tourinv_tui.core.orders import left_size
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.experiments import experiment
from tourinv_tui.experiments.experiment import Experiment, Findings, setting
from tourinv_tui.experiments.figures import SIDES, drawing, histogram
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.plot import Figure, Gallery, Plot


@dataclass(frozen=True)
class Spread(Experiment):
    """The spread of |T_L(π)| over random orders π."""

    TITLE = "A random order splits T"
    PLACE = "Lemma 3.3"
    source: str = experiment.source_setting("random:60")
    orders: int = setting(4000, "How many random orders to try.", 2, 1_000_000)
    seed: int = experiment.seed_setting()

    def run(self, control: Control) -> Iterator[Findings]:
        tournament = experiment.tournament_of(self.source, self.seed, control)
        n = tournament.n
        orders = experiment.random_orders(n, self.orders, self.seed, control)
        sizes, examples = [], {}
        for order in orders:
            sizes.append(left_size(tournament, order))
            examples[sizes[-1]] = order
        mean, deviation = math.comb(n, 2) / 2, math.sqrt(exact_variance(tournament))
        summary = (
            f"Lemma 3.3: for a random π, T_L has (1 + o(1))·n²/4 arcs; n²/4 is {n * n / 4:,g} "
            f"here. Over all orders of {self.source} the mean is exactly {mean:,g}, "
            f"and the standard deviation is {deviation:,.2f}. "
            f"{self.orders:,} random orders gave {statistics.fmean(sizes):,.2f} and "
            f"{statistics.stdev(sizes):,.2f}, from {min(sizes):,} to {max(sizes):,}."
        )
        rows = sorted(Counter(sizes).items())
        extremes = [
            drawing(tournament, examples[size], f"{name}: {size:,} arcs")
            for name, size in (("smallest", min(sizes)), ("largest", max(sizes)))
        ]
        figures: dict[str, Figure] = {
            "Orders, by the size of T_L": Plot([histogram(sizes)], posts={"exact mean": mean}),
            "T_L at both ends": Gallery(extremes, SIDES),
        }
        yield Findings(summary, ("|T_L|", "Orders"), rows, figures, source=self.source)


def exact_variance(tournament: Tournament) -> Fraction:
    """The variance of |T_L(π)| over all orders π.

    Each arc has variance 1/4. Two arcs that both leave or both enter a vertex have covariance
    1/12, two that pass through it −1/12, and disjoint arcs are independent.
    """
    n = tournament.n
    through = sum(wins * (n - 1 - wins) for wins in tournament.scores)
    alike = n * math.comb(n - 1, 2) - through
    return Fraction(math.comb(n, 2), 4) + Fraction(alike - through, 6)

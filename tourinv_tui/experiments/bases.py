"""Lemma 4.1 as an experiment: inv_2/q² of random tournaments, against its limit 1/4."""

import math
import statistics
from collections.abc import Iterator
from dataclasses import dataclass

from tourinv_tui.core.generators import random_tournament
from tourinv_tui.exact.solve import solve
from tourinv_tui.experiments.experiment import (
    THEOREM_1_4,
    Experiment,
    Findings,
    seed_setting,
    setting,
    side_by_side,
)
from tourinv_tui.experiments.given import Given
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.plot import Plot, Series
from tourinv_tui.plumbing.table import ResultTable

_SUMMARY = (
    "Lemma 4.1 needs a base Q on q vertices with inv_2(Q) ≥ q²/4 − 2q^(3/2), which says nothing "
    "below q = 65. Here are exact values of inv_2/q² for random bases. They tend to 1/4, but "
    "slowly."
)


@dataclass(frozen=True)
class Bases(Experiment):
    """Exact inv_2/q² of random bases, against its limit 1/4."""

    NAME, TITLE, PLACE, PART = "bases", "Hard bases", "Lemma 4.1", THEOREM_1_4
    WORDS = (
        "inv_2: the fewest single arcs to reverse",
        "base: the tournament that is blown up",
    )
    ISOLATED = True
    largest: int = setting(18, "The largest q.", 4, 24)
    samples: int = setting(10, "How many random tournaments for each q.", 1, 10_000)
    seed: int = seed_setting()

    def run(self, held: Given | None, control: Control) -> Iterator[Findings]:
        rows = []
        for q in range(3, self.largest + 1):
            values = []
            for sample in range(self.samples):
                control.checkpoint(f"Solving for q = {q}", sample / self.samples)
                base = random_tournament(q, self.seed * self.samples + sample)
                values.append(solve(base, 2, time_limit=math.inf).upper)
            rows.append((q, max(values), statistics.fmean(values) / q**2, max(values) / q**2))
            sizes, _, means, largest = zip(*rows, strict=True)
            series = [Series("mean", sizes, means), Series("largest", sizes, largest)]
            columns = "q", "Largest", "Mean/q²", "Largest/q²"
            chart = Plot(series, {"the limit, 1/4": 0.25}, from_zero=True)
            slides = side_by_side(_SUMMARY, {"inv_2/q², against q": chart})
            yield Findings(_SUMMARY, ResultTable(columns, list(rows)), slides)

"""Proposition 1.1 as an experiment: the count of a plan over n², as n grows."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from tourinv_tui.core import generators
from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.core.paper import lower_constant
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.decycle.strategies import Recipe, decycle
from tourinv_tui.experiments.experiment import (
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

_LEAST = 20
_FAMILIES: dict[str, Callable[[int, int], Tournament]] = {
    "random": generators.random_tournament,
    "carousel": lambda n, _: generators.carousel(n - 1 + n % 2),
    "Paley": lambda n, _: generators.paley(next(filter(generators.has_paley, range(n, 2, -1)))),
    "blow-up": lambda n, _: generators.blowup(generators.carousel(3), n // 3),
}
"""From n and a seed, each family's largest member with at most n vertices."""


@dataclass(frozen=True)
class CountGrowth(Experiment):
    """Count/n² against n, for random, carousel, Paley and blown-up tournaments."""

    NAME, TITLE, PLACE = "growth", "How the count grows", "Proposition 1.1"
    WORDS = (
        "count: the inversions of one plan",
        "k: the most vertices in one inversion",
    )
    ISOLATED = True
    k: int = setting(3, "The most vertices in one set.", 2, MAX_VERTICES)
    largest: int = setting(200, "The largest n.", _LEAST + 1, MAX_VERTICES)
    sizes: int = setting(8, "How many values of n for each family.", 1, 100)
    strategy: str = setting("paper", "paper, on a random π; or best, at up to 5 s a tournament.")
    seed: int = seed_setting()

    def run(self, held: Given | None, control: Control) -> Iterator[Findings]:
        recipe = Recipe(self.k, strategy=self.strategy, seed=self.seed)
        # The families take turns along n, so that their points do not hide one another.
        turns = list(_FAMILIES.items()) * self.sizes
        spacing = (self.largest - _LEAST) / (len(turns) - 1)
        counts: dict[tuple[str, int], int] = {}
        for done, (family, member) in enumerate(turns):
            tournament = member(round(_LEAST + done * spacing), self.seed)
            control.checkpoint(f"Planning for n = {tournament.n}", done / len(turns))
            if (family, tournament.n) not in counts:
                counts[family, tournament.n] = decycle(tournament, recipe).count
                yield self._findings(counts)

    def _findings(self, counts: dict[tuple[str, int], int]) -> Findings:
        limit = lower_constant(self.k)
        summary = (
            f"Proposition 1.1: for a random tournament, inv_{self.k}/n² tends to {limit}. Each "
            f"point is a plan of the strategy {self.strategy}, so an upper bound for that one "
            "tournament. The limit is asymptotic: a count may lie on either side of it. The "
            "blow-ups are of the directed triangle."
        )
        rows = [(family, n, count, count / n**2) for (family, n), count in counts.items()]
        series = [
            Series(name, sizes, [counts[name, n] / n**2 for n in sizes])
            for name in dict.fromkeys(family for family, _ in counts)
            for sizes in [[n for family, n in counts if family == name]]
        ]
        chart = Plot(series, {f"the limit for random tournaments, {limit}": float(limit)})
        columns = "Family", "n", "Count", "Count/n²"
        slides = side_by_side(summary, {"Count/n², against n": chart})
        return Findings(summary, ResultTable(columns, rows), slides)

"""Proposition 1.1 as an experiment: the count of a plan over n², as n grows."""

from collections.abc import Iterator
from dataclasses import dataclass

from tourinv_tui.core import generators
from tourinv_tui.core.control import Control
from tourinv_tui.core.paper import lower_constant
from tourinv_tui.core.plot import Plot, Series
from tourinv_tui.core.tournament import MAX_VERTICES, Tournament
from tourinv_tui.decycle.strategies import Recipe, decycle
from tourinv_tui.experiments.experiment import Experiment, Findings, seed_setting, setting

_LEAST = 9


@dataclass(frozen=True)
class Growth(Experiment):
    """Count/n² against n, for random, carousel, Paley and blown-up tournaments."""

    TITLE = "Proposition 1.1"
    k: int = setting(3, "The most vertices in one set.", 2, MAX_VERTICES)
    largest: int = setting(200, "The largest n.", _LEAST + 1, MAX_VERTICES)
    sizes: int = setting(8, "How many values of n.", 2, 100)
    strategy: str = setting("paper", "paper, on a random π; or best, at up to 5 s a tournament.")
    seed: int = seed_setting()

    def run(self, control: Control) -> Iterator[Findings]:
        recipe = Recipe(self.k, strategy=self.strategy, seed=self.seed)
        spacing = (self.largest - _LEAST) / (self.sizes - 1)
        sizes = [round(_LEAST + i * spacing) for i in range(self.sizes)]
        counts: dict[tuple[str, int], int] = {}
        for done, size in enumerate(sizes):
            for family, tournament in _families(size, self.seed).items():
                control.checkpoint(f"Planning for n = {tournament.n}", done / len(sizes))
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
        chart = Plot(series, {str(limit): float(limit)})
        columns = "Family", "n", "Count", "Count/n²"
        return Findings(summary, columns, rows, "Count/n², against n", chart)


def _families(n: int, seed: int) -> dict[str, Tournament]:
    """The largest member of each family with at most n vertices."""
    return {
        "random": generators.random_tournament(n, seed),
        "carousel": generators.carousel(n - 1 + n % 2),
        "Paley": generators.paley(next(filter(generators.has_paley, range(n, 2, -1)))),
        "blow-up": generators.blowup(generators.carousel(3), n // 3),
    }

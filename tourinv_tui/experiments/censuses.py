"""Conjecture 1.2 against the user's own censuses: inv_k(n) beside its conjectured growth."""

from collections.abc import Iterator
from dataclasses import dataclass

from tourinv_tui.census.spec import MAX_N, MIN_N
from tourinv_tui.core.drawing import SIDES, drawing
from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.core.paper import lower_constant
from tourinv_tui.core.structure import structure_of
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.experiments.experiment import (
    Experiment,
    Findings,
    setting,
    side_by_side,
)
from tourinv_tui.experiments.given import Given
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.plot import Figure, Gallery, Plot, Series
from tourinv_tui.plumbing.table import ResultTable, TableCell
from tourinv_tui.runs.kinds.census import CensusSnapshot
from tourinv_tui.runs.store import runs_of

_SIZES = range(MIN_N, MAX_N + 1)
_MOST_DRAWN = 24


@dataclass(frozen=True)
class Censuses(Experiment):
    """The exact inv_k(n) of your censuses, and how regular the extremal tournaments are."""

    NAME, TITLE, PLACE = "maximum", "The maximum for small n", "Conjecture 1.2"
    WORDS = (
        "census: a run that finds inv_k of every tournament on n vertices",
        "extremal: attaining inv_k(n)",
    )
    READS_RUNS = True
    k: int = setting(3, "The most vertices in one set.", 2, MAX_VERTICES)

    def run(self, held: Given | None, control: Control) -> Iterator[Findings]:
        k, limit = self.k, lower_constant(self.k)
        done = (run for run in runs_of(CensusSnapshot) if run.proven)
        own = dict(sorted({run.spec.n: run for run in done if run.spec.k == k}.items()))
        growth = f"n²/{limit.denominator}"
        rows: list[tuple[TableCell, ...]] = [
            (n, len(run.counts) - 1, float(limit * n * n), run.counts[-1], *_regularity(run))
            for n, run in own.items()
        ]
        series = [
            Series("yours, exact", list(own), [len(r.counts) - 1 for r in own.values()], "points"),
            Series(f"{growth}, asymptotic", _SIZES, [float(limit * n * n) for n in _SIZES]),
        ]
        figures: dict[str, Figure] = {f"inv_{k}(n), against n": Plot(series, from_zero=True)}
        verdict = f"Finish a census with k = {k} (press [2], then [s]) to put exact values here."
        if own:
            largest = own[max(own)]
            verdict = largest.comparisons[-1].replace(
                " tournaments", f" ones on {max(own)} vertices"
            )
            figures[f"Extremal tournaments on {max(own)} vertices"] = _gallery(largest)
        summary = (
            f"inv_{k}(n) is the largest inv_{k} of a tournament on n vertices. A random tournament "
            f"needs about {growth}, and Conjecture 1.2 says that for k = 3 none needs much more: "
            f"the extremal ones should look random. That is asymptotic. {verdict}"
        )
        columns = "n", f"inv_{k}(n)", growth, "Extremal", "Regular", "Variance", "Random"
        yield Findings(summary, ResultTable(columns, rows), side_by_side(summary, figures))


def _regularity(run: CensusSnapshot) -> tuple[TableCell, ...]:
    """How many extremal tournaments are regular, their scores' variance, and a random one's."""
    extremes = run.extremes
    found = (extremes.regular, extremes.score_variance) if extremes else ("", "")
    return *found, (run.spec.n - 1) / 4


def _gallery(run: CensusSnapshot) -> Gallery:
    tournaments = map(Tournament.from_bits, run.worst[:_MOST_DRAWN])
    return Gallery([drawing(each, structure_of(each).order) for each in tournaments], SIDES)

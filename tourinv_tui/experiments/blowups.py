"""Lemma 4.2 as an experiment: the outer arcs of a blow-up that any order leaves in T_L."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tourinv_tui.core.generators import blowup
from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.core.orders import Order, left_graph, make_order
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.exact.solve import solve
from tourinv_tui.experiments import experiment
from tourinv_tui.experiments.experiment import Experiment, Findings, setting
from tourinv_tui.plumbing.control import Control

_SOLVING_SECONDS = 60
_MOST_DRAWN = 60


@dataclass(frozen=True)
class Blowups(Experiment):
    """A blow-up's inner and outer arcs, and the outer ones in T_L beside m·n²/r²."""

    TITLE = "Lemma 4.2"
    source: str = experiment.source_setting("carousel:3", "The base R")
    size: int = setting(3, "How many vertices replace each one of the base.", 1, MAX_VERTICES)
    orders: int = setting(200, "How many random orders to try.", 1, 1_000_000)
    seed: int = experiment.seed_setting()

    def run(self, control: Control) -> Iterator[Findings]:
        base, size = experiment.tournament_of(self.source, self.seed, control), self.size
        whole = blowup(base, size)
        solution = solve(base, 2, time_limit=_SOLVING_SECONDS, seed=self.seed, control=control)
        by_parts = tuple(
            part * size + i for part in solution.plan.order for i in reversed(range(size))
        )
        tried = experiment.random_orders(whole.n, self.orders, self.seed, control)
        at_random = sorted(split_left(whole, size, order) for order in tried)
        counts = {
            "part by part": split_left(whole, size, by_parts),
            "by score": split_left(whole, size, make_order(whole, "score")),
            "random, fewest": at_random[0],
            "random, most": at_random[-1],
        }
        bound = solution.lower * size**2
        summary = (
            f"The base has r = {base.n} and m = inv_2 {'=' if solution.optimal else '≥'} "
            f"{solution.lower}; its blow-up has n = {whole.n}. Lemma 4.2: whatever the order, T_L "
            f"holds at least m·n²/r² = {bound:,} outer arcs, those between parts. Below: ■ an "
            "outer arc in T_L, · another outer arc, ○ an inner arc."
        )
        yield Findings(
            summary,
            ("Order", "Outer", "Inner", "m·n²/r²"),
            [(name, outer, inner, bound) for name, (outer, inner) in counts.items()],
            "Part by part",
            picture=_picture(whole, size, by_parts[:_MOST_DRAWN]),
            source=f"blowup:{size}:{self.source}",
        )


def split_left(whole: Tournament, size: int, order: Order) -> tuple[int, int]:
    """How many arcs of T_L are outer, and how many inner."""
    left, parts = left_graph(whole, order), np.array(order) // size
    inner = int(np.count_nonzero(left & np.equal.outer(parts, parts))) // 2
    return int(np.count_nonzero(left)) // 2 - inner, inner


def _picture(whole: Tournament, size: int, order: Order) -> list[str]:
    def cell(row: int, column: int) -> str:
        u, v = order[row], order[column]
        if not whole.matrix[u, v]:
            return "╲" if u == v else " "
        return "○" if u // size == v // size else "■" if row < column else "·"

    places = range(len(order))
    return [" ".join(cell(row, column) for column in places) for row in places]

"""How long and how hot each annealer runs. This module loads numba.

Effort is counted in moves and never in seconds, so a seed always gives the same result.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tourinv_tui.core.codes import Ints
from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order, by_components, left_graph, left_size
from tourinv_tui.decycle.cover import Cover
from tourinv_tui.decycle.plan import Vertices
from tourinv_tui.decycle.search.family import SetFamily
from tourinv_tui.decycle.search.orders import Signs, reinsert
from tourinv_tui.plumbing.control import Control

_STAGES = 40
_FREEZING = 0.01

_MOST_SWEEPS = 2000
_MOST_PLACES_PRICED = 150_000_000
_PARITY_TEMPERATURE = 0.22

_PROPOSALS_PER_ARC = 8000
_FEWEST_PROPOSALS = 1_500_000
_MOST_PROPOSALS = 5_000_000
_MOST_RUNS = 40
_MOST_VERTICES_TO_REORDER = 120


@dataclass(frozen=True)
class Annealer:
    """The annealing runs on one graph, at one effort."""

    graph: OrientedGraph
    effort: float
    """The share of the full number of moves."""
    random: np.random.Generator
    control: Control

    def shrink_left(self, start: Order) -> Order:
        """An order whose T_L is small, and no larger than that of `start`."""
        signs, order = self._arrays(start)
        at_start = np.count_nonzero(signs < 0)
        sweeps = self._sweeps_per_stage()
        degree = 2 * self.graph.arc_count / self.graph.n
        hottest, coldest = 0.5 + (1 + degree) ** 0.5 / 5, 0.2
        if self.graph.absent_pairs and degree < 25:
            # Most places then cost the same, and so many choices would melt the order.
            hottest, coldest = max(0.18, degree / 25), 0.1
        for stage, temperature in enumerate(np.geomspace(hottest, coldest, _STAGES)):
            self.control.checkpoint("Annealing the order", stage / _STAGES)
            reinsert(signs, order, sweeps, temperature, self.random)
        reinsert(signs, order, sweeps + 3, _FREEZING, self.random)
        if np.count_nonzero(signs < 0) >= at_start:
            return start
        return by_components(self.graph, order.tolist())

    def even_degrees(self, start: Order) -> Order:
        """A nearby order that suits triples, for a tournament.

        A triple changes no degree's parity, so two odd vertices need a single arc, which wastes
        two thirds of an inversion: an odd vertex costs as much as one more arc in T_L.
        """
        signs, order = self._arrays(start)
        sweeps = 1 + self._sweeps_per_stage() // 5
        for odd_cost in np.linspace(0, 1, _STAGES):
            self.control.checkpoint("Evening out the degrees", odd_cost)
            reinsert(signs, order, sweeps, _PARITY_TEMPERATURE, self.random, odd_cost)
        reinsert(signs, order, sweeps, _FREEZING, self.random, 1.0)
        return tuple(order.tolist())

    def shorten(self, cover: Cover, k: int, *, may_reorder: bool) -> Cover:
        """The shortest cover that one long run, or several short ones, can find."""
        arcs = left_size(self.graph, cover.order)
        if len(cover.sets) <= 1:
            return cover
        wanted = _PROPOSALS_PER_ARC * arcs
        in_all = min(max(wanted, _FEWEST_PROPOSALS), max(_MOST_PROPOSALS, 100 * arcs))
        runs = min(_MOST_RUNS, max(1, int(4 * self.effort * in_all / wanted)))
        proposals = int(self.effort * min(in_all / runs, wanted) / _STAGES)
        reorder = may_reorder and len(cover.order) <= _MOST_VERTICES_TO_REORDER
        best = cover
        for run in range(runs):
            # Large sets are rarely found from nothing; for triples a start only gets in the way.
            start = () if k == 3 or run % 2 else cover.sets
            price = 2.6 if k == 3 else max(1.0, arcs / len(cover.sets) * (0.8 if start else 1.1))
            found = self._run(cover.order, start, k, price, proposals, reorder)
            best = min(best, found, key=lambda candidate: len(candidate.sets))
        return best

    def _run(
        self,
        start: Order,
        sets: Sequence[Vertices],
        k: int,
        price: float,
        proposals: int,
        reorder: bool,
    ) -> Cover:
        """The cover of one run. The price of a set falls to 1, so the best sets come first."""
        signs, order = self._arrays(start)
        family = SetFamily(signs, k, sets)
        hottest = 0.35 if k > 3 or len(start) < 30 else 0.2 if reorder else 0.11
        prices = np.maximum(1, np.geomspace(price, price**-0.25, _STAGES))
        for stage, temperature in enumerate(np.geomspace(hottest, 0.08, _STAGES)):
            self.control.checkpoint(f"Annealing sets of up to {k}", stage / _STAGES)
            family.anneal(proposals, prices[stage], temperature, self.random)
            if reorder:
                reinsert(signs, order, 2, temperature, self.random)
                family.reindex()
        return Cover(tuple(order.tolist()), family.sets())

    def _sweeps_per_stage(self) -> int:
        sweeps = min(_MOST_SWEEPS, _MOST_PLACES_PRICED / self.graph.n**2)
        return max(1, round(self.effort * sweeps / _STAGES))

    def _arrays(self, order: Order) -> tuple[Signs, Ints]:
        signs = self.graph.adjacent.astype(np.int8)
        signs[np.ix_(order, order)] -= 2 * left_graph(self.graph, order).view(np.int8)
        return signs, np.array(order, np.int64)

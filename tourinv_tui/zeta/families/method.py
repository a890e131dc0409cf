"""The methods `paper` and `families`: ζ(Q) is the best avg_P(Q) over the families P tried."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction
from math import ceil, floor

import numpy as np

from tourinv_tui.core.codes import Codes, Ints, bits_of
from tourinv_tui.core.isomorphism import canonical_codes
from tourinv_tui.plumbing.control import Control
from tourinv_tui.zeta.catalogue.packed import PACKED_SIZES, packed_catalogue
from tourinv_tui.zeta.families import greedy
from tourinv_tui.zeta.families.trials import family_of, graphs_of, trials_of
from tourinv_tui.zeta.method import Bounds, Settled
from tourinv_tui.zeta.packing.lp import LpSolution, solve_packing
from tourinv_tui.zeta.result import Specimen
from tourinv_tui.zeta.spec import FIRST_TRIALS, Spec
from tourinv_tui.zeta.witness import FamilyWitness, OrderPacking, Pair, Triple

_QUICK_TRIALS = 50
_LARGEST_BLOCK = 4096
_TRIALS_AN_LP = 24
_MOST_REMEMBERED = 200_000


@dataclass
class BestTrial:
    """The best trial so far. `total` is a proven lower bound on the sum of ν* over its family."""

    trial: int = 0
    total: Fraction = Fraction(-1)
    lps: int = 0
    rounded_down: bool = False

    def offer(self, trial: int, total: Fraction) -> None:
        if total > self.total:
            self.trial, self.total = trial, total


class FamilyMethod:
    """Algorithm 1, behind greedy bounds that spare most of its LPs. For one thread only."""

    def __init__(self, spec: Spec) -> None:
        self._q, self._filters = spec.q, spec.screens
        self.trials = trials_of(spec)
        self._members = len(self.trials.base)
        self._memo = greedy.empty_memo()
        self._solved: dict[int, Fraction] = {}
        self._settled_by: dict[int, int] = {}
        """For each tournament lately settled, the trial that did it."""

    def quick_bounds(self, codes: Codes, threshold: Fraction) -> Bounds:
        totals, _ = self.quick_trials(codes, floor(threshold * self._members))
        return Bounds(totals, self._members)

    def quick_trials(self, codes: Codes, need: int) -> tuple[Ints, Ints]:
        """For each tournament, the best greedy total of its first trials, and that trial."""
        tries = min(self.trials.number, _QUICK_TRIALS) if self._filters else 0
        return greedy.first_to_exceed(
            codes, self.trials, tries, need, greedy.packing_space(self._q)
        )

    def settle(self, code: int, threshold: Fraction | None, control: Control) -> Settled:
        best = self.best_trial(code, threshold, control)
        if len(self._settled_by) > _MOST_REMEMBERED:
            self._settled_by.clear()
        self._settled_by[code] = best.trial
        zeta = best.total / self._members
        cleared = threshold is not None and zeta > threshold
        return Settled(zeta, cleared, best.lps, best.rounded_down)

    def best_trial(self, code: int, threshold: Fraction | None, control: Control) -> BestTrial:
        """The best of all trials, or the first found whose average exceeds `threshold`."""
        best = BestTrial()
        for start, stop in _blocks(self.trials.number):
            control.checkpoint("Trying families", start / self.trials.number)
            for _ in self._improve(best, start, graphs_of(self.trials, code, start, stop)):
                if threshold is not None and best.total > threshold * self._members:
                    return best
        return best

    def _improve(self, best: BestTrial, start: int, graphs: Ints) -> Iterator[None]:
        """Raise `best` by a block of trials, solving LPs only for those that could beat it."""
        lowers, uppers = self._bracket(graphs)
        floors, ceilings = lowers.sum(axis=1), uppers.sum(axis=1)
        best.offer(start + int(floors.argmax()), Fraction(int(floors.max()), greedy.UNIT))
        yield
        waiting = np.argsort(-(floors + ceilings), kind="stable")
        while (waiting := waiting[ceilings[waiting] > floor(best.total * greedy.UNIT)]).size:
            batch, waiting = waiting[:_TRIALS_AN_LP], waiting[_TRIALS_AN_LP:]
            unsettled = lowers[batch] < uppers[batch]
            self._solve_new(graphs[batch][unsettled], best)
            for row, gaps in zip(batch.tolist(), unsettled, strict=True):
                settled = Fraction(int(lowers[row, ~gaps].sum()), greedy.UNIT)
                solved = (self._solved[graph] for graph in graphs[row, gaps].tolist())
                best.offer(start + row, sum(solved, settled))
            yield

    def _bracket(self, graphs: Ints) -> tuple[Ints, Ints]:
        if not self._filters:
            return np.zeros_like(graphs), np.full_like(graphs, self._members * greedy.UNIT)
        lowers, uppers = greedy.bracket(graphs.ravel(), self._memo, greedy.packing_space(self._q))
        return lowers.reshape(graphs.shape), uppers.reshape(graphs.shape)

    def _solve_new(self, graphs: Ints, best: BestTrial) -> None:
        if len(self._solved) > _MOST_REMEMBERED:
            self._solved.clear()
        new = [graph for graph in np.unique(graphs).tolist() if graph not in self._solved]
        if not new:
            return
        triangles, solution = self._solve_stacked(new)
        totals = np.zeros(len(new), object)
        np.add.at(totals, triangles[:, 0] // self._q**2, solution.packing.numerators)
        for graph, total in zip(new, totals, strict=True):
            value = self._solved[graph] = Fraction(total, solution.packing.denominator)
            if solution.optimal:
                units = value * greedy.UNIT
                greedy.remember(self._memo, graph, floor(units), ceil(units))
        best.lps += len(new)
        best.rounded_down |= not solution.optimal

    def _solve_stacked(self, graphs: list[int]) -> tuple[Ints, LpSolution]:
        """One LP for all. In graph g, the edge u < v has the number (g·q + u)·q + v."""
        space = greedy.packing_space(self._q)
        triangles = np.concatenate(
            [
                space.triangles[: greedy.list_triangles(graph, space)] + place * self._q**2
                for place, graph in enumerate(graphs)
            ]
        )
        return triangles, solve_packing(triangles)

    def specimen(self, code: int, threshold: Fraction) -> Specimen:
        """The tournament with the family that cleared it, or that gave its ζ."""
        if (trial := self._settled_by.get(code)) is None:
            _, (trial,) = self.quick_trials(np.array([code]), floor(threshold * self._members))
        graphs = graphs_of(self.trials, code, trial, trial + 1)[0]
        lowers, uppers = self._bracket(graphs)
        self._solve_new(graphs[lowers < uppers], BestTrial())
        values = [
            Fraction(lower, greedy.UNIT) if lower == upper else self._solved[graph]
            for graph, lower, upper in np.transpose([graphs, lowers, uppers]).tolist()
        ]
        orders = np.argsort(family_of(self.trials, code, trial)).tolist()
        # A typical member makes the best example, but not one that holds no triangle.
        mean = sum(values) / Fraction(len(values))
        typical = min(range(len(values)), key=lambda m: (values[m] < mean, values[m]))
        (example,) = self._packings(code, trial, slice(typical, typical + 1))
        bits, packing = bits_of(code, self._q), replace(example, dual=())
        return Specimen(bits, tuple(map(tuple, orders)), tuple(values), packing)

    def witness(self, code: int, control: Control) -> FamilyWitness:
        return self.witness_of_trial(code, self.best_trial(code, None, control).trial)

    def witness_of_trial(self, code: int, trial: int) -> FamilyWitness:
        return FamilyWitness(bits_of(code, self._q), self._packings(code, trial, slice(None)))

    def _packings(self, code: int, trial: int, members: slice) -> tuple[OrderPacking, ...]:
        """An optimal packing and a cover for each of these members of a trial's family."""
        q, family = self._q, family_of(self.trials, code, trial)[members].tolist()
        graphs = graphs_of(self.trials, code, trial, trial + 1)[0, members]
        triangles, solution = self._solve_stacked(graphs.tolist())
        packings: list[list[tuple[Triple, Fraction]]] = [[] for _ in family]
        covers: list[list[tuple[Pair, Fraction]]] = [[] for _ in family]
        for index, weight in solution.packing.nonzero():
            ab, bc, _ = triangles[index].tolist()
            member = ab // q**2
            a, b, c = sorted((ab // q % q, ab % q, bc % q), key=family[member].__getitem__)
            packings[member].append(((a, b, c), weight))
        for index, weight in solution.cover.nonzero():
            member, edge = divmod(int(solution.edges[index]), q**2)
            u, v = sorted(divmod(edge, q), key=family[member].__getitem__)
            covers[member].append(((u, v), weight))
        orders = map(tuple, np.argsort(family).tolist())
        return tuple(map(OrderPacking, orders, map(tuple, packings), map(tuple, covers)))

    def likely_worst(self, candidates: Codes) -> Codes:
        """The candidates as the catalogue labels them, since their values depend on that."""
        if self._q not in PACKED_SIZES:
            return candidates[:0]
        codes = packed_catalogue(self._q)
        return codes[np.isin(canonical_codes(codes, self._q), canonical_codes(candidates, self._q))]


def _blocks(trials: int) -> Iterator[tuple[int, int]]:
    """Growing ranges, so that an early success wastes little."""
    start = 0
    while start < trials:
        stop = min(trials, start + min(3 * start + FIRST_TRIALS, _LARGEST_BLOCK))
        yield start, stop
        start = stop

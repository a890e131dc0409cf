"""The successful q-sets of a tournament and an order: the edges of the paper's H(T, π).

Each tournament Q on q vertices is given an orthogonal family P(Q) of orders. A set X is successful
when π, restricted to X, belongs to P(T[X]). X is labelled by its vertices' numbers, never by π,
since the family must not depend on the order.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import chain, combinations, islice, permutations
from math import comb

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.codes import Ints
from tourinv_tui.core.orders import Order
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.experiments.walk.families import best_family, shapes
from tourinv_tui.plumbing.control import Control

FamilyValues = dict[Order, Fraction]
"""The orders σ of P(Q), each with ν*(Q_L(σ))."""

_SETS_AT_ONCE = 20_000


def best_families(q: int, control: Control) -> dict[str, FamilyValues]:
    """The best orthogonal family of every labelled tournament on q vertices, by its bit string."""
    families: dict[str, FamilyValues] = {}
    for tournament in shapes(q):
        values = {member.order: member.value for member in best_family(tournament, control).members}
        for old in permutations(range(q)):
            renamed = "".join("01"[int(tournament.matrix[u, v])] for u, v in combinations(old, 2))
            if renamed not in families:
                families[renamed] = {tuple(map(old.index, o)): v for o, v in values.items()}
    return families


@dataclass(frozen=True)
class SuccessfulSets:
    n: int
    sets: Ints
    """One set in each row, its vertices in rising order."""
    values: NDArray[np.object_]
    """For each set X, ν* of the part of T_L inside X, as a fraction."""

    def _subsets(self, size: int) -> Ints:
        """For each set, a number for each of its subsets of this size."""
        columns = list(combinations(range(self.sets.shape[1]), size))
        digits = self.n ** np.arange(size)[::-1]
        return np.stack([self.sets[:, subset] @ digits for subset in columns], axis=1)

    def degrees(self) -> Ints:
        """For each pair of vertices, how many successful sets hold it."""
        counts = np.bincount(self._subsets(2).ravel(), minlength=self.n**2)
        return counts.reshape(self.n, self.n)[np.triu_indices(self.n, 1)]

    def largest_codegree(self) -> int:
        """The most sets that hold two given pairs. Two that share a vertex always attain it."""
        return int(np.bincount(self._subsets(3).ravel(), minlength=1).max())

    def disjoint(self, generator: np.random.Generator) -> list[int]:
        """The rows of a maximal choice of sets that share no pair, the highest values first."""
        pairs, used, chosen = self._subsets(2), np.zeros(self.n**2, dtype=bool), []
        waiting = np.lexsort((generator.random(len(pairs)), -self.values.astype(float)))
        while waiting.size:
            chosen.append(int(waiting[0]))
            used[pairs[waiting[0]]] = True
            waiting = waiting[~used[pairs[waiting]].any(axis=1)]
        return chosen


def successful_sets(
    tournament: Tournament,
    order: Order,
    q: int,
    families: dict[str, FamilyValues],
    control: Control,
) -> SuccessfulSets:
    """Try every q-set of the tournament against the families."""
    first, second = np.triu_indices(q, 1)
    weights = 1 << np.arange(len(first))[::-1]
    # An order is looked up as a tournament is: by which vertex of each pair comes first.
    values = np.zeros((len(families),) * 2, dtype=object)
    is_member = np.zeros(values.shape, dtype=bool)
    for bits, family in families.items():
        places = np.argsort(list(family))
        cells = int(bits, 2), (places[:, first] < places[:, second]) @ weights
        values[cells], is_member[cells] = list(family.values()), True
    position, found, worth = np.argsort(order), [], []
    for sets in _batches(tournament.n, q, control):
        us, vs = sets[:, first], sets[:, second]
        kinds, orders = (
            tournament.matrix[us, vs] @ weights,
            (position[us] < position[vs]) @ weights,
        )
        kept = is_member[kinds, orders]
        found.append(sets[kept])
        worth.append(values[kinds[kept], orders[kept]])
    return SuccessfulSets(tournament.n, np.concatenate(found), np.concatenate(worth))


def _batches(n: int, q: int, control: Control) -> Iterator[Ints]:
    sets = combinations(range(n), q)
    for done in range(0, comb(n, q), _SETS_AT_ONCE):
        control.checkpoint(f"Trying every {q}-set", done / comb(n, q))
        yield np.fromiter(chain.from_iterable(islice(sets, _SETS_AT_ONCE)), np.int64).reshape(-1, q)


def left_triangles(
    tournament: Tournament, order: Order, vertices: Sequence[int]
) -> tuple[tuple[int, ...], ...]:
    """As many arc-disjoint triangles of T_L as lie inside a few vertices."""
    triangles = [
        triple
        for triple in combinations(sorted(vertices, key=order.index), 3)
        if all(tournament.matrix[arc] for arc in combinations(triple, 2))
    ]
    choices = (
        choice
        for count in range(comb(len(vertices), 2) // 3, -1, -1)
        for choice in combinations(triangles, count)
    )
    return next(c for c in choices if all(len({*a} & {*b}) < 2 for a, b in combinations(c, 2)))

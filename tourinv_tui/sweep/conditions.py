"""Conditions on rows, in three-valued logic: a cell that is not settled may leave one in doubt."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.sweep.rows import INDEX, Rows

Truths = NDArray[np.int8]
"""A `Truth` for each row."""


class Truth(IntEnum):
    """Kleene's truth values: "and" is the least, "or" the greatest, and "not" the negative."""

    MISS = -1
    UNDECIDED = 0
    MATCH = 1


@dataclass(frozen=True)
class NotNegative:
    """The condition that a sum of multiples of columns, plus a constant, is at least 0."""

    multiples: Mapping[str, int]
    constant: int

    def truths(self, rows: Rows) -> Truths:
        """A column that the rows lack leaves every one of them undecided."""
        used = {name: factor for name, factor in self.multiples.items() if factor}
        if used.keys() - {INDEX, *rows.columns}:
            return np.zeros(len(rows), np.int8)
        terms = [_term(rows, name, factor) for name, factor in used.items()]
        size = abs(self.constant) + sum(int(abs(ends).max(initial=0)) for ends, _ in terms)
        kind = np.int64 if size < 2**63 else object  # Python's integers cannot overflow.
        least, most = sums = np.full((2, len(rows)), self.constant, kind)
        for ends, places in terms:
            sums += ends.astype(kind, copy=False)[:, places]
        return np.asarray((least >= 0).astype(np.int8) - (most < 0))


def _term(rows: Rows, name: str, factor: int) -> tuple[NDArray[Any], Any]:
    """The least and the most that each value can give, and which value each row has."""
    if name == INDEX:
        exact = rows.index if abs(factor) < 2**20 else rows.index.astype(object)
        return np.broadcast_to(factor * exact, (2, len(rows))), slice(None)
    cells = rows.columns[name]
    ends = factor * np.array(cells.ends(), object)
    return ends if factor > 0 else ends[::-1], cells.places


@dataclass(frozen=True)
class Negation:
    """The condition that another fails."""

    part: "Predicate"

    def truths(self, rows: Rows) -> Truths:
        return -self.part.truths(rows)


@dataclass(frozen=True)
class Conjunction:
    """The condition that all of its parts hold."""

    parts: tuple["Predicate", ...]

    def truths(self, rows: Rows) -> Truths:
        least = np.ones(len(rows), np.int8)
        for part in self.parts:
            np.minimum(least, part.truths(rows), out=least)
        return least


Predicate = NotNegative | Negation | Conjunction


@dataclass(frozen=True)
class Condition:
    """A parsed condition, such as ``inv_3 >= 6 and inv < inv_4``."""

    text: str
    names: tuple[str, ...]
    """The columns that it speaks of, other than the index."""
    predicate: Predicate

    def sifted(self, rows: Rows) -> tuple[Rows, NDArray[np.bool_]]:
        """The rows that are no sure miss, with those left in doubt marked; and which they were."""
        truths = self.predicate.truths(rows)
        kept, in_doubt = truths != Truth.MISS, rows.undecided | (truths == Truth.UNDECIDED)
        return Rows(rows.index, in_doubt, rows.columns).take(kept), kept

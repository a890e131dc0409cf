"""What a sweep has counted. Its size does not grow with the collection."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from tourinv_tui.sweep.cells import Value, value_from_json, value_order, value_to_json
from tourinv_tui.sweep.rows import Rows

MOST_VALUES = 5000
"""A column with more values than this is counted only on request, from the rows."""
_MOST_SCORES = 12 * MOST_VALUES
"""And so is one whose sequences of scores are this long together."""


@dataclass(frozen=True)
class SweepTotals:
    """The counts of some chunks. They add up in any order."""

    done: int = 0
    matched: int = 0
    undecided: int = 0
    unsettled: int = 0
    """How many matches have a cell that its budget did not settle."""
    counts: Mapping[str, Counter[Value] | None] = field(default_factory=dict)
    """For each column, how many matches have each value; None past `MOST_VALUES`."""

    @classmethod
    def of(cls, done: int, kept: Rows) -> "SweepTotals":
        """The totals of `done` graphs, of which these rows match or are undecided."""
        matches = kept.take(~kept.undecided)
        counts = {name: cells.counts() for name, cells in matches.columns.items()}
        unsettled = int(matches.have_unsettled_cell().sum())
        return cls(done, len(matches), len(kept) - len(matches), unsettled, counts)

    def __add__(self, other: "SweepTotals") -> "SweepTotals":
        return SweepTotals(
            self.done + other.done,
            self.matched + other.matched,
            self.undecided + other.undecided,
            self.unsettled + other.unsettled,
            {
                name: _sum(self.counts.get(name, Counter()), other.counts.get(name, Counter()))
                for name in {**self.counts, **other.counts}
            },
        )

    def counts_of(self, column: str) -> dict[Value, int] | None:
        """How many matches have each value of a column, in order; None if there are too many."""
        counts = self.counts.get(column, Counter())
        return None if counts is None else {v: counts[v] for v in sorted(counts, key=value_order)}

    def to_json(self) -> dict[str, Any]:
        counts = {
            name: None if some is None else [(value_to_json(v), some[v]) for v in some]
            for name, some in self.counts.items()
        }
        return vars(self) | {"counts": counts}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "SweepTotals":
        counts = {
            name: None if some is None else Counter({value_from_json(v): int(c) for v, c in some})
            for name, some in stored["counts"].items()
        }
        done, matched, undecided, unsettled = (
            int(stored[name]) for name in ("done", "matched", "undecided", "unsettled")
        )
        return cls(done, matched, undecided, unsettled, counts)


def _sum(some: Counter[Value] | None, others: Counter[Value] | None) -> Counter[Value] | None:
    if some is None or others is None:
        return None
    total = some + others
    scores = sum(len(value) for value in total if isinstance(value, tuple))
    return total if len(total) <= MOST_VALUES and scores <= _MOST_SCORES else None

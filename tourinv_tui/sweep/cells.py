"""The cells of one column of a table, and the values that they hold."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from tourinv_tui.core.codes import Ints


@dataclass(frozen=True)
class Unsettled:
    """A number that its budget did not settle. It lies from `lower` to `upper`, both proven.

    It has no order and equals no number, so that it cannot pass for one.

    >>> from tourinv_tui import api
    >>> str(api.Unsettled(7, 9))
    '7..9'
    """

    lower: int
    upper: int

    def __str__(self) -> str:
        return f"{self.lower}..{self.upper}"


Value = int | Unsettled | tuple[int, ...] | str
"""A tuple is a sequence of scores; text is a value that is only shown, such as a fraction."""


def between(lower: int, upper: int) -> int | Unsettled:
    return lower if lower == upper else Unsettled(lower, upper)


def value_text(value: Value) -> str:
    return " ".join(map(str, value)) if isinstance(value, tuple) else str(value)


def value_to_json(value: Value) -> object:
    return vars(value) if isinstance(value, Unsettled) else value


def value_from_json(stored: Any) -> Value:
    if isinstance(stored, dict):
        return Unsettled(int(stored["lower"]), int(stored["upper"]))
    if isinstance(stored, list):
        return tuple(map(int, stored))
    return stored if isinstance(stored, str) else int(stored)


def value_order(value: Value) -> Any:
    """The key that sorts the values of one column. Bounds sort by the lower one first."""
    if isinstance(value, Unsettled):
        return value.lower, value.upper
    return (value, value) if isinstance(value, int) else value


@dataclass(frozen=True, eq=False)
class ColumnCells:
    """One column. Few values recur in many rows, so a row holds only the place of its value."""

    values: tuple[Value, ...]
    """Distinct, and in order."""
    places: NDArray[np.unsignedinteger[Any]]

    @classmethod
    def of(cls, values: Iterable[Value]) -> "ColumnCells":
        listed = list(values)
        return cls._picked(listed, np.arange(len(listed)))

    @classmethod
    def of_numbers(cls, numbers: ArrayLike) -> "ColumnCells":
        distinct, picks = np.unique(np.asarray(numbers, np.int64), return_inverse=True)
        return cls._picked(distinct.tolist(), picks)

    @classmethod
    def of_sequences(cls, sequences: Ints) -> "ColumnCells":
        """Cells that hold sequences, from an array with one row for each."""
        distinct, picks = _distinct_rows(sequences)
        return cls._picked(list(map(tuple, distinct)), picks)

    @classmethod
    def of_bounds(cls, bounds: Ints) -> "ColumnCells":
        """Cells that hold numbers, from an array with a lower and an upper bound for each."""
        distinct, picks = _distinct_rows(bounds)
        return cls._picked([between(lower, upper) for lower, upper in distinct], picks)

    @classmethod
    def joined(cls, parts: Sequence["ColumnCells"]) -> "ColumnCells":
        """The parts one after another, with no value that no row holds."""
        values = tuple(sorted({v for part in parts for v in part.counts()}, key=value_order))
        place = {value: at for at, value in enumerate(values)}
        kind = np.min_scalar_type(len(values))
        moved = [np.array([place.get(v, 0) for v in p.values], kind)[p.places] for p in parts]
        return cls(values, np.concatenate([np.zeros(0, kind), *moved]))

    @classmethod
    def _picked(cls, listed: list[Value], picks: Ints) -> "ColumnCells":
        return cls.joined([cls(tuple(listed), picks.astype(np.uint32))])

    def __getitem__(self, row: int) -> Value:
        return self.values[int(self.places[row])]

    def take(self, rows: NDArray[Any] | slice) -> "ColumnCells":
        return ColumnCells(self.values, self.places[rows])

    def are(self, test: Callable[[Value], bool]) -> NDArray[np.bool_]:
        """For each row, whether its value passes the test."""
        return np.array(list(map(test, self.values)), bool).take(self.places)

    def counts(self) -> Counter[Value]:
        """How many rows hold each value, in the order of the values."""
        counts = np.bincount(self.places, minlength=len(self.values)).tolist()
        return Counter({v: count for v, count in zip(self.values, counts, strict=True) if count})

    def ends(self) -> tuple[list[int], list[int]]:
        """The lower and the upper bound of each of `values`, which must be numbers."""
        pairs = list(map(value_order, self.values))
        return [lower for lower, _ in pairs], [upper for _, upper in pairs]


def _distinct_rows(array: Ints) -> tuple[list[list[int]], Ints]:
    # As single strings of bytes, which numpy sorts ten times as fast as it does rows.
    whole = np.ascontiguousarray(array, np.int32).view(f"V{4 * array.shape[1]}").ravel()
    _, firsts, picks = np.unique(whole, return_index=True, return_inverse=True)
    return array[firsts].tolist(), picks

"""Which rows of a table to show, and in what order."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from operator import eq
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.sweep.cells import ColumnCells, Unsettled, Value, value_text
from tourinv_tui.sweep.columns import no_such_column, not_comparable
from tourinv_tui.sweep.conditions import Condition
from tourinv_tui.sweep.parsing import parse_condition
from tourinv_tui.sweep.rows import INDEX, Rows

_MOST_UNMERGED = 2**20


@dataclass(frozen=True)
class RowQuery:
    """A filter, an order and a limit, as a user gives them."""

    where: str = ""
    sort: str = ""
    """Columns, with commas between. One with a minus before it goes from its largest value."""
    limit: int | None = None
    only_undecided: bool = False
    """Whether to keep just the rows that have an unsettled cell."""
    holding: tuple[tuple[str, Value], ...] = ()
    """Columns, each with the very value that a row must hold there."""

    def __post_init__(self) -> None:
        if self.limit is not None and self.limit < 0:
            raise InputError(f"A limit is a number of rows, from 0 up; not {self.limit}.")

    @property
    def filter_words(self) -> str:
        """The whole filter, for a title; empty if every row passes."""
        parts = [f"{name} = {value_text(value)}" for name, value in self.holding]
        parts += ["an undecided cell"] * self.only_undecided
        where = self.where.strip()
        return " and ".join(
            filter(None, [f"({where})" if parts and " or " in where else where, *parts])
        )

    def condition(self, columns: Mapping[str, ColumnCells]) -> Condition | None:
        """The filter for a table with these columns. Raises `InputError` at a fault."""
        if not self.where.strip():
            return None
        return parse_condition(self.where, partial(_comparable, columns))

    def select(self, blocks: Iterable[Rows]) -> "RowSelection":
        """The rows that pass, from one or more blocks. With a limit, memory stays bounded."""
        kept: list[Rows] = []
        matched = undecided = unmerged = 0
        for rows in self._filtered(iter(blocks)):
            in_doubt = int(rows.undecided.sum())
            matched, undecided = matched + len(rows) - in_doubt, undecided + in_doubt
            kept.append(rows)
            unmerged += len(rows)
            if self.limit is not None and unmerged > self.limit + _MOST_UNMERGED:
                kept, unmerged = [self._first(kept)], self.limit
        return RowSelection(self._first(kept), matched, undecided)

    def exported(self, rows: Rows, target: str) -> Rows:
        """The rows to write in a format. Undecided ones would pass for matches, except in CSV."""
        return rows if target == "csv" or self.only_undecided else rows.take(~rows.undecided)

    def _filtered(self, blocks: Iterator[Rows]) -> Iterator[Rows]:
        condition = None
        for number, rows in enumerate(blocks):
            if number == 0:  # A fault shows before the rest is read.
                condition, _ = self.condition(rows.columns), self._keys(rows)
            rows = rows if condition is None else condition.sifted(rows)[0]
            for name, value in self.holding:
                rows = rows.take(rows.columns[name].are(partial(eq, value)))
            yield rows.take(rows.have_unsettled_cell()) if self.only_undecided else rows

    def _first(self, blocks: list[Rows]) -> Rows:
        rows = Rows.joined(blocks)
        keys = self._keys(rows)
        if keys:
            return rows.take(np.lexsort(keys[::-1])[: self.limit])
        return rows.take(slice(self.limit))

    def _keys(self, rows: Rows) -> list[NDArray[Any]]:
        keys = []
        for word in re.findall(r"[^,\s]+", self.sort.lower()):
            name = word.removeprefix("-")
            key = rows.index if name == INDEX else _cells(rows.columns, name).places
            keys.append(key if name == word else ~key)
        return keys


@dataclass(frozen=True)
class RowSelection:
    """The rows that a query gives, and how many it would give without its limit."""

    rows: Rows
    matched: int
    undecided: int


def _cells(columns: Mapping[str, ColumnCells], name: str) -> ColumnCells:
    if name not in columns:
        raise no_such_column(name, f"This table has {', '.join([INDEX, *columns])}.")
    return columns[name]


def _comparable(columns: Mapping[str, ColumnCells], name: str) -> str:
    if not all(isinstance(value, int | Unsettled) for value in _cells(columns, name).values):
        raise not_comparable(name)
    return name

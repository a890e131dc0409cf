"""What a sweep is asked to do."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle.sizes import SetSize
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.sweep.collections import Collection, collection_named
from tourinv_tui.sweep.columns import column_named, comparable
from tourinv_tui.sweep.conditions import Condition
from tourinv_tui.sweep.parsing import parse_condition
from tourinv_tui.sweep.rows import GRAPH, INDEX

DEFAULT_BUDGET = 100
DEFAULT_COLUMN = "inv_3"
_MOST_BUDGET = 10**9


@dataclass(frozen=True)
class SweepQuestion:
    """What is asked of each graph. With the graph, it settles every cell of the row."""

    columns: tuple[str, ...]
    where: str | None
    budget: int
    seed: int

    @classmethod
    def of(
        cls,
        columns: str | Iterable[str] = (),
        where: str | None = None,
        budget: int = DEFAULT_BUDGET,
        seed: int = 0,
    ) -> "SweepQuestion":
        """The question in a user's words, checked. The condition's columns join the others."""
        typed = columns if isinstance(columns, str) else " ".join(map(str, columns))
        asked = (
            name for name in re.findall(r"[^,\s]+", typed.lower()) if name not in {INDEX, GRAPH}
        )
        names = [column_named(name).name for name in asked]
        condition = parse_condition(where, comparable) if where and where.strip() else None
        names += condition.names if condition else ()
        if type(budget) is not int or not 1 <= budget <= _MOST_BUDGET:
            raise InputError(f"A budget is from 1 to {_MOST_BUDGET:,} turns, not {budget!r}.")
        if type(seed) is not int or seed < 0:
            raise InputError(f"A seed is a whole number from 0 up, not {seed!r}.")
        chosen = tuple(dict.fromkeys(names or [DEFAULT_COLUMN]))
        return cls(chosen, condition.text if condition else None, budget, seed)

    @cached_property
    def condition(self) -> Condition | None:
        return None if self.where is None else parse_condition(self.where, comparable)

    @property
    def k(self) -> SetSize | None:
        """The k of the first inversion number among the columns."""
        return next(filter(None, (column_named(name).k for name in self.columns)), None)

    def seconds_a_row(self, n: int, is_tournament: bool) -> float:
        """Roughly how long one core takes over a graph on n vertices."""
        return 2e-6 + sum(column_named(name).seconds(n, is_tournament) for name in self.columns)


@dataclass(frozen=True)
class SweepSpec:
    """A question, and the collection of which it is asked."""

    source: str
    """A name such as ``all:9``, a path, or ``-``; or what `graphs` are called."""
    question: SweepQuestion
    count: int | None = None
    graphs: Iterable[OrientedGraph] | None = field(default=None, compare=False, repr=False)
    """A program's own collection. It is read once, when the run is created."""

    def __post_init__(self) -> None:
        _ = self.collection

    @cached_property
    def collection(self) -> Collection | None:
        """The named collection; None for a catalogue, which the run copies."""
        return collection_named(self.source, self.count, self.question.seed)

    @property
    def name(self) -> str:
        """What the collection is called."""
        return "standard input" if self.source == "-" else Path(self.source).name or self.source

    @property
    def caveat(self) -> None:
        return None

    def describe(self) -> str:
        where = self.question.where
        asked = ", ".join(self.question.columns) if where is None else f"where {where}"
        return f"sweep · {self.name} · {asked}"

    def to_json(self) -> dict[str, Any]:
        question = self.question
        return {
            "collection": self.source,
            "count": self.count,
            "columns": list(question.columns),
            "where": question.where,
            "budget": question.budget,
            "seed": question.seed,
        }

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "SweepSpec":
        asked = (stored[name] for name in ("columns", "where", "budget", "seed"))
        return cls(stored["collection"], SweepQuestion.of(*asked), stored["count"])

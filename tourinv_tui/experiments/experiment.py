"""What every topic is: a few settings, and findings that fill in as it runs."""

from __future__ import annotations

import csv
import io
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, fields
from fractions import Fraction
from typing import Any, ClassVar, TypeVar

from tourinv_tui.core.orders import Order
from tourinv_tui.core.seeds import random_stream
from tourinv_tui.core.tournament import Tournament, require_tournament
from tourinv_tui.formats.errors import Answerable
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.formats.source import load_source
from tourinv_tui.formats.write import as_text_cell
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.numbers import whole_number
from tourinv_tui.plumbing.plot import Figure

Cell = str | int | float | Fraction
Default = TypeVar("Default", int, str)


@dataclass(frozen=True)
class Findings:
    """What a topic has found: a paragraph, a table, and figures."""

    summary: str
    columns: tuple[str, ...]
    rows: Sequence[tuple[Cell, ...]]
    figures: Mapping[str, Figure] = field(default_factory=dict)
    """By title, the most important first."""
    picture: Sequence[str] = ()
    """Lines of text that stand in for the figures on the command line."""
    source: str | None = None
    """The tournament that the findings are about, if there is just one."""
    details: Mapping[str, Any] = field(default_factory=dict)
    """Further keys of the JSON."""

    def shown_rows(self) -> list[list[str]]:
        return [[_shown(cell) for cell in row] for row in self.rows]

    def to_csv(self) -> str:
        text = io.StringIO()
        writer = csv.writer(text, lineterminator="\n")
        writer.writerow(self.columns)
        writer.writerows(map(_for_spreadsheet, row) for row in self.rows)
        return text.getvalue()

    def to_json(self) -> dict[str, Any]:
        rows = [[str(c) if isinstance(c, Fraction) else c for c in row] for row in self.rows]
        return {"summary": self.summary, "columns": self.columns, "rows": rows, **self.details}


def _shown(cell: Cell) -> str:
    if isinstance(cell, float):
        return f"{cell:.5f}" if abs(cell) < 1 else f"{cell:,.2f}"
    return f"{cell:,}" if isinstance(cell, int) else str(cell)


def _for_spreadsheet(cell: Cell) -> Cell:
    return as_text_cell(cell) if isinstance(cell, str) else cell


def setting(default: Default, help: str, least: int = 0, most: int | None = None) -> Default:
    """Declare a field of an `Experiment`. The form and the command's flags are made from these."""
    return field(default=default, kw_only=True, metadata={"help": help, "range": (least, most)})


def source_setting(default: str, what: str = "The tournament") -> str:
    return field(default=default, metadata={"help": f"{what}: a file, a sample or a generator."})


def seed_setting() -> int:
    return setting(0, "Seeds every random choice.")


@dataclass(frozen=True)
class Experiment(ABC):
    """A topic of Bounds. Its fields are its settings."""

    TITLE: ClassVar[str]
    """What the topic is about."""
    PLACE: ClassVar[str]
    """Where the paper treats it."""
    READS_RUNS: ClassVar[bool] = False
    """Whether the findings depend on the user's runs, and so may change at any time."""

    def __post_init__(self) -> None:
        for entry in fields(self):
            if isinstance(entry.default, int):
                typed = str(getattr(self, entry.name))
                number = whole_number(typed, entry.name, *entry.metadata["range"])
                object.__setattr__(self, entry.name, number)
            elif not isinstance(getattr(self, entry.name), str):
                raise InputError(f"{entry.name} is a text, such as {entry.default!r}.")

    @abstractmethod
    def run(self, control: Control) -> Iterator[Findings]:
        """Yield findings as they fill in. The last are complete."""


def tournament_of(source: str, seed: int, control: Control) -> Tournament:
    """Load a source, which must be one tournament with an arc between every two vertices."""
    way_out = "Save one tournament of it first, with `tourinv convert` or with e on Explore."
    try:
        loaded = load_source(source, ReadOptions(seed=seed), control)
    except Answerable as doubt:
        raise InputError(f"{doubt.cause} {way_out}") from doubt
    if loaded.many:
        raise InputError(f"{source} holds several tournaments. {way_out}")
    return require_tournament(loaded.graph, "This topic")


def random_orders(n: int, count: int, seed: int, control: Control) -> Iterator[Order]:
    generator = random_stream(seed, "orders")
    for done in range(count):
        if done % max(count // 200, 1) == 0:
            control.checkpoint("Trying random orders", done / count)
        yield tuple(generator.permutation(n).tolist())

"""A sweep at one moment, and what is said of it."""

from dataclasses import dataclass
from functools import partial
from typing import Any, ClassVar

from tourinv_tui.plumbing.plot import Bar, BarRow, Plot, Series
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.snapshot import Snapshot, State
from tourinv_tui.runs.table import RunTable
from tourinv_tui.runs.views import Display, Room, RunView, Term
from tourinv_tui.runs.wording import abbreviated
from tourinv_tui.sweep.cells import value_text
from tourinv_tui.sweep.columns import column_named
from tourinv_tui.sweep.contents import Contents
from tourinv_tui.sweep.spec import SweepSpec
from tourinv_tui.sweep.summary import SweepSummary
from tourinv_tui.sweep.totals import SweepTotals

_MOST_FAULTS_SHOWN = 5
_MOST_VALUES_SHOWN = 12
_MOST_LABELLED_BARS = 8
_TERMS = (
    Term("inversion", "Reversing every arc inside a set of vertices."),
    Term("up to isomorphism", "Tournaments that differ only in their labels count once."),
    Term("complete", "The collection is proven to hold every tournament of its kind."),
    Term(
        "undecided",
        "A cell that its budget did not settle holds two proven bounds, such as 7..9. A row that "
        "this leaves in doubt counts neither as a match nor as a miss.",
    ),
)


@dataclass(frozen=True)
class SweepSnapshot(Snapshot):
    """A sweep at one moment."""

    NOUN: ClassVar[str] = "sweep"

    spec: SweepSpec
    contents: Contents
    totals: SweepTotals
    chunk_size: int
    disk_warning: str
    fingerprint: str

    @property
    def _sentences(self) -> SweepSummary:
        return SweepSummary(self.spec, self.contents, self.totals)

    @property
    def done(self) -> int:
        return self.totals.done

    @property
    def total(self) -> int:
        return self.contents.total

    @property
    def proven(self) -> bool:
        return self.is_complete and not self.totals.undecided

    @property
    def is_complete(self) -> bool:
        """Whether it has covered every tournament of a kind, up to isomorphism."""
        return self.contents.is_complete and self.done == self.total

    @property
    def summary(self) -> str:
        return f"{self.headline} {self.consequence}"

    @property
    def coverage(self) -> str:
        return f"{self.done:,} of {counted(self.total, self.contents.noun)}"

    @property
    def figure(self) -> str:
        return self._sentences.figure

    @property
    def headline(self) -> str:
        return self._sentences.headline

    @property
    def consequence(self) -> str:
        return self._sentences.scope

    @property
    def about(self) -> str:
        return " ".join(f"{name} is {meaning}." for name, meaning in self._meanings.items())

    @property
    def terms(self) -> tuple[Term, ...]:
        return _TERMS

    @property
    def _meanings(self) -> dict[str, str]:
        return {name: column_named(name).meaning for name in self.spec.question.columns}

    @property
    def warnings(self) -> tuple[str, ...]:
        lines = [f"Left out. {fault}" for _, fault in self.contents.faults[:_MOST_FAULTS_SHOWN]]
        if more := self.contents.damaged - len(lines):
            lines.append(f"Left out: {counted(more, 'more damaged line')}.")
        return (*lines, *filter(None, [self.disk_warning * (self.state is not State.DONE)]))

    @property
    def table(self) -> RunTable:
        question, totals = self.spec.question, self.totals
        title = counted(totals.matched, self.contents.noun)
        title += f" (and {totals.undecided:,} undecided)" * bool(totals.undecided)
        title += "" if question.where is None else f" with {question.where}"
        count = totals.matched + totals.undecided
        return RunTable(title, count, k=question.k, meanings=self._meanings)

    @property
    def breakdown(self) -> list[tuple[str, ...]]:
        rows = []
        for name in self.spec.question.columns:
            counts = self.totals.counts_of(name) or {}
            if 1 < len(counts) <= _MOST_VALUES_SHOWN:
                rows += [(f"{name} = {value_text(v)}", f"{count:,}") for v, count in counts.items()]
        return [("Value", f"{self.contents.noun.capitalize()}s"), *rows] if rows else []

    @property
    def views(self) -> tuple[RunView, ...]:
        columns = (column_named(name) for name in self.spec.question.columns)
        return tuple(
            RunView(c.name, partial(_bars, c.name), seconds=4) for c in columns if c.is_number
        )

    def to_json(self) -> dict[str, Any]:
        totals, counts = self.totals, map(self.totals.counts_of, self.spec.question.columns)
        return super().to_json() | {
            "matched": totals.matched,
            "undecided": totals.undecided,
            "unsettled": totals.unsettled,
            "counts": {
                name: some and {value_text(value): count for value, count in some.items()}
                for name, some in zip(self.spec.question.columns, counts, strict=True)
            },
            "complete": self.is_complete,
            "damaged": self.contents.damaged,
            "damaged_lines": [{"line": at, "fault": fault} for at, fault in self.contents.faults],
            "summary": self.summary,
        }


def _bars(name: str, run: SweepSnapshot, _: Room) -> Display:
    counts = run.totals.counts_of(name)
    exact = {value: count for value, count in (counts or {}).items() if isinstance(value, int)}
    if not exact:
        return Display(Plot(empty="Too many values." if counts is None else "No value to show."))
    caption = f"How many rows have each value of {name}."
    if len(exact) <= _MOST_LABELLED_BARS:
        bars = [Bar(f"{value:,}", count, top=_height(count)) for value, count in exact.items()]
        return Display(BarRow(bars), [caption])
    series = Series("rows", list(exact), list(exact.values()), "bars")
    return Display(Plot([series], from_zero=True), [caption])


def _height(count: int) -> str:
    return f"{count:,}" if count < 10**4 else abbreviated(count)

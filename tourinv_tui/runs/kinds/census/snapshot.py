"""A census at one moment, and what is said of it."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar

from tourinv_tui.census.extremal import Extremes
from tourinv_tui.census.spec import CensusSpec
from tourinv_tui.core.paper import lower_constant
from tourinv_tui.decycle.sizes import ANY, inv_name
from tourinv_tui.plumbing.plot import Bar, BarRow, Plot
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.snapshot import Snapshot, State
from tourinv_tui.runs.table import RunTable
from tourinv_tui.runs.views import Display, Room, RunView, Term, portrait
from tourinv_tui.sweep.describe import block_of_bits

_TERMS = (
    Term("inversion", "reversing every arc inside a set of vertices.", "question"),
    Term("transitive", "with no directed cycle: the vertices can be ranked.", "question"),
    Term("extremal", "needing the most inversions of all tournaments of its size.", "maximum"),
    Term("score, regular", "how many others a vertex beats; with equal scores.", "maximum"),
)


@dataclass(frozen=True)
class CensusSnapshot(Snapshot):
    """A census at one moment."""

    NOUN: ClassVar[str] = "census"

    spec: CensusSpec
    fingerprint: str
    counts: tuple[int, ...]
    """How many tournaments have inv_k = 0, 1, 2, … Until the run is done, the last may grow."""
    searched: int
    """How many tournaments have had all their inversions tried."""
    extremes: Extremes | None
    stored_rows: int
    """How many extremal tournaments are in the store's table. Before its version 3, none were."""

    @property
    def done(self) -> int:
        return sum(self.counts)

    @property
    def total(self) -> int:
        return self.spec.total

    @property
    def share(self) -> float:
        return 1.0 if self.proven else self.searched / self.total

    @property
    def seconds_left(self) -> float | None:
        return (self.total - self.searched) / self.rate if self.rate else None

    @property
    def proven(self) -> bool:
        return self.state is State.DONE and self.done == self.total

    @property
    def maximum(self) -> int | None:
        """inv_k(n), once the run is done."""
        return len(self.counts) - 1 if self.proven else None

    @property
    def worst(self) -> tuple[str, ...]:
        """Bit strings of the most regular tournaments that attain the maximum, 1,000 at most."""
        return tuple(entry.bits for entry in self.extremes.listed) if self.extremes else ()

    @property
    def is_cut_short(self) -> bool:
        """Whether more tournaments attain the maximum than `worst` lists."""
        return bool(self.worst) and len(self.worst) < self.counts[-1]

    @cached_property
    def table(self) -> RunTable:
        k, value = self.spec.k, len(self.counts) - 1
        if not (self.worst or self.stored_rows):
            why = "They are known at the end."
            return RunTable("The tournaments that need the most inversions", 0, why)
        title = f"{counted(self.counts[-1], 'tournament')} with {inv_name(k)} = {value}"
        if self.stored_rows or not self.proven:
            return RunTable(title, self.stored_rows, k=k)
        note = (
            f"Cut short: an earlier tourinv kept only the {len(self.worst):,} most regular. "
            "Take the census again to list them all."
        )
        held = block_of_bits(self.worst, {inv_name(k): value})
        return RunTable(title, len(self.worst), note * self.is_cut_short, k, held=held)

    @property
    def figure(self) -> str:
        name = f"{inv_name(self.spec.k)}({self.spec.n})"
        return f"{name} {'=' if self.proven else '≥'} {len(self.counts) - 1}" * bool(self.counts)

    @property
    def headline(self) -> str:
        if not self.counts:
            return "No value yet"
        return f"{self.figure} {'(exact)' if self.proven else 'so far'}"

    @property
    def consequence(self) -> str:
        if not self.proven:
            return "The maximum is not known until every tournament is found."
        return f"The counts add up to {self.total:,}, the known number of tournaments."

    @property
    def about(self) -> str:
        n, k = self.spec.n, self.spec.k
        size = "any size" if k == ANY else f"at most {k} vertices"
        return (
            f"{inv_name(k)} of a tournament is the fewest inversions, of sets of {size}, that make "
            f"it transitive. {inv_name(k)}({n}) is the most that any on {n} vertices needs."
        )

    @property
    def terms(self) -> tuple[Term, ...]:
        return _TERMS

    @property
    def economy(self) -> str:
        return (
            "No LP or solver is needed: the census works outwards from the transitive tournament, "
            "one inversion at a time."
        )

    @property
    def views(self) -> tuple[RunView, ...]:
        return _VIEWS

    @property
    def effort(self) -> tuple[str, ...]:
        return (f"{counted(len(self.spec.sets), 'set')} tried on each of {self.searched:,}",)

    @property
    def comparisons(self) -> tuple[str, ...]:
        n, k, lines = self.spec.n, self.spec.k, []
        if k != ANY and k < n:
            constant = lower_constant(k)
            lines.append(
                f"The paper's n²/{constant.denominator} is {float(constant * n * n):.2f} here; "
                "it is asymptotic, and bounds nothing at this n."
            )
        if self.extremes:
            lines.append(
                f"Scores of the extremal tournaments: variance {self.extremes.score_variance:.2f} "
                f"(random: {(n - 1) / 4:.2f}); {self.extremes.regular:,} as regular as can be."
            )
        return tuple(lines)

    @property
    def breakdown(self) -> list[tuple[str, ...]]:
        rows = [(str(value), f"{count:,}") for value, count in enumerate(self.counts)]
        return [(inv_name(self.spec.k), "Tournaments"), *rows] if rows else []

    def to_json(self) -> dict[str, Any]:
        listed = self.extremes.listed if self.extremes else ()
        return super().to_json() | {
            "worst": list(self.worst),
            "counts": list(self.counts),
            "maximum": self.maximum,
            "worst_cut_short": self.is_cut_short,
            "worst_sets": [entry.sets for entry in listed],
            "regular": self.extremes and self.extremes.regular,
            "score_variance": self.extremes and self.extremes.score_variance,
        }


def _counts(run: CensusSnapshot, _room: Room) -> Display:
    if not run.counts:
        return Display(Plot(empty="No tournament is found yet."))
    bars = [Bar(str(value), count, top=f"{count:,}") for value, count in enumerate(run.counts)]
    name = inv_name(run.spec.k)
    caption = f"How many tournaments on {run.spec.n} vertices need 0, 1, 2, … inversions."
    figure = BarRow(bars, chosen=run.maximum)
    return Display(figure, [caption], f"tournaments, by {name}")


def _extremal(run: CensusSnapshot, _room: Room) -> Display:
    if not run.worst:
        return Display(Plot(empty="They are known at the end."))
    return portrait(run.worst[0], f"The most regular one that needs {len(run.counts) - 1}")


_VIEWS = RunView("Counts", _counts), RunView("Extremal", _extremal)

"""What all ζ runs have in common: a lowest value, which in the end gives a constant."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any, ClassVar

from tourinv_tui.core.paper import (
    CONJECTURED_CONSTANT,
    TABLE_2_ZETA,
    THEOREM_1_3_CONSTANT,
    constant_from_zeta,
)
from tourinv_tui.plumbing.plot import Plot
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.snapshot import Snapshot, State
from tourinv_tui.runs.table import RunTable
from tourinv_tui.runs.views import Display, Room, RunView, Term, portrait
from tourinv_tui.runs.wording import brief, decimal, with_decimal
from tourinv_tui.sweep.describe import block_of_bits
from tourinv_tui.zeta.proof.record import record_constant
from tourinv_tui.zeta.result import ChunkResult
from tourinv_tui.zeta.spec import Spec

UNREACHED_Q = 7
"""The one row of Table 2 that Algorithm 1 does not reach with all trials."""
MISPRINT = "The likely cause is a typo in the author's program. Theorem 1.3 uses q = 9 alone."
ZETA_TERMS = (
    Term(
        "triangle",
        "three arcs a→b, b→c, a→c that all point right. One inversion turns all three.",
        "price",
    ),
    Term(
        "ζ",
        "the least ζ(Q) of all tournaments Q on q vertices: what every q vertices can be relied "
        "on to hold.",
        "worst",
    ),
    Term(
        "c",
        "1/8 − ζ/(2q(q−1)). For large n, at most about c·n² inversions of 3 vertices make any "
        "tournament transitive; lower is better. o(1) vanishes as n grows.",
        "constant",
    ),
)
POSITION = Term(
    "position",
    "one of p places, left to right, where a vertex may stand. The product bound packs triangles "
    "for all placings at once, and ζ(Q) is their weight divided by p(p−1).",
    "beyond",
)


@dataclass(frozen=True)
class ZetaSnapshot(Snapshot):
    """A ζ run at one moment, whatever its method."""

    NOUN: ClassVar[str] = "zeta"

    spec: Spec
    result: ChunkResult
    """All that has been recorded, merged."""

    @property
    def lowest_so_far(self) -> Fraction | None:
        """The lowest value met. It is not a bound: the work that remains may find a lower one."""
        return self.result.lowest

    @property
    def zeta(self) -> Fraction | None:
        """The result, once the run is done."""
        covered = self.state is State.DONE and self.done == self.total
        return self.result.lowest if covered else None

    @property
    def rounded_down(self) -> bool:
        """Whether the value is a proven lower one, not known to be exact."""
        return self.result.rounded_down

    @property
    def worst(self) -> tuple[str, ...]:
        """Bit strings of the tournaments known to attain `lowest_so_far`."""
        return self.result.worst

    @property
    def worst_title(self) -> str:
        so_far = " so far" * (self.zeta is None)
        return f"{counted(len(self.worst), 'tournament')} with the least ζ(Q){so_far}"

    @cached_property
    def table(self) -> RunTable:
        name = "zeta_at_least" if self.rounded_down else "zeta"
        return RunTable(
            self.worst_title,
            len(self.worst),
            "" if self.worst else "None is known yet.",
            packing=self.spec,
            held=block_of_bits(self.worst, {name: str(self.lowest_so_far)}) if self.worst else None,
            meanings={name: "ζ(Q): how well triangles pack into the arcs that point right"},
        )

    @property
    def complete(self) -> bool:
        """Whether the run is about all tournaments on q vertices."""
        return True

    @property
    def constant(self) -> Fraction | None:
        """The proven c of inv_3(n) ≤ (c + o(1))·n², once the run is done."""
        return self._constant_of(self.zeta)

    @property
    def provisional_constant(self) -> Fraction | None:
        """The c that follows if the lowest value so far stays the lowest."""
        return self._constant_of(self.lowest_so_far)

    def _constant_of(self, zeta: Fraction | None) -> Fraction | None:
        return None if zeta is None or not self.complete else constant_from_zeta(zeta, self.spec.q)

    @property
    def proven(self) -> bool:
        return self.constant is not None

    @property
    def figure(self) -> str:
        if self.zeta is None:
            return "" if self.lowest_so_far is None else f"{brief(self.lowest_so_far)} so far"
        if not self.complete:
            return f"{brief(self.zeta)} in the file"
        return f"ζ {'≥' if self.rounded_down else '='} {brief(self.zeta)}"

    @property
    def headline(self) -> str:
        if self.zeta is None:
            lowest = self.lowest_so_far
            return (
                f"Lowest so far: ζ(Q) = {with_decimal(lowest)}"
                if lowest is not None
                else "No value yet"
            )
        standing = "proven, rounded down" if self.rounded_down else "exact"
        if not (self.rounded_down or self.spec.positions):
            standing += " for the families tried"
        if not self.complete:
            return f"Minimum over the file: {with_decimal(self.zeta)} ({standing})"
        return f"ζ {'≥' if self.rounded_down else '='} {with_decimal(self.zeta)} ({standing})"

    @property
    def consequence(self) -> str:
        if self.constant is not None:
            return f"So inv_3(n) ≤ (c + o(1))·n² with c = {with_decimal(self.constant, up=True)}"
        if not self.complete:
            return "The file is not shown to hold every tournament, so it gives no constant."
        if self.provisional_constant is None:
            return "Nothing is proven until the run is done."
        constant = decimal(self.provisional_constant, up=True)
        return f"Nothing is proven yet. It would bound inv_3(n) by about {constant}·n²."

    @property
    def why_least(self) -> str:
        """What ζ is, given ζ(Q), and what it has to do with inversions."""
        q = self.spec.q
        return (
            f"ζ is the least ζ(Q), since any {q} vertices of a large tournament may "
            f"form the worst Q. Each triangle saves inversions: c = 1/8 − ζ/{2 * q * (q - 1)}."
        )

    @property
    def comparisons(self) -> tuple[str, ...]:
        known = (
            f"The best c: {decimal(THEOREM_1_3_CONSTANT, up=True)} in the paper, "
            f"{decimal(record_constant(), up=True)} by tourinv (not peer-reviewed). "
            f"Conjectured: {CONJECTURED_CONSTANT} ≈ {decimal(CONJECTURED_CONSTANT)}."
        )
        if (quoted := TABLE_2_ZETA.get(self.spec.q)) is None:
            return (known,)
        constant = decimal(constant_from_zeta(quoted, self.spec.q), up=True)
        table = f"The paper's Table 2: ζ = {with_decimal(quoted)}, c ≈ {constant}"
        return table, known

    @property
    def warnings(self) -> tuple[str, ...]:
        return (self.shortfall,) if self.shortfall and self.state is not State.RUNNING else ()

    @property
    def shortfall(self) -> str | None:
        """Why the run's value is below the paper's Table 2, and what to do; None if it is not."""
        spec, lowest = self.spec, self.lowest_so_far
        if lowest is None or lowest >= TABLE_2_ZETA.get(spec.q, 0):
            return None
        start = f"tourinv zeta start -q {spec.q}"
        if spec.positions is not None:
            cause = "Few positions give a weaker bound"
            advice = f"Use more: {start} --method {spec.method} --positions {2 * spec.q}"
        elif (spec.method, spec.q) == ("paper", UNREACHED_Q):
            quoted = TABLE_2_ZETA[spec.q]
            return f"Below the paper's Table 2: no trial reaches its {quoted}. {MISPRINT}"
        elif spec.trials != "all":
            cause = "The families tried missed the best one for some tournament; both values hold"
            advice = f"Try them all: {start} --trials all"
        else:
            return "Below Table 2, although every family was tried. Export the run and verify it."
        return f"Below Table 2. {cause}. {advice}"

    @property
    def plain_result(self) -> tuple[str, ...]:
        if self.zeta is None:
            return () if self.lowest_so_far is None else (f"lowest so far {self.lowest_so_far}",)
        parts = [
            f"{'zeta' if self.complete else 'minimum of the file'} {self.zeta}",
            self.rounded_down and "rounded down",
            self.complete and f"constant {self.constant}",
            self.complete and self.spec.caveat,
        ]
        return tuple(part for part in parts if part)

    def to_json(self) -> dict[str, Any]:
        return super().to_json() | {
            "worst": list(self.worst),
            "complete": self.complete,
            "zeta": _exact(self.zeta),
            "constant": _exact(self.constant),
            "lowest_so_far": _exact(self.lowest_so_far),
            "rounded_down": self.rounded_down,
            "table_2_zeta": _exact(TABLE_2_ZETA.get(self.spec.q)),
            "shortfall": self.shortfall,
            "caveat": self.spec.caveat,
        }


def _worst(run: ZetaSnapshot, _room: Room) -> Display:
    if not run.worst:
        return Display(Plot(empty="None is known yet."))
    return portrait(run.worst[0], "A worst Q" if run.zeta is not None else "The worst Q so far")


WORST = RunView("Worst", _worst)


def _exact(value: Fraction | None) -> str | None:
    return None if value is None else str(value)

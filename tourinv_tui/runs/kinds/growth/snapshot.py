"""A run of the method `grow` at one moment, and what is said and shown of it."""

import math
from dataclasses import dataclass
from typing import Any

from tourinv_tui.plumbing.table import ResultTable
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.kinds.zeta import POSITION, WORST, ZETA_TERMS, ZetaSnapshot
from tourinv_tui.runs.views import Display, Room, RunView, Term, Toned, ViewLine, height_of
from tourinv_tui.runs.wording import brief, decimal, with_decimal
from tourinv_tui.zeta import estimate
from tourinv_tui.zeta.growth.floors import FIRST_SIZE
from tourinv_tui.zeta.growth.levels import Level
from tourinv_tui.zeta.proof.verify import number_of_tournaments

_SHORTEST_BAR = 6
_TERMS = (
    Term(
        "floor",
        "a target, at each size, for how well triangles pack. At q vertices it is the ζ to be "
        "proven, just under that of the worst tournament known.",
        "beyond/2",
    ),
    Term("poor", "not shown to reach the floor for its size.", "beyond/2"),
    Term(
        "tried",
        "packed by itself, as the smaller tournaments in it leave it in doubt. A tournament and "
        "its reverse count as one.",
        "beyond/2",
    ),
)


@dataclass(frozen=True)
class GrowthSnapshot(ZetaSnapshot):
    """A `grow` run at one moment. Its `done` and `total` count sizes, not tournaments."""

    fingerprint: str
    levels: tuple[Level, ...]
    """The sizes that are finished."""
    present: Level
    """The next size, so far."""
    trying: int
    """How many tournaments of that size need a packing; 0 until that is known."""
    pace: float | None
    """How much of its `estimate.Workload` it has lately done in a second, compiling aside."""

    @property
    def done(self) -> int:
        return len(self.levels)

    @property
    def total(self) -> int:
        return self.spec.q - FIRST_SIZE

    @property
    def coverage(self) -> str:
        return f"{self.done} of {counted(self.total, 'size')}"

    @property
    def _packings(self) -> int:
        return self.result.count + self.present.tried

    @property
    def _workload(self) -> estimate.Workload:
        return estimate.workload(self.spec, self.levels, self.trying, self.present.tried)

    @property
    def share(self) -> float:
        done, left = self._workload
        return 1.0 if self.done == self.total else min(done / (done + left), 0.99)

    @property
    def seconds_left(self) -> float | None:
        return self._workload.left / self.pace if self.rate and self.pace else None

    @property
    def worst_title(self) -> str:
        return "The worst tournament known"

    @property
    def figure(self) -> str:
        floor = self.lowest_so_far
        return f"floor {brief(floor)}" if floor and self.zeta is None else super().figure

    @property
    def headline(self) -> str:
        if (floor := self.lowest_so_far) and self.zeta is None:
            return f"The floor, still to be proven: ζ ≥ {with_decimal(floor)}"
        return super().headline

    @property
    def about(self) -> str:
        return (
            f"For a tournament Q on {self.spec.q} vertices, ζ(Q) measures how well triangles pack "
            f"into the arcs that point right, as the vertices move over {self.spec.p} positions in "
            f"a row. {self.why_least} The run sets a floor for ζ(Q), and counts the tournaments "
            "that may fall below it, size by size."
        )

    @property
    def terms(self) -> tuple[Term, ...]:
        triangle, *rest = ZETA_TERMS
        return triangle, POSITION, *rest, *_TERMS

    @property
    def effort(self) -> tuple[str, ...]:
        return "0 LPs solved", f"{counted(self._packings, 'packing')} checked in integers"

    @property
    def economy(self) -> str:
        return (
            "No LP is needed: an LP finds the best packing of triangles, and any packing that "
            "reaches the floor will do."
        )

    @property
    def views(self) -> tuple[RunView, ...]:
        return _SIZES, WORST

    @property
    def sizes(self) -> tuple[Level, ...]:
        """The finished sizes, and the present one if it has begun."""
        return (*self.levels, self.present) if self.present.tried else self.levels

    @property
    def breakdown(self) -> list[tuple[str, ...]]:
        rows = [tuple(f"{number:,}" for number in level) for level in self.sizes]
        return [("Vertices", "Tried", "Poor (under the floor)"), *rows] if rows else []

    def to_json(self) -> dict[str, Any]:
        return super().to_json() | {"levels": [level._asdict() for level in self.levels]}


def _sizes(run: GrowthSnapshot, room: Room) -> Display:
    q = run.spec.q
    how: ViewLine = [
        "The run counts ",
        Toned("poor", "amber"),
        " tournaments: those not shown to hold enough triangles (the floor for their size). Each "
        "contains a smaller poor one, so the run need try only those, with a vertex added.",
    ]
    if run.zeta is None:
        end = Toned(f"If no tournament on {q} vertices is poor, the ζ above is proven.", "strong")
    elif run.levels[-1].poor:
        end = Toned(f"Some on {q} vertices stayed poor, so ζ was lowered to fit them.", "strong")
    else:
        end = Toned(
            f"No tournament on {q} vertices is poor, so ζ ≥ {decimal(run.zeta)} is proven.", "good"
        )
    taken = 1 + sum(height_of(line, room.width) for line in (how, end))
    sizes = run.sizes[-max(room.height - taken, 1) :]
    return Display(
        lines=[how, *_size_lines(sizes, room.width), end],
        remark="█ poor ░ tried (log scale); one and its reverse count once",
    )


def _size_lines(sizes: tuple[Level, ...], width: int) -> list[ViewLine]:
    """A table of the sizes, each with a bar if there is room."""
    rows = [(n, _rounded(int(number_of_tournaments(n))), tried, poor) for n, tried, poor in sizes]
    headings, *texts = ResultTable(("Vertices", "Tournaments", "Tried", "Poor"), rows, ">>").lines()
    room = width - len(headings) - 2
    scale = (room >= _SHORTEST_BAR) * room / math.log(max((s.tried for s in sizes), default=0) + 2)
    lines: list[ViewLine] = [Toned(headings, "faint")]
    for text, level in zip(texts, sizes, strict=True):
        tried, poor = (round(scale * math.log(count + 1)) for count in (level.tried, level.poor))
        lines.append([f"{text} ", Toned("█" * poor, "amber"), Toned("░" * (tried - poor), "faint")])
    return lines


def _rounded(count: int) -> str:
    return f"{count:,}" if count < 10**9 else f"{count:.1e}".replace("e+", "·10^")


_SIZES = RunView("Sizes", _sizes)

"""The views of one run, as figures and lines. Plain functions, with no widget and no clock."""

import math
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, NamedTuple

from textual.content import Content

from tourinv_tui.core.paper import constant_from_zeta
from tourinv_tui.core.structure import structure_of
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.experiments.constants import constant_line, constants_by_size
from tourinv_tui.experiments.figures import SIDES, drawing, family_gallery
from tourinv_tui.plumbing.plot import Figure, Gallery, Pin, Plot, Series, Shade
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs import wording
from tourinv_tui.runs.kinds.catalogue import CatalogueSnapshot
from tourinv_tui.runs.kinds.census import CensusSnapshot
from tourinv_tui.runs.kinds.growth import GrowthSnapshot
from tourinv_tui.runs.kinds.table_2 import Table2Snapshot
from tourinv_tui.runs.kinds.zeta import ZetaSnapshot
from tourinv_tui.runs.snapshot import Activity, History, Snapshot, State
from tourinv_tui.ui.runs.summary import plain
from tourinv_tui.zeta.result import BINS_PER_UNIT, Histogram

Place = Literal["top", "left", "middle", "upper-right", "lower-right"]

_SHORTEST_BAR = 6
_LOWEST_CHART = 8


class Subject(NamedTuple):
    """What a view is made from."""

    run: Snapshot
    history: History
    cursor: int
    """Which of the run's worst tournaments is chosen."""
    width: int
    height: int


class Page(NamedTuple):
    """What a view shows: a figure, the lines below it, and a remark for its frame."""

    figure: Figure | None = None
    lines: Sequence[Content] = ()
    remark: str = ""


@dataclass(frozen=True)
class View:
    """One aspect of a run."""

    title: str
    place: Place
    """Where it goes in a large terminal. Views with the same place are tabs."""
    page: Callable[[Subject], Page]
    seconds: float = 0
    """The least time between two drawings, for a figure that costs kilobytes to send."""


def views_of(run: Snapshot) -> list[View]:
    """The views that suit the run's kind, the most telling first."""
    match run:
        case CensusSnapshot():
            own = [View("Counts", "middle", _counts), View("Extremal", "left", worst)]
        case GrowthSnapshot():
            own = [_CONSTANT, _WORST, View("Sizes", "middle", _sizes)]
        case Table2Snapshot():
            own = [View("Table 2", "middle", _table), _CONSTANT, _WORST, _FAMILY, _HISTOGRAM]
        case CatalogueSnapshot() if run.spec.positions is None:
            own = [_CONSTANT, _WORST, _FAMILY, _HISTOGRAM]
        case ZetaSnapshot():
            own = [_CONSTANT, _WORST, _HISTOGRAM]
        case _:
            own = []
    return [*own, *_COMMON]


def _constant(subject: Subject) -> Page:
    run, pins = subject.run, []
    if isinstance(run, ZetaSnapshot) and (constant := run.provisional_constant):
        label = f"this run: {float(constant):.5f}, {'proven' if run.proven else 'provisional'}"
        pins.append(Pin(label, float(constant), "blue", provisional=not run.proven))
    return Page(constant_line(pins, whole=False), remark="c in inv_3(n) ≤ (c + o(1))·n²")


def worst(subject: Subject) -> Page:
    """One of the tournaments that attain the run's figure, ordered to show its structure."""
    run, cursor = subject.run, subject.cursor
    if not run.worst:
        is_census = isinstance(run, CensusSnapshot)
        return Page(Plot(empty="They are known at the end." if is_census else "None yet."))
    tournament = Tournament.from_bits(run.worst[cursor])
    structure = structure_of(tournament)
    legend = dict(SIDES)
    if len(structure.parts) < tournament.n:
        legend[Shade.INNER] = "in a part"
    picture = drawing(tournament, structure.order, inside={Shade.INNER: structure.parts})
    which = f"↑↓ {cursor + 1:,} of {len(run.worst):,}" if len(run.worst) > 1 else "1"
    standing = "listed" if run.state is State.DONE else "so far"
    name = plain(structure.name.capitalize(), "bold")
    return Page(Gallery([picture], legend), [name], f"{which} {standing} · enter explores")


def _family(subject: Subject) -> Page:
    specimen = subject.run.result.recent if isinstance(subject.run, ZetaSnapshot) else None
    if specimen is None:
        return Page(Plot(empty="No tournament is on record yet."))
    count = len(specimen.values)
    caption = (
        f"A recent Q, as Q_L(σ) under the {count} orders of a family. The mean of their LP "
        f"values ν* is {wording.with_decimal(sum(specimen.values) / Fraction(count), 3)}; "
        "the best family gives ζ(Q)."
    )
    return Page(family_gallery(specimen), [plain(caption)])


def _rows(table: Sequence[Sequence[str]]) -> list[Content]:
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    lines = ["  ".join(map(str.rjust, row, widths)) for row in table]
    return [plain(line, "" if index else "dim") for index, line in enumerate(lines)]


def _table(subject: Subject) -> Page:
    run, lines = subject.run, _rows(subject.run.breakdown)
    if not isinstance(run, Table2Snapshot) or subject.height < len(lines) + _LOWEST_CHART:
        return Page(lines=lines)
    ours = [(q, constant_from_zeta(zeta, q)) for q, zeta in run.rows.items() if zeta]
    return Page(constants_by_size(ours), lines, "c, against q")


def _sizes(subject: Subject) -> Page:
    run = subject.run
    if not isinstance(run, GrowthSnapshot) or not run.sizes:
        return Page(Plot(empty="No size is finished yet."))
    headings, *rows = _rows(run.breakdown)
    room = subject.width - headings.cell_length - 2
    scale = room / math.log(max(level.tried for level in run.sizes) + 2)
    for index, level in enumerate(run.sizes if room >= _SHORTEST_BAR else ()):
        tried, poor = (round(scale * math.log(count + 1)) for count in (level.tried, level.poor))
        rows[index] += Content.assemble(
            " ", ("█" * poor, "$warning"), ("░" * (tried - poor), "dim")
        )
    why = f"Only poor tournaments are grown further. None on {run.spec.q} vertices is the proof."
    return Page(lines=[headings, *rows, plain(why, "dim")], remark="█ poor ░ tried, by logarithm")


def _counts(subject: Subject) -> Page:
    run = subject.run
    counts = run.counts if isinstance(run, CensusSnapshot) else ()
    if not counts:
        return Page(Plot(empty="No tournament is found yet."))
    (name, _), *rows = run.breakdown
    bars = Series(f"tournaments, by {name}", range(len(counts)), counts, "bars")
    listed = " · ".join(f"{value}:\u00a0{count}" for value, count in rows)
    return Page(Plot([bars], y_format=wording.abbreviated), [plain(listed)])


def _histogram(subject: Subject) -> Page:
    run = subject.run
    found = run.result.histogram if isinstance(run, ZetaSnapshot) else Histogram()
    series = [
        Series(
            f"{kind}: {wording.abbreviated(sum(bins.values()))}",
            [place / BINS_PER_UNIT for place in bins],
            list(bins.values()),
            "bars",
        )
        for kind, bins in (("filter bounds", found.at_least), ("exact", found.exact))
    ]
    plot = Plot(series, y_format=wording.abbreviated, empty="No chunk is finished yet.")
    return Page(plot, remark="tournaments, by ζ")


def _moment(seconds: float) -> str:
    return wording.clock(seconds) if seconds >= 60 else f"{seconds:.3g}s"


def _rate(subject: Subject) -> Page:
    known = [(s.elapsed, s.rate) for s in subject.history.samples if s.rate is not None]
    is_done = subject.run.state is State.DONE
    plot = Plot(
        [Series("tournaments a second", [x for x, _ in known], [y for _, y in known])],
        x_format=_moment,
        y_format=wording.abbreviated,
        from_zero=True,
        empty="Too short a run to measure." if is_done else "Not measured yet.",
    )
    return Page(plot)


def _workers(subject: Subject) -> Page:
    run = subject.run
    chunks = counted(run.chunks_done, "chunk")
    if isinstance(run, CatalogueSnapshot):
        chunks = f"{run.chunks_done:,} of {counted(run.extent.chunks, 'chunk')}"
    facts = [f"{chunks} recorded", *run.effort]
    facts += [f"Coordinator: pid {run.pid} on {run.host}"] if run.pid else []
    return Page(lines=[*map(plain, facts), *map(_activity, run.activities)])


def _activity(activity: Activity) -> Content:
    headway = f": {activity.headway}" if activity.headway else ""
    return plain(f"{activity.worker}  ", "dim") + plain(activity.doing + headway)


def _log(subject: Subject) -> Page:
    """The run's log, the latest line first."""
    lines, day = [], None
    for moment, text in reversed(subject.history.log):
        local = time.localtime(moment)
        if day != (day := time.strftime("%Y-%m-%d", local)):
            lines.append(plain(day, "dim"))
        lines.append(plain(time.strftime("%H:%M:%S ", local), "dim") + plain(text))
    return Page(lines=lines)


_CONSTANT = View("Constant", "top", _constant)
_WORST = View("Worst", "left", worst)
_FAMILY = View("Family", "middle", _family, seconds=12)
_HISTOGRAM = View("Histogram", "middle", _histogram, seconds=4)
_COMMON = (
    View("Rate", "upper-right", _rate, seconds=4),
    View("Workers", "lower-right", _workers),
    View("Log", "lower-right", _log),
)

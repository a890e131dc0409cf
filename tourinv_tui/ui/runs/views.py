"""From snapshots to what each panel shows. Plain functions, with no widget and no clock."""

import time
from collections.abc import Mapping, Sequence

from textual.content import Content

from tourinv_tui.core.paper import TABLE_2_ZETA
from tourinv_tui.plumbing.plot import Plot, Series
from tourinv_tui.plumbing.text import counted, printable
from tourinv_tui.runs import wording
from tourinv_tui.runs.kinds.catalogue import CatalogueSnapshot
from tourinv_tui.runs.kinds.zeta import ZetaSnapshot
from tourinv_tui.runs.snapshot import Activity, History, Snapshot, State, Unreadable
from tourinv_tui.zeta.result import BINS_PER_UNIT, Histogram

Run = Snapshot | Unreadable

MOST_WORST = 200

_STATE_STYLES: Mapping[str, str] = {
    State.RUNNING: "$primary",
    State.PAUSED: "$warning",
    State.INTERRUPTED: "$warning",
    State.STOPPED: "dim",
    State.FAILED: "$error",
    State.DONE: "$success",
}
_LEAST_WIDTHS = (3, 11, 4, 7, 15, 0)  # Room to grow, so that the columns seldom shift.


def _plain(text: str, style: str = "") -> Content:
    return Content.styled(printable(text), style)


def table(runs: Sequence[Run]) -> tuple[Content, list[Content]]:
    """The headings, and a line for each run."""
    rows = [wording.TABLE_HEADINGS] + [
        wording.table_row(run) if isinstance(run, Snapshot) else (run.id, "unreadable", *[""] * 4)
        for run in runs
    ]
    widths = [
        max(least, *map(len, column))
        for least, column in zip(_LEAST_WIDTHS, zip(*rows, strict=True), strict=True)
    ]
    headings, *padded = [list(map(str.ljust, row, [*widths[:-1], 0])) for row in rows]
    lines = [
        Content.assemble(
            f"{run_id} ",
            (state, _STATE_STYLES.get(state.strip(), "$error")),
            _plain(" " + "  ".join(rest)),
        )
        for run_id, state, *rest in padded
    ]
    return Content(f"  {headings[0]} {headings[1]} {'  '.join(headings[2:])}"), lines


def summary(run: Run, width: int) -> list[Content]:
    if isinstance(run, Unreadable):
        return [_plain(run.message, "$error")]
    lines = [_progress(run, width), _plain(wording.pace(run))]
    if run.state not in {State.RUNNING, State.DONE}:
        lines[1] = _plain(f"{run.state.capitalize()}; r resumes it · ") + lines[1]
    if run.message:
        lines.append(_plain(run.message, "$error" if run.state is State.FAILED else "$warning"))
    lines += [
        _plain(run.headline, "bold"),
        _plain(run.consequence, "bold $success" if run.proven else ""),
        *([_plain(run.spec.caveat, "$warning")] if run.spec.caveat else []),
        *(_plain(line, "dim") for line in run.comparisons),
    ]
    return lines


def _progress(run: Snapshot, width: int) -> Content:
    longest = len(f" 100% {run.total:,} of {run.total:,} tournaments")
    cells = max(width - longest, 10)
    filled = int(cells * run.share)
    return Content.assemble(
        ("█" * filled, _STATE_STYLES[run.state]),
        ("·" * (cells - filled), "dim"),
        (f" {wording.percent(run):>4} ", "bold"),
        run.coverage,
    )


def worst(run: Snapshot) -> list[Content]:
    return [Content(bits) for bits in run.worst[:MOST_WORST]]


def worst_caption(run: Snapshot) -> str:
    count = len(run.worst)
    listed = f"{MOST_WORST} of {count:,}" if count > MOST_WORST else f"{count:,}"
    return (
        f"{listed} {'in all' if run.state is State.DONE else 'so far'} · enter explores"
        if count
        else ""
    )


def workers(run: Snapshot) -> list[Content]:
    chunks = counted(run.chunks_done, "chunk")
    if isinstance(run, CatalogueSnapshot):
        chunks = f"{run.chunks_done:,} of {counted(run.extent.chunks, 'chunk')}"
    return [
        _plain(f"{chunks} recorded"),
        *map(_plain, run.effort),
        *([_plain(f"Coordinator: pid {run.pid} on {run.host}")] if run.pid else []),
        *map(_activity, run.activities),
    ]


def _activity(activity: Activity) -> Content:
    headway = f": {activity.headway}" if activity.headway else ""
    return _plain(f"{activity.worker}  ", "dim") + _plain(activity.doing + headway)


def log(history: History) -> list[Content]:
    lines, day = [], None
    for moment, text in history.log:
        local = time.localtime(moment)
        if day != (day := time.strftime("%Y-%m-%d", local)):
            lines.append(_plain(day, "dim"))
        lines.append(_plain(time.strftime("%H:%M:%S ", local), "dim") + _plain(text))
    return lines


def _moment(seconds: float) -> str:
    return wording.clock(seconds) if seconds >= 60 else f"{seconds:.3g}s"


def lowest_plot(run: Snapshot, history: History) -> Plot:
    xs: list[float] = []
    ys: list[float] = []
    for sample in history.samples:
        if sample.lowest is None:
            continue
        # The value falls in steps, so the line must not slope.
        levels = [ys[-1], sample.lowest] if ys and ys[-1] != sample.lowest else [sample.lowest]
        xs += [sample.elapsed] * len(levels)
        ys += levels
    quoted = TABLE_2_ZETA.get(run.spec.q) if isinstance(run, ZetaSnapshot) else None
    return Plot(
        [Series("lowest so far", xs, ys)],
        levels={} if quoted is None else {f"Table 2: {quoted}": float(quoted)},
        x_format=_moment,
        y_format="{:.4g}".format,
        empty="No value yet.",
    )


def rate_plot(run: Snapshot, history: History) -> Plot:
    known = [(sample.elapsed, sample.rate) for sample in history.samples if sample.rate is not None]
    return Plot(
        [Series("tournaments a second", [x for x, _ in known], [y for _, y in known])],
        x_format=_moment,
        y_format=wording.abbreviated,
        from_zero=True,
        empty="Too short a run to measure." if run.state is State.DONE else "Not measured yet.",
    )


def histogram_plot(run: Snapshot, _history: History) -> Plot:
    histogram = run.result.histogram if isinstance(run, CatalogueSnapshot) else Histogram()
    kinds = {"screen bounds": histogram.at_least, "exact": histogram.exact}
    series = [
        Series(
            f"{kind}: {wording.abbreviated(sum(bins.values()))}",
            [place / BINS_PER_UNIT for place in bins],
            list(bins.values()),
            "bars",
        )
        for kind, bins in kinds.items()
    ]
    return Plot(series, y_format=wording.abbreviated, empty="No chunk is finished yet.")

"""The views that every run has, and a view's lines as Textual draws them."""

import time
from collections.abc import Mapping
from functools import partial

from textual.content import Content

from tourinv_tui.plumbing.plot import Plot, Series
from tourinv_tui.plumbing.text import counted, printable
from tourinv_tui.runs import wording
from tourinv_tui.runs.snapshot import Activity, RunHistory, Snapshot, State
from tourinv_tui.runs.views import Display, Room, RunView, Tone, Toned, ViewLine, columns_of

_STYLES: Mapping[Tone, str] = {
    "plain": "",
    "strong": "bold",
    "faint": "dim",
    "good": "bold $success",
    "blue": "$primary",
    "amber": "$warning",
    "green": "$success",
    "pink": "$accent",
    "yellow": "$secondary",
    "red": "$error",
    "grey": "dim",
}
_LOWEST_CHART = 5


def content_of(line: ViewLine) -> Content:
    """The line as it stands, whatever markup or control characters it holds."""
    if isinstance(line, str):
        return Content(printable(line))
    if isinstance(line, Toned):
        return Content.styled(printable(line.text), _STYLES[line.tone])
    return Content("").join(map(content_of, line))


def views_of(run: Snapshot, history: RunHistory, *, in_words: bool) -> list[RunView]:
    """The kind's views and the common ones."""
    own = list(run.views) or [RunView("Counts", _breakdown)] * bool(run.breakdown)
    if in_words:
        own.insert(1, RunView("In words", _in_words))
    workers = RunView("Workers", partial(_workers, history), seconds=2)
    return [*own, workers, RunView("Log", partial(_log, history))]


def explanation(run: Snapshot) -> list[ViewLine]:
    """What the run computes, how its result compares, and what work it was spared."""
    comparisons = run.comparisons if run.state is State.DONE else ()
    lines = [run.about, *comparisons, run.economy if run.done else ""]
    return [Toned(line, "faint") if at else line for at, line in enumerate(lines) if line]


def _in_words(run: Snapshot, _room: Room) -> Display:
    return Display(lines=explanation(run))


def _breakdown(run: Snapshot, _room: Room) -> Display:
    return Display(lines=columns_of(run.breakdown))


def _moment(seconds: float) -> str:
    return wording.clock(seconds) if seconds >= 60 else f"{seconds:.3g}s"


def _workers(history: RunHistory, run: Snapshot, room: Room) -> Display:
    """The machinery: the processes, and the rate over time."""
    of_all = f"{run.chunks_done:,} of " if run.chunks else ""
    chunks = f"{of_all}{counted(run.chunks or run.chunks_done, 'chunk')} of the work recorded"
    lines: list[ViewLine] = [f"{chunks} · {wording.pace(run)}"]
    lines += [f"Coordinator: pid {run.pid} on {run.host}"] if run.pid else []
    lines += map(_activity, run.activities)
    known = [(s.elapsed, s.rate) for s in history.samples if s.rate is not None]
    if not known or room.height - len(lines) < _LOWEST_CHART:
        return Display(lines=lines)
    rate = Series("tournaments a second", [x for x, _ in known], [y for _, y in known])
    plot = Plot([rate], x_format=_moment, y_format=wording.abbreviated, from_zero=True)
    return Display(plot, lines)


def _activity(activity: Activity) -> ViewLine:
    headway = f": {activity.headway}" if activity.headway else ""
    return [Toned(f"Worker {activity.worker}  ", "faint"), activity.doing + headway]


def _log(history: RunHistory, _run: Snapshot, _room: Room) -> Display:
    """The run's log, the latest line first."""
    lines: list[ViewLine] = []
    day = None
    for moment, text in reversed(history.log):
        local = time.localtime(moment)
        if day != (day := time.strftime("%Y-%m-%d", local)):
            lines.append(Toned(day, "faint"))
        lines.append([Toned(time.strftime("%H:%M:%S ", local), "faint"), text])
    return Display(lines=lines)

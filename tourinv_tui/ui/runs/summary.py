"""The list of runs, and the summary of one, as lines of text."""

from collections.abc import Mapping, Sequence

from textual.content import Content

from tourinv_tui.plumbing.table import ResultTable
from tourinv_tui.plumbing.text import printable
from tourinv_tui.runs import wording
from tourinv_tui.runs.snapshot import Snapshot, State, Unreadable
from tourinv_tui.ui.runs.views import content_of, explanation
from tourinv_tui.ui.widgets.prose import keyed

ListedRun = Snapshot | Unreadable

_STATE_STYLES: Mapping[str, str] = {
    State.RUNNING: "$primary",
    State.PAUSED: "$warning",
    State.INTERRUPTED: "$warning",
    State.STOPPED: "dim",
    State.FAILED: "$error",
    State.DONE: "$success",
}
_LEAST_WIDTHS = (3, 11, 4, 7, 15, 0)  # Room to grow, so that the columns seldom shift.
_TIME_WIDTH = len(" · time left not known yet")
_SHORTEST_BAR = 5
_WIDEST_RESULT = 20  # At 80 columns, a wider one would leave no room to say what a run computes.


def plain(text: str, style: str = "") -> Content:
    """The text as it stands, whatever markup or control characters it holds."""
    return Content.styled(printable(text), style)


def table(runs: Sequence[ListedRun]) -> tuple[Content, list[Content]]:
    """The headings, and a line for each run."""
    rows = list(map(_cells, runs))
    headings, *padded = ResultTable(wording.TABLE_HEADINGS, rows).padded(_LEAST_WIDTHS)
    lines = [
        Content.assemble(
            f"{run_id} ",
            (state, _STATE_STYLES.get(state.strip(), "$error")),
            " " + "  ".join(rest).rstrip(),
        )
        for run_id, state, *rest in padded
    ]
    return Content(f"  {headings[0]} {headings[1]} {'  '.join(headings[2:])}".rstrip()), lines


def _cells(run: ListedRun) -> tuple[str, ...]:
    if isinstance(run, Unreadable):
        return run.id, "unreadable", *[""] * 4
    *before, result, computation = wording.table_row(run)
    return *before, Content(result).truncate(_WIDEST_RESULT, ellipsis=True).plain, computation


def summary(run: ListedRun, width: int, *, explained: bool) -> list[Content]:
    """How far the run is and what it has found; if `explained`, also what that means."""
    if isinstance(run, Unreadable):
        return [plain(run.message, "$error")]
    lines = [] if run.state is State.DONE else [_progress(run, width)]
    if run.state not in {State.RUNNING, State.DONE}:
        lines.append(keyed(f"{run.state.capitalize()}. [r] resumes it."))
    if run.message:
        lines.append(plain(run.message, "$error" if run.state is State.FAILED else "$warning"))
    work = [*([run.coverage] if run.state is State.DONE else []), *run.effort]
    lines += [
        plain(run.headline, "bold"),
        plain(run.consequence, "bold $success" if run.proven else ""),
        *(plain(line, "$warning") for line in (run.spec.caveat, *run.warnings) if line),
        *([plain(" · ".join(work))] if work and run.done else []),
    ]
    return [*lines, *map(content_of, explanation(run) if explained else ())]


def _progress(run: Snapshot, width: int) -> Content:
    left = f" · {wording.time_left(run)}" if run.state is State.RUNNING else ""
    longest = len(f" 100% · {run.total:,} of {run.total:,} tournaments") + _TIME_WIDTH * bool(left)
    cells = max(width - longest, _SHORTEST_BAR)
    filled = int(cells * run.share)
    return Content.assemble(
        ("█" * filled, _STATE_STYLES[run.state]),
        ("·" * (cells - filled), "dim"),
        (f" {wording.percent(run):>4} ", "bold"),
        f"· {printable(run.coverage)}{left}",
    )

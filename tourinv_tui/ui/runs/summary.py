"""The list of runs, and the summary of one, as lines of text."""

from collections.abc import Mapping, Sequence

from textual.content import Content

from tourinv_tui.plumbing.text import printable
from tourinv_tui.runs import wording
from tourinv_tui.runs.snapshot import Snapshot, State, Unreadable

Run = Snapshot | Unreadable

_STATE_STYLES: Mapping[str, str] = {
    State.RUNNING: "$primary",
    State.PAUSED: "$warning",
    State.INTERRUPTED: "$warning",
    State.STOPPED: "dim",
    State.FAILED: "$error",
    State.DONE: "$success",
}
_LEAST_WIDTHS = (3, 11, 4, 7, 15, 0)  # Room to grow, so that the columns seldom shift.


def plain(text: str, style: str = "") -> Content:
    """The text as it stands, whatever markup or control characters it holds."""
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
            plain(" " + "  ".join(rest)),
        )
        for run_id, state, *rest in padded
    ]
    return Content(f"  {headings[0]} {headings[1]} {'  '.join(headings[2:])}"), lines


def summary(run: Run, width: int) -> list[Content]:
    if isinstance(run, Unreadable):
        return [plain(run.message, "$error")]
    lines = [_progress(run, width), plain(wording.pace(run))]
    if run.state not in {State.RUNNING, State.DONE}:
        lines[1] = plain(f"{run.state.capitalize()}; r resumes it · ") + lines[1]
    if run.message:
        lines.append(plain(run.message, "$error" if run.state is State.FAILED else "$warning"))
    lines += [
        plain(run.headline, "bold"),
        plain(run.consequence, "bold $success" if run.proven else ""),
        *([plain(run.spec.caveat, "$warning")] if run.spec.caveat else []),
        *(plain(line, "dim") for line in run.comparisons),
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

"""`tourinv check`: replay a saved exploration or a plan in JSON, and confirm its bound."""

from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.main import EXIT_FAILED
from tourinv_tui.cli.output import JsonFlag, progress_bar, say, say_json
from tourinv_tui.core.graph_json import invented_json
from tourinv_tui.decycle.sizes import inv_name, size_words
from tourinv_tui.explore.checking import Checked, check_file
from tourinv_tui.explore.records import FalseClaim
from tourinv_tui.formats.both_ways import caveats
from tourinv_tui.plumbing.text import counted

_FILE_HELP = "An exploration that the app saved, or the JSON of decycle, solve or export."


def check(file: Annotated[Path, Parameter(help=_FILE_HELP)], /, *, json: JsonFlag = False) -> int:
    """Check that each step of a saved plan does what it claims, and its lower bound too."""
    try:
        with progress_bar() as control:
            checked = check_file(file, control)
    except FalseClaim as fault:
        if not json:
            raise
        say_json({"valid": False, "fault": str(fault)})
        return EXIT_FAILED
    if json:
        say_json(_verdict_json(checked))
    else:
        say(*_verdict(checked))
    return 0


def _verdict_json(checked: Checked) -> dict[str, object]:
    return {
        "valid": True,
        "k": checked.k,
        "count": checked.count,
        "transitive": checked.acyclic and not checked.graph.absent_pairs,
        "acyclic": checked.acyclic,
        "lower_checked": checked.lower_checked,
        "invented": invented_json(checked.graph),
        "both_ways": [checked.graph.labels_of(pair) for pair in checked.both_ways],
    }


def _verdict(checked: Checked) -> Iterator[str]:
    goal = "acyclic" if checked.graph.absent_pairs else "transitive"
    inv = inv_name(checked.k)
    end = f"is {goal}, so {inv} ≤ {checked.count:,}" if checked.acyclic else f"is not yet {goal}"
    steps = f"{counted(checked.count, 'inversion')} {size_words(checked.k)}"
    yield f"Valid. After {steps}, {checked.name} {end}."
    if confirmed := checked.lower_checked:
        exact = (
            f", so {inv} = {confirmed:,}" if checked.acyclic and confirmed == checked.count else ""
        )
        yield f"Confirmed: {inv} ≥ {confirmed:,}{exact}."
    if checked.lower > confirmed:
        yield (
            f"Not checked: the file's lower bound, {inv} ≥ {checked.lower:,}, which would take a "
            f"long search. tourinv export SOURCE FILE.cnf -k {checked.k} "
            f"--count {checked.lower - 1} writes the question for a SAT solver."
        )
    yield from caveats(checked.graph, checked.both_ways)

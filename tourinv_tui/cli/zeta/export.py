"""`tourinv zeta export`."""

from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.output import ForceFlag, JsonFlag, progress_bar, save, say, say_json
from tourinv_tui.cli.runs.report import RunId
from tourinv_tui.runs.certify import certificate_text
from tourinv_tui.runs.store import read_run


def export(
    run_id: RunId,
    file: Annotated[Path, Parameter(help="The JSON file to write.")],
    /,
    *,
    force: ForceFlag = False,
    json: JsonFlag = False,
) -> None:
    """Write a finished run's certificate, for `tourinv zeta verify`."""
    run = read_run(run_id)
    with progress_bar() as control:
        text = certificate_text(run, control)
    save(file, text, force=force)
    if json:
        say_json(run.to_json() | {"file": str(file)})
    else:
        say(f"Wrote {file}. To check it: tourinv zeta verify {file}")

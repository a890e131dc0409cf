"""The command `watch`."""

from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.explore import AsciiFlag
from tourinv_tui.runs.folders import folder_of


def watch(
    run_id: Annotated[str | None, Parameter(name="ID", help="The run to show first.")] = None,
    /,
    *,
    ascii_only: AsciiFlag = False,
) -> int:
    """Open the app on the dashboard."""
    from tourinv_tui.ui.launch import launch

    if run_id is not None:
        folder_of(run_id)
    return launch(screen="runs", run_id=run_id, ascii_only=ascii_only)

"""`tourinv census`: inv_k of every tournament on n vertices."""

from typing import Annotated

from cyclopts import App, Parameter

from tourinv_tui.census.spec import MAX_N, MIN_N, CensusSpec
from tourinv_tui.cli.output import JsonFlag
from tourinv_tui.cli.runs import add_older_names
from tourinv_tui.cli.runs.launch import Scheduler, Wait, Workers, launch
from tourinv_tui.cli.runs.status import print_list
from tourinv_tui.decycle.sizes import parse_k
from tourinv_tui.runs.kinds.census import CensusSnapshot
from tourinv_tui.runs.snapshot import Placement

_K_HELP = "The most vertices in one set, or any."

app = App(name="census")
add_older_names(app, "census:list_")


@app.default
def census(
    *,
    n: Annotated[int, Parameter(name="-n", help=f"Vertices, {MIN_N} to {MAX_N}.")],
    k: Annotated[str, Parameter(name="-k", allow_leading_hyphen=True, help=_K_HELP)] = "3",
    workers: Workers = None,
    scheduler: Scheduler = None,
    wait: Wait = False,
    json: JsonFlag = False,
) -> int:
    """Find inv_k of every tournament on n vertices, in the background unless told to wait."""
    return launch(CensusSpec(n, parse_k(k)), Placement(workers, scheduler), wait=wait, json=json)


def list_(*, json: JsonFlag = False) -> None:
    """List the censuses, oldest first."""
    print_list(CensusSnapshot, "There is no census. To start one: tourinv census -n 8", json=json)

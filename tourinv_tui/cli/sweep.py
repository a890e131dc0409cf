"""`tourinv sweep`: one question, asked of every graph of a collection."""

from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.output import JsonFlag
from tourinv_tui.cli.runs.launch import Scheduler, Wait, Workers, launch
from tourinv_tui.runs.snapshot import Placement
from tourinv_tui.sweep.columns import COLUMN_NAMES
from tourinv_tui.sweep.spec import DEFAULT_BUDGET, DEFAULT_COLUMN, SweepQuestion, SweepSpec

_COLLECTION = (
    "all:N, regular:N or circulants:N, each up to isomorphism; random:N with --count; or a "
    "catalogue of bit strings or digraph6, with - for standard input."
)
_COLUMNS = (
    f"What to compute, with commas between: {COLUMN_NAMES}. Those of --where are added. "
    f"With neither: {DEFAULT_COLUMN}."
)
_WHERE = "Keep only the matches of a condition, such as 'inv_3 >= 6 and inv < inv_4'."
_BUDGET = (
    "Turns of the solver for one cell, each some tens of milliseconds. A cell that they do not "
    "settle holds both bounds."
)


def sweep(
    collection: Annotated[str, Parameter(allow_leading_hyphen=True, help=_COLLECTION)],
    /,
    *,
    columns: Annotated[str, Parameter(help=_COLUMNS, show_default=False)] = "",
    where: Annotated[str | None, Parameter(allow_leading_hyphen=True, help=_WHERE)] = None,
    count: Annotated[int | None, Parameter(help="For random:N, how many to draw.")] = None,
    seed: Annotated[int, Parameter(help="For random:N, and for the searches.")] = 0,
    budget: Annotated[int, Parameter(help=_BUDGET)] = DEFAULT_BUDGET,
    workers: Workers = None,
    scheduler: Scheduler = None,
    wait: Wait = False,
    json: JsonFlag = False,
) -> int:
    """Compute columns for every graph of a collection, in the background unless told to wait."""
    spec = SweepSpec(collection, SweepQuestion.of(columns, where, budget, seed), count)
    return launch(spec, Placement(workers, scheduler), wait=wait, json=json)

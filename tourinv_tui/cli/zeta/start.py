"""`tourinv zeta start`, `reproduce` and `list`."""

from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.output import JsonFlag
from tourinv_tui.cli.runs.launch import Scheduler, Wait, Workers, launch
from tourinv_tui.cli.runs.status import print_list
from tourinv_tui.runs.kinds.table_2 import Table2Spec
from tourinv_tui.runs.kinds.zeta import ZetaSnapshot
from tourinv_tui.runs.snapshot import Placement
from tourinv_tui.zeta.spec import (
    DEFAULT_GROWN_POSITIONS,
    DEFAULT_TRIALS,
    MAX_GROWN_Q,
    MAX_Q,
    METHODS,
    MIN_Q,
    Spec,
    parse_trials,
)

_Q_HELP = f"Vertices, {MIN_Q} to {MAX_Q}; for grow, up to {MAX_GROWN_Q}."
_METHOD_HELP = "\n".join(f"{name}: {explanation}." for name, explanation in METHODS.items())
_POSITIONS_HELP = f"Default: q for product, {DEFAULT_GROWN_POSITIONS} for grow."


def start(
    *,
    q: Annotated[int, Parameter(name="-q", help=_Q_HELP)],
    method: Annotated[str, Parameter(help=_METHOD_HELP)] = "paper",
    trials: Annotated[
        str | None,
        Parameter(
            help=f"Families to try on each tournament: {DEFAULT_TRIALS} unless told, or all."
        ),
    ] = None,
    positions: Annotated[int | None, Parameter(help=_POSITIONS_HELP)] = None,
    seed: Annotated[int, Parameter(help="For the choice of families.")] = 0,
    workers: Workers = None,
    catalogue: Annotated[
        str | None, Parameter(help="A file of bit strings, in place of the built-in catalogue.")
    ] = None,
    scheduler: Scheduler = None,
    no_screens: Annotated[
        bool, Parameter(help="Solve every LP: the same result, far more slowly.")
    ] = False,
    wait: Wait = False,
    json: JsonFlag = False,
) -> int:
    """Start a run over all tournaments on q vertices. It goes on after this command returns."""
    tries = None if trials is None else parse_trials(trials)
    spec = Spec(q, method, tries, positions, seed, catalogue, screens=not no_screens)
    return launch(spec, Placement(workers, scheduler), wait=wait, json=json)


def reproduce(*, workers: Workers = None, json: JsonFlag = False) -> int:
    """Compute the paper's Table 2 with every family tried, and print it beside the paper's."""
    return launch(Table2Spec(), Placement(workers), wait=True, json=json)


def list_(*, json: JsonFlag = False) -> None:
    """List the ζ runs, oldest first."""
    print_list(ZetaSnapshot, "There are no runs. To start one: tourinv zeta start -q 7", json=json)

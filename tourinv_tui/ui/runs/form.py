"""The form that starts a run."""

from collections.abc import Callable
from typing import NamedTuple

from tourinv_tui.census.spec import MAX_N, MIN_N, CensusSpec
from tourinv_tui.decycle.sizes import parse_k
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.kinds.table_2 import Table2Spec
from tourinv_tui.runs.lifecycle import check_placement
from tourinv_tui.runs.snapshot import Placement
from tourinv_tui.runs.wording import forecast
from tourinv_tui.ui.dialogs.form import Field, FormDialog, Values
from tourinv_tui.zeta import spec as limits
from tourinv_tui.zeta.catalogue.extent import extent_of
from tourinv_tui.zeta.proof.verify import number_of_tournaments
from tourinv_tui.zeta.spec import DEFAULT_TRIALS, METHODS, Spec, parse_trials

_TABLE_2, _CENSUS = "Table 2", "census"
_KINDS = {
    **METHODS,
    _TABLE_2: "reproduce the paper: every row of its table, with every family tried",
    _CENSUS: "inv_k of every tournament on n vertices, and so the maximum inv_k(n)",
}


class Launch(NamedTuple):
    """A run to start."""

    spec: Spec | CensusSpec
    placement: Placement


def _among(*kinds: str) -> Callable[[Values], bool]:
    return lambda values: values["kind"] in kinds


_Q_HINT = (
    f"Vertices, from {limits.MIN_Q} to {limits.MAX_Q}, or for grow to {limits.MAX_GROWN_Q}. "
    "The paper goes up to 9."
)
_TRIALS_HINT = "Orthogonal families to try on each tournament: a number, or all."
_POSITIONS_HINT = (
    f"Empty for q, or for grow {limits.DEFAULT_GROWN_POSITIONS}. More positions never give a "
    "weaker bound, and take longer."
)
_CATALOGUE_HINT = "Empty for all tournaments, or a file of bit strings."
_FIELDS = (
    Field("kind", "Method", "paper", options=_KINDS),
    Field("q", "q", "7", _Q_HINT, applies=_among(*METHODS)),
    Field("n", "n", "8", f"Vertices, from {MIN_N} to {MAX_N}.", applies=_among(_CENSUS)),
    Field("k", "k", "3", "The most vertices in one set, or any.", applies=_among(_CENSUS)),
    Field("trials", "Trials", str(DEFAULT_TRIALS), _TRIALS_HINT, None, _among("paper", "families")),
    Field("seed", "Seed", "0", "For the choice of families.", None, _among("paper", "families")),
    Field("positions", "Positions", "", _POSITIONS_HINT, applies=_among("product", "grow")),
    Field("workers", "Workers", hint="Empty for one on each core that you may use."),
    Field("catalogue", "Catalogue", "", _CATALOGUE_HINT, None, _among(*METHODS.keys() - {"grow"})),
    Field("scheduler", "Scheduler", hint="Empty for this machine, or a Dask scheduler's address."),
)


def launch_form() -> FormDialog[Launch]:
    return FormDialog("Start a run", _FIELDS, _launch, preview=_preview)


def _number(values: Values, name: str) -> int | None:
    text = values[name].strip()
    try:
        return int(text) if text else None
    except ValueError:
        raise InputError(f"The field {name} takes a whole number, not {text!r}.") from None


def _size(values: Values, name: str) -> int:
    if (size := _number(values, name)) is None:
        raise InputError(f"Give {name}, the number of vertices.")
    return size


def _spec(values: Values) -> Spec | CensusSpec:
    kind, catalogue = values["kind"], values["catalogue"].strip() or None
    if kind == _TABLE_2:
        return Table2Spec()
    if kind == _CENSUS:
        return CensusSpec(_size(values, "n"), parse_k(values["k"]))
    q = _size(values, "q")
    if kind in ("product", "grow"):
        positions = _number(values, "positions")
        return Spec(q, kind, None, positions, catalogue=None if kind == "grow" else catalogue)
    trials = parse_trials(values["trials"]) if values["trials"].strip() else None
    return Spec(q, kind, trials, seed=_number(values, "seed") or 0, catalogue=catalogue)


def _choices(values: Values) -> Launch:
    placement = Placement(_number(values, "workers"), values["scheduler"].strip() or None)
    check_placement(placement)
    return Launch(_spec(values), placement)


def _preview(values: Values) -> str:
    spec, placement = _choices(values)
    total = int(number_of_tournaments(spec.q if isinstance(spec, Spec) else spec.n))
    extent = f"{counted(total, 'tournament')}. {forecast(spec, placement)}"
    if isinstance(spec, Spec) and spec.catalogue is not None:
        extent = "Unless the file is shown to hold every tournament, it gives no constant."
    return "\n".join(filter(None, [extent, spec.caveat]))


def _launch(values: Values) -> Launch:
    launch = _choices(values)
    if isinstance(launch.spec, Spec) and not launch.spec.grows:
        extent_of(launch.spec)  # A catalogue that cannot be had is refused while the form is open.
    return launch

"""The form that starts a run."""

from typing import NamedTuple

from tourinv_tui.core.codes import KNOWN_COUNTS
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.lifecycle import check_placement
from tourinv_tui.runs.snapshot import Placement
from tourinv_tui.runs.wording import forecast
from tourinv_tui.ui.dialogs.form import Field, FormDialog, Values
from tourinv_tui.zeta.catalogue.extent import Extent, extent_of
from tourinv_tui.zeta.spec import DEFAULT_TRIALS, MAX_Q, METHODS, MIN_Q, Spec, parse_trials


class Launch(NamedTuple):
    spec: Spec
    placement: Placement
    extent: Extent


def _is_product(values: Values) -> bool:
    return values["method"] == "product"


def _uses_families(values: Values) -> bool:
    return not _is_product(values)


_FIELDS = (
    Field("method", "Method", "paper", options=METHODS),
    Field("q", "q", "7", f"Vertices, from {MIN_Q} to {MAX_Q}. The paper goes up to 9."),
    Field(
        "trials",
        "Trials",
        str(DEFAULT_TRIALS),
        "Orthogonal families to try on each tournament: a number, or all.",
        applies=_uses_families,
    ),
    Field("seed", "Seed", "0", "For the choice of families.", applies=_uses_families),
    Field(
        "positions",
        "Positions",
        hint="Empty for q. More positions never give a weaker bound, and take longer.",
        applies=_is_product,
    ),
    Field("workers", "Workers", hint="Empty for one on each core that you may use."),
    Field("catalogue", "Catalogue", hint="Empty for all tournaments, or a file of bit strings."),
    Field("scheduler", "Scheduler", hint="Empty for this machine, or a Dask scheduler's address."),
)


def launch_form() -> FormDialog[Launch]:
    return FormDialog("Start a ζ run", _FIELDS, _launch, preview=_preview)


def _number(values: Values, name: str) -> int | None:
    text = values[name].strip()
    try:
        return int(text) if text else None
    except ValueError:
        raise InputError(f"The field {name} takes a whole number, not {text!r}.") from None


def _choices(values: Values) -> tuple[Spec, Placement]:
    q = _number(values, "q")
    if q is None:
        raise InputError(f"Give q, from {MIN_Q} to {MAX_Q}.")
    catalogue = values["catalogue"].strip() or None
    if _is_product(values):
        spec = Spec(q, "product", positions=_number(values, "positions"), catalogue=catalogue)
    else:
        trials = parse_trials(values["trials"]) if values["trials"].strip() else None
        seed = _number(values, "seed") or 0
        spec = Spec(q, values["method"], trials, seed=seed, catalogue=catalogue)
    placement = Placement(_number(values, "workers"), values["scheduler"].strip() or None)
    check_placement(placement)
    return spec, placement


def _preview(values: Values) -> str:
    spec, placement = _choices(values)
    extent = f"{counted(KNOWN_COUNTS[spec.q], 'tournament')}. {forecast(spec, placement)}"
    if spec.catalogue is not None:
        extent = "Unless the file is shown to hold every tournament, it gives no constant."
    return "\n".join(filter(None, [extent, spec.caveat]))


def _launch(values: Values) -> Launch:
    spec, placement = _choices(values)
    return Launch(spec, placement, extent_of(spec))

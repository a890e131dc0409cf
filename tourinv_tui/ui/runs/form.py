"""The form that starts a run, made from what the kinds of run offer."""

from collections import defaultdict
from collections.abc import Mapping
from functools import partial
from typing import NamedTuple

from tourinv_tui.plumbing.numbers import whole_number
from tourinv_tui.runs.forecast import forecast
from tourinv_tui.runs.kind import RunParameter, Starter
from tourinv_tui.runs.kinds.registry import KINDS
from tourinv_tui.runs.lifecycle import check_placement
from tourinv_tui.runs.snapshot import Placement, RunSpec
from tourinv_tui.ui.dialogs.form import Field, FormDialog, Values

_PLACEMENT = (
    RunParameter(
        "workers", "Workers", "", "Empty for one on each core that you may use.", (), True
    ),
    RunParameter(
        "scheduler",
        "Scheduler",
        "",
        "Empty for this machine, or a Dask scheduler's address.",
        (),
        True,
    ),
)
_FOLD = {
    "usual": "Press → for more: workers, a cluster, a seed, a catalogue of your own.",
    "all": "Press ← to fold these away. What you typed into them still counts.",
}


class Launch(NamedTuple):
    """A run to start."""

    spec: RunSpec
    placement: Placement


def launch_form(starter: str = "", values: Mapping[str, str] | None = None) -> FormDialog[Launch]:
    """The form, with that choice made and those parameters filled in."""
    form = _LaunchForm()
    fields = form.fields(starter, values or {})
    return FormDialog("Start a run", fields, form.launch, preview=form.preview)


class _LaunchForm:
    """Starters that have an equal parameter share its field, so a value outlasts the choice."""

    def __init__(self) -> None:
        self._starters = {starter.name: starter for kind in KINDS for starter in kind.starters}
        self._users: defaultdict[RunParameter, list[str]] = defaultdict(list)
        for name, starter in self._starters.items():
            for parameter in starter.parameters:
                self._users[parameter].append(name)
        self._users.update({parameter: list(self._starters) for parameter in _PLACEMENT})

    def _key(self, parameter: RunParameter) -> str:
        return f"{self._users[parameter][0]}: {parameter.name}"

    def fields(self, chosen: str, given: Mapping[str, str]) -> list[Field]:
        def field(parameter: RunParameter) -> Field:
            is_given = chosen in self._users[parameter] and parameter.name in given
            value = given[parameter.name] if is_given else parameter.default
            options, applies = dict(parameter.options), partial(self._applies, parameter)
            return Field(
                self._key(parameter), parameter.label, value, parameter.hint, options, applies
            )

        explanations = {name: starter.explanation for name, starter in self._starters.items()}
        return [
            Field("starter", "Run", chosen, options=explanations),
            *(field(parameter) for parameter in self._users if not parameter.is_folded),
            Field("fold", "Settings", options=_FOLD),
            *(field(parameter) for parameter in self._users if parameter.is_folded),
        ]

    def _applies(self, parameter: RunParameter, values: Values) -> bool:
        is_hidden = parameter.is_folded and values["fold"] != "all"
        return values["starter"] in self._users[parameter] and not is_hidden

    def _read(self, values: Values) -> tuple[Starter, Launch]:
        starter = self._starters[values["starter"]]
        workers, scheduler = (values[self._key(parameter)].strip() for parameter in _PLACEMENT)
        placement = Placement(
            whole_number(workers, "Workers") if workers else None, scheduler or None
        )
        check_placement(placement)
        typed = {parameter.name: values[self._key(parameter)] for parameter in starter.parameters}
        return starter, Launch(starter.spec(typed), placement)

    def preview(self, values: Values) -> str:
        starter, (spec, placement) = self._read(values)
        extent = f"{starter.preview(spec)} {forecast(spec, placement)}".strip()
        return "\n".join(filter(None, [extent, spec.caveat]))

    def launch(self, values: Values) -> Launch:
        starter, launch = self._read(values)
        starter.check(launch.spec)
        return launch

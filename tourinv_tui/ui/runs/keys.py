"""The dashboard's keys, and the runs that each is for."""

from textual.binding import Binding, BindingType

from tourinv_tui.runs.kinds.zeta import ZetaSnapshot
from tourinv_tui.runs.snapshot import Snapshot, State
from tourinv_tui.ui.runs.summary import ListedRun

BINDINGS: list[BindingType] = [
    Binding("question_mark", "help", "help", tooltip="Help, and the words of the run"),
    Binding("enter", "table", "table", tooltip="The run's tournaments, as a table"),
    Binding("s", "start", "start", tooltip="Start a run"),
    Binding("p", "pause", "pause", tooltip="Pause the run, freeing its cores"),
    Binding("r", "resume", "resume", tooltip="Resume the run"),
    Binding("x", "stop", "stop", tooltip="Stop the run, keeping what it has found"),
    Binding("right", "turn(1)", "view", key_display="←→", tooltip="Other views", priority=True),
    Binding("left", "turn(-1)", show=False, priority=True),
    Binding("v", "verify", "verify", tooltip="Prove the run's bound again, with other code"),
    Binding("e", "export", "export", tooltip="Export the run's certificate"),
    Binding("z", "zoom", "zoom", tooltip="Give one view the whole screen, or return"),
    Binding("o", "offers", "offers", tooltip="Show the runs on offer, or return"),
    Binding("d", "remove", "delete", tooltip="Delete the run for good"),
    Binding("escape", "back", show=False, tooltip="Back to the list; cancel a certificate"),
]

_STATES_FOR = {
    "pause": {State.RUNNING},
    "resume": {State.PAUSED, State.INTERRUPTED, State.STOPPED, State.FAILED},
    "stop": {State.RUNNING, State.PAUSED, State.INTERRUPTED},
    "export": {State.DONE},
    "verify": {State.DONE},
    "remove": set(State) - {State.RUNNING},
    "turn": set(State),
    "zoom": set(State),
    "table": set(State),
}


def applies(action: str, run: ListedRun | None) -> bool:
    """Whether the action can be taken with that run under the cursor."""
    if action in {"export", "verify"} and not isinstance(run, ZetaSnapshot):
        return False
    if action not in _STATES_FOR:
        return True
    if isinstance(run, Snapshot):
        return run.state in _STATES_FOR[action]
    return run is not None and action == "remove"


def offered(run: ListedRun | None) -> list[str]:
    """The actions that apply, of those that depend on the run."""
    return [action for action in _STATES_FOR if applies(action, run)]


def why_not(key: str, run: ListedRun | None) -> str | None:
    """Why the key does nothing, if that is for the run's state."""
    for binding in Binding.make_bindings(BINDINGS):
        states = _STATES_FOR.get(binding.action) if binding.key == key else None
        if states and isinstance(run, Snapshot) and run.state not in states:
            fitting = " or ".join(sorted(states))
            return f"Run {run.id} is {run.state}. That key is for one that is {fitting}."
    return None

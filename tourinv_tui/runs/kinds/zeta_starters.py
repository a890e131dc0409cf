"""The methods of ζ as choices in the form that starts a run."""

from functools import partial

from tourinv_tui.plumbing.numbers import whole_number
from tourinv_tui.plumbing.text import counted
from tourinv_tui.runs.kind import RunParameter, Starter, Typed
from tourinv_tui.zeta import spec as limits
from tourinv_tui.zeta.catalogue.extent import extent_of
from tourinv_tui.zeta.proof.verify import number_of_tournaments
from tourinv_tui.zeta.spec import METHODS, Spec, parse_trials

_Q = RunParameter(
    "q",
    "q",
    "7",
    f"Vertices, from {limits.MIN_Q} to {limits.MAX_Q}, or for grow to {limits.MAX_GROWN_Q}. "
    "The paper goes up to 9.",
)
_TRIALS = RunParameter(
    "trials",
    "Trials",
    str(limits.DEFAULT_TRIALS),
    "How many families of orders to try on each tournament: a number, or all.",
)
_POSITIONS = RunParameter(
    "positions",
    "Positions",
    hint="The places in an order that each vertex may take. More never give a weaker bound, and "
    f"take longer. Empty for q, or for grow {limits.DEFAULT_GROWN_POSITIONS}.",
)
_LPS = RunParameter(
    "lps",
    "Solve",
    "the LPs needed",
    options=(
        ("the LPs needed", "Quick packings show that most tournaments cannot be the worst."),
        ("every LP", "The same result, far more slowly. This is --no-screens."),
    ),
)
_SEED = RunParameter("seed", "Seed", "0", "For the choice of families.", is_folded=True)
_CATALOGUE = RunParameter(
    "catalogue", "Catalogue", "", "Empty for all tournaments, or a file of bit strings.", (), True
)
_PARAMETERS = {
    "paper": (_Q, _TRIALS, _LPS, _SEED, _CATALOGUE),
    "families": (_Q, _TRIALS, _LPS, _SEED, _CATALOGUE),
    "product": (_Q, _POSITIONS, _LPS, _CATALOGUE),
    "grow": (_Q, _POSITIONS),
}


def starter_for(method: str) -> Starter:
    spec = partial(_spec, method)
    return Starter(method, METHODS[method], _PARAMETERS[method], spec, extent_in_words, _check)


def _spec(method: str, typed: Typed) -> Spec:
    given = {name: text.strip() for name, text in typed.items() if text.strip()}
    return Spec(
        whole_number(typed["q"], "q", limits.MIN_Q),
        method,
        parse_trials(given["trials"]) if "trials" in given else None,
        whole_number(given["positions"], "Positions") if "positions" in given else None,
        whole_number(given.get("seed", "0"), "The seed"),
        given.get("catalogue"),
        screens=given.get("lps") != "every LP",
    )


def extent_in_words(spec: Spec) -> str:
    """Which tournaments a ζ run is about."""
    if spec.catalogue is not None:
        return "Unless the file is shown to hold every tournament, it gives no constant."
    return f"{counted(int(number_of_tournaments(spec.q)), 'tournament')}."


def _check(spec: Spec) -> None:
    """Refuse a catalogue that cannot be had."""
    if not spec.grows:
        extent_of(spec)

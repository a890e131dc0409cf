"""The form that starts a sweep."""

from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.numbers import whole_number
from tourinv_tui.runs.kind import RunParameter, Starter, Typed
from tourinv_tui.sweep.catalogue import entries_of_source
from tourinv_tui.sweep.columns import COLUMN_NAMES
from tourinv_tui.sweep.contents import Contents
from tourinv_tui.sweep.spec import DEFAULT_BUDGET, SweepQuestion, SweepSpec


def _spec(typed: Typed) -> SweepSpec:
    source = typed["collection"].strip()
    if source in {"", "-"}:
        raise InputError("Name a collection, such as all:7, or the file of a catalogue.")
    budget, seed = (whole_number(typed[name], f"The {name}") for name in ("budget", "seed"))
    is_random = source.lower().startswith("random:")
    count = whole_number(typed["count"], "The count") if is_random else None
    return SweepSpec(
        source, SweepQuestion.of(typed["columns"], typed["where"], budget, seed), count
    )


def _preview(spec: SweepSpec) -> str:
    if spec.collection is None:
        return f"The graphs of the catalogue {spec.name}."
    return f"{Contents.of(spec.collection).words}."


def _check(spec: SweepSpec) -> None:
    """Read the first graph, so that a missing file or gentourng shows while the form is open."""
    next(spec.collection.lines() if spec.collection else entries_of_source(spec.source), None)


STARTER = Starter(
    "sweep",
    "Ask one question of many tournaments: does it hold for all, and if not, for which?",
    (
        RunParameter(
            "collection",
            "Collection",
            "all:8",
            "all:N, regular:N or circulants:N, each up to isomorphism; random:N; or a file of "
            "bit strings or digraph6.",
        ),
        RunParameter(
            "columns", "Columns", "inv_3, inv, scores", f"What to compute: {COLUMN_NAMES}."
        ),
        RunParameter(
            "where", "Where", "", "Keep only the matches of, say, inv_3 >= 4 and strong. Or empty."
        ),
        RunParameter("count", "Count", "1000", "For random:N, how many to draw.", is_folded=True),
        RunParameter("seed", "Seed", "0", "For random:N, and for the searches.", is_folded=True),
        RunParameter(
            "budget",
            "Budget",
            str(DEFAULT_BUDGET),
            "Turns of the solver for one cell, each some tens of milliseconds. A cell that they "
            "do not settle holds both bounds.",
            is_folded=True,
        ),
    ),
    _spec,
    _preview,
    _check,
)

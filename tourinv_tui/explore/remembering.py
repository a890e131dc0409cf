"""The plans and lower bounds in a saved exploration. Plans are replayed, and bounds rechecked."""

from collections.abc import Iterator, Sequence
from typing import Any

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.reason import Bound
from tourinv_tui.decycle.reason_json import bound_from_json, bound_json
from tourinv_tui.decycle.recheck import Recheck, recheck
from tourinv_tui.decycle.replay import Replay
from tourinv_tui.decycle.report import steps_json
from tourinv_tui.decycle.sizes import ANY, inv_name, most_vertices
from tourinv_tui.explore import records
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.records import field
from tourinv_tui.explore.scores import Remembered
from tourinv_tui.plumbing.control import Control

_MOST_CYCLES_SAVED = 1000
"""A longer list of cycles is found again sooner than it is read."""


def to_json(state: Exploration) -> dict[str, object]:
    """The keys ``plans`` and ``bounds``. The plan on show is in the file already."""
    graph, (plans, bounds) = state.graph, state.remembered
    return {
        "plans": [_plan_json(plan) for plan in plans if plan.steps != state.timeline.steps],
        "bounds": [
            bound_json(bound, graph)
            for bound in bounds
            if len(getattr(bound.reason.witness, "cycles", ())) <= _MOST_CYCLES_SAVED
        ],
    }


def _plan_json(plan: Plan) -> dict[str, object]:
    graph = plan.tournament
    return {
        "k": plan.size,
        "strategy": plan.strategy,
        "order": graph.labels_of(plan.order),
        "search_complete": plan.search_complete,
        "steps": steps_json(plan.steps, graph.labels),
    }


def from_json(document: dict[str, Any], graph: OrientedGraph) -> Remembered:
    """What `to_json` wrote. The plans hold; of the bounds, only the form has been checked."""
    plans, bounds = (records.optional_list(document, key) for key in ("plans", "bounds"))
    return Remembered(
        tuple(_plan(entry, graph) for entry in plans),
        tuple(bound_from_json(entry, graph) for entry in bounds),
    )


def _plan(entry: Any, graph: OrientedGraph) -> Plan:
    strategy, complete = field(entry, "strategy", str), field(entry, "search_complete", bool)
    k, order = records.size_field(entry), records.order_field(entry, "order", graph)
    most, steps = most_vertices(k, graph.n), records.steps_field(entry, graph)
    with records.claims():
        run = Replay(graph, most, order)
        run.steps(steps, by_hand=strategy == "own")
        run.check_ranking()
    return Plan(graph, most, order, steps, strategy, 0, complete, k == ANY)


def rechecks(graph: OrientedGraph, bounds: Sequence[Bound], control: Control) -> Iterator[Recheck]:
    """What becomes of each bound, in turn."""
    return (recheck(graph, bound, control) for bound in bounds)


def standing_in_words(bounds: Sequence[Bound], found: Sequence[Recheck]) -> str:
    """``Checked again: inv_3 ≥ 7. Only recorded in the file: inv ≥ 5.``"""
    headings = {
        "refuted": "False, so dropped",
        "recorded": "Only recorded in the file",
        "confirmed": "Checked again",
    }
    sentences = []
    for standing, heading in headings.items():
        claims = dict.fromkeys(
            f"{inv_name(bound.reason.k)} ≥ {bound.value:,}"
            for bound, outcome in zip(bounds, found, strict=True)
            if outcome.standing == standing
        )
        sentences += [f"{heading}: {', '.join(claims)}."] if claims else []
    return " ".join(sentences)

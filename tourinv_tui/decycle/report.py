"""A plan as JSON, with each vertex written as its label."""

from collections.abc import Iterable, Sequence
from typing import Any

from tourinv_tui.core.graph_json import graph_json, invented_json
from tourinv_tui.decycle.plan import Plan, Step
from tourinv_tui.decycle.reason_json import reason_json


def plan_json(plan: Plan) -> dict[str, Any]:
    """What ``tourinv decycle --json`` prints."""
    graph = plan.tournament
    return {
        "k": plan.size,
        "strategy": plan.strategy,
        "order": graph.labels_of(plan.order),
        "steps": steps_json(plan.steps, graph.labels),
        "count": plan.count,
        "final_order": graph.labels_of(plan.final_order),
        "lower_bound": plan.lower_bound,
        "reason": reason_json(plan.reason, graph),
        "search_complete": plan.search_complete,
        "invented": invented_json(graph),
        "graph": graph_json(graph),
    }


def steps_json(steps: Iterable[Step], labels: Sequence[str]) -> list[dict[str, Any]]:
    """The steps, as plans and saved explorations hold them."""

    def labelled(groups: Iterable[Iterable[int]]) -> list[list[str]]:
        return [[labels[vertex] for vertex in group] for group in groups]

    return [
        {
            "rule": step.rule,
            "sets": labelled(step.sets),
            "arcs": labelled(step.arcs),
            "parts": labelled(step.parts),
            "case": step.case or None,
        }
        for step in steps
    ]

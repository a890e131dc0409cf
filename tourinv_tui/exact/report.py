"""A solution as JSON, with each vertex written as its label."""

from typing import Any

from tourinv_tui.core.graph_json import graph_json, invented_json
from tourinv_tui.exact.solve import Solution


def solution_json(solution: Solution) -> dict[str, Any]:
    """What ``tourinv solve --json`` prints."""
    graph = solution.plan.tournament
    return {
        "k": solution.plan.size,
        "lower": solution.lower,
        "upper": solution.upper,
        "optimal": solution.optimal,
        "sets": [graph.labels_of(vertices) for vertices in solution.sets],
        "final_order": graph.labels_of(solution.plan.final_order),
        "invented": invented_json(graph),
        "graph": graph_json(graph),
    }

"""A solution as JSON, with each vertex written as its label."""

from typing import Any

from tourinv_tui.core.graph_json import graph_json, invented_json
from tourinv_tui.decycle.reason_json import reason_json
from tourinv_tui.exact.solve import Solution


def solution_json(solution: Solution) -> dict[str, Any]:
    """What ``tourinv solve --json`` prints of a solution."""
    graph = solution.plan.tournament
    return {
        "k": solution.plan.size,
        "lower": solution.lower,
        "upper": solution.upper,
        "optimal": solution.optimal,
        "reason": reason_json(solution.reason, graph),
        "sets": [graph.labels_of(vertices) for vertices in solution.sets],
        "final_order": graph.labels_of(solution.plan.final_order),
        **(_ranking_json(solution) if solution.plan.size == 2 else {}),
        "invented": invented_json(graph),
        "graph": graph_json(graph),
    }


def _ranking_json(solution: Solution) -> dict[str, Any]:
    graph, places = solution.plan.tournament, solution.places
    return {
        "upsets": [graph.labels_of(arc) for arc in solution.upsets],
        "rankings": solution.rankings,
        "places": places and dict(zip(graph.labels, map(list, places), strict=True)),
    }

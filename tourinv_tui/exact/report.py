"""A solution as JSON, with each vertex written as its label."""

from typing import Any

from tourinv_tui.exact.solve import Solution


def solution_json(solution: Solution, k: int | None) -> dict[str, Any]:
    """What ``tourinv solve --json`` prints. A `k` of None, for inv, is written ``any``."""
    labels_of = solution.plan.tournament.labels_of
    return {
        "k": "any" if k is None else k,
        "lower": solution.lower,
        "upper": solution.upper,
        "optimal": solution.optimal,
        "sets": [labels_of(vertices) for vertices in solution.sets],
        "final_order": labels_of(solution.plan.final_order),
    }

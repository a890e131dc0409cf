"""Checking a file: a saved exploration, or the JSON of `decycle`, `solve` or `export`."""

from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Any

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.graph_json import graph_from_json
from tourinv_tui.decycle.plan import Arc, Plan
from tourinv_tui.decycle.reason import NO_BOUND, Bound, Reason, highest
from tourinv_tui.decycle.reason_json import reason_from_json
from tourinv_tui.decycle.recheck import recheck
from tourinv_tui.decycle.replay import Replay, check_lower_bound, replay
from tourinv_tui.decycle.sizes import SetSize, most_vertices
from tourinv_tui.decycle.witnesses import Unexplained
from tourinv_tui.explore import records, saved
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.records import field
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError, TourinvError


@dataclass(frozen=True)
class Checked:
    """What the replay of a file, and the check of its lower bound, have shown."""

    name: str
    graph: OrientedGraph
    k: SetSize
    count: int
    acyclic: bool
    """Whether the graph is acyclic after the last inversion, which proves inv_k ≤ `count`."""
    lower: int = 0
    """The lower bound that the file states."""
    lower_checked: int = 0
    """As much of it as was proven again."""
    both_ways: tuple[Arc, ...] = ()
    """The pairs that the graph's source joined by arcs both ways."""


def check_file(path: Path, control: Control | None = None) -> Checked:
    """Replay a file, and check its lower bound. Raises `FalseClaim` if it claims what is untrue."""
    document = records.read_json(path)
    if saved.is_exploration(document):
        return _check_exploration(saved.from_json(document, path, control), control)
    if not isinstance(document, dict) or "final_order" not in document:
        raise InputError(
            f"{path} is not a saved exploration, nor the JSON of decycle, solve or export."
        )
    if "graph" not in document:
        raise InputError(
            f"{path} does not hold its graph, so it cannot be replayed. An older tourinv wrote "
            "plans so; make it again with this one."
        )
    with records.reading(path):
        graph = graph_from_json(document["graph"], document.get("invented"))
        k, both_ways = records.size_field(document), records.both_ways_field(document, graph)
        check = _check_plan if "steps" in document else _check_solution
        count, lower_bound = check(document, graph, most_vertices(k, graph.n))
        reason = Reason(Unexplained(lower_bound, k), k)
        if "reason" in document:
            reason = reason_from_json(document["reason"], graph, k)
    name = "the graph" if graph.absent_pairs else "the tournament"
    confirmed = _confirmed(graph, Bound(lower_bound, reason), control)
    return Checked(name, graph, k, count, True, lower_bound, confirmed, both_ways)


def _check_exploration(state: Exploration, control: Control | None) -> Checked:
    """Check the bounds of an exploration, whose steps and plans were replayed as it was read."""
    graph, k, count = state.graph, state.recipe.k, state.timeline.count
    acyclic = state.timeline.graph_at(count).is_acyclic
    plans, bounds = state.remembered
    counts = [(plan.size, plan.count) for plan in plans] + [(k, count)] * acyclic
    with records.claims():
        for bound, (size, upper) in product(bounds, counts):
            check_lower_bound(bound.at(size).value, upper)
    lower = highest(NO_BOUND.at(k), *(bound.at(k) for bound in bounds))
    confirmed = {bound: _confirmed(graph, bound, control) for bound in {*bounds, lower}}
    bounds_checked = lower.value, confirmed[lower]
    return Checked(state.name, graph, k, count, acyclic, *bounds_checked, state.both_ways)


def _confirmed(graph: OrientedGraph, bound: Bound, control: Control | None) -> int:
    standing, confirmed, fault = recheck(graph, bound, control)
    if standing == "refuted":
        raise records.FalseClaim(fault)
    return confirmed


def _check_plan(document: dict[str, Any], graph: OrientedGraph, k: int) -> tuple[int, int]:
    """Check what `decycle` printed, and return its count and its lower bound."""
    order, ranking = (records.order_field(document, key, graph) for key in ("order", "final_order"))
    steps, strategy = records.steps_field(document, graph), field(document, "strategy", str)
    plan = Plan(graph, k, order, steps, strategy, field(document, "lower_bound", int))
    count = field(document, "count", int)
    with records.claims():
        replay(plan)
        _check_count("count", count, plan.count)
        if ranking != plan.final_order:
            raise TourinvError("The final order is not the order π backwards.")
    return count, plan.lower_bound


def _check_solution(document: dict[str, Any], graph: OrientedGraph, k: int) -> tuple[int, int]:
    """Check what `solve` printed, and return its upper and its lower bound."""
    ranking = records.order_field(document, "final_order", graph)
    sets = records.sets_field(document, "sets", records.vertices_by_label(graph))
    lower, upper = field(document, "lower", int), field(document, "upper", int)
    optimal = field(document, "optimal", bool)
    with records.claims():
        run = Replay(graph, k, ranking[::-1])
        run.sets(sets)
        run.check_ranking()
        _check_count("upper", upper, run.count)
        check_lower_bound(lower, upper)
        if optimal != (lower == upper):
            raise TourinvError(f"'optimal' disagrees with the bounds {lower:,} and {upper:,}.")
    return upper, lower


def _check_count(key: str, claimed: int, count: int) -> None:
    if claimed != count:
        raise TourinvError(f"There are {count:,} inversions, but {key!r} is {claimed:,}.")

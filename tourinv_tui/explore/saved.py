"""A whole exploration as a versioned JSON file. Nothing in a file is trusted: it is replayed."""

import json
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order, order_of_labels
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.decycle.explain import explain
from tourinv_tui.decycle.plan import Step, Vertices
from tourinv_tui.decycle.replay import replay_steps
from tourinv_tui.decycle.report import plan_json
from tourinv_tui.decycle.strategies import Recipe
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.timeline import Cursor, Timeline
from tourinv_tui.formats.graphs.json_data import EXPLORATION, EXPLORATION_VERSION
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError, TourinvError

EXTENSION = ".tourinv.json"

Value = TypeVar("Value")


class FalseClaim(TourinvError):
    """A well-formed exploration whose steps do not do what they say."""


def to_text(state: Exploration) -> str:
    graph, recipe = state.graph, state.recipe
    chosen = recipe.order
    document = {
        "format": EXPLORATION,
        "version": EXPLORATION_VERSION,
        "name": state.name,
        "about": state.about,
        "tournament": {"labels": graph.labels, "bits": graph.bits},
        "recipe": {
            "k": recipe.k,
            "order": graph.labels_of(chosen) if isinstance(chosen, tuple) else chosen,
            "strategy": recipe.strategy,
            "cliques": recipe.cliques,
            "seed": recipe.seed,
            "time_limit": min(recipe.time_limit, 1e9),  # JSON has no infinity.
        },
        "order": graph.labels_of(state.order),
        "cursor": state.cursor._asdict(),
        "own_steps": state.own_steps,
        "awaits_plan": state.awaits_plan,
        "search_complete": state.search_complete,
        "steps": plan_json(state.as_plan(lower_bound=0))["steps"],
    }
    return json.dumps(document) + "\n"


def is_saved_exploration(path: Path) -> bool:
    try:
        if not path.is_file():  # Reading from a pipe would use its content up.
            return False
        with path.open("rb") as stream:
            head = stream.read(4096).replace(b"\0", b"")
    except (OSError, ValueError):
        return False
    return b"{" in head[:16] and f'"{EXPLORATION}"'.encode() in head


def read(path: Path, control: Control | None = None) -> Exploration:
    try:
        document = json.loads(path.read_bytes())
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from error
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path} is not valid JSON: {error}.") from error
    if not isinstance(document, dict) or document.get("format") != EXPLORATION:
        raise InputError(f"{path} is not a saved exploration, which w in the app writes.")
    version = _field(document, "version", int)
    if version > EXPLORATION_VERSION:
        raise InputError(
            f"{path} was saved by a newer tourinv (format {version}; this one reads up to "
            f"{EXPLORATION_VERSION}). Upgrade tourinv to open it."
        )
    try:
        return _exploration(document, control)
    except InputError as error:
        raise InputError(f"{path} is damaged. {error}") from error


def _field(record: object, key: str, kind: type[Value]) -> Value:
    value = record.get(key) if isinstance(record, dict) else None
    if kind is float and type(value) is int:
        value = float(value)
    if type(value) is not kind:
        raise InputError(f"Its {key!r} is missing, or not of type {kind.__name__}.")
    return value


def _labels(record: object, key: str) -> list[str]:
    return [str(label) for label in _field(record, key, list)]


def _exploration(document: dict[str, Any], control: Control | None) -> Exploration:
    stored = _field(document, "tournament", dict)
    graph = Tournament.from_bits(_field(stored, "bits", str), _labels(stored, "labels"))
    recipe = _recipe(_field(document, "recipe", dict), graph)
    vertex_of = {label: vertex for vertex, label in enumerate(graph.labels)}
    steps = [_step(entry, vertex_of, graph) for entry in _field(document, "steps", list)]
    try:
        replay_steps(graph, recipe.k, steps)
    except TourinvError as error:
        raise FalseClaim(f"The saved steps do not hold. {error}") from error
    order = order_of_labels(graph, _labels(document, "order"))
    cursor = Cursor(*(_field(document.get("cursor"), key, int) for key in Cursor._fields))
    own_steps = _field(document, "own_steps", int)
    sizes = [len(step.sets) for step in steps] or [0]
    if not (0 <= cursor.step < len(sizes) and 0 <= cursor.applied <= sizes[cursor.step]):
        raise InputError("Its cursor lies outside its steps.")
    if not 0 <= own_steps <= len(steps):
        raise InputError("It counts more own steps than it has steps.")
    return Exploration(
        _field(document, "name", str),
        recipe,
        Timeline(graph, order).continued(0, steps, control),
        cursor,
        own_steps,
        _field(document, "awaits_plan", bool) and not steps,
        _field(document, "search_complete", bool),
        _field(document, "about", str),
    )


def _recipe(stored: dict[str, Any], graph: OrientedGraph) -> Recipe:
    order: str | Order
    if isinstance(stored.get("order"), list):
        order = order_of_labels(graph, _labels(stored, "order"))
    else:
        order = _field(stored, "order", str)
    kinds = {"k": int, "strategy": str, "cliques": bool, "seed": int, "time_limit": float}
    fields: dict[str, Any] = {key: _field(stored, key, kind) for key, kind in kinds.items()}
    return replace(Recipe(order=order), **fields)


def _step(entry: object, vertex_of: Mapping[str, int], graph: OrientedGraph) -> Step:
    def groups(key: str) -> tuple[Vertices, ...]:
        return tuple(tuple(vertex_of[name] for name in group) for group in _field(entry, key, list))

    try:
        case = entry.get("case") if isinstance(entry, dict) else None
        arcs = tuple((u, v) for u, v in groups("arcs"))
        step = Step(_field(entry, "rule", str), groups("sets"), arcs, groups("parts"), case or "")
        words = explain(step, graph.labels)
        shape = len(words.set_names), len(words.part_names)
        if step.sets and all(step.sets + step.parts) and shape == (len(step.sets), len(step.parts)):
            return step
    except (LookupError, TypeError, ValueError) as error:
        if isinstance(error, InputError):
            raise
    raise InputError(f"A step is malformed, or names an unknown vertex: {str(entry)[:80]}")

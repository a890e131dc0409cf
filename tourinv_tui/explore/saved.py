"""A whole exploration as a versioned JSON file. Nothing in a file is trusted: it is replayed."""

import json
from pathlib import Path
from typing import Any

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.graph_json import graph_from_json, graph_json, invented_json
from tourinv_tui.core.orders import Order
from tourinv_tui.decycle.plan import Arc
from tourinv_tui.decycle.replay import Replay
from tourinv_tui.decycle.report import steps_json
from tourinv_tui.decycle.sizes import ANY, most_vertices
from tourinv_tui.decycle.strategies import Recipe
from tourinv_tui.explore import records, remembering
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.records import field
from tourinv_tui.explore.timeline import Cursor, Timeline
from tourinv_tui.formats.graphs.json_data import EXPLORATION, EXPLORATION_VERSION
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError

EXTENSION = ".tourinv.json"


def to_text(state: Exploration) -> str:
    """The text of the file, in the lowest version that can hold the exploration."""
    graph, recipe = state.graph, state.recipe
    added = {key: value for key, value in _added_in_version_3(state).items() if value}
    needs_version_2 = graph.absent_pairs or recipe.k == ANY or state.invented
    chosen = recipe.order
    document: dict[str, object] = {
        "format": EXPLORATION,
        "version": 3 if added else 2 if needs_version_2 else 1,
        "name": state.name,
        "about": state.about,
        "tournament": graph_json(graph),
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
        "steps": steps_json(state.timeline.steps, graph.labels),
    }
    if state.invented:
        document["invented"] = invented_json(graph)
    return json.dumps(document | added) + "\n"


def _added_in_version_3(state: Exploration) -> dict[str, object]:
    labels_of = state.graph.labels_of
    return remembering.to_json(state) | {
        "both_ways": [labels_of(pair) for pair in state.both_ways],
        "scores": [{"arc": labels_of(arc), "score": x} for arc, x in state.match_scores.items()],
    }


def is_saved_exploration(path: Path) -> bool:
    """Whether the file begins as a saved exploration does."""
    try:
        if not path.is_file():  # Reading from a pipe would use its content up.
            return False
        with path.open("rb") as stream:
            head = stream.read(4096).replace(b"\0", b"")
    except (OSError, ValueError):
        return False
    return b"{" in head[:16] and f'"{EXPLORATION}"'.encode() in head


def read(path: Path, control: Control | None = None) -> Exploration:
    """The exploration in a file. Raises `FalseClaim` if its steps do not do what they say."""
    document = records.read_json(path)
    if not is_exploration(document):
        raise InputError(f"{path} is not a saved exploration, which the app's key [w] writes.")
    return from_json(document, path, control)


def is_exploration(document: object) -> bool:
    """Whether a JSON value says that it is a saved exploration."""
    return isinstance(document, dict) and document.get("format") == EXPLORATION


def from_json(document: dict[str, Any], path: Path, control: Control | None = None) -> Exploration:
    """The exploration in the JSON value that was read from `path`."""
    with records.reading(path):
        version = field(document, "version", int)
        if version <= EXPLORATION_VERSION:
            return _exploration(document, control)
    raise InputError(
        f"{path} was saved by a newer tourinv (format {version}; this one reads up to "
        f"{EXPLORATION_VERSION}). Upgrade tourinv to open it."
    )


def _exploration(document: dict[str, Any], control: Control | None) -> Exploration:
    graph = graph_from_json(field(document, "tournament", dict), document.get("invented"))
    recipe = _recipe(field(document, "recipe", dict), graph)
    steps = records.steps_field(document, graph)
    order = records.order_field(document, "order", graph)
    own_steps = field(document, "own_steps", int)
    if not 0 <= own_steps <= len(steps):
        raise InputError("It counts more own steps than it has steps.")
    with records.claims():
        run = Replay(graph, most_vertices(recipe.k, graph.n), order)
        run.steps(steps[:own_steps], by_hand=True)
        run.steps(steps[own_steps:])
    cursor = Cursor(*(field(document.get("cursor"), key, int) for key in Cursor._fields))
    sizes = [len(step.sets) for step in steps] or [0]
    if not (0 <= cursor.step < len(sizes) and 0 <= cursor.applied <= sizes[cursor.step]):
        raise InputError("Its cursor lies outside its steps.")
    return Exploration(
        field(document, "name", str),
        recipe,
        Timeline(graph, order).continued(0, steps, control),
        cursor,
        own_steps,
        field(document, "awaits_plan", bool) and not steps,
        field(document, "search_complete", bool),
        field(document, "about", str),
        both_ways=records.both_ways_field(document, graph),
        match_scores=_scores(records.optional_list(document, "scores"), graph),
        remembered=remembering.from_json(document, graph),
    )


def _scores(entries: list[Any], graph: OrientedGraph) -> dict[Arc, str]:
    arcs = records.labelled_pairs([field(entry, "arc", list) for entry in entries], graph)
    return {arc: field(entry, "score", str) for arc, entry in zip(arcs, entries, strict=True)}


def _recipe(stored: dict[str, Any], graph: OrientedGraph) -> Recipe:
    seed = field(stored, "seed", int)
    order: str | Order
    if isinstance(stored.get("order"), list):
        order = records.order_field(stored, "order", graph)
    else:
        order = field(stored, "order", str)
    strategy, cliques = field(stored, "strategy", str), field(stored, "cliques", bool)
    time_limit = field(stored, "time_limit", float)
    return Recipe(records.size_field(stored), order, strategy, cliques, seed, time_limit)

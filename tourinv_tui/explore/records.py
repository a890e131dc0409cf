"""The fields that saved explorations and printed plans share, read from JSON and not trusted."""

import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order, order_of_labels
from tourinv_tui.decycle.claims import KNOWN_RULES
from tourinv_tui.decycle.plan import Arc, Step, Vertices
from tourinv_tui.decycle.sizes import ANY, SetSize, check_k
from tourinv_tui.plumbing.errors import InputError, TourinvError

Decoded = TypeVar("Decoded")

_PARTS = {"four_cycle": 4, "biclique": 4, "vertex": 1}
_MOST_QUOTED = 80


class FalseClaim(TourinvError):
    """A well-formed file whose steps do not do what they say."""


def read_json(path: Path) -> Any:
    """The JSON value in a file."""
    try:
        return json.loads(path.read_bytes())
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from error
    except (json.JSONDecodeError, UnicodeError, RecursionError) as error:
        raise InputError(f"{path} is not valid JSON: {error}.") from error
    except ValueError as error:
        raise InputError(f"{path} is damaged. It holds a number too long to read.") from error


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Name the file in any `InputError`."""
    try:
        yield
    except InputError as error:
        raise InputError(f"{path} is damaged. {error}") from error


@contextmanager
def claims() -> Iterator[None]:
    """Turn the fault that a replay finds into a `FalseClaim`."""
    try:
        yield
    except TourinvError as error:
        raise FalseClaim(f"The saved steps do not hold. {error}") from error


def field(record: object, key: str, kind: type[Decoded]) -> Decoded:
    """The value under `key`, which must be of this type."""
    value = record.get(key) if isinstance(record, dict) else None
    if kind is float and type(value) is int:
        try:
            value = float(value)
        except OverflowError:
            raise InputError(f"Its {key!r} is too large a number.") from None
    if type(value) is not kind:
        raise InputError(f"Its {key!r} is missing, or not of type {kind.__name__}.")
    return value


def optional_list(record: dict[str, Any], key: str) -> list[Any]:
    """The list under `key`, which older files lack."""
    return field(record, key, list) if key in record else []


def size_field(record: dict[str, Any]) -> SetSize:
    """The value under ``k``."""
    k: SetSize = ANY if record.get("k") == ANY else field(record, "k", int)
    check_k(k)
    return k


def order_field(record: object, key: str, graph: OrientedGraph) -> Order:
    """The order whose labels are under `key`."""
    return order_of_labels(graph, [str(label) for label in field(record, key, list)])


def sets_field(record: object, key: str, vertex_of: Mapping[str, int]) -> tuple[Vertices, ...]:
    """The lists of labels under `key`, as vertices."""
    groups = field(record, key, list)
    try:
        if all(type(group) is list and group for group in groups):
            return tuple(tuple(vertex_of[label] for label in group) for group in groups)
    except (KeyError, TypeError):
        pass
    quoted = str(groups)[:_MOST_QUOTED]
    raise InputError(f"A list of {key!r} is malformed, or names an unknown vertex: {quoted}")


def labelled_pairs(listed: list[Any], graph: OrientedGraph) -> tuple[Arc, ...]:
    """Pairs of labels, as pairs of vertices."""
    pairs = sets_field({"pairs": listed}, "pairs", vertices_by_label(graph))
    if any(len(pair) != 2 or pair[0] == pair[1] for pair in pairs):
        raise InputError("A pair in it does not have two vertices.")
    return tuple((first, second) for first, second in pairs)


def both_ways_field(record: dict[str, Any], graph: OrientedGraph) -> tuple[Arc, ...]:
    """The pairs whose source had arcs both ways."""
    return labelled_pairs(optional_list(record, "both_ways"), graph)


def steps_field(record: object, graph: OrientedGraph) -> tuple[Step, ...]:
    """The value under ``steps``. Nothing that they claim has been checked yet."""
    vertex_of = vertices_by_label(graph)
    return tuple(_step(entry, vertex_of) for entry in field(record, "steps", list))


def vertices_by_label(graph: OrientedGraph) -> dict[str, int]:
    """The vertex that each label names."""
    return {label: vertex for vertex, label in enumerate(graph.labels)}


def _step(entry: Any, vertex_of: Mapping[str, int]) -> Step:
    rule = field(entry, "rule", str)
    if rule not in KNOWN_RULES:
        raise InputError(f"A step has the unknown rule {rule[:_MOST_QUOTED]!r}.")
    sets, arcs, parts = (sets_field(entry, key, vertex_of) for key in ("sets", "arcs", "parts"))
    case = "" if entry.get("case") is None else field(entry, "case", str)
    if not sets or any(len(arc) != 2 for arc in arcs):
        raise InputError(f"A step is malformed: {str(entry)[:_MOST_QUOTED]}")
    if len(parts) < _PARTS.get(rule, 0) or (rule == "four_cycle" and not case):
        raise InputError(f"A step is malformed: it lacks the parts or the case of its rule {rule}.")
    return Step(rule, sets, tuple((tail, head) for tail, head in arcs), parts, case)

"""Reasons as JSON, both ways, with each vertex written as its label.

Reading checks the form alone, and rebuilds the text from the witness. `recheck` tests the truth.
"""

from collections.abc import Sequence
from dataclasses import fields
from typing import Any, get_args

from tourinv_tui.core.graph import OrientedGraph, Vertices
from tourinv_tui.decycle.reason import Bound, Reason
from tourinv_tui.decycle.sizes import ANY, SetSize, check_k
from tourinv_tui.decycle.witnesses import SEARCHES, Subgraph, Unexplained, Witness
from tourinv_tui.plumbing.errors import InputError

_KINDS: dict[str, type[Witness]] = {kind.kind: kind for kind in get_args(Witness)}
_DEEPEST = 8


def reason_json(reason: Reason, graph: OrientedGraph) -> dict[str, Any]:
    """The ``reason`` of a plan or a solution."""
    return _written(reason, graph.labels)


def reason_from_json(data: object, graph: OrientedGraph, k: SetSize) -> Reason:
    """The reason that `reason_json` wrote. Raises `InputError` if it is malformed."""
    return Reason(_witness(data, graph.labels, 0), k)


def bound_json(bound: Bound, graph: OrientedGraph) -> dict[str, Any]:
    """A bound that stands alone: its ``k``, its ``value`` and its ``reason``."""
    return {"k": bound.reason.k, "value": bound.value, "reason": reason_json(bound.reason, graph)}


def bound_from_json(data: object, graph: OrientedGraph) -> Bound:
    """The bound that `bound_json` wrote. Raises `InputError` if it is malformed."""
    k, value = _size(_entry(data, "k")), _number(_entry(data, "value"))
    return Bound(value, reason_from_json(_entry(data, "reason"), graph, k))


def _written(reason: Reason, labels: Sequence[str]) -> dict[str, Any]:
    witness: dict[str, Any] = {
        f.name: getattr(reason.witness, f.name) for f in fields(reason.witness)
    }
    if "cycles" in witness:
        witness["cycles"] = [[labels[v] for v in cycle] for cycle in witness["cycles"]]
    if "factors" in witness:
        witness["factors"] = [[labels[u], labels[v], x] for u, v, x in witness["factors"]]
    if "parts" in witness:
        inner = [
            ([labels[v] for v in held], Reason(why, reason.k)) for held, why in witness["parts"]
        ]
        witness["parts"] = [
            {"vertices": held, "reason": _written(why, held)} for held, why in inner
        ]
    is_bare = reason.witness == Unexplained()
    return {"kind": reason.kind, "text": reason.text, "witness": None if is_bare else witness}


def _witness(data: object, labels: Sequence[str], depth: int) -> Witness:
    name = _entry(data, "kind")
    if not isinstance(name, str) or name not in _KINDS or depth > _DEEPEST:
        raise InputError(f"A reason is of the unknown kind {str(name)[:40]!r}.")
    if name == Unexplained.kind and _entry(data, "witness") is None:
        return Unexplained()
    vertex_of = {label: vertex for vertex, label in enumerate(labels)}

    def vertices(listed: object) -> Vertices:
        return tuple(vertex_of[label] for label in _items(listed))

    def part(entry: object) -> Subgraph:
        held = _items(_entry(entry, "vertices"))
        return Subgraph(vertices(held), _witness(_entry(entry, "reason"), held, depth + 1))

    readers: dict[str, Any] = {
        "cycles": lambda cycles: tuple(map(vertices, _items(cycles))),
        "factors": lambda rows: tuple(
            (vertex_of[u], vertex_of[v], _number(x)) for u, v, x in map(_items, _items(rows))
        ),
        "parts": lambda parts: tuple(map(part, _items(parts))),
        "search": {key: key for key in SEARCHES}.__getitem__,
        "k": _size,
    }
    witness, values = _entry(data, "witness"), []
    for key in (field.name for field in fields(_KINDS[name])):
        try:
            values.append(readers.get(key, _number)(_entry(witness, key)))
        except (KeyError, TypeError, ValueError):
            raise InputError(
                f"In its reason, {key!r} is malformed or names something unknown."
            ) from None
    return _KINDS[name](*values)


def _entry(record: object, key: str) -> Any:
    if not isinstance(record, dict) or key not in record:
        raise InputError(f"A lower bound or its reason lacks {key!r}.")
    return record[key]


def _items(value: object) -> list[Any]:
    if not isinstance(value, list) or not value:
        raise TypeError
    return value


def _number(value: object) -> int:
    if type(value) is not int or value < 0:
        raise InputError(f"A lower bound or its reason has {str(value)[:40]!r} for a count.")
    return value


def _size(value: object) -> SetSize:
    k: SetSize = ANY if value == ANY else _number(value)
    check_k(k)
    return k

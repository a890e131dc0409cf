"""An oriented graph as a JSON value, as plans and saved explorations hold it."""

from dataclasses import asdict
from typing import Any

import numpy as np

from tourinv_tui.core.graph import Matrix, OrientedGraph, check_size
from tourinv_tui.core.invented import Invented
from tourinv_tui.core.tournament import Tournament, graph_of
from tourinv_tui.plumbing.errors import InputError


def graph_json(graph: OrientedGraph) -> dict[str, Any]:
    """The labels, with the bit string of a tournament or the arcs of any other graph.

    >>> graph_json(OrientedGraph([[0, 1, 0], [0, 0, 0], [0, 0, 0]], "abc"))
    {'labels': ['a', 'b', 'c'], 'bits': None, 'arcs': [['a', 'b']]}
    """
    labels = list(graph.labels)
    if not graph.absent_pairs:
        return {"labels": labels, "bits": graph.bits or Tournament(graph.matrix).bits}
    arcs = [
        [winner, labels[loser]]
        for winner, row in zip(labels, graph.matrix, strict=True)
        for loser in np.flatnonzero(row).tolist()
    ]
    return {"labels": labels, "bits": None, "arcs": arcs}


def invented_json(graph: OrientedGraph) -> dict[str, Any] | None:
    """The value of the key ``invented``: ``pairs``, ``rule`` and ``seed``, or None."""
    return None if graph.invented is None else asdict(graph.invented)


def graph_from_json(value: object, invented: object = None) -> OrientedGraph:
    """The graph that `graph_json` wrote as `value`, and `invented_json` as `invented`."""
    match value:
        case {"labels": list(labels), "bits": str(bits)}:
            matrix = Tournament.from_bits(bits).matrix
        case {"labels": list(labels), "arcs": list(arcs)}:
            matrix = _matrix([str(label) for label in labels], arcs)
        case _:
            raise InputError('Its graph needs "labels" as a list, and "bits" or a list of "arcs".')
    return graph_of(matrix, labels, _invented(invented))


def _invented(value: object) -> Invented | None:
    match value:
        case None:
            return None
        case {"pairs": int(pairs), "rule": "first" | "random" as rule, "seed": int(seed)}:
            return Invented(pairs, rule, seed)
    raise InputError('Its "invented" needs "pairs", the "rule" first or random, and a "seed".')


def _matrix(labels: list[str], arcs: list[Any]) -> Matrix:
    check_size(len(labels))
    vertex_of = {label: vertex for vertex, label in enumerate(labels)}
    matrix = np.zeros((len(labels), len(labels)), bool)
    for arc in arcs:
        match arc:
            case [str(winner), str(loser)] if winner in vertex_of and loser in vertex_of:
                matrix[vertex_of[winner], vertex_of[loser]] = True
            case _:
                raise InputError(f"An arc is not a pair of the graph's labels: {str(arc)[:80]}")
    return matrix

"""Orders π of the vertices, and the graph T_L(π) of the arcs that point left to right.

Those are the arcs that get reversed, so the final ranking, winner first, is π backwards, and a good
π starts with the weakest vertex.
"""

import csv
import io
from collections import Counter
from collections.abc import Sequence

import numpy as np

from tourinv_tui.core.components import strong_components
from tourinv_tui.core.graph import Matrix, OrientedGraph
from tourinv_tui.core.seeds import random_stream
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.text import first_few

Order = tuple[int, ...]

NAMED_ORDERS = ("identity", "reverse", "random", "score")


def make_order(graph: OrientedGraph, description: str, seed: int = 0) -> Order:
    """The order that `description` gives: one of `NAMED_ORDERS`, or comma-separated labels.

    Labels are quoted as in CSV where need be. ``score`` sorts by strong component, and within one
    by wins minus losses; so it leaves T_L empty if the graph is acyclic.
    """
    vertices = range(graph.n)
    match description.strip():
        case "identity":
            return tuple(vertices)
        case "reverse":
            return tuple(reversed(vertices))
        case "random":
            return tuple(random_stream(seed, "order").permutation(graph.n).tolist())
        case "score":
            return tuple(v for part in strong_components(graph.matrix)[::-1] for v in part)
    return order_of_labels(graph, _split_labels(graph, description))


def by_components(graph: OrientedGraph, order: Sequence[int]) -> Order:
    """`order` sorted by strong component, so that no arc between two of them is in T_L."""
    components = strong_components(graph.matrix)
    strength = {v: -place for place, component in enumerate(components) for v in component}
    return tuple(sorted(order, key=strength.__getitem__))


def _split_labels(graph: OrientedGraph, typed: str) -> list[str]:
    known = set(graph.labels)
    if typed in known:
        return [typed]
    if "," not in typed:
        words = typed.split()
        if not known.intersection(words):
            raise InputError(
                f"Unknown order {typed!r}: use {', '.join(NAMED_ORDERS)}, best, "
                "or all the labels separated by commas."
            )
        return words
    try:
        fields = next(csv.reader([typed], skipinitialspace=True))
    except csv.Error as error:
        raise InputError(f"Cannot read the order as labels between commas: {error}.") from error
    return [field if field in known else field.strip() for field in fields if field.strip()]


def order_text(graph: OrientedGraph, order: Order) -> str:
    """The labels as `make_order` reads them."""
    line = io.StringIO()
    csv.writer(line, lineterminator="").writerow(graph.labels_of(order))
    return line.getvalue()


def order_of_labels(graph: OrientedGraph, labels: Sequence[str]) -> Order:
    """The order that lists these labels, which must be all of the graph's, once each."""
    vertex_of = {label: vertex for vertex, label in enumerate(graph.labels)}
    uses = Counter(labels)
    faults = {
        "names no vertex with": [label for label in uses if label not in vertex_of],
        "repeats": [label for label, count in uses.items() if count > 1],
        "leaves out": [label for label in graph.labels if label not in uses],
    }
    for fault, culprits in faults.items():
        if culprits:
            raise InputError(
                f"The order {fault} {first_few([repr(label) for label in culprits])}. "
                f"List each of the {graph.n} labels once."
            )
    return tuple(vertex_of[label] for label in labels)


def check_order(graph: OrientedGraph, order: Sequence[int]) -> None:
    """Refuse an order that is no permutation of the graph's vertices."""
    if len(order) != graph.n or set(order) != set(range(graph.n)):
        raise InputError(f"An order lists each of the vertices 0 … {graph.n - 1} once.")


def left_graph(graph: OrientedGraph, order: Order) -> Matrix:
    """T_L(π) as a symmetric matrix over the positions in π."""
    forward = np.triu(graph.matrix[np.ix_(order, order)], 1)
    return forward | forward.T


def left_size(graph: OrientedGraph, order: Order) -> int:
    """The number of arcs in T_L(π)."""
    return int(np.count_nonzero(np.triu(graph.matrix[np.ix_(order, order)], 1)))

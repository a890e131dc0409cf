"""Graphs that arrive as data: lists of nodes and edges, or of successors."""

from collections.abc import Iterable, Mapping, Sequence

from tourinv_tui.formats.errors import quoted
from tourinv_tui.formats.labels import check_distinct
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tally import Tally, weight
from tourinv_tui.plumbing.errors import InputError

Attributes = Mapping[str, object]


def from_network(
    nodes: Sequence[tuple[object, Attributes]],
    edges: Sequence[tuple[object, object, Attributes]],
    reading: str,
) -> Results:
    """The graph of these nodes and edges, each with its attributes."""
    check_distinct((None, str(node)) for node, _ in nodes)
    tally, labels = Tally(), {}
    for node, attributes in nodes:
        tally.vertex(str(node))
        labels[str(node)] = str(attributes.get("label", attributes.get("name", "")))
    if strays := {str(end) for edge in edges for end in edge[:2]} - labels.keys():
        raise InputError(f"An edge ends at {quoted(min(strays))}, which is not among the nodes.")
    for source, target, attributes in edges:
        tally.add(str(source), str(target), wins=weight(attributes.get("weight")))
    return tally.results(f"{reading}, source beats target", labels)


def from_successors(lists: Sequence[tuple[str, Iterable[object]]]) -> Results:
    check_distinct((None, winner) for winner, _ in lists)
    tally = Tally()
    for winner, _ in lists:
        tally.vertex(winner)
    for winner, losers in lists:
        for loser in losers:
            tally.add(winner, str(loser))
    return tally.results("each vertex with a list of those that it beats")

"""Graphs that arrive as data: lists of nodes and edges, or of successors."""

from collections.abc import Iterable, Mapping, Sequence

from tourinv_tui.formats.labels import check_distinct
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tally import Tally, weight

Attributes = Mapping[str, object]


def from_network(
    nodes: Iterable[tuple[object, Attributes]],
    edges: Iterable[tuple[object, object, Attributes]],
    reading: str,
) -> Results:
    tally, names, labels = Tally(), [], {}
    for node, attributes in nodes:
        name = str(node)
        tally.vertex(name)
        names.append(name)
        labels[name] = str(attributes.get("label", attributes.get("name", "")))
    check_distinct((None, name) for name in names)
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

"""Proving a stored lower bound again, as far as the short code of `confirm` can."""

from collections.abc import Iterator
from math import comb
from typing import Literal, NamedTuple

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle import confirm
from tourinv_tui.decycle.bounds import quick_bound
from tourinv_tui.decycle.confirm import FalseWitness, confirmed_by
from tourinv_tui.decycle.reason import Bound
from tourinv_tui.decycle.sizes import most_vertices
from tourinv_tui.decycle.weights import weighted_triangles
from tourinv_tui.decycle.witnesses import Subgraph, Subgraphs, Witness
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.text import counted


class Recheck(NamedTuple):
    """What became of a stored bound."""

    standing: Literal["confirmed", "recorded", "refuted"]
    """``recorded`` if it rests on a search that is too long to repeat here."""
    confirmed: int
    """The highest bound, up to the stored one, that was proven again."""
    fault: str = ""
    """If it is refuted: why."""


def recheck(graph: OrientedGraph, bound: Bound, control: Control | None = None) -> Recheck:
    """Test a bound and its reason, neither of which is trusted. This can take seconds."""
    value, reason = max(0, bound.value), bound.reason
    if (follows := reason.witness.bound(reason.k)) < value:
        fault = f"The reason for the lower bound {value:,} gives only {follows:,}."
        return Recheck("refuted", 0, fault)
    k = most_vertices(reason.k, graph.n)
    try:
        proven = _proven(graph, k, value, reason.witness, control or Control())
    except FalseWitness as error:
        return Recheck("refuted", 0, str(error))
    return Recheck("confirmed" if proven == value else "recorded", proven)


def _proven(graph: OrientedGraph, k: int, value: int, witness: Witness, control: Control) -> int:
    """The highest bound up to `value` that the witness, or failing that anything else, proves."""

    def proven_on(part: Subgraph) -> int:
        return _proven(
            graph.induced(part.vertices), k, part.witness.bound(k), part.witness, control
        )

    if isinstance(witness, Subgraphs):
        proven = confirm.confirmed_by_parts(witness, k, proven_on)
    else:
        proven = confirmed_by(witness, graph.matrix, k, control)
    others = _other_bounds(graph, k, control)
    while proven < value and (other := next(others, None)) is not None:
        proven = max(proven, other)
    while proven < value:
        answer = confirm.sets_suffice(graph.matrix, k, proven, control)
        if answer is None:
            break
        if answer:
            raise FalseWitness(
                f"The lower bound {value:,} is false: a plan has {counted(proven, 'inversion')}."
            )
        proven += 1
    return min(proven, value)


def _other_bounds(graph: OrientedGraph, k: int, control: Control) -> Iterator[int]:
    """Bounds that stand in for a search. What finds their witnesses need not be trusted."""
    beats = graph.matrix
    yield confirmed_by(quick_bound(graph, k, control).reason.witness, beats, k, control)
    if k == 3 and not graph.absent_pairs and (total := confirm.least_parity_total(beats, control)):
        yield -(-total // 3)
    elif graph.arc_count > 2 * comb(k, 2):  # Else no count of arcs gives more than 1.
        if (upsets := confirm.least_upsets(beats, control)) is not None:
            yield -(-upsets // comb(k, 2))
        elif witness := weighted_triangles(graph, control):
            yield confirmed_by(witness, beats, k, control)

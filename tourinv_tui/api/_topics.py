"""The tables of `tourinv bounds`."""

from dataclasses import fields
from fractions import Fraction

from tourinv_tui.experiments.topics import TOPICS
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError


def bounds(topic: str, **settings: int | str) -> list[dict[str, str | int | float | Fraction]]:
    """Return the table of `tourinv bounds TOPIC`: one of the paper's results, computed.

    Args:
        topic: One of these.
            ``theorems``: the known bounds on inv_k(n)/n².
            ``growth``: how the number of inversions grows with n.
            ``maximum``: the exact inv_k(n) of your finished censuses.
            ``spread``: how many arcs point left to right in a random order.
            ``packing``: the fractional triangle packings of a small tournament.
            ``hypergraph``: the successful q-sets of an order, and the triangles that they yield.
            ``bases``: minimum feedback arc sets of small random tournaments.
            ``blowup``: orders of a blown-up tournament.
            ``cliques``: edge-disjoint cliques in a random order.
        settings: That topic's flags, such as ``k=4`` or ``source="paley:7"``.
            `tourinv bounds TOPIC --help` lists them.

    Returns:
        The rows, each a dictionary keyed by column heading. Exact numbers are fractions.

    >>> from tourinv_tui import api
    >>> lower_bound = api.bounds("theorems", k=3)[0]
    >>> lower_bound["Constant"], lower_bound["Standing"]
    (Fraction(1, 12), 'proven')
    """
    if topic not in TOPICS:
        raise InputError(f"The topics are {', '.join(TOPICS)}; not {topic!r}.")
    known = [field.name for field in fields(TOPICS[topic])]
    if unknown := settings.keys() - known:
        raise InputError(f"The settings of {topic} are {', '.join(known)}; not {min(unknown)!r}.")
    *_, findings = TOPICS[topic](**settings).run(Control())
    return [dict(zip(findings.columns, row, strict=True)) for row in findings.rows]

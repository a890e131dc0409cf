"""The tables of `tourinv bounds`."""

from dataclasses import fields

from tourinv_tui.experiments.topics import TOPICS
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.table import TableCell


def bounds(topic: str, **settings: int | str) -> list[dict[str, TableCell]]:
    """Return the table of `tourinv bounds TOPIC`: one of the paper's results, computed.

    Args:
        topic: One of these.
            ``question``: inv_3 of one graph, with the sets to invert.
            ``spread``: how many arcs point left to right in a random order.
            ``price``: what triangles, 4-cycles and single arcs cost in the paper's plan.
            ``packing``: the fractional triangle packings of a small tournament.
            ``worst``: ζ(Q) of every tournament on 4 or 5 vertices.
            ``hypergraph``: the successful q-sets of an order, and the triangles that they yield.
            ``constant``: the constant for each ζ of the paper's Table 2.
            ``beyond``: the product bound of every tournament on 3 to 5 vertices.
            ``theorems``: the known bounds on inv_k(n)/n².
            ``cliques``: edge-disjoint cliques in a random order.
            ``bicliques``: what bicliques clear of a random order's arcs.
            ``bases``: minimum feedback arc sets of small random tournaments.
            ``blowup``: orders of a blown-up tournament.
            ``growth``: how the number of inversions grows with n.
            ``maximum``: the exact inv_k(n) of your finished censuses.
        settings: That topic's flags, such as ``k=4`` or ``source="paley:7"``.
            `tourinv bounds TOPIC --help` lists them.

    Returns:
        The rows, each a dictionary keyed by column heading. Exact numbers are fractions.

    >>> from tourinv_tui import api
    >>> lower_bound = api.bounds("theorems", k=3)[0]
    >>> lower_bound["Constant"], lower_bound["Standing"]
    (Fraction(1, 12), 'proven')
    """
    topics = {each.NAME: type(each) for each in TOPICS}
    if topic not in topics:
        raise InputError(f"The topics are {', '.join(topics)}; not {topic!r}.")
    known = [field.name for field in fields(topics[topic])]
    if unknown := settings.keys() - known:
        raise InputError(f"The settings of {topic} are {', '.join(known)}; not {min(unknown)!r}.")
    *_, findings = topics[topic](**settings).run(None, Control())
    return [dict(zip(findings.table.columns, row, strict=True)) for row in findings.table.rows]

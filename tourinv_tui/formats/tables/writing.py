"""Writing a matrix as CSV, and a list of arcs."""

import re

from tourinv_tui.core.tournament import Tournament
from tourinv_tui.formats.arcs import arcs
from tourinv_tui.formats.labels import spell_out
from tourinv_tui.formats.tables.listing import paired_headings
from tourinv_tui.formats.tables.spreadsheet import as_text_cell
from tourinv_tui.formats.tables.table import Row
from tourinv_tui.plumbing.errors import InputError

_PLAIN = re.compile(r"\w+")
_HEADERS = (("winner", "loser"), ("source", "target"), ("from", "to"))


def write_matrix(tournament: Tournament) -> str:
    names = _cells(tournament)
    rows = (",".join(row) for row in tournament.matrix.astype("u1").astype("U1").tolist())
    return "".join(
        f"{name},{row}\n" for name, row in zip(["", *names], [",".join(names), *rows], strict=True)
    )


def write_arcs(tournament: Tournament) -> str:
    """``a b`` a line, as graph libraries read it; CSV with a header if a label needs quotes."""
    if tournament.n == 1:
        raise InputError("An edge list cannot hold a vertex without arcs. Choose another format.")
    names = _cells(tournament)
    header, separator = "", " "
    could_pass_for_header = paired_headings(Row(1, names[:2])) is not None
    if names != list(tournament.labels) or could_pass_for_header:
        unlike_labels = (pair for pair in _HEADERS if set(pair).isdisjoint(tournament.labels))
        header, separator = ",".join(next(unlike_labels, _HEADERS[0])) + "\n", ","
    return header + "".join(f"{names[u]}{separator}{names[v]}\n" for u, v in arcs(tournament))


def _cells(tournament: Tournament) -> list[str]:
    if "" in tournament.labels:
        raise InputError("A table cannot hold an empty label. Choose another format.")
    return [
        label if _PLAIN.fullmatch(label) else _quote(as_text_cell(spell_out(label)))
        for label in tournament.labels
    ]


def _quote(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'

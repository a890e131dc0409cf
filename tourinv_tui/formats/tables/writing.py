"""Writing a matrix as CSV, and a list of arcs."""

import re

import numpy as np

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.formats.arcs import arcs
from tourinv_tui.formats.errors import quoted
from tourinv_tui.formats.labels import spell_out
from tourinv_tui.formats.tables.matches.listing import paired_headings
from tourinv_tui.formats.tables.table import TableRow
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.spreadsheet import as_text_cell

_PLAIN = re.compile(r"\w+")
_HEADERS = (("winner", "loser"), ("source", "target"), ("from", "to"))


def write_matrix(graph: OrientedGraph) -> str:
    names = _cells(graph)
    rows = (",".join(row) for row in graph.matrix.astype("u1").astype("U1").tolist())
    return "".join(
        f"{name},{row}\n" for name, row in zip(["", *names], [",".join(names), *rows], strict=True)
    )


def write_arcs(graph: OrientedGraph, *, headed: bool = False) -> str:
    """An edge list, ``a b`` a line; CSV with a header if `headed`, or if a label needs quotes."""
    degrees = (graph.matrix | graph.matrix.T).sum(axis=0)
    if isolated := graph.labels_of(np.flatnonzero(degrees == 0)):
        raise InputError(
            f"An edge list cannot hold a vertex without arcs, such as {quoted(isolated[0])}. "
            "Choose another format, such as csv, dot or digraph6."
        )
    names = _cells(graph)
    header, separator = "", " "
    could_pass_for_header = paired_headings(TableRow(1, [names[v] for v in next(arcs(graph))]))
    if headed or names != list(graph.labels) or could_pass_for_header:
        unlike_labels = (pair for pair in _HEADERS if set(pair).isdisjoint(graph.labels))
        header, separator = ",".join(next(unlike_labels, _HEADERS[0])) + "\n", ","
    return header + "".join(f"{names[u]}{separator}{names[v]}\n" for u, v in arcs(graph))


def _cells(graph: OrientedGraph) -> list[str]:
    if "" in graph.labels:
        raise InputError("A table cannot hold an empty label. Choose another format.")
    return [
        label if _PLAIN.fullmatch(label) else _quote(as_text_cell(spell_out(label)))
        for label in graph.labels
    ]


def _quote(text: str) -> str:
    return '"' + text.replace('"', '""') + '"'

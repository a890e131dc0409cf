"""Every format, and the way from a file's content or a user's word to one of them."""

from tourinv_tui.formats import unread
from tourinv_tui.formats.ballots import preflib, rankings
from tourinv_tui.formats.format import Format, Writer
from tourinv_tui.formats.graphs import (
    adjacency,
    arrows,
    bit_matrices,
    bits,
    digraph6,
    dimacs,
    dot,
    dreadnaut,
    gml,
    graphml,
    json_data,
    literals,
    mathematica,
    matrix_market,
    out_lists,
    pajek,
    pgn,
    showg,
)
from tourinv_tui.formats.tables import reading as tables
from tourinv_tui.formats.tables import xlsx
from tourinv_tui.formats.text.document import Document
from tourinv_tui.plumbing.errors import InputError

# A file goes to the first format that recognises it.
FORMATS = [
    # These look only at the head of the file, so that a catalogue may be of any size.
    xlsx.FORMAT,
    showg.FORMAT,
    *bit_matrices.FORMATS,
    bits.FORMAT,
    *digraph6.FORMATS,
    showg.DIRECTG,
    unread.FORMAT,
    # These look at its text.
    preflib.FORMAT,
    dot.FORMAT,
    graphml.FORMAT,
    gml.FORMAT,
    matrix_market.FORMAT,
    pajek.FORMAT,
    dimacs.FORMAT,
    dreadnaut.FORMAT,
    pgn.FORMAT,
    rankings.FORMAT,
    json_data.FORMAT,
    mathematica.FORMAT,
    *out_lists.FORMATS,
    literals.FORMAT,
    adjacency.METIS,
    adjacency.FORMAT,
    arrows.FORMAT,
    # Whatever is left is a table.
    *tables.FORMATS,
]


def format_named(name: str) -> Format:
    """The format that a user's word stands for."""
    if found := next((kind for kind in FORMATS if name.lower() in kind.names), None):
        return found
    known = ", ".join(kind.name for kind in FORMATS if kind.names)
    raise InputError(f"There is no format {name!r}. The formats are {known}.")


def format_of(document: Document) -> Format:
    """The format that the document's options name, or else the one that its content shows."""
    if not (name := document.options.format):
        return next(kind for kind in FORMATS if kind.recognises(document))
    stand_ins = (kind for kind in FORMATS if name in kind.serves and kind.recognises(document))
    return next(stand_ins, format_named(name))


def writers() -> dict[str, Writer]:
    """The formats that can be written, by name, with tables first."""
    found = [kind.writer for kind in [*tables.FORMATS, *FORMATS] if kind.writer]
    return {writer.names[0]: writer for writer in found}

"""Where the two paths of a table part: is it a matrix, or a list of matches?"""

from dataclasses import replace
from functools import partial

from tourinv_tui.formats.errors import too_many_vertices
from tourinv_tui.formats.format import Format, Writer
from tourinv_tui.formats.labels import read_back
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tables import sized, splitting, writing
from tourinv_tui.formats.tables.cells import number
from tourinv_tui.formats.tables.matches import roles
from tourinv_tui.formats.tables.matches.listing import MOST_COLUMNS, MatchList, paired_headings
from tourinv_tui.formats.tables.matches.results import read_matches
from tourinv_tui.formats.tables.matrices import by_labels, gaps
from tourinv_tui.formats.tables.matrices.by_position import BodyExtent
from tourinv_tui.formats.tables.matrices.layout import Layout
from tourinv_tui.formats.tables.matrices.results import read_matrix, without_totals
from tourinv_tui.formats.tables.table import Table, TableRow, as_titles
from tourinv_tui.formats.text.document import Document
from tourinv_tui.formats.text.pasted import number_rows
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.spreadsheet import from_text_cell


def read(document: Document) -> Results:
    return read_table(splitting.split(document), document.options)


def read_table(table: Table, options: ReadOptions) -> Results:
    rows = [row for row in table.rows if row.filled]
    is_lone_header = len(rows) == 1 and (rows[0].words > 2 or paired_headings(rows[0]))
    if not rows or (is_lone_header and not options.names_columns):
        raise InputError("The input holds no graph: it has no rows of results.")
    is_list = options.format == "matches" or options.names_columns
    if not (is_list or table.headed) and (found := sized.read(table, options)):
        return found
    if options.format == "sized":
        raise InputError("The table is not a list of arcs under its numbers of vertices and arcs.")
    if layout := None if is_list else _find_matrix(table, options):
        top, end = (layout.header or layout.body[0]).line, layout.body[-1].line
        # The last row of a triangle holds no result, and is easily taken for a footnote.
        skipped = [row for row in rows if row.line < top or (row.line > end and not row.results)]
        results = replace(read_matrix(layout), titles=as_titles(skipped))
    else:
        results = read_matches(MatchList(table, options), options)
    return results.relabelled(lambda label: read_back(from_text_cell(label)))


def _find_matrix(table: Table, options: ReadOptions) -> Layout | None:
    """The table's matrix, or None if it is a list. The strongest evidence is weighed first."""
    must_be_matrix = options.format == "matrix"
    if not table.is_whole:
        if must_be_matrix:
            raise too_many_vertices()
        return None
    if not must_be_matrix and _are_arcs(table.rows):
        return None
    rows = without_totals(gaps.restored(table))
    if layout := _single_vertex(rows) or by_labels.find(rows):
        return layout
    shape = BodyExtent(rows, spaced=table.spaced)
    if must_be_matrix or (shape.width > MOST_COLUMNS and shape.is_matrix_like):
        return shape.find() or shape.nearest()
    listing = MatchList(table, options)
    if roles.are_evident(listing):
        return None
    if layout := shape.find():
        return layout
    return shape.nearest() if shape.is_matrix_like and not roles.has_fixtures(listing) else None


def _single_vertex(rows: list[TableRow]) -> Layout | None:
    """A lone 0, or a label above and beside a cell that holds no win."""
    match [row.cells for row in rows]:
        case [["0"]]:
            return Layout(rows, [0])
        case [["", heading], [label, cell]] if heading == label != "" and not number(cell):
            return Layout(rows[1:], [1], rows[0], key=0)
    return None


def _are_arcs(rows: list[TableRow]) -> bool:
    """Whether the rows are pairs of names, and not a 2×2 matrix with or without a header."""
    if any(len(row) != 2 for row in rows if row.results > 1):
        return False
    pairs = [row.cells for row in rows if len(row) == row.filled == 2]
    has_loop = any(first == second for first, second in pairs)
    if len(pairs) == 2:
        is_numbered = all(cell.isdigit() for pair in pairs for cell in pair)
        return is_numbered and not has_loop and (pairs[0][0], pairs[1][1]) != ("0", "0")
    if len(pairs) == 3:
        is_matrix = pairs[1][0] == pairs[2][1] == "0" and pairs[0] != ["1", "2"]
        names = {cell for pair in pairs for cell in pair}
        is_numbered = all(map(str.isdigit, names))
        return not has_loop and (len(names) == 3 or (is_numbered and not is_matrix))
    return len(pairs) > 3 and 2 * len(pairs) > len(rows) and len(rows[-1]) == 2


def _could_be_matrix(document: Document) -> bool:
    """Whether it is two or three short rows of numbers, or a square of bits."""
    lines = document.sample
    if {len(line) for line in lines} == {len(lines)} != {1} and not "".join(lines).strip("01"):
        return True
    rows = number_rows(document, lambda row: len(row) <= 2)
    return len(rows) in (2, 3) and len(rows[0]) == 2


def _could_be_matches(document: Document) -> bool:
    """Whether all rows could be arcs, the first with no vertex far beyond those of the others."""
    rows = [row for row in number_rows(document, lambda row: len(row) in (2, 3)) if row]
    if len({len(row) for row in rows}) != 1:
        return False
    return len(rows) <= 3 or rows[0][1] <= max(rows[0][0], *(max(row[:2]) + 1 for row in rows[1:]))


def _could_be_sized(document: Document) -> bool:
    rows = [row for row in number_rows(document, lambda row: len(row) == 2) if row]
    is_counted = len(rows) > 1 and rows[0][1] == len(rows) - 1
    return is_counted and document.sample[0][0].isdigit()


FORMATS = [
    Format(("table", "csv", "tsv"), "a table", lambda _document: True, read),
    Format(
        ("matrix", "lolib"),
        "a matrix",
        read=read,
        could_be=_could_be_matrix,
        writer=Writer(
            ("csv", "matrix"),
            "a 0/1 matrix with labels, row beats column",
            ".csv",
            writing.write_matrix,
        ),
    ),
    Format(
        ("matches", "edges", "edgelist", "edge-list"),
        "a list of arcs or matches, one a row",
        read=read,
        could_be=_could_be_matches,
        writer=Writer(
            ("edges", "edgelist", "edge-list"),
            "an edge list, the winner first",
            ".edges",
            writing.write_arcs,
            # A short list may look like a matrix, and its first arc like a header or a size.
            partial(writing.write_arcs, headed=True),
        ),
    ),
    Format(("sized",), "a list of arcs under a line of sizes", read=read, could_be=_could_be_sized),
]

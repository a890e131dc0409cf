"""Telling a matrix from a list of matches."""

from tourinv_tui.formats.errors import too_many_vertices
from tourinv_tui.formats.labels import read_back
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tables import by_labels, gaps, matches, matrix, roles, sized, splitting
from tourinv_tui.formats.tables.by_position import Shape
from tourinv_tui.formats.tables.cells import number
from tourinv_tui.formats.tables.layout import Layout
from tourinv_tui.formats.tables.listing import MOST_COLUMNS, Listing, paired_headings
from tourinv_tui.formats.tables.table import Row, Table
from tourinv_tui.formats.text.document import Document
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.spreadsheet import from_text_cell

LAYOUTS = ("matrix", "matches")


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
    layout = None if is_list else _find_matrix(table, options)
    results = matrix.read(layout) if layout else matches.read(Listing(table, options), options)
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
    rows = matrix.without_totals(gaps.restored(table))
    if layout := _single_vertex(rows) or by_labels.find(rows):
        return layout
    shape = Shape(rows, spaced=table.spaced)
    if must_be_matrix or (shape.width > MOST_COLUMNS and shape.is_matrix_like):
        return shape.find() or shape.nearest()
    listing = Listing(table, options)
    if roles.are_evident(listing):
        return None
    if layout := shape.find():
        return layout
    return shape.nearest() if shape.is_matrix_like and not roles.has_fixtures(listing) else None


def _single_vertex(rows: list[Row]) -> Layout | None:
    """A lone 0, or a label above and beside a cell that holds no win."""
    match [row.cells for row in rows]:
        case [["0"]]:
            return Layout(rows, [0])
        case [["", heading], [label, cell]] if heading == label != "" and not number(cell):
            return Layout(rows[1:], [1], rows[0], key=0)
    return None


def _are_arcs(rows: list[Row]) -> bool:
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

"""From a matrix's layout to results: its labels, and the faults that make it no tournament."""

import re

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.formats.errors import at_line, quoted, too_many_vertices
from tourinv_tui.formats.labels import check_distinct
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tables import headings
from tourinv_tui.formats.tables.cells import are_counting, is_word, number
from tourinv_tui.formats.tables.matrices import scales
from tourinv_tui.formats.tables.matrices.by_labels import loosely
from tourinv_tui.formats.tables.matrices.layout import Layout
from tourinv_tui.formats.tables.table import TableRow
from tourinv_tui.plumbing.text import first_few

_RANK = re.compile(r"[=T]?\d+[-–/]?\d*[.=)]?")
_DEFAULT_HEADING = re.compile(r"[VX]?\d+")


def without_totals(rows: list[TableRow]) -> list[TableRow]:
    """A last row named "Total" is a vertex's only if the header names it and its diagonal is 0."""
    end = len(rows)
    for place in reversed(range(max(2, len(rows) - 10), len(rows))):
        row = rows[place]
        label = next((cell for cell in row.cells if is_word(cell)), "")
        if headings.is_total(label) and not (row.cells[-1] == "0" and label in rows[0].cells):
            end = place
        elif row.results > 1:
            break
    return rows[:end]


def read_matrix(layout: Layout) -> Results:
    if layout.n > MAX_VERTICES:
        raise too_many_vertices()
    layout.check_rows()
    labelled = _labels(layout)
    check_distinct(labelled)
    labels = tuple(label for _, label in labelled)
    notes = (*_check_headings(layout, labels), *_check_extra_columns(layout))
    _check_diagonal(layout, labels)
    return scales.read(layout, labels).noting(*notes)


def _labels(layout: Layout) -> list[tuple[int | None, str]]:
    """Each with its line: names in the rows, else in the header, else numbers in the rows."""
    column = layout.key
    if column is None or are_counting(layout.column(column)):
        column = next(iter(_name_columns(layout)), column)
    header = [layout.heading(place) for place in layout.columns]
    if column is None and all(_DEFAULT_HEADING.fullmatch(name or "0") for name in header):
        is_labelled = layout.columns[0] > 0 and len(set(layout.column(0)) - {""}) == layout.n
        column = 0 if is_labelled else None
    if column is not None:
        return [(row.line, row[column]) for row in layout.body]
    if layout.header and any(header):
        return [(layout.header.line, name) for name in header]
    return [(row.line, str(vertex)) for vertex, row in enumerate(layout.body)]


def _name_columns(layout: Layout) -> list[int]:
    """Extra columns of words, the likeliest first."""

    def is_names(column: int) -> bool:
        cells = layout.column(column)
        names = {cell for cell in cells if is_word(cell) and not _RANK.fullmatch(cell)}
        is_constant = len(set(cells)) == 1 < layout.n - 1
        return 2 * len(names) >= len(set(cells)) and not is_constant

    def unlikeliness(column: int) -> tuple[bool, bool]:
        words = headings.words(layout.heading(column))
        return bool(words & headings.STANDINGS), not words & headings.NAME and bool(words)

    columns = [column for column in layout.extra_columns if is_names(column)]
    if layout.header and layout.key is None and all(layout.heading(c) for c in layout.columns):
        # A header of names already labels the vertices; a column of remarks on the right does not.
        columns = [column for column in columns if column < layout.columns[0]]
    if layout.key is not None:
        columns = [column for column in columns if len(set(layout.column(column))) == layout.n]
    return sorted(columns, key=unlikeliness)


def _check_headings(layout: Layout, labels: tuple[str, ...]) -> list[str]:
    """Columns that were found by position must not be headed by another row's label."""
    if layout.header is None or layout.key is not None:
        return []
    vertices = {loosely(label): vertex for vertex, label in enumerate(labels)}
    strangers = []
    for vertex, column in enumerate(layout.columns):
        heading = layout.heading(column)
        if loosely(heading) == loosely(labels[vertex]) or not is_word(heading):
            continue
        if loosely(heading) in vertices:
            raise at_line(
                layout.header.line,
                f"the header and the rows' labels differ: the column headed {quoted(heading)} "
                f"stands in the place of {quoted(labels[vertex])}. Give each label once in both.",
            )
        if not _DEFAULT_HEADING.fullmatch(heading):
            strangers.append(f"{quoted(heading)} for {quoted(labels[vertex])}")
    return (
        [f"Columns were taken in the rows' order: {first_few(strangers, 3)}."] if strangers else []
    )


def _check_extra_columns(layout: Layout) -> list[str]:
    names = {
        column: quoted(layout.heading(column)) if layout.heading(column) else str(column + 1)
        for column in layout.unexplained_columns()
    }
    if (column := next(filter(layout.resembles_results, names), None)) is not None:
        raise at_line(
            (layout.header or layout.body[0]).line,
            f"the matrix is not square: column {names[column]} has no row. "
            "Add the row, or remove the column.",
        )
    return (
        [f"Columns without a row were left out: {first_few([*names.values()])}."] if names else []
    )


def _check_diagonal(layout: Layout, labels: tuple[str, ...]) -> None:
    """Any filler will do, even 1 all the way down; a win among other fillers is a fault."""
    if layout.has_steady_diagonal or tuple(layout.diagonal) == labels:
        return
    for row, label, cell in zip(layout.body, labels, layout.diagonal, strict=True):
        if (number(cell) or 0) > 0.5:
            raise at_line(
                row.line, f"{quoted(label)} beats itself: its diagonal cell is {quoted(cell)}."
            )

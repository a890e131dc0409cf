"""Finding a matrix whose columns are in the order of its rows, by its shape and its diagonal."""

from collections.abc import Iterator
from itertools import groupby
from statistics import median_low

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.formats.errors import at_line, quoted, too_many_vertices
from tourinv_tui.formats.tables.cells import are_counting, is_blank, is_result, is_word
from tourinv_tui.formats.tables.matrices.by_labels import loosely
from tourinv_tui.formats.tables.matrices.layout import Layout, ragged
from tourinv_tui.formats.tables.table import TableRow, commonest
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.text import counted


class BodyExtent:
    """The longest stretch of rows that no title, header or footnote interrupts."""

    def __init__(self, rows: list[TableRow], *, spaced: bool) -> None:
        self._rows = rows
        self._spaced = spaced
        with_results = [row for row in rows if row.results] or [TableRow(0, [])]
        self.width = commonest(map(len, reversed(with_results)))
        self._words = median_low(row.words for row in with_results)
        runs = [list(run) for prose, run in groupby(rows, self._is_prose) if not prose]
        self._run = max(runs, key=lambda run: sum(row.results > 0 for row in run), default=[])
        self.data = [row for row in self._run if row.results]
        self._others = [row for run in runs if run is not self._run for row in run]

    def _is_prose(self, row: TableRow) -> bool:
        if not row.results:
            return row.words > self._words or (row.filled > 0 and len(row) != self.width)
        if row.words > max(self._words + 1, row.results):
            return True
        return len(row) != self.width and (len(row) == 1 or row.words >= row.results)

    @property
    def is_matrix_like(self) -> bool:
        """Whether there are at least half as many columns of results as rows."""
        return len(self.data) > 1 and 2 * len(self._result_columns()) >= len(self.data)

    def find(self) -> Layout | None:
        for header, body in self._bodies():
            starts = range(self.width - len(body) + 1)
            layouts = (Layout(body, [*range(at, at + len(body))], header) for at in starts)
            fitting = [layout for layout in layouts if _fits(layout)]
            if len(fitting) == 1:
                self._refuse_second_table()
                self._refuse_ragged_header(fitting[0])
                return fitting[0]
        return None

    def _bodies(self) -> Iterator[tuple[TableRow | None, list[TableRow]]]:
        """A row without results may be a vertex's, as at the tip of a triangle."""
        if not self.data:
            return
        first, last = self._run.index(self.data[0]), self._run.index(self.data[-1])
        bodies = [
            self._run[first : last + 2],
            self._run[max(0, first - 1) : last + 1],
            self._run[first : last + 1],
            self.data,
        ]
        for place, body in enumerate(bodies):
            if len(body) > 1 and body not in bodies[place + 1 :]:
                yield self._header_above(body), body
        top, *below = self.data
        if len(below) > 1 and _is_numbering(top, len(below)):
            yield top.shifted(self.width - len(top)), below

    def _header_above(self, body: list[TableRow]) -> TableRow | None:
        above = [row for row in self._rows[: self._rows.index(body[0])] if row.filled]
        if not above or above[-1].filled < len(body):
            return None
        header, names = above[-1], above[-1].filled
        if self.width == len(body) and names > len(body) and header.filled == len(header):
            return None  # A title of more words than there are columns.
        if len(header) > self.width and not any(header.cells[self.width :]):
            return header
        extent = max(column + 1 for column in range(self.width) if any(r[column] for r in body))
        return header.shifted(min(0, self.width - len(header)) or max(0, extent - len(header)))

    def _refuse_second_table(self) -> None:
        alike = [row for row in self._others if row.results > 1 and len(row) == self.width]
        if len(alike) > 1:
            raise at_line(alike[0].line, "a second table begins. Keep one matrix a file.")

    def _refuse_ragged_header(self, layout: Layout) -> None:
        """Names that are one too few or too many are no title, unless spaces part them."""
        if layout.header or self._spaced or self.width > layout.n:
            return
        for row in self._rows[: self._rows.index(layout.body[0])][-1:]:
            if row.filled > 2 and abs(row.filled - layout.n) == 1:
                raise ragged(row, self.width)

    def _result_columns(self) -> list[int]:
        glanced = self.data[:20]
        return [
            column
            for column in range(self.width)
            if 2 * sum(is_word(row[column]) for row in glanced) <= len(glanced)
            and any(is_result(row[column]) for row in self.data)
        ]

    def nearest(self) -> Layout:
        """Where `find` found nothing: the layout whose faults to report, or why there is none."""
        if not self.data:
            raise InputError("The table holds no results, so it is not a matrix.")
        n, columns = len(self.data), self._result_columns()
        if min(n, len(columns)) > MAX_VERTICES:
            raise too_many_vertices()
        for row in self.data:
            if len(row) != self.width:
                raise ragged(row, self.width)
        if len(columns) == n:
            return Layout(self.data, columns, self._header_above(self.data))
        raise at_line(
            self.data[0].line,
            f"the matrix is not square: it has {counted(n, 'row')} and "
            f"{counted(len(columns), 'column')} of results{self._unmatched()}. "
            "If it is a list of matches, give --format matches.",
        )

    def _unmatched(self) -> str:
        """The row that has no column, where the others have one."""
        header = self._header_above(self.data[:1])
        known = set(map(loosely, header.cells)) if header else set()
        lost = [row[0] for row in self.data if loosely(row[0]) not in known]
        return (
            f", and none is headed {quoted(lost[0])}" if 0 < 2 * len(lost) < len(self.data) else ""
        )


def _fits(layout: Layout) -> bool:
    return (
        layout.has_steady_diagonal
        and not layout.stray_words
        and all(_has_a_result(layout, vertex) for vertex in range(layout.n))
        and not any(map(layout.resembles_results, layout.unexplained_columns()))
    )


def _has_a_result(layout: Layout, vertex: int) -> bool:
    row, column = layout.body[vertex], layout.columns[vertex]
    return not all(is_blank(row[c]) for c in layout.columns) or not all(
        is_blank(other[column]) for other in layout.body
    )


def _is_numbering(row: TableRow, n: int) -> bool:
    """A header of numbers: 1 … n among other headings, or any n different ones."""
    numbers = [cell for cell in row.cells if is_result(cell)]
    are_ids = len(set(numbers)) == row.filled and n > 2
    could_be_a_row = n == 2 and row.words > 0 and "0" in numbers
    return len(numbers) == n and (are_counting(numbers) or are_ids) and not could_be_a_row

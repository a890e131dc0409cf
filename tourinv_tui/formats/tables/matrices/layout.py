"""A matrix's place in its table, and the checks that every way of finding it must pass."""

from dataclasses import dataclass
from functools import cached_property
from itertools import chain, filterfalse, pairwise
from statistics import median

from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.tables import headings
from tourinv_tui.formats.tables.cells import is_blank, is_result, is_word, number, number_or_mark
from tourinv_tui.formats.tables.table import TableRow, commonest
from tourinv_tui.plumbing.errors import InputError

GLANCED_VERTICES = 30


@dataclass(frozen=True)
class Layout:
    """Vertex v has the row ``body[v]`` and the column ``columns[v]``."""

    body: list[TableRow]
    columns: list[int]
    header: TableRow | None = None
    """Shifted so that each heading stands over its column."""
    key: int | None = None
    """The column whose cells the header repeats, if there is one."""

    @property
    def n(self) -> int:
        return len(self.body)

    @cached_property
    def width(self) -> int:
        return commonest(map(len, self.body))

    def heading(self, column: int) -> str:
        return self.header[column] if self.header else ""

    def column(self, column: int) -> list[str]:
        return [row[column] for row in self.body]

    @property
    def extra_columns(self) -> list[int]:
        return sorted(set(range(self.width)) - set(self.columns))

    @cached_property
    def diagonal(self) -> list[str]:
        return [row[column] for row, column in zip(self.body, self.columns, strict=True)]

    @cached_property
    def block(self) -> list[list[str]]:
        """The results, with an empty diagonal."""
        block, needed = [], max(self.columns) + 1
        for vertex, row in enumerate(self.body):
            cells = row.cells + [""] * (needed - len(row))
            block.append(list(map(cells.__getitem__, self.columns)))
            block[-1][vertex] = ""
        return block

    @cached_property
    def spellings(self) -> set[str]:
        """The different cells of the block that are not blank."""
        return set(filterfalse(is_blank, set(chain.from_iterable(self.block))))

    @property
    def has_steady_diagonal(self) -> bool:
        """One number all the way down, or none: the mark of a diagonal among other lines."""
        return len(set(map(number, self.diagonal))) == 1

    @property
    def stray_words(self) -> int:
        """How many cells in a corner of the block hold a word where a result should be."""
        corner = [
            row[column]
            for u, row in enumerate(self.body[:GLANCED_VERTICES])
            for v, column in enumerate(self.columns[:GLANCED_VERTICES])
            if u != v
        ]
        return sum(is_word(cell) and number_or_mark(cell) is None for cell in corner)

    def check_rows(self) -> None:
        """Refuse a ragged matrix. Only empty cells may be missing from a row's end, or added."""
        whole = [row for row in self.body if len(row) == self.width]
        extent = max(self.columns) + 1
        extent = max([extent, *(c + 1 for c in self.extra_columns if any(row[c] for row in whole))])
        for row in self.body:
            lacks_only_diagonal = row is self.body[-1] and not any(self.diagonal)
            if len(row) + lacks_only_diagonal < extent or any(row.cells[self.width :]):
                raise ragged(row, max(extent, self.width))

    def unexplained_columns(self) -> list[int]:
        """Extra columns of numbers or scores that are not plainly ranks, totals or the like."""
        return [
            column
            for column in self.extra_columns
            if column != self.key
            and not headings.mentions(self.heading(column), headings.STANDINGS)
            and not any(map(is_word, cells := self.column(column)))
            and (any(map(is_result, cells)) or self._heads_the_tip_of_a_triangle(column))
            and not self._is_rank_or_total(cells)
        ]

    def _heads_the_tip_of_a_triangle(self, column: int) -> bool:
        """Without row labels, that vertex's row is as empty as its column, and easily lost."""
        return self.width == self.n + 1 and self.key is None and bool(self.heading(column))

    def _is_rank_or_total(self, cells: list[str]) -> bool:
        values = [value for cell in cells if (value := number(cell)) is not None]
        # Three ones are the totals of a cyclic triangle, but also its wins over a fourth vertex.
        if len(values) < max(self.n, 3) or max(values) <= 1:
            return False
        places = enumerate(pairwise(values), 1)
        if values[0] in (0, 1) and all(b in (a, values[0] + i) for i, (a, b) in places):
            return True
        sums = (sum(number(cell) or 0 for cell in row) for row in self.block)
        return all(abs(total - value) < 0.051 for total, value in zip(sums, values, strict=True))

    def resembles_results(self, column: int) -> bool:
        """Then the column may be that of a vertex whose row is lost."""
        inside = [value for cell in self.spellings if (value := number(cell)) is not None]
        values = [value for cell in self.column(column) if (value := number(cell)) is not None]
        if all(map(is_blank, self.column(column))):
            return True
        if not inside or not values:
            return not inside and not values  # Scores, both.
        return min(0, *inside) <= median(values) <= max(1, *inside)


def ragged(row: TableRow, width: int) -> InputError:
    return at_line(
        row.line,
        f"the matrix is ragged: the row that begins {quoted(' '.join(row.cells[:3]))} has "
        f"{len(row):,} cells, where {width:,} are expected.",
    )

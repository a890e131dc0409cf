"""The adjacency matrix in π order. Only the visible cells are ever computed."""

from collections import defaultdict
from collections.abc import Sequence

from textual import events
from textual.geometry import Size

from tourinv_tui.explore.picture.marks import Band, is_bright, marks_of, pack
from tourinv_tui.explore.picture.overview import Patch, overview
from tourinv_tui.explore.picture.scene import MOST_LETTERED
from tourinv_tui.ui.explore.session import Session, Shown, ViewMode
from tourinv_tui.ui.explore.widgets.grid import LETTER_MARGIN, Grid, Headings, before_folds, window
from tourinv_tui.ui.explore.widgets.painter import CellChosen, Painter, VertexChosen
from tourinv_tui.ui.widgets.canvas import DEFAULT, MARKED, STRONG, UNDERLINE, Canvas, Pen
from tourinv_tui.ui.widgets.cells import CellSize, draw_cells

_OVERVIEW_FROM = 100
_HALF_BLOCKS_FROM = 24
"""Fewer vertices would make a postage stamp, so they scroll."""


class MatrixView(Painter, can_focus=True):
    HELP = """
    Try it yourself. Select up to k vertices, with Enter or by clicking their labels: the matrix
    previews what would flip, and i inverts them. Your moves start wherever the steps stand, so Home
    starts from the beginning. Tab goes back to the steps.
    """

    def __init__(self, session: Session) -> None:
        super().__init__(session, "panel")
        self._grid = Grid(CellSize(1, 1), 1, 1, 0, 0)
        self._mode: ViewMode = "cells"
        self._rows: list[int] = []
        self._columns: list[int] = []
        self._origin, self._span = (0, 0), 1
        self._followed: object = None
        self._cell = session.view.cell
        self._follows_cursor = False

    def fit(self, width: int, most_width: int, height: int) -> tuple[Size, Shown]:
        """Choose a view for that much room; return the size that it takes, and what it is.

        It is wider than `width` only if the whole matrix then fits.
        """
        state, view, palette = self.session.state, self.session.view, self.palette
        n, labels = state.graph.n, state.graph.labels_of(state.order)
        grid = Grid.of_cells(labels, n, width, height, palette)
        if grid.columns < n:
            wider = Grid.of_cells(labels, n, most_width, height, palette)
            grid = wider if wider.rows == wider.columns == n else grid
        dots = Grid.of_dots(n, width, height, palette)
        folds = min(grid.rows, grid.columns) < n
        halved = folds and _HALF_BLOCKS_FROM <= n == dots.rows and palette.has_pixels
        suits_dots = n >= _OVERVIEW_FROM or (halved and not self.has_focus)
        self._mode = view.mode or ("overview" if suits_dots and not view.digits else "cells")
        closest = (-(-n // dots.rows) - 1).bit_length()
        self._grid = grid
        if self._mode == "overview":
            span = max(n >> min(view.zoom, closest), dots.rows)
            self._span, self._grid = span, Grid.of_dots(span, width, height, palette)
        elif self._mode == "step" and self.scene.involved:
            self._grid = Grid.of_cells(labels, len(self.scene.involved), width, height, palette)
            return Size(width, height), Shown(self._mode, closest)
        return Size(self._grid.width, self._grid.height), Shown(self._mode, closest)

    def draw(self, canvas: Canvas) -> None:
        grid, involved, cell = self._grid, self.scene.involved, self.session.view.cell
        self._follow(involved)
        wanted = ([cell[0]], [cell[1]]) if self._follows_cursor else (involved, involved)
        left = max((canvas.width - grid.width) // 2, 0)
        self._origin = left + grid.margin, max((canvas.height - grid.height) // 2, 0) + grid.header
        if grid.headings is None:
            self._draw_dots(canvas, min(wanted[0], default=0), max(wanted[1], default=0))
        else:
            self._draw_cells(canvas, grid.headings, *wanted)

    def _follow(self, involved: list[int]) -> None:
        """Keep in view whichever moved last: the cursor, or the step."""
        cell = self.session.view.cell
        if cell != self._cell:
            self._follows_cursor = True
        elif involved != self._followed and not (self.has_focus and self.session.state.time == 0):
            self._follows_cursor = False
        self._cell, self._followed = cell, involved

    def _draw_cells(
        self, canvas: Canvas, headings: Headings, rows: Sequence[int], columns: Sequence[int]
    ) -> None:
        grid, scene, view = self._grid, self.scene, self.session.view
        n, only = scene.state.graph.n, scene.involved if self._mode == "step" else []
        self._rows = only[: grid.rows] or window(n, grid.rows, rows, self._rows)
        self._columns = only[: grid.columns] or window(n, grid.columns, columns, self._columns)
        cells = scene.cells(self._rows, self._columns)
        draw_cells(canvas, *self._origin, cells, grid.size, self.palette, digits=view.digits)
        self._label_rows(canvas, headings)
        self._label_columns(canvas, headings)
        if self.has_focus and view.cell[0] in self._rows and view.cell[1] in self._columns:
            self._draw_cursor(
                canvas, self._rows.index(view.cell[0]), self._columns.index(view.cell[1])
            )
        shown = min(len(self._rows), len(self._columns))
        self._entitle_cells(f"{shown} of {n:,} shown" if shown < n else "in π order")

    def _entitle_cells(self, detail: str) -> None:
        whole = f"Row beats column, {detail}"
        self.entitle(whole if len(whole) + 4 <= self.size.width else "Row beats column")

    def _label_pen(self, position: int) -> Pen:
        scene = self.scene
        if scene.state.order[position] in scene.selection:
            return MARKED
        return STRONG if scene.lit(scene.frame)[position] else self.palette.muted

    def _label_rows(self, canvas: Canvas, headings: Headings) -> None:
        (x, top), folded = self._origin, before_folds(self._rows)
        x -= self._grid.margin
        for index, row in enumerate(self._rows):
            y = top + self._grid.size.line_of(index)
            canvas.write(x, y, self.scene.names.get(row, "")[:LETTER_MARGIN], self.palette.name)
            if self.has_focus and row == self.session.view.cell[0]:
                canvas.write(x + 1, y, "▸")
            pen = self._label_pen(row).plus(UNDERLINE * (row in folded))
            canvas.write(x + LETTER_MARGIN, y, headings.row(row), pen)

    def _label_columns(self, canvas: Canvas, headings: Headings) -> None:
        """Label the step's columns, and then as many others as do not touch."""
        (left, top), grid, names = self._origin, self._grid, self.scene.names
        involved, taken = set(self.scene.involved), set[int]()
        folded = before_folds(self._columns)
        for index, column in sorted(enumerate(self._columns), key=lambda c: c[1] not in involved):
            x = left + grid.size.column_of(index)
            text, pen = headings.column(column, grid.size.width), self._label_pen(column)
            if column in names and grid.header > 1:
                canvas.write(x, top - 2, names[column], self.palette.name)
            elif column in names:
                text, pen = names[column], self.palette.name
            start = min(x - (len(text) - 1) // 2, canvas.width - len(text))
            if taken.isdisjoint(range(start - 1, start + len(text) + 1)):
                taken.update(range(start, canvas.write(start, top - 1, text, pen)))
            if column in folded and self._mode != "step":
                for y in range(top, top + grid.size.lines(len(self._rows))):
                    edge = left + (index + 1) * grid.size.width - 1
                    canvas.write(edge, y, "┊", self.palette.muted)

    def _draw_cursor(self, canvas: Canvas, row: int, column: int) -> None:
        size = self._grid.size
        x, y = self._origin[0] + size.column_of(column), self._origin[1] + size.line_of(row)
        glyph = canvas.characters[y, x]
        if size.width >= 3:
            x, glyph = x - 1, f"[{glyph}]"
        elif glyph == " ":
            glyph = "+"
        canvas.write(x, y, glyph + "]" * (size.width == 2), MARKED._replace(fill=DEFAULT))

    def _draw_dots(self, canvas: Canvas, row: int, column: int) -> None:
        grid, scene, (x, y) = self._grid, self.scene, self._origin
        patch = Patch.around(scene.state.graph.n, row, column, self._span, grid.rows)
        self._rows = [patch.top + patch.offset(dot) for dot in range(patch.dots)]
        self._columns = [patch.left + patch.offset(dot) for dot in range(patch.dots)]
        cells, shades = overview(scene, patch)
        if len(scene.involved) <= MOST_LETTERED and grid.size.is_dot:
            # A band one dot wide must be strong to be seen.
            banded = cells != pack(marks_of(cells), Band.NONE, is_bright(cells))
            cells = pack(marks_of(cells), banded * Band.BOTH, is_bright(cells))
        draw_cells(canvas, x, y, cells, grid.size, self.palette, shades=shades)
        self._letter_dots(canvas, patch)
        cursor = self.session.view.cell
        down, across = patch.dot(cursor[0] - patch.top), patch.dot(cursor[1] - patch.left)
        if self.has_focus and down is not None and across is not None:
            self._draw_cursor(canvas, down, across)
        scale = round(patch.span / patch.dots, 1)
        if patch.span == scene.state.graph.n == patch.dots:
            self._entitle_cells("in π order")
        else:
            self.entitle(f"Overview: {scale:g}×{scale:g} cells a dot")

    def _letter_dots(self, canvas: Canvas, patch: Patch) -> None:
        """Put the step's letters in the margins, side by side where they share a line."""
        size, (left, top), pen = self._grid.size, self._origin, self.palette.name
        lines: defaultdict[int, dict[str, None]] = defaultdict(dict)
        free, last = 0, ""
        for position, name in sorted(self.scene.names.items()):
            if (dot := patch.dot(position - patch.top)) is not None:
                lines[top + size.line_of(dot)][name] = None
            if (dot := patch.dot(position - patch.left)) is not None:
                x = left + size.column_of(dot)
                if x >= free or (name != last and x > free - 4):
                    free, last = canvas.write(max(x, free), top - 1, name, pen), name
        for y, names in lines.items():
            text = "".join(names)[: self._grid.margin]
            canvas.write(left - min(len(text) + 1, self._grid.margin), y, text, pen)

    def on_click(self, event: events.Click) -> None:
        """A cell takes the cursor; a label selects its vertex."""
        offset = event.get_content_offset(self)
        if offset is None:
            return
        x, y, size = offset.x - self._origin[0], offset.y - self._origin[1], self._grid.size
        row, column = _at(self._rows, 2 * y // size.halves), _at(self._columns, x // size.width)
        if row is not None and column is not None:
            self.post_message(CellChosen(row, column))
        elif row is not None and x < 0:
            self.post_message(VertexChosen(row))
        elif column is not None and y < 0:
            self.post_message(VertexChosen(column))

    def on_mouse_scroll_down(self) -> None:
        self._scroll(3)

    def on_mouse_scroll_up(self) -> None:
        self._scroll(-3)

    def _scroll(self, rows: int) -> None:
        row, column = self.session.view.cell
        self.post_message(CellChosen(row + rows, column))


def _at(positions: list[int], index: int) -> int | None:
    return positions[index] if 0 <= index < len(positions) else None

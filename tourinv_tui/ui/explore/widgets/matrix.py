"""The adjacency matrix in π order. Only the visible cells are ever computed."""

from collections import defaultdict
from collections.abc import Sequence

from rich.cells import cell_len
from textual import events

from tourinv_tui.explore.picture.overview import Patch, overview
from tourinv_tui.ui.explore.session import Session
from tourinv_tui.ui.explore.view import Shown
from tourinv_tui.ui.explore.widgets.grid import (
    LETTER_MARGIN,
    Grid,
    GridPlacement,
    Headings,
    before_folds,
    window,
)
from tourinv_tui.ui.explore.widgets.painter import CellChosen, Painter, VertexChosen
from tourinv_tui.ui.widgets.canvas import DEFAULT, MARKED, STRONG, UNDERLINE, Canvas, Pen
from tourinv_tui.ui.widgets.cells import draw_cells
from tourinv_tui.ui.widgets.prose import paragraph

_OVERVIEW_FROM = 100
_HALF_BLOCKS_FROM = 24
"""Fewer vertices would make a postage stamp, so they scroll."""
_HOW_TO_READ = "Each square is an arc. The task: reverse all above the diagonal, which form T_L."


class MatrixView(Painter, can_focus=True):
    """Each drawing takes its geometry from its own canvas, so none can outlive a layout."""

    HELP = """
    Try it yourself. Select up to k vertices, with [Enter] or by clicking their labels: the matrix
    previews what would flip, and [i] inverts them. Your moves start wherever the steps stand, so
    [Home] starts from the beginning. [Tab] goes back to the steps.
    """

    def __init__(self, session: Session) -> None:
        super().__init__(session, "panel")
        self._placed: GridPlacement | None = None
        """Where the last drawing put its cells: for clicks, and to keep the window still."""
        self._followed: object = None
        self._cell = session.view.cell
        self._follows_cursor = False

    def fit(self, width: int, most_width: int, height: int) -> tuple[int, Shown]:
        """Choose a view for that much room; return the width that it takes, and what it is.

        It is wider than `width` only if the whole matrix then fits.
        """
        view, n = self.session.view, self.scene.state.graph.n
        cells = self._grid(Shown("cells"), width, height)
        if cells.columns < n:
            wider = self._grid(Shown("cells"), most_width, height)
            cells = wider if wider.rows == wider.columns == n else cells
        dots = Grid.of_dots(n, width, height, self.palette)
        folds = min(cells.rows, cells.columns) < n
        halved = folds and _HALF_BLOCKS_FROM <= n == dots.rows and self.palette.has_pixels
        suits_dots = n >= _OVERVIEW_FROM or (halved and not self.has_focus)
        mode = view.mode or ("overview" if suits_dots and not view.digits else "cells")
        closest = (-(-n // dots.rows) - 1).bit_length()
        shown = Shown(mode, closest, max(n >> min(view.zoom, closest), dots.rows))
        if mode == "overview":
            return self._grid(shown, width, height).width, shown
        return width if mode == "step" else cells.width, shown

    def _grid(self, shown: Shown, width: int, height: int) -> Grid:
        scene, graph = self.scene, self.scene.state.graph
        if shown.mode == "overview":
            return Grid.of_dots(min(shown.span, graph.n), width, height, self.palette)
        count = len(scene.involved) if shown.mode == "step" and scene.involved else graph.n
        return Grid.of_cells(graph.labels_of(scene.state.order), count, width, height, self.palette)

    def draw(self, canvas: Canvas) -> None:
        involved, cell = self.scene.involved, self.session.view.cell
        self._follow(involved)
        rows, columns = ([cell[0]], [cell[1]]) if self._follows_cursor else (involved, involved)
        grid = self._grid(self.session.shown, canvas.width, canvas.height)
        left = max((canvas.width - grid.width) // 2, 0)
        top = self._explain(canvas, canvas.height - grid.height)
        corner = left + grid.margin, top + grid.header
        if grid.headings is None:
            centre = min(rows, default=0), max(columns, default=0)
            self._placed = self._draw_dots(canvas, grid, corner, centre)
        else:
            self._placed = GridPlacement(grid, *corner, *self._window(grid, rows, columns))
            self._draw_cells(canvas, self._placed, grid.headings)

    def _explain(self, canvas: Canvas, spare: int) -> int:
        """Say how to read the matrix, if lines are spare; return the line where it begins."""
        text = paragraph([(_HOW_TO_READ, self.palette.muted)], canvas.width - 2)
        if spare <= text.height:
            return max(spare // 2, 0)
        gap = (spare - text.height) // 3
        canvas.paste(1, min(gap, 1), text)
        return text.height + (spare - text.height + 1) // 2

    def _follow(self, involved: list[int]) -> None:
        """Keep in view whichever moved last: the cursor, or the step."""
        cell = self.session.view.cell
        if cell != self._cell:
            self._follows_cursor = True
        elif involved != self._followed and not (self.has_focus and self.session.state.time == 0):
            self._follows_cursor = False
        self._cell, self._followed = cell, involved

    def _window(
        self, grid: Grid, rows: Sequence[int], columns: Sequence[int]
    ) -> tuple[list[int], list[int]]:
        """The rows and columns to show, with the given ones among them."""
        involved, n, last = self.scene.involved, self.scene.state.graph.n, self._placed
        if self.session.shown.mode == "step" and involved:
            return involved[: grid.rows], involved[: grid.columns]
        return (
            window(n, grid.rows, rows, last.rows if last else ()),
            window(n, grid.columns, columns, last.columns if last else ()),
        )

    def _draw_cells(self, canvas: Canvas, at: GridPlacement, headings: Headings) -> None:
        view, n = self.session.view, self.scene.state.graph.n
        cells = self.scene.cells(at.rows, at.columns)
        draw_cells(canvas, at.x, at.y, cells, at.grid.size, self.palette, digits=view.digits)
        self._label_rows(canvas, at, headings)
        self._label_columns(canvas, at, headings)
        if view.cell[0] in at.rows and view.cell[1] in at.columns:
            row, column = at.rows.index(view.cell[0]), at.columns.index(view.cell[1])
            self._draw_cursor(canvas, at, row, column)
        shown = min(len(at.rows), len(at.columns))
        self._entitle_cells(f"{shown} of {n:,} shown" if shown < n else "in π order")

    def _entitle_cells(self, detail: str) -> None:
        whole = f"Row beats column, {detail}"
        self.entitle(whole if len(whole) + 4 <= self.size.width else "Row beats column")

    def _label_pen(self, position: int) -> Pen:
        scene = self.scene
        if scene.lit(scene.frame)[position]:
            return self.set_pen
        return STRONG if position in scene.names else self.palette.muted

    def _label_rows(self, canvas: Canvas, at: GridPlacement, headings: Headings) -> None:
        x, folded = at.x - at.grid.margin, before_folds(at.rows)
        for index, row in enumerate(at.rows):
            y = at.y + at.grid.size.line_of(index)
            canvas.write(x, y, self.scene.names.get(row, "")[:LETTER_MARGIN], self.palette.name)
            if self.has_focus and row == self.session.view.cell[0]:
                canvas.write(x + 1, y, "▸")
            pen = self._label_pen(row).plus(UNDERLINE * (row in folded))
            canvas.write(x + LETTER_MARGIN, y, headings.row(row), pen)

    def _label_columns(self, canvas: Canvas, at: GridPlacement, headings: Headings) -> None:
        """Label the columns, on two lines in turn where they are narrow; the step's come first."""
        size, names, involved = at.grid.size, self.scene.names, set(self.scene.involved)
        lines, taken = at.grid.label_lines, set[tuple[int, int]]()
        folded = before_folds(at.columns) if self.session.shown.mode != "step" else set()
        for index, column in sorted(enumerate(at.columns), key=lambda c: c[1] not in involved):
            x, y = at.x + size.column_of(index), at.y - 1 - index % lines
            if column in names and at.grid.header > lines:
                canvas.write(x, at.y - 1 - lines, names[column], self.palette.name)
            text = headings.column(column, size.width)
            length = cell_len(text)
            if length + 2 < size.width:
                text, length = f" {text} ", length + 2
            start = min(x - (length - 1) // 2, canvas.width - length)
            if taken.isdisjoint((each, y) for each in range(start - 1, start + length + 1)):
                end = canvas.write(start, y, text, self._label_pen(column))
                taken.update((each, y) for each in range(start, end))
            if column in folded:
                for line in range(at.y, at.y + size.lines(len(at.rows))):
                    canvas.write(at.x + (index + 1) * size.width - 1, line, "┊", self.palette.muted)

    def _draw_cursor(self, canvas: Canvas, at: GridPlacement, row: int, column: int) -> None:
        size = at.grid.size
        x, y = at.x + size.column_of(column), at.y + size.line_of(row)
        if not (self.has_focus and x < canvas.width and y < canvas.height):
            return
        glyph = canvas.characters[y, x]
        if size.width >= 3:
            x, glyph = x - 1, f"[{glyph}]"
        elif glyph == " ":
            glyph = "+"
        canvas.write(x, y, glyph + "]" * (size.width == 2), MARKED._replace(fill=DEFAULT))

    def _draw_dots(
        self, canvas: Canvas, grid: Grid, corner: tuple[int, int], centre: tuple[int, int]
    ) -> GridPlacement:
        n = self.scene.state.graph.n
        patch = Patch.around(n, *centre, min(self.session.shown.span, n), grid.rows)
        offsets = [patch.offset(dot) for dot in range(patch.dots)]
        rows, columns = ([start + each for each in offsets] for start in (patch.top, patch.left))
        at = GridPlacement(grid, *corner, rows, columns)
        cells, shades = overview(self.scene, patch)
        draw_cells(canvas, at.x, at.y, cells, grid.size, self.palette, shades=shades)
        self._mark_dots(canvas, at, patch)
        cursor = self.session.view.cell
        down, across = patch.dot(cursor[0] - patch.top), patch.dot(cursor[1] - patch.left)
        if down is not None and across is not None:
            self._draw_cursor(canvas, at, down, across)
        scale = round(patch.span / patch.dots, 1)
        if patch.span == n == patch.dots:
            self._entitle_cells("in π order")
        else:
            self.entitle(f"Overview: {scale:g}×{scale:g} cells a dot")
        return at

    def _mark_dots(self, canvas: Canvas, at: GridPlacement, patch: Patch) -> None:
        """Mark the step's vertices in the margins, by letters side by side or else by ticks."""
        size, pen, scene = at.grid.size, self.palette.name, self.scene
        lit = scene.lit(scene.frame)
        names = scene.names or {position: "•" for position in scene.involved if lit[position]}
        lines: defaultdict[int, dict[str, None]] = defaultdict(dict)
        free, last = 0, ""
        for position, name in sorted(names.items()):
            if (dot := patch.dot(position - patch.top)) is not None:
                lines[at.y + size.line_of(dot)][name] = None
            if (dot := patch.dot(position - patch.left)) is not None:
                x = at.x + size.column_of(dot)
                if x >= free or (name != last and x > free - 4):
                    free, last = canvas.write(max(x, free), at.y - 1, name, pen), name
        for y, letters in lines.items():
            text = "".join(letters)[: at.grid.margin]
            canvas.write(at.x - min(len(text) + 1, at.grid.margin), y, text, pen)

    def on_click(self, event: events.Click) -> None:
        """A cell takes the cursor; a label selects its vertex."""
        offset, at = event.get_content_offset(self), self._placed
        if offset is None or at is None:
            return
        row, column = at.row_at(offset.y), at.column_at(offset.x)
        if row is not None and column is not None:
            self.post_message(CellChosen(row, column))
        elif row is not None and offset.x < at.x:
            self.post_message(VertexChosen(row))
        elif column is not None and offset.y < at.y:
            self.post_message(VertexChosen(column))

    def on_mouse_scroll_down(self) -> None:
        self._scroll(3)

    def on_mouse_scroll_up(self) -> None:
        self._scroll(-3)

    def _scroll(self, rows: int) -> None:
        row, column = self.session.view.cell
        self.post_message(CellChosen(row + rows, column))

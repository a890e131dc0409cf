"""The adjacency matrix in π order. Only the visible cells are ever computed."""

from collections.abc import Sequence

from rich.segment import Segment
from rich.style import Style
from textual import events

from tourinv_tui.explore.marks import GLYPHS, Mark, cell_marks, step_positions
from tourinv_tui.ui.explore.commands import editing
from tourinv_tui.ui.explore.session import Session
from tourinv_tui.ui.explore.widgets.grid import Headings, before_folds, window
from tourinv_tui.ui.explore.widgets.overview import Overview, closest_zoom
from tourinv_tui.ui.explore.widgets.painter import Painter

_REVERSE, _FOLD = Style(reverse=True), Style(underline=True)


class MatrixView(Painter, can_focus=True):
    HELP = """
    Try it yourself. Select up to k vertices, with Enter or by clicking their labels: the matrix
    previews what would flip, and i inverts them. Your moves start wherever the steps stand, so Home
    starts from the beginning. Tab goes back to the steps.
    """

    def __init__(self, session: Session) -> None:
        super().__init__(session, "panel")
        self._rows: list[int] = []
        self._columns: list[int] = []
        self._origin, self._cell_width, self._cell_height = (0, 0), 1, 1
        self._overview: Overview | None = None
        self._followed: object = None
        self._cell = session.view.cell
        self._follows_cursor = False

    @property
    def closest_zoom(self) -> int:
        return closest_zoom(self.session.state.graph.n, *self.size)

    def paint(self, width: int, height: int) -> list[list[Segment]]:
        state, view = self.session.state, self.session.view
        involved = self._involved()
        self._follow(involved)
        wanted = ([view.cell[0]], [view.cell[1]]) if self._follows_cursor else (involved, involved)
        n = state.graph.n
        if view.mode == "overview":
            self._overview = Overview(n, width, height, view.zoom, wanted)
            lines = self._overview.lines(self, involved, view.cell if self.has_focus else None)
            title = f"Overview: {self._overview.scale}×{self._overview.scale} cells a dot"
        else:
            self._overview = None
            only = involved if view.mode == "step" else []
            lines = self._cells(width, height, wanted, only, set(involved))
            shown = min(len(self._rows), len(self._columns))
            title = "Row beats column, " + (
                f"{shown} of {n:,} shown" if shown < n else "in π order"
            )
        self.entitle(title)
        return lines

    def _involved(self) -> list[int]:
        state, selection = self.session.state, self.session.view.selection
        return sorted(state.timeline.position_of[v] for v in selection) or step_positions(state)

    def _follow(self, involved: list[int]) -> None:
        """Keep in view whichever moved last: the cursor, or the step."""
        cell = self.session.view.cell
        if cell != self._cell:
            self._follows_cursor = True
        elif involved != self._followed and not (self.has_focus and self.session.state.time == 0):
            self._follows_cursor = False
        self._cell, self._followed = cell, involved

    def _cells(
        self,
        width: int,
        height: int,
        wanted: tuple[Sequence[int], Sequence[int]],
        only: list[int],
        involved: set[int],
    ) -> list[list[Segment]]:
        state = self.session.state
        n = state.graph.n
        count = len(only) or n
        headings = Headings.fitting(state.graph.labels_of(state.order), width, count)
        room = width - headings.margin
        # Where the columns do not all fit, their headings are written downwards to save room.
        upright = count * (headings.column_width + 1) > room
        self._cell_width = 2 if upright else headings.column_width + 1
        self._cell_height = 2 if count * 5 <= room and count * 2 < height else 1
        if count * 3 <= room:
            self._cell_width = max(self._cell_width, 2 * self._cell_height + 1)
        top = headings.column_width if upright else 1
        self._origin = headings.margin, top
        rows, columns = height - top, room // self._cell_width
        self._rows = only[:rows] or window(n, rows, wanted[0], self._rows)
        self._columns = only[:columns] or window(n, columns, wanted[1], self._columns)
        return [*self._heading_lines(headings, involved), *self._row_lines(headings, involved)]

    def _label_style(self, position: int, involved: set[int]) -> Style:
        selected = self.session.state.order[position] in self.session.view.selection
        return Style(reverse=selected, bold=position in involved, dim=position not in involved)

    def _heading_lines(self, headings: Headings, involved: set[int]) -> list[list[Segment]]:
        margin, top = self._origin
        lines = [[Segment(" " * margin)] for _ in range(top)]
        for column in self._columns:
            heading, style = headings.column(column), self._label_style(column, involved)
            for line, piece in zip(lines, heading if top > 1 else [heading], strict=True):
                line += Segment(" " * (self._cell_width - len(piece))), Segment(piece, style)
        return lines

    def _row_lines(self, headings: Headings, involved: set[int]) -> list[list[Segment]]:
        state, view = self.session.state, self.session.view
        marks = cell_marks(state, self._rows, self._columns, view.selection).tolist()
        styles = [self.style_of(mark) for mark in Mark]
        blank = " " * (self._cell_width - 1)
        usual = [Segment(blank + GLYPHS[mark], styles[mark]) for mark in Mark]
        cursor = view.cell if self.has_focus else (-1, -1)
        folded_rows, folded_columns = before_folds(self._rows), before_folds(self._columns)
        after_fold = [False, *(column in folded_columns for column in self._columns[:-1])]
        lines: list[list[Segment]] = []
        for row, row_marks in zip(self._rows, marks, strict=True):
            style = self._label_style(row, involved) + (_FOLD if row in folded_rows else None)
            line = [Segment("▸" if row == cursor[0] else " "), Segment(headings.row(row), style)]
            for column, ruled, mark in zip(self._columns, after_fold, row_marks, strict=True):
                at_cursor = (row, column) == cursor
                if ruled or at_cursor:
                    line += (
                        Segment("┊" + blank[1:] if ruled else blank, styles[Mark.DIAGONAL]),
                        Segment(GLYPHS[mark], styles[mark] + (_REVERSE if at_cursor else None)),
                    )
                else:
                    line.append(usual[mark])
            lines += [*[[]] * (self._cell_height - 1), line]
        return lines

    def on_click(self, event: events.Click) -> None:
        """A cell takes the cursor; a label selects its vertex."""
        offset = event.get_content_offset(self)
        if offset is None:
            return
        if self._overview is not None:
            editing.point_at(self.session, *self._overview.cell_at(*offset))
            return
        row = _at(self._rows, (offset.y - self._origin[1]) // self._cell_height)
        column = _at(self._columns, (offset.x - self._origin[0]) // self._cell_width)
        if row is not None and column is not None:
            editing.point_at(self.session, row, column)
        elif row is not None and offset.x < self._origin[0]:
            editing.toggle_vertex(self.session, row)
        elif column is not None and offset.y < self._origin[1]:
            editing.toggle_vertex(self.session, column)

    def on_mouse_scroll_down(self) -> None:
        editing.move_cursor(self.session, 3, 0)

    def on_mouse_scroll_up(self) -> None:
        editing.move_cursor(self.session, -3, 0)


def _at(positions: list[int], index: int) -> int | None:
    return positions[index] if 0 <= index < len(positions) else None

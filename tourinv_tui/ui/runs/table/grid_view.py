"""The widget that shows a grid, and moves a cursor through it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar

from textual import events
from textual.binding import Binding, BindingType

from tourinv_tui.ui.runs.table.grids import TableGrid
from tourinv_tui.ui.widgets.canvas import (
    BOLD,
    MARKED,
    STRONG,
    UNDERLINE,
    Canvas,
    CanvasView,
    shortened,
)
from tourinv_tui.ui.widgets.palette import Palette
from tourinv_tui.ui.widgets.prose import keyed_runs, paragraph

_GAP = 2
_ABOVE, _BELOW = 2, 1
"""Lines for the title and the headings, and for the place. A border's title would send it all."""


@dataclass
class GridPlace:
    """Where the cursor is, and the first line and column in view."""

    line: int = 0
    column: int = 1
    top: int = 0
    left: int = 1

    def move(self, lines: int, columns: int) -> None:
        self.line, self.column = max(0, self.line + lines), max(0, self.column + columns)


class GridView(CanvasView, can_focus=True):
    """A grid with a cursor, and above it a title."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("down", "move(1, 0)", show=False, key_display="↑↓", tooltip="Choose a row"),
        Binding("up", "move(-1, 0)", show=False),
        Binding("right", "move(0, 1)", show=False, key_display="←→", tooltip="Choose a column"),
        Binding("left", "move(0, -1)", show=False),
        Binding("pagedown", "page(1)", show=False),
        Binding("pageup", "page(-1)", show=False),
        Binding("home", f"move({-(2**62)}, 0)", show=False),
        Binding("end", f"move({2**62}, 0)", show=False),
    ]

    def __init__(self, on_move: Callable[[], None]) -> None:
        super().__init__(id="grid", classes="panel")
        self._on_move = on_move
        self.grid: TableGrid | None = None
        self.place = GridPlace()
        self.coming: GridPlace | None = None
        """The place in a grid that is yet to be shown. Keys move it too, so that none is lost."""
        self._title, self._empty = "", "Reading the rows…"
        self._columns_at: dict[int, int] = {}
        """Where each column in view begins."""

    def show(self, grid: TableGrid, title: str, empty: str) -> None:
        """Show a grid. If it has only grown, the cursor stays with its line (or at the top)."""
        before, place = self.grid, self.coming or self.place
        if not self.coming and before and before is not grid and 0 < place.line < before.height:
            line = grid.line_of(before.key_of(place.line))
            shift = 0 if line is None else line - place.line
            place.line, place.top = place.line + shift, place.top + shift
        self.grid, self.place, self.coming = grid, place, None
        self._title, self._empty = title, empty
        self.action_move(0, 0)

    @property
    def _page(self) -> int:
        return max(1, self.size.height - _ABOVE - _BELOW)

    def action_move(self, lines: int, columns: int) -> None:
        place = self.place
        for moved in filter(None, [place, self.coming]):
            moved.move(lines, columns)
        if grid := self.grid:
            place.line = max(0, min(place.line, grid.height - 1))
            if grid.height:
                place.column = max(grid.choosable[0], min(place.column, grid.choosable[-1]))
        self.redraw()
        self._on_move()

    def action_page(self, pages: int) -> None:
        self.place.top += pages * self._page
        self.action_move(pages * self._page, 0)

    def on_mouse_scroll_down(self) -> None:
        self.action_move(3, 0)

    def on_mouse_scroll_up(self) -> None:
        self.action_move(-3, 0)

    def on_click(self, event: events.Click) -> None:
        if (offset := event.get_content_offset(self)) is None:
            return
        place = self.place
        column = max((c for c, x in self._columns_at.items() if x <= offset.x), default=0)
        is_on_a_line = _ABOVE <= offset.y < _ABOVE + self._page
        line = place.top + offset.y - _ABOVE if is_on_a_line else place.line
        self.action_move(line - place.line, column - place.column)

    def draw(self, canvas: Canvas) -> None:
        grid, palette, place = self.grid, Palette.of(self.app), self.place
        canvas.write(1, 0, self._title, palette.name)
        if grid is None or not grid.height:
            canvas.paste(1, _ABOVE, paragraph(keyed_runs(self._empty, palette), canvas.width - 2))
            return
        place.top = max(
            0, place.line - self._page + 1, min(place.top, place.line, grid.height - self._page)
        )
        widths = self._fit_columns(grid, canvas.width)
        for column, x in self._columns_at.items():
            pen = palette.name.plus(UNDERLINE) if column == place.column else STRONG
            text = shortened(grid.headings[column].strip(), widths[column])
            canvas.write(x + widths[column] - len(text), 1, text, pen)
        for y, line in enumerate(
            range(place.top, min(grid.height, place.top + self._page)), _ABOVE
        ):
            self._draw_line(canvas, y, grid, line, widths, palette)
        hidden = len(grid.headings) - len(widths)
        note = f"{place.line + 1:,} of {grid.height:,}" + f" · ←→ {hidden:,} more" * bool(hidden)
        canvas.write(canvas.width - len(note) - 1, canvas.height - 1, note, palette.muted)

    def _fit_columns(self, grid: TableGrid, room: int) -> dict[int, int]:
        """Scroll sideways until the cursor's column is in view, and return the widths of those."""
        place, first = self.place, min(grid.widths[0], room // 2)
        room -= _GAP + first
        wanted = max(1, place.column)
        place.left = max(1, min(place.left, wanted), wanted - room // (1 + _GAP))
        while (
            place.left < wanted
            and sum(w + _GAP for w in grid.widths[place.left : wanted + 1]) > room
        ):
            place.left += 1
        widths, self._columns_at, x = {0: first}, {0: 1}, 1 + first + _GAP
        for column in range(place.left, len(grid.headings)):
            width = min(grid.widths[column], room - _GAP)
            if width < grid.widths[column] and column > wanted and width < 8:
                break
            widths[column], self._columns_at[column] = width, x
            x, room = x + width + _GAP, room - width - _GAP
        return widths

    def _draw_line(
        self,
        canvas: Canvas,
        y: int,
        grid: TableGrid,
        line: int,
        widths: dict[int, int],
        palette: Palette,
    ) -> None:
        is_chosen, end = line == self.place.line, 0
        if is_chosen:
            canvas.write(0, y, "▸", palette.name)
        for column, x in self._columns_at.items():
            text, pen = grid.cell(line, column, palette)
            if is_chosen:
                pen = MARKED if column == self.place.column else pen.plus(BOLD)
            end = canvas.write(x, y, shortened(text, widths[column]).rjust(widths[column]), pen)
        canvas.write(end + _GAP, y, *grid.tail(line, canvas.width - end - _GAP - 1, palette))

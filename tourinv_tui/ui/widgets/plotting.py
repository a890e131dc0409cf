"""Drawing a `Plot`: braille lines, points and bars, on axes with evenly spaced ticks."""

from itertools import pairwise

from tourinv_tui.plumbing.plot import Hue, Plot, Series
from tourinv_tui.ui.widgets.axis import Axis, fit_axis
from tourinv_tui.ui.widgets.bar_row import EIGHTHS
from tourinv_tui.ui.widgets.braille import draw_line
from tourinv_tui.ui.widgets.canvas import Canvas, Pen
from tourinv_tui.ui.widgets.legend import draw_legend, is_clear, pen_of
from tourinv_tui.ui.widgets.palette import Palette

# Series differ by marker too, for those who cannot go by colour.
_HUES: tuple[Hue, ...] = ("blue", "amber", "green", "pink", "yellow", "red")
_MARKERS = "●◆x○▲+"
_BAR_FILLS = "█▒"
_LEAST_WIDTH, _LEAST_HEIGHT = 16, 4
_CELLS_A_MARKER = 3


def draw_plot(canvas: Canvas, plot: Plot, palette: Palette) -> None:
    if not any(len(series.xs) for series in plot.series):
        canvas.centre(0, (canvas.height - 1) // 2, canvas.width, plot.empty, palette.muted)
        return
    entries = [
        ((_marker(plot, index), _pen(plot, index, palette)), series.label)
        for index, series in enumerate(plot.series)
        if series.label
    ]
    height = draw_legend(canvas, entries)
    if height >= _LEAST_HEIGHT and canvas.width >= _LEAST_WIDTH:
        _Plotter(canvas, plot, palette, height).draw()


def _pen(plot: Plot, index: int, palette: Palette) -> Pen:
    return pen_of(plot.series[index].hue or _HUES[index % len(_HUES)], palette)


def _marker(plot: Plot, index: int) -> str:
    marks = _BAR_FILLS if plot.series[index].kind == "bars" else _MARKERS
    return marks[index % len(marks)]


class _Plotter:
    """The scales of one plot on one canvas. The x axis is drawn on the y axis's cell 0."""

    def __init__(self, canvas: Canvas, plot: Plot, palette: Palette, height: int) -> None:
        self._canvas, self._plot, self._palette = canvas, plot, palette
        self._floor = height - 2
        bars = sorted({x for series in plot.series if series.kind == "bars" for x in series.xs})
        self._bar_width = min((b - a for a, b in pairwise(bars)), default=1.0 if bars else 0.0)
        self._y = self._fit_y(self._floor + 1, has_bars=bool(bars))
        self._left = 1 + max(map(len, map(plot.y_format, self._y.ticks().values())), default=0)
        self._x = self._fit_x(canvas.width - self._left)

    def _fit_y(self, rows: int, *, has_bars: bool) -> Axis:
        plot = self._plot
        ys = [*(float(y) for series in plot.series for y in series.ys), *plot.levels.values()]
        whole, gap = all(y % 1 == 0 for y in ys), 2 + rows // 12
        if plot.from_zero or has_bars:
            # A spare row above the bars holds their values.
            return fit_axis(0, max(ys), rows - (has_bars and rows > 5), gap, whole=whole)
        axis = fit_axis(min(ys), max(ys), rows - 1, gap, whole=whole)
        return Axis(rows, axis.step, axis.gap, axis.offset - 1)

    def _fit_x(self, columns: int) -> Axis:
        plot, margin = self._plot, self._bar_width / 2
        xs = [*(float(x) for series in plot.series for x in series.xs), *plot.posts.values()]
        whole = all(x % 1 == 0 for series in plot.series for x in series.xs)
        gap = 3 + max(
            len(plot.x_format(x if whole else float(f"{x:.3g}"))) for x in (min(xs), max(xs))
        )
        axis = fit_axis(min(xs) - margin, max(xs) + margin, columns - 1, gap, whole=whole)
        return Axis(columns, axis.step, axis.gap, axis.offset)

    def _at(self, x: float, y: float) -> tuple[float, float]:
        return self._left + self._x.place(x), self._floor - self._y.place(y)

    def _cell(self, x: float, y: float) -> tuple[int, int]:
        return self._left + self._x.cell(x), self._floor - self._y.cell(y)

    def draw(self) -> None:
        canvas, plot, faint = self._canvas, self._plot, self._palette.muted
        self._draw_axes()
        levels = {label: self._cell(0, y)[1] for label, y in plot.levels.items()}
        posts = {label: self._cell(x, 0)[0] for label, x in plot.posts.items()}
        for row in levels.values():
            canvas.write(self._left, row, "╌" * (canvas.width - self._left), faint)
        for index, series in sorted(enumerate(plot.series), key=lambda s: s[1].kind != "bars"):
            pen, marker = _pen(plot, index, self._palette), _marker(plot, index)
            if series.kind == "bars":
                self._draw_bars(series, marker, pen)
            elif series.kind == "line":
                self._draw_line(series, pen)
        for index, series in reversed(list(enumerate(plot.series))):
            is_sparse = len(series.xs) * _CELLS_A_MARKER <= self._x.cells
            if series.kind == "points" or (series.kind == "line" and is_sparse):
                for point in zip(series.xs, series.ys, strict=True):
                    canvas.write(
                        *self._cell(*point), _marker(plot, index), _pen(plot, index, self._palette)
                    )
        for label, row in levels.items():
            self._label_level(f" {label} ", row)
        for label, column in posts.items():
            for row in range(self._floor):
                if is_clear(canvas, column, row):
                    canvas.write(column, row, "┊")
            fits = column + 2 + len(label) <= canvas.width
            start = column + 2 if fits else column - 1 - len(label)
            canvas.write(start, 0, label)

    def _draw_axes(self) -> None:
        canvas, faint, left = self._canvas, self._palette.muted, self._left
        for row in range(self._floor):
            canvas.write(left - 1, row, "│", faint)
        canvas.write(left - 1, self._floor, "└" + "─" * (canvas.width - left), faint)
        for cell, value in self._y.ticks().items():
            label = self._plot.y_format(value).rjust(left - 1)
            canvas.write(0, self._floor - cell, label + ("┤" if cell else "┴"), faint)
        for cell, value in self._x.ticks().items():
            label = self._plot.x_format(value)
            canvas.write(left + cell, self._floor, "┬", faint)
            start = min(left + cell - len(label) // 2, canvas.width - len(label))
            if is_clear(canvas, max(start - 1, 0), self._floor + 1, len(label)):
                canvas.write(start, self._floor + 1, label, faint)

    def _draw_line(self, series: Series, pen: Pen) -> None:
        points = [self._at(x, y) for x, y in zip(series.xs, series.ys, strict=True)]
        for start, end in pairwise(points):
            draw_line(self._canvas, start, end, pen, ascii_only=self._palette.ascii_only)

    def _draw_bars(self, series: Series, fill: str, pen: Pen) -> None:
        room = self._x.place(self._bar_width) - self._x.place(0)
        labels = [self._plot.y_format(y) for y in series.ys]
        has_labels = room > max(map(len, labels), default=0) + 1 and not self._plot.posts
        # The tallest last, since several bars may share a column.
        for y, x, label in sorted(zip(series.ys, series.xs, labels, strict=True)):
            if not y:
                continue
            ends = (self._cell(x + side * self._bar_width / 2, 0)[0] for side in (-1, 1))
            first, stop = ends
            width = max(1, stop - first - (room >= 4) - int(room // 10))
            first = max(self._left, first + (stop - first - width + 1) // 2)
            full, eighths = divmod(max(1, round((self._y.place(y) - 0.5) * 8)), 8)
            column = fill * full + (EIGHTHS[eighths] if fill == "█" else fill * (eighths > 0))
            for height, character in enumerate(column.rstrip(), 1):
                self._canvas.write(first, self._floor - height, character * width, pen)
            row = self._floor - len(column.rstrip()) - 1
            if has_labels:
                self._canvas.write(first + (width - len(label)) // 2, row, label)

    def _label_level(self, label: str, row: int) -> None:
        """Write a level's label on its line, at the rightmost place where it hides no data."""
        canvas = self._canvas
        starts = range(canvas.width - len(label), self._left - 1, -1)
        clear = (x for x in starts if is_clear(canvas, x, row, len(label), but_for="╌"))
        canvas.write(next(clear, starts.start), row, label)

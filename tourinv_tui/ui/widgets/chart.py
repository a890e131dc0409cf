"""A chart in the theme's colours, drawn by plotext."""

import math
from collections.abc import Sequence
from typing import ClassVar

from rich.style import Style
from rich.text import Span, Text
from textual.widget import Widget

from tourinv_tui.plumbing.plot import Plot

# Series differ by marker too, for those who cannot go by colour.
_MARKERS = "●+x○◆▲"
_LEVEL_COLOUR = 7
_MOST_POINTS = 400


class Chart(Widget):
    """Labelled series and levels make a legend above the plot."""

    COMPONENT_CLASSES: ClassVar[set[str]] = {f"chart--{colour}" for colour in range(1, 8)}
    DEFAULT_CSS = """
    Chart {
        height: 1fr;
        & > .chart--1 { color: $primary; }
        & > .chart--2 { color: $warning; }
        & > .chart--3 { color: $success; }
        & > .chart--4 { color: $accent; }
        & > .chart--5 { color: $secondary; }
        & > .chart--6 { color: $error; }
        & > .chart--7 { color: $foreground; text-style: dim; }
    }
    """

    _plot = Plot()

    def show(self, plot: Plot) -> None:
        if plot != self._plot:
            self._plot = plot
            self.refresh()

    def _style(self, colour: int) -> Style:
        return self.get_component_rich_style(f"chart--{colour}")

    def render(self) -> Text:
        width, height = self.size
        if not any(len(series.xs) for series in self._plot.series):
            return Text(self._plot.empty, self._style(_LEVEL_COLOUR))
        legend = list(self._legend().wrap(self.app.console, width)) if self._has_legend else []
        if height - len(legend) < 3 or width < 16:
            return Text("")
        drawn = Text.from_ansi(_draw(self._plot, width, height - len(legend)))
        drawn.spans = [self._themed(span) for span in drawn.spans]
        return Text("\n", no_wrap=True).join([*legend, drawn])

    @property
    def _has_legend(self) -> bool:
        return bool(self._plot.levels) or any(series.label for series in self._plot.series)

    def _legend(self) -> Text:
        entries = [
            Text.assemble((_legend_marker(self._plot, i), self._style(_colour(i))), f"\xa0{label}")
            for i, label in enumerate(series.label for series in self._plot.series)
            if label
        ]
        entries += [Text(f"─\xa0{label}") for label in self._plot.levels]
        return Text("  ").join(entries)

    def _themed(self, span: Span) -> Span:
        """plotext is given small colour numbers, which stand for the theme's colours."""
        colour = span.style.color if isinstance(span.style, Style) else None
        number = (colour.number if colour else None) or 0
        return span._replace(style=self._style(number) if 0 < number <= _LEVEL_COLOUR else Style())


def _colour(index: int) -> int:
    return index % len(_MARKERS) + 1


def _marker(plot: Plot, index: int) -> str:
    kind = plot.series[index].kind
    if kind == "bars":
        return "█▒"[index % 2]
    alone = sum(series.kind == "line" for series in plot.series) == 1
    return "hd" if kind == "line" and alone else _MARKERS[index % len(_MARKERS)]


def _legend_marker(plot: Plot, index: int) -> str:
    return _marker(plot, index).replace("hd", "▄")


def _ticks(low: float, high: float, most: int, values: list[float]) -> list[float]:
    """Round values between `low` and `high`, which are whole if the plotted `values` are."""
    rough = max((high - low) / max(most, 2), all(value.is_integer() for value in values))
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= rough)
    ticks = [i * step for i in range(math.ceil(low / step), math.floor(high / step + 1e-9) + 1)]
    return ticks if len(ticks) > 1 else [low, high]


def _span(values: Sequence[float]) -> tuple[float, float]:
    low, high = min(values), max(values)
    margin = (abs(low) * 0.01 or 1) if math.isclose(low, high) else 0
    return (low - margin if low else low), high + margin


def _draw(plot: Plot, width: int, height: int) -> str:
    import plotext

    xs = [float(x) for series in plot.series for x in series.xs]
    ys = [float(y) for series in plot.series for y in series.ys]
    ys += map(float, plot.levels.values())
    from_zero = plot.from_zero or any(series.kind == "bars" for series in plot.series)
    x_span, y_span = _span(xs), _span([*ys, 0] if from_zero else ys)
    plotext.clear_figure()
    plotext.theme("clear")
    plotext.limit_size(False, False)
    plotext.plot_size(width, height)
    plotext.frame(False)
    if height >= 8:
        plotext.xaxes(True, False)
    plotext.yaxes(True, False)
    for level in plot.levels.values():
        plotext.plot(x_span, [level, level], marker="─", color=_LEVEL_COLOUR)
    for index, series in enumerate(plot.series):
        points = list(zip(map(float, series.xs), map(float, series.ys), strict=True))
        if series.kind == "bars":
            points = [point for point in points if point[1]]
        elif len(points) > _MOST_POINTS:
            points = [*points[:: len(points) // _MOST_POINTS], points[-1]]
        if points:
            draw = plotext.plot if series.kind == "line" else plotext.scatter
            style = {"marker": _marker(plot, index), "color": _colour(index)}
            draw(*zip(*points, strict=True), fillx=series.kind == "bars", **style)
    plotext.xlim(*x_span)
    plotext.ylim(*y_span)
    x_ticks, y_ticks = _ticks(*x_span, width // 10, xs), _ticks(*y_span, height // 2, ys)
    plotext.xticks(x_ticks, [plot.x_format(tick) for tick in x_ticks])
    plotext.yticks(y_ticks, [plot.y_format(tick) for tick in y_ticks])
    return str(plotext.build()).rstrip("\n")

"""Figures with a scale, on paper: a `Plot`, a `BarRow` and a `NumberLine`."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from tourinv_tui.export.sheet import (
    FILLS,
    GREY,
    INK,
    INKS,
    LINE,
    TYPE,
    Box,
    Disc,
    Lettering,
    Sheet,
    Stroke,
    legend,
    paragraph,
    patch,
    said,
    stacked,
    width_of,
)
from tourinv_tui.plumbing.plot import BarRow, Hue, NumberLine, Plot, Series

_HUES: tuple[Hue, ...] = ("blue", "amber", "green", "pink", "yellow", "red")
_SMALL = 0.85 * TYPE
_MOST_DOTTED = 40


class _Ruler(NamedTuple):
    """Places the values from `low` to `high` between the coordinates `start` and `end`."""

    low: float
    high: float
    start: float
    end: float

    @classmethod
    def over(cls, values: Sequence[float], start: float, end: float) -> "_Ruler":
        low, high = min(values), max(values)
        return cls(low, high if high > low else low + (abs(low) / 10 or 1), start, end)

    def at(self, value: float) -> float:
        return self.start + (value - self.low) / (self.high - self.low) * (self.end - self.start)

    def ticks(self, gap: float, *, whole: bool = False) -> list[float]:
        """Round values, at least `gap` points apart."""
        least = max((self.high - self.low) * gap / abs(self.end - self.start), whole)
        power = 10.0 ** math.floor(math.log10(least))
        step = next(power * factor for factor in (1, 2, 5, 10) if power * factor >= least)
        first, last = math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9)
        return [float(f"{index * step:.12g}") for index in range(first, last + 1)]


def _are_whole(values: Sequence[float]) -> bool:
    return all(value % 1 == 0 for value in values)


def _y_axis(
    sheet: Sheet, values: Sequence[float], name: Callable[[float], str], right: float
) -> tuple[_Ruler, float]:
    """Draw the axis, which starts at the first value, and the floor. Return its ruler and its x."""
    ruler = _Ruler.over(values, sheet.height - LINE - 2, LINE)
    ticks = {
        tick: said(name(tick))
        for tick in ruler.ticks(TYPE + sheet.height / 20, whole=_are_whole(values[1:]))
    }
    left = 8 + max((width_of(label, _SMALL) for label in ticks.values()), default=0)
    sheet.add(Stroke([(left, ruler.end - 4), (left, ruler.start), (right, ruler.start)], GREY))
    for tick, label in ticks.items():
        y = ruler.at(tick)
        sheet.add(Stroke([(left - 3, y), (left, y)], GREY))
        sheet.add(Lettering(left - 6, y, label, GREY, _SMALL, "end"))
    return ruler, left


def _x_ticks(sheet: Sheet, ruler: _Ruler, y: float, labels: dict[float, str]) -> None:
    for tick, label in labels.items():
        x = ruler.at(tick)
        sheet.add(Stroke([(x, y), (x, y + 3)], GREY))
        sheet.add(Lettering(x, y + 11, said(label), GREY, _SMALL, "middle"))


def plot_sheet(plot: Plot, width: float, height: float) -> Sheet:
    xs = [float(x) for series in plot.series for x in series.xs]
    if not xs:
        return paragraph(said(plot.empty), width, GREY)
    hues = [series.hue or _HUES[i % len(_HUES)] for i, series in enumerate(plot.series)]
    named = zip(plot.series, hues, strict=True)
    key = legend(
        (
            (patch((FILLS if s.kind == "bars" else INKS)[hue]), said(s.label))
            for s, hue in named
            if s.label
        ),
        width,
    )
    sheet = Sheet(width, max(height - key.height, 6 * LINE))
    bars = sorted({float(x) for s in plot.series if s.kind == "bars" for x in s.xs})
    bar_width = min((b - a for a, b in pairwise(bars)), default=1.0 if bars else 0.0)
    ys = [*(float(y) for series in plot.series for y in series.ys), *plot.levels.values()]
    low = 0.0 if plot.from_zero or bars else min(ys) - (max(ys) - min(ys)) / 20
    up, left = _y_axis(sheet, [low, *ys], plot.y_format, width)
    ends = [min(xs) - bar_width / 2, max(xs) + bar_width / 2, *plot.posts.values()]
    across = _Ruler.over(ends, left + 8, width - LINE)
    gap = 1.5 * LINE + width_of(said(plot.x_format(float(f"{max(xs):.3g}"))), _SMALL)
    ticks = across.ticks(gap, whole=_are_whole(xs))
    _x_ticks(sheet, across, up.start, {tick: plot.x_format(tick) for tick in ticks})
    for series, hue in zip(plot.series, hues, strict=True):
        _series(sheet, series, hue, across, up, across.at(bar_width) - across.at(0))
    for label, y in plot.levels.items():
        sheet.add(Stroke([(left, up.at(y)), (width, up.at(y))], GREY, dashed=True))
        sheet.add(Lettering((left + width) / 2, up.at(y) - 7, said(label), INK, _SMALL, "middle"))
    for label, value in plot.posts.items():
        x = across.at(value)
        sheet.add(Stroke([(x, 0), (x, up.start)], INK, dashed=True))
        fits = x + 4 + width_of(said(label), _SMALL) < width
        sheet.add(
            Lettering(
                x + (4 if fits else -4), 6, said(label), INK, _SMALL, "start" if fits else "end"
            )
        )
    return stacked([sheet, key], 4)


def _series(
    sheet: Sheet, series: Series, hue: Hue, across: _Ruler, up: _Ruler, pitch: float
) -> None:
    pairs = zip(series.xs, series.ys, strict=True)
    points = [(across.at(float(x)), up.at(float(y))) for x, y in pairs]
    if series.kind == "bars":
        side = max(0.85 * pitch, 0.8)
        sheet.add(*(Box(x - side / 2, y, side, up.start - y, FILLS[hue]) for x, y in points))
        return
    if series.kind == "line" and len(points) > 1:
        sheet.add(Stroke(points, INKS[hue], 1.4))
    if series.kind == "points" or len(points) <= _MOST_DOTTED:
        sheet.add(*(Disc(x, y, 2.6, INKS[hue]) for x, y in points))


def bar_row_sheet(row: BarRow, width: float, height: float) -> Sheet:
    sheet, level = Sheet(width, height), row.level
    captions = [said(line) for line in level.label.split("\n")] if level else []
    right = width - max((width_of(line, _SMALL) + 6 for line in captions), default=0)
    values = [0, *(float(bar.value) for bar in row.bars if bar)]
    up, left = _y_axis(sheet, values + ([level.value] if level else []), "{:,g}".format, right)
    pitch = (right - left - 4) / max(len(row.bars), 1)
    widest = max((width_of(said(bar.label), _SMALL) for bar in row.bars if bar), default=0)
    stride = math.ceil((widest + 2) / pitch)
    for index, bar in enumerate(row.bars):
        if bar is None:
            continue
        x, top, is_chosen = left + 4 + (index + 0.5) * pitch, up.at(bar.value), index == row.chosen
        side, top = min(0.8 * pitch, 5 * LINE), min(top, up.start - 1)
        sheet.add(
            Box(x - side / 2, top, side, up.start - top, INK if is_chosen else FILLS[bar.hue])
        )
        if (index - (row.chosen or 0)) % stride == 0:
            label, colour = said(bar.label, strong=is_chosen), INK if is_chosen else GREY
            sheet.add(Lettering(x, up.start + 10, label, colour, _SMALL, "middle"))
        if bar.top and width_of(said(bar.top), _SMALL) < pitch:
            sheet.add(Lettering(x, top - 7, said(bar.top), INK, _SMALL, "middle"))
    if level:
        y, colour = up.at(level.value), INKS[level.hue]
        sheet.add(Stroke([(left, y), (right, y)], colour, 1.2))
        for index, line in enumerate(reversed(captions)):
            sheet.add(Lettering(right + 6, y - index * TYPE, line, colour, _SMALL))
    return sheet


def number_line_sheet(line: NumberLine, width: float) -> Sheet:
    """Each pin has a level of its own, the leftmost the highest, so that no flag meets a stem."""
    values = [line.start, line.stretches[-1].end, *(pin.value for pin in line.pins)]
    ruler = _Ruler.over(values, LINE, width - LINE)
    top = (len(line.pins) + 0.5) * LINE
    sheet = Sheet(width, top + 2 * LINE + 2)
    for stretch in reversed(line.stretches):
        x = ruler.at(line.start)
        sheet.add(Box(x, top, ruler.at(stretch.end) - x, LINE, FILLS[stretch.hue]))
    _x_ticks(sheet, ruler, top + LINE, {tick: f"{tick:g}" for tick in ruler.ticks(4 * LINE)})
    placed = [(ruler.at(pin.value), pin) for pin in line.pins]
    to_right = [(x, pin) for x, pin in placed if x + 4 + width_of(said(pin.label)) <= width]
    to_left = [each for each in placed if each not in to_right]
    flags = [
        *((x, pin, False) for x, pin in sorted(to_left, key=lambda each: -each[0])),
        *((x, pin, True) for x, pin in sorted(to_right, key=lambda each: each[0])),
    ]
    for level, (x, pin, goes_right) in enumerate(flags):
        y, colour = (level + 0.5) * LINE, INKS[pin.hue]
        sheet.add(
            Stroke([(x, y - 5), (x, top)], colour, 0.9, pin.provisional), Disc(x, top, 2.2, colour)
        )
        beside = x + (4 if goes_right else -4)
        sheet.add(
            Lettering(beside, y, said(pin.label), colour, TYPE, "start" if goes_right else "end")
        )
    key = legend(((patch(FILLS[s.hue]), said(s.label)) for s in line.stretches), width)
    return stacked([sheet, key])

"""Figures as data: what a chart, a diagram or a gallery shows, apart from how it is drawn."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

Hue = Literal["blue", "amber", "green", "pink", "yellow", "red", "grey", "plain"]
"""A colour of the theme, by the name that it has in the dark one."""
TELLING_HUES: tuple[Hue, ...] = ("amber", "blue", "pink", "yellow", "red")
"""For things that are only to be told apart."""


@dataclass(frozen=True)
class Series:
    label: str
    xs: Sequence[float]
    ys: Sequence[float]
    kind: Literal["line", "points", "bars"] = "line"
    hue: Hue | None = None
    """By default the series of a plot take the hues in turn."""


def _plain(value: float) -> str:
    return f"{value:,g}"


@dataclass(frozen=True)
class Plot:
    series: Sequence[Series] = ()
    levels: Mapping[str, float] = field(default_factory=dict)
    """Horizontal lines to compare with, by label."""
    x_format: Callable[[float], str] = _plain
    y_format: Callable[[float], str] = _plain
    from_zero: bool = False
    empty: str = "Nothing to show yet."
    posts: Mapping[str, float] = field(default_factory=dict)
    """Vertical lines to compare with, by label."""


@dataclass(frozen=True)
class Pin:
    """A labelled value on a number line."""

    label: str
    value: float
    hue: Hue = "plain"
    provisional: bool = False


@dataclass(frozen=True)
class Stretch:
    """A labelled part of a number line, from the end of the one before it up to `end`."""

    label: str
    end: float
    hue: Hue
    fill: Literal["█", "▒", "░"] = "█"


@dataclass(frozen=True)
class NumberLine:
    start: float
    stretches: Sequence[Stretch]
    pins: Sequence[Pin]
    """The most important first: where labels do not all fit, the last are left out."""


class Shade(IntEnum):
    """What a cell of an adjacency matrix holds. A gallery's legend says what each stands for."""

    NO_ARC = 0
    BACKWARD = 1
    FORWARD = 2
    CHOSEN = 3
    PARTLY = 4
    INNER = 5


@dataclass(frozen=True, eq=False)
class Drawing:
    """A square matrix of shades, with a caption and the labels of its rows."""

    shades: NDArray[np.uint8]
    caption: str = ""
    labels: Sequence[str] = ()


@dataclass(frozen=True)
class Gallery:
    drawings: Sequence[Drawing]
    """The most important first: where they do not all fit, the last are left out."""
    legend: Mapping[Shade, str] = field(default_factory=dict)


class Link(NamedTuple):
    """An arc between two vertices of a figure, by their numbers."""

    tail: int
    head: int
    hue: Hue = "grey"


@dataclass(frozen=True)
class ArcRow:
    """Vertices in a row, with arcs that point right as bows above it, and the others below."""

    labels: Sequence[str]
    """Users' text, never mathematics."""
    links: Sequence[Link]
    """Grey ones lie behind the others."""
    hues: Mapping[int, Hue] = field(default_factory=dict)
    """The vertices that are picked out."""


@dataclass(frozen=True)
class Lattice:
    """A dot for each row and column, numbered row by row, with straight links between some."""

    rows: Sequence[str]
    """Users' text, never mathematics."""
    columns: Sequence[str]
    links: Sequence[Link]


class Bar(NamedTuple):
    label: str
    value: float
    hue: Hue = "blue"
    top: str = ""
    """Written above the bar, where there is room."""


@dataclass(frozen=True)
class BarRow:
    """One bar for each of a few things, from zero up. None leaves a gap."""

    bars: Sequence[Bar | None]
    level: Pin | None = None
    """A horizontal line to compare with. Its label may have two lines."""
    chosen: int | None = None
    """The bar under discussion."""


Figure = Plot | NumberLine | Gallery | ArcRow | Lattice | BarRow

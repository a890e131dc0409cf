"""Figures as data: what a chart, a number line or a gallery shows, apart from how it is drawn."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import Literal

import numpy as np
from numpy.typing import NDArray

Hue = Literal["blue", "amber", "green", "pink", "yellow", "red", "plain"]
"""A colour of the theme, by the name that it has in the dark one."""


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


Figure = Plot | NumberLine | Gallery

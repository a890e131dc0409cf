"""What a chart shows, apart from how it is drawn."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal


@dataclass(frozen=True)
class Series:
    label: str
    xs: Sequence[float]
    ys: Sequence[float]
    kind: Literal["line", "points", "bars"] = "line"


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

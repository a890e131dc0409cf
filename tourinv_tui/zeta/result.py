"""What is known about a part of the catalogue. Parts merge in any order to the same whole."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any, NamedTuple

from tourinv_tui.zeta.witness import OrderPacking

BINS_PER_UNIT = 50


@dataclass(frozen=True)
class Histogram:
    """Tournaments by ζ: bin b holds b ≤ ζ·BINS_PER_UNIT < b + 1.

    A filter stops as soon as a tournament is clear of the minimum, so `at_least` counts lower
    bounds, which depend on the order of the work. Only `exact` counts values.
    """

    exact: Mapping[int, int] = field(default_factory=dict)
    at_least: Mapping[int, int] = field(default_factory=dict)

    def merge(self, other: Histogram) -> Histogram:
        return Histogram(
            dict(Counter(self.exact) + Counter(other.exact)),
            dict(Counter(self.at_least) + Counter(other.at_least)),
        )

    def to_json(self) -> dict[str, Any]:
        return {
            "exact": [list(item) for item in sorted(self.exact.items())],
            "at_least": [list(item) for item in sorted(self.at_least.items())],
        }

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> Histogram:
        return cls(dict(data["exact"]), dict(data["at_least"]))


class Specimen(NamedTuple):
    """A tournament with one orthogonal family: what Algorithm 1 computes in one trial."""

    bits: str
    orders: tuple[tuple[int, ...], ...]
    """Each member σ, as the vertices from left to right."""
    values: tuple[Fraction, ...]
    """ν*(Q_L(σ)) for each member. Their mean is a lower bound on the tournament's ζ."""
    example: OrderPacking | None = None
    """The packing of one member, without its dual. Stores before version 3 have none."""

    @property
    def mean(self) -> Fraction:
        return sum(self.values) / Fraction(len(self.values))

    def to_json(self) -> list[Any]:
        found = [self.bits, [list(order) for order in self.orders], list(map(str, self.values))]
        if self.example is None:
            return found
        weights = [[list(corners), str(weight)] for corners, weight in self.example.triangles]
        return [*found, self.orders.index(self.example.order), weights]

    @classmethod
    def from_json(cls, data: list[Any]) -> Specimen:
        bits, orders, values, *packing = data
        found = cls(bits, tuple(map(tuple, orders)), tuple(map(Fraction, values)))
        if not packing:
            return found
        member, weights = packing
        triangles = tuple(((a, b, c), Fraction(weight)) for (a, b, c), weight in weights)
        return found._replace(example=OrderPacking(found.orders[member], triangles, ()))


@dataclass(frozen=True)
class ChunkResult:
    """The least ζ over some tournaments, and what it took. `ChunkResult()` covers none."""

    count: int = 0
    """Tournaments covered."""
    cleared: int = 0
    """Those of them that a filter showed to lie above the threshold."""
    lps: int = 0
    """Linear programs solved."""
    lowest: Fraction | None = None
    """The least ζ among the tournaments at or below the threshold, if there were any."""
    worst: tuple[str, ...] = ()
    """The bit strings of all that attain `lowest`, sorted."""
    histogram: Histogram = field(default_factory=Histogram)
    rounded_down: bool = False
    """`lowest` is a proven lower value that no dual solution was found to meet."""
    recent: Specimen | None = field(default=None, compare=False)
    """For `paper` and `families`, an example from the part that was merged last."""
    decisive: Specimen | None = field(default=None, compare=False)
    """For those methods, one of `worst` with its best family, whose mean is `lowest`."""

    def merge(self, other: ChunkResult) -> ChunkResult:
        values = [part.lowest for part in (self, other) if part.lowest is not None]
        lowest = min(values, default=None)
        deciding = [part for part in (self, other) if part.lowest == lowest]
        return ChunkResult(
            self.count + other.count,
            self.cleared + other.cleared,
            self.lps + other.lps,
            lowest,
            tuple(sorted({bits for part in deciding for bits in part.worst})),
            self.histogram.merge(other.histogram),
            any(part.rounded_down for part in deciding),
            other.recent or self.recent,
            next((part.decisive for part in deciding if part.decisive), None),
        )

    def to_json(self) -> dict[str, Any]:
        return {
            "count": self.count,
            "cleared": self.cleared,
            "lps": self.lps,
            "lowest": None if self.lowest is None else str(self.lowest),
            "worst": list(self.worst),
            "histogram": self.histogram.to_json(),
            "rounded_down": self.rounded_down,
            "recent": self.recent.to_json() if self.recent else None,
            "decisive": self.decisive.to_json() if self.decisive else None,
        }

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> ChunkResult:
        return cls(
            data["count"],
            data["cleared"],
            data["lps"],
            None if data["lowest"] is None else Fraction(data["lowest"]),
            tuple(data["worst"]),
            Histogram.from_json(data["histogram"]),
            data["rounded_down"],
            Specimen.from_json(data["recent"]) if data.get("recent") else None,
            Specimen.from_json(data["decisive"]) if data.get("decisive") else None,
        )

"""One tournament's ζ with the packings and duals that prove it. Light, so the app can unpickle it.

Vertices are the tournament's indices, and positions count from 0.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

Pair = tuple[int, int]
Triple = tuple[int, int, int]


@dataclass(frozen=True)
class OrderPacking:
    """An optimal fractional triangle packing of Q_L(σ), and a dual: a cover of its triangles."""

    order: tuple[int, ...]
    """The vertices from left to right."""
    triangles: tuple[tuple[Triple, Fraction], ...]
    """((a, b, c), weight), with a→b, b→c and a→c."""
    dual: tuple[tuple[Pair, Fraction], ...]
    """((u, v), weight), with u→v."""

    @property
    def value(self) -> Fraction:
        """ν*(Q_L(σ))."""
        return sum((weight for _, weight in self.triangles), Fraction())


@dataclass(frozen=True)
class FamilyWitness:
    """The best orthogonal family tried on a tournament, with a packing for each member."""

    bits: str
    members: tuple[OrderPacking, ...]

    @property
    def zeta(self) -> Fraction:
        return sum((member.value for member in self.members), Fraction()) / len(self.members)

    @property
    def upper(self) -> Fraction:
        """What the duals allow this family: `zeta`, unless that is rounded down."""
        weights = (weight for member in self.members for _, weight in member.dual)
        return sum(weights, Fraction()) / len(self.members)

    def to_json(self, labels: Sequence[str] | None = None) -> dict[str, Any]:
        family = [
            {
                "order": _named(member.order, labels),
                "triangles": [[_named(abc, labels), str(w)] for abc, w in member.triangles],
                "dual": [[_named(uv, labels), str(w)] for uv, w in member.dual],
            }
            for member in self.members
        ]
        return {"bits": self.bits, "family": family}


@dataclass(frozen=True)
class ProductWitness:
    """An optimal fractional triangle packing of Q×[p], and a dual."""

    bits: str
    positions: int
    triangles: tuple[tuple[Triple, Triple, Fraction], ...]
    """((a, b, c), (i, j, k), weight): the triangle (a, i), (b, j), (c, k)."""
    dual: tuple[tuple[Pair, Pair, Fraction], ...]
    """((u, v), (i, j), weight): the edge from (u, i) to (v, j)."""

    @property
    def value(self) -> Fraction:
        """ν*(Q×[p])."""
        return sum((weight for *_, weight in self.triangles), Fraction())

    @property
    def zeta(self) -> Fraction:
        return self.value / (self.positions * (self.positions - 1))

    @property
    def upper(self) -> Fraction:
        """What the dual allows: `zeta`, unless that is rounded down."""
        total = sum((weight for *_, weight in self.dual), Fraction())
        return total / (self.positions * (self.positions - 1))

    def to_json(self, labels: Sequence[str] | None = None) -> dict[str, Any]:
        triangles, dual = (
            [[_named(vertices, labels), list(places), str(w)] for vertices, places, w in rows]
            for rows in (self.triangles, self.dual)
        )
        return {"bits": self.bits, "triangles": triangles, "dual": dual}


ZetaWitness = FamilyWitness | ProductWitness


def _named(vertices: Iterable[int], labels: Sequence[str] | None) -> list[int | str]:
    return [vertex if labels is None else labels[vertex] for vertex in vertices]

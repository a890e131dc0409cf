"""What a sweep's collection holds, found before the work begins."""

from dataclasses import dataclass, replace
from math import comb
from typing import Any

from tourinv_tui.plumbing.text import counted
from tourinv_tui.sweep.collections import Collection


@dataclass(frozen=True)
class Contents:
    """How many graphs a collection has, of what kind, and which of its lines are damaged."""

    total: int
    least_n: int
    most_n: int
    are_tournaments: bool = True
    adjective: str = ""
    """Such as ``regular ``, with its space."""
    is_complete: bool = False
    """Whether these are proven to be all that `words` describes, up to isomorphism."""
    damaged: int = 0
    faults: tuple[tuple[int, str], ...] = ()
    """The first damaged lines: the number of each, from 1, and what is wrong with it."""

    @classmethod
    def of(cls, collection: Collection) -> "Contents":
        n = collection.n
        return cls(collection.total, n, n, True, collection.adjective, collection.is_complete)

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Contents":
        return replace(cls(**stored), faults=tuple(map(tuple, stored["faults"])))

    @property
    def entries(self) -> int:
        """A damaged line keeps its index, so that the others' are their places in the file."""
        return self.total + self.damaged

    @property
    def noun(self) -> str:
        return "tournament" if self.are_tournaments else "oriented graph"

    @property
    def words(self) -> str:
        """The contents in words, such as ``1,223 regular tournaments on 11 vertices``."""
        least = f"{self.least_n:,} to " * (self.least_n < self.most_n)
        vertices = counted(self.most_n, "vertex", "vertices")
        return f"{counted(self.total, self.adjective + self.noun)} on {least}{vertices}"

    @property
    def bits_a_graph(self) -> int:
        """The most bits that one graph's line encodes."""
        return comb(self.most_n, 2) if self.are_tournaments else self.most_n**2

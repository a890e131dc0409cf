"""The record that some results of a graph were made up, which goes with every answer about it."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from tourinv_tui.plumbing.text import counted


@dataclass(frozen=True)
class Invented:
    """The results that the rule ``first`` or ``random`` made up for drawn or missing pairs."""

    pairs: int
    rule: Literal["first", "random"]
    seed: int

    @property
    def note(self) -> str:
        """The warning that is given on loading."""
        return f"Decided {counted(self.pairs, 'drawn or missing pair')} {self._how}."

    @property
    def caveat(self) -> str:
        """The sentence that goes with every answer about the graph."""
        results = counted(self.pairs, "result was", "results were")
        return f"{results} invented: drawn or missing pairs were decided {self._how}."

    @property
    def _how(self) -> str:
        if self.rule == "random":
            return f"at random (seed {self.seed})"
        return "for the vertex listed first"


def in_copies(parts: Iterable[tuple[Invented | None, int]]) -> Invented | None:
    """The record of a graph built from parts, each with how often its arcs are copied.

    It names the rule of the first part that has one.
    """
    copied = [(invented, copies) for invented, copies in parts if invented]
    pairs = sum(invented.pairs * copies for invented, copies in copied)
    return replace(copied[0][0], pairs=pairs) if copied else None

"""The rules for drawn and missing pairs, which are kept or decided only as the user says."""

from dataclasses import dataclass
from typing import get_args

import numpy as np

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.seeds import random_stream
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.formats.errors import UndecidedPairs
from tourinv_tui.formats.options import TieRule
from tourinv_tui.formats.results import Results
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.text import counted

_PAIRS_NAMED = 5


@dataclass(frozen=True)
class Invented:
    """The results that the rule ``first`` or ``random`` made up for undecided pairs."""

    pairs: int
    rule: TieRule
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


def decide(
    results: Results, rule: TieRule | None, seed: int
) -> tuple[OrientedGraph, Invented | None]:
    """The graph under a rule for ties, and what the rule invented, if anything."""
    if rule not in {None, *get_args(TieRule)}:
        raise InputError(f"The rule for ties is 'keep', 'first' or 'random', not {rule!r}.")
    if isinstance(results.graph, Tournament) or rule == "keep":
        return results.graph, None
    if rule is None and results.means_gaps:
        return results.graph, None
    earlier, later = np.nonzero(np.triu(~(results.beats | results.beats.T), 1))
    if rule is None:
        pairs = zip(earlier[:_PAIRS_NAMED], later[:_PAIRS_NAMED], strict=True)
        named = [(results.labels[u], results.labels[v]) for u, v in pairs]
        raise UndecidedPairs(earlier.size, named, results.reading)
    earlier_wins = np.ones(earlier.size, dtype=bool)
    if rule == "random":
        earlier_wins = random_stream(seed, "ties").random(earlier.size) < 0.5
    matrix = results.beats.copy()
    matrix[earlier, later] = earlier_wins
    matrix[later, earlier] = ~earlier_wins
    return Tournament(matrix, results.labels), Invented(earlier.size, rule, seed)

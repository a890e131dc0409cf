"""The rule for drawn and missing pairs: never guessed, and decided only as the user says."""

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


def decide(results: Results, rule: TieRule | None, seed: int) -> OrientedGraph:
    if rule not in {None, "first", "random"}:
        raise InputError(f"The rule for ties is 'first' or 'random', not {rule!r}.")
    earlier, later = np.nonzero(results.undecided)
    if earlier.size and rule is None:
        pairs = zip(earlier[:_PAIRS_NAMED], later[:_PAIRS_NAMED], strict=True)
        named = [(results.labels[u], results.labels[v]) for u, v in pairs]
        raise UndecidedPairs(earlier.size, named, results.reading)
    earlier_wins = np.ones(earlier.size, dtype=bool)
    if rule == "random":
        earlier_wins = random_stream(seed, "ties").random(earlier.size) < 0.5
    matrix = results.beats.copy()
    matrix[earlier, later] = earlier_wins
    matrix[later, earlier] = ~earlier_wins
    return Tournament(matrix, results.labels)


def describe(count: int, rule: TieRule | None, seed: int) -> str:
    how = f"at random (seed {seed})" if rule == "random" else "for the vertex listed first"
    return f"Decided {counted(count, 'drawn or missing pair')} {how}."

"""The rules for drawn and missing pairs, which are kept or decided only as the user says."""

from typing import get_args

import numpy as np

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.invented import Invented
from tourinv_tui.core.seeds import random_stream
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.formats.errors import UndecidedPairs
from tourinv_tui.formats.options import TieRule
from tourinv_tui.formats.results import Results
from tourinv_tui.plumbing.errors import InputError

_PAIRS_NAMED = 5


def decide(results: Results, rule: TieRule | None, seed: int) -> OrientedGraph:
    """The graph under a rule for ties. It records any results that the rule invented."""
    if rule not in {None, *get_args(TieRule)}:
        raise InputError(f"The rule for ties is 'keep', 'first' or 'random', not {rule!r}.")
    if isinstance(results.graph, Tournament) or rule == "keep":
        return results.graph
    if rule is None and results.means_gaps:
        return results.graph
    earlier, later = np.nonzero(np.triu(~(results.beats | results.beats.T), 1))
    if rule is None:
        pairs = zip(earlier[:_PAIRS_NAMED], later[:_PAIRS_NAMED], strict=True)
        named = [(results.labels[u], results.labels[v]) for u, v in pairs]
        both_ways = sum(not results.graph.adjacent[pair] for pair in results.both_ways)
        raise UndecidedPairs(
            earlier.size, named, results.reading, both_ways=both_ways, notes=results.notes
        )
    earlier_wins = np.ones(earlier.size, dtype=bool)
    if rule == "random":
        earlier_wins = random_stream(seed, "ties").random(earlier.size) < 0.5
    matrix = results.beats.copy()
    matrix[earlier, later] = earlier_wins
    matrix[later, earlier] = ~earlier_wins
    return Tournament(matrix, results.labels, Invented(earlier.size, rule, seed))

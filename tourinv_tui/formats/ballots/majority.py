"""The majority relation of ranked ballots."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.formats.results import Results
from tourinv_tui.plumbing.text import counted

Ballot = tuple[int, NDArray[np.float64]]
"""How many voters cast it, and each vertex's rank. A rank of NaN compares with none."""


def majority_of(
    labels: tuple[str, ...], ballots: Iterable[Ballot], kind: str
) -> tuple[Results, int]:
    """The results of the pairwise contests, and the number of voters."""
    wins, voters = np.zeros((len(labels), len(labels))), 0
    for count, ranks in ballots:
        wins += float(count) * (ranks[:, None] < ranks)
        voters += count
    reading = f"{kind}, majority of {counted(voters, 'ballot')}"
    return Results.of_wins(labels, wins, reading), voters

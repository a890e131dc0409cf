"""The shape of a tournament in words, and an order of its vertices that shows it."""

from typing import NamedTuple

import numpy as np

from tourinv_tui.core.orders import Order
from tourinv_tui.core.tournament import Tournament


class Structure(NamedTuple):
    """A tournament as a blow-up: transitive parts, with all arcs between two parts one way."""

    parts: list[Order]
    """The largest such parts. They and their vertices are listed weakest first."""
    name: str

    @property
    def order(self) -> Order:
        return tuple(vertex for part in self.parts for vertex in part)


def structure_of(tournament: Tournament) -> Structure:
    """The structure of a small tournament: this takes memory cubic in its size."""
    beats = tournament.matrix
    # u beats v, and the two fare alike against all others: their rows differ in that arc alone.
    twins = beats & ((beats[:, None] != beats[None]).sum(axis=2) == 1)
    next_stronger = {v: u for u, v in np.argwhere(twins).tolist()}
    left, parts = np.flatnonzero(~twins.any(axis=1)).tolist(), []
    while left:
        part = [min(left, key=lambda v: beats[v, left].sum())]
        left.remove(part[0])
        while part[-1] in next_stronger:
            part.append(next_stronger[part[-1]])
        parts.append(tuple(part))
    return Structure(parts, _name(tournament, [len(part) for part in parts]))


def _name(tournament: Tournament, sizes: list[int]) -> str:
    if len(sizes) == 1:
        return "transitive"
    base = "the directed triangle" if len(sizes) == 3 else f"a tournament on {len(sizes)} vertices"
    if max(sizes) > 1:
        return f"a blow-up of {base}, with parts of {', '.join(map(str, sizes))}"
    least, most = min(tournament.scores), max(tournament.scores)
    shape = ("regular", "nearly regular", f"irregular, with scores from {least} to {most}")
    return base if len(sizes) == 3 else shape[min(most - least, 2)]

"""What a census is asked to do."""

from dataclasses import asdict, dataclass
from itertools import combinations
from typing import Any

from tourinv_tui.core.codes import KNOWN_COUNTS
from tourinv_tui.decycle.plan import Vertices
from tourinv_tui.decycle.sizes import SetSize, check_k, most_vertices
from tourinv_tui.plumbing.errors import InputError

MIN_N, MAX_N = 2, 10

_START_SECONDS = 2.0
_SECONDS_A_NEIGHBOUR = 6e-7


@dataclass(frozen=True)
class CensusSpec:
    """The number of vertices, and the most vertices in one set."""

    n: int
    k: SetSize

    def __post_init__(self) -> None:
        check_k(self.k)
        if type(self.n) is not int or not MIN_N <= self.n <= MAX_N:
            raise InputError(
                f"A census takes from {MIN_N} to {MAX_N} vertices, not {self.n!r}. It keeps every "
                f"tournament in memory, and on {MAX_N + 1} vertices there are "
                f"{KNOWN_COUNTS[MAX_N + 1]:,}."
            )

    @property
    def total(self) -> int:
        """The known number of tournaments on n vertices, up to isomorphism."""
        return KNOWN_COUNTS[self.n]

    @property
    def sets(self) -> list[Vertices]:
        """Every set that may be inverted, smallest first."""
        sizes = range(2, min(most_vertices(self.k, self.n), self.n) + 1)
        return [held for size in sizes for held in combinations(range(self.n), size)]

    @property
    def caveat(self) -> None:
        return None

    def estimate_seconds(self, workers: int) -> float:
        """Roughly the longest that a census takes: its last levels need not be searched in full."""
        return _START_SECONDS + self.total / 2 * len(self.sets) * _SECONDS_A_NEIGHBOUR / workers

    def describe(self) -> str:
        return f"census · n = {self.n} · k = {self.k}"

    def to_json(self) -> dict[str, Any]:
        return asdict(self)

"""What a user may say about a file that its content does not."""

from dataclasses import dataclass
from typing import Literal

TieRule = Literal["keep", "first", "random"]


@dataclass(frozen=True, kw_only=True)
class ReadOptions:
    """How to read a source. A column is given by its heading, or by its number from 1."""

    format: str | None = None
    encoding: str | None = None
    index: int | None = None
    """Which graph of a file of many, from 0."""
    ties: TieRule | None = None
    transpose: bool = False
    seed: int = 0
    winner: str | None = None
    loser: str | None = None
    teams: tuple[str, ...] = ()
    """Two columns, or one that holds both sides, as in ``BEL-USA``."""
    score: tuple[str, ...] = ()
    """Two columns in the order of `teams`, or one, as in ``3-1``."""

    @property
    def names_columns(self) -> bool:
        return bool(self.winner or self.loser or self.teams or self.score)


DEFAULTS = ReadOptions()

"""What a run of `grow` reports about each size."""

from typing import NamedTuple


class Level(NamedTuple):
    """One size of tournaments, which are counted up to isomorphism and converse."""

    size: int
    tried: int
    """How many needed a packing of their own."""
    poor: int
    """How many of those were not shown to reach the size's floor."""

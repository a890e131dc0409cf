"""Ctrl+C during a search keeps the best result so far."""

from collections.abc import Generator
from contextlib import closing
from typing import TypeVar

Result = TypeVar("Result")


def best_so_far(improving: Generator[Result, None, None]) -> tuple[Result, bool]:
    """The last result, and whether Ctrl+C cut the search short. Before the first, it propagates."""
    with closing(improving):
        best = next(improving)
        try:
            for better in improving:
                best = better
        except KeyboardInterrupt:
            return best, True
    return best, False

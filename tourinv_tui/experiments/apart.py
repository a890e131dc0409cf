"""Work that a topic hands to a child process, and whose result other topics need too."""

from collections.abc import Callable, Hashable, Iterator
from functools import lru_cache
from typing import Any, TypeVar

from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import Cancelled
from tourinv_tui.plumbing.isolated import stream

Result = TypeVar("Result")


def computed_apart(work: Callable[..., Result], *arguments: Hashable, control: Control) -> Result:
    """``work(*arguments, control)``, where it cannot hold up the app, and can be stopped at once.

    The latest few results are remembered.
    """
    known: list[Result] = _remembered(work, arguments)
    if not known:
        known.extend(stream(_once, work, arguments, control=control))
    if not known:
        raise Cancelled("Cancelled.")
    return known[0]


@lru_cache(maxsize=8)
def _remembered(*_: Hashable) -> list[Any]:
    return []


def _once(
    work: Callable[..., Result], arguments: tuple[Hashable, ...], control: Control
) -> Iterator[Result]:
    yield work(*arguments, control)

"""k, the most vertices that one set may hold: its range, and the words for it."""

from typing import Final, Literal

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.plumbing.errors import InputError

SetSize = int | Literal["any"]
ANY: Final = "any"

_RANGE = "k is the most vertices that one set may hold: 2 or more, or any"
_MOST_QUOTED = 40


def check_k(k: SetSize) -> None:
    """Refuse a k that is out of range."""
    if k != ANY and (isinstance(k, str) or k < 2):
        raise _refusal(str(k))


def parse_k(typed: str) -> SetSize:
    """The k that a user typed, on the command line or in the app."""
    if typed.strip().lower() == ANY:
        return ANY
    try:
        k = int(typed)
    except ValueError:
        raise _refusal(typed) from None
    check_k(k)
    return k


def _refusal(typed: str) -> InputError:
    shown = typed if len(typed) <= _MOST_QUOTED else f"{typed[:_MOST_QUOTED]}…"
    return InputError(f"{_RANGE}; not {shown!r}.")


def most_vertices(k: SetSize, n: int) -> int:
    """k as a number, for a graph on n vertices."""
    return max(2, n) if k == ANY else k


def is_unlimited(k: SetSize) -> bool:
    """Whether k admits every set of every graph that tourinv can hold."""
    return k == ANY or k > MAX_VERTICES


def inv_name(k: SetSize) -> str:
    """The name of the inversion number: ``inv_3``, or ``inv``."""
    return "inv" if is_unlimited(k) else f"inv_{k}"


def size_words(k: SetSize) -> str:
    """The words that follow "5 inversions": ``of at most 3 vertices``, or ``of any size``."""
    return "of any size" if is_unlimited(k) else f"of at most {k} vertices"

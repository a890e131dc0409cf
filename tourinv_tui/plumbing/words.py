"""Sets of small numbers as machine words, in compiled code. This loads numba."""

from tourinv_tui.plumbing.jit import inlined


@inlined
def ones(word: int) -> int:
    """How many members a set has. The compiler makes one instruction of this."""
    count = 0
    while word:
        word &= word - 1
        count += 1
    return count


@inlined
def first(word: int) -> int:
    """The least member of a set that is not empty."""
    return ones(~word & (word - 1))

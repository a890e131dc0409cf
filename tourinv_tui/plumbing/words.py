"""Sets of small numbers as machine words. These load numba, and work only in compiled code."""

from collections.abc import Callable
from typing import Any, cast

from llvmlite import ir
from numba import types
from numba.extending import intrinsic

_NEVER_EMPTY = ir.IntType(1)(True)


def _instruction(emit: Callable[[Any, Any], Any]) -> Callable[[Any], int]:
    """A function of one word that compiles to the LLVM instruction which `emit` writes."""

    def typed(_context: Any, _word: Any) -> Any:
        return types.int64(types.int64), lambda _c, builder, _s, words: emit(builder, words[0])

    return cast(Callable[[Any], int], intrinsic(typed))


ones = _instruction(lambda builder, word: builder.ctpop(word))
"""How many members a set has."""

first = _instruction(lambda builder, word: builder.cttz(word, _NEVER_EMPTY))
"""The least member of a set that is not empty."""

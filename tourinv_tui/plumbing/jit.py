"""Compiling hot loops. Importing this loads numba, so the app's first screen must not."""

from collections.abc import Callable
from typing import TypeVar, cast

import numba

Function = TypeVar("Function", bound=Callable[..., object])


def compiled(function: Function) -> Function:
    """Compile on first use, releasing the interpreter lock, and keep the machine code on disk.

    numba caches beside the source or, in a read-only install, in the user's cache directory.
    Where it can write to neither, each process compiles for itself.
    """
    try:
        return cast(Function, numba.njit(cache=True, nogil=True)(function))
    except RuntimeError:
        return cast(Function, numba.njit(nogil=True)(function))

"""Helpers of compiled loops. This module loads numba."""

from numba.extending import register_jitable

from tourinv_tui.plumbing.jit import Function


def inlined(function: Function) -> Function:
    """Compile as a part of each compiled caller. The function must not allocate arrays.

    With no wrapper for Python and no counting of references, it compiles and runs much faster.
    """
    return register_jitable(_nrt=False, error_model="numpy")(function)

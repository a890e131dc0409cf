"""Compiling hot loops. Importing this loads numba, so the app's first screen must not."""

import contextlib
from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar, cast

import numba
from numba.extending import register_jitable

from tourinv_tui.plumbing.machine_code import source_stamp

Function = TypeVar("Function", bound=Callable[..., object])


@cache
def _cache_type() -> Callable[[Callable[..., object]], object]:
    """numba's cache on disk, which is private to it, with two changes."""
    from numba.core.caching import FunctionCache

    class StampedCache(FunctionCache):  # type: ignore[misc]
        """Valid while all the compiled source is unchanged. A fault costs only a compilation."""

        def __init__(self, function: Callable[..., object]) -> None:
            super().__init__(function)
            own_stamp = self._cache_file._source_stamp
            self._cache_file._source_stamp = own_stamp, source_stamp(function.__module__)

        def load_overload(self, signature: Any, context: Any) -> Any:
            try:
                return super().load_overload(signature, context)
            except Exception:  # noqa: BLE001 - a damaged pickle can raise anything
                with contextlib.suppress(OSError):
                    self.flush()
                return None

        def save_overload(self, signature: Any, code: Any) -> None:
            with contextlib.suppress(Exception):  # A full disk, or an index that cannot be mended.
                super().save_overload(signature, code)

    return StampedCache


def _dispatcher(function: Function, **options: object) -> Function:
    dispatcher = numba.njit(nogil=True, **options)(function)
    # With no folder to keep it in, or a numba whose cache has changed, each process compiles.
    with contextlib.suppress(RuntimeError, OSError, ImportError, AttributeError, TypeError):
        dispatcher._cache = _cache_type()(function)
    return cast(Function, dispatcher)


def compiled(function: Function) -> Function:
    """Compile on first use, releasing the interpreter lock, and keep the machine code on disk.

    numba caches beside the source or, in a read-only install, in the user's cache directory.
    Where it can write to neither, each process compiles for itself.
    """
    return _dispatcher(function)


def vectorised(function: Function) -> Function:
    """Compile on first use, ignoring NaN and division by zero, which would bar vector code."""
    return _dispatcher(function, fastmath={"contract", "nnan", "nsz"}, error_model="numpy")


def inlined(function: Function) -> Function:
    """Compile as a part of each compiled caller. The function must not allocate arrays.

    With no wrapper for Python and no counting of references, it compiles and runs much faster.
    """
    return cast(Function, register_jitable(_nrt=False, error_model="numpy")(function))

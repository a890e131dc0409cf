"""Standard streams that are closed, full or cut off, without a traceback."""

import io
import os
import sys
from typing import TYPE_CHECKING, TextIO

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer


class OutputFailed(Exception):
    """Standard output refused a write. The `OSError` is its `__cause__`."""


class _Results(io.FileIO):
    """Standard output. The first failure raises, and the flush at exit then stays quiet."""

    _failed = False

    def write(self, data: "ReadableBuffer", /) -> int:
        if self._failed:
            return memoryview(data).nbytes
        try:
            return super().write(data)
        except OSError as error:
            self._failed = True
            raise OutputFailed(f"Cannot write to standard output: {error.strerror}.") from error


class _Remarks(io.FileIO):
    """Standard error. A warning that cannot be shown is no reason to withhold the result."""

    def write(self, data: "ReadableBuffer", /) -> int:
        try:
            return super().write(data)
        except OSError:
            return memoryview(data).nbytes


def guard_standard_streams() -> None:
    """Replace the standard streams by ones that raise nothing but `OutputFailed`."""
    for descriptor in range(3):
        try:
            os.fstat(descriptor)
        except OSError:
            # This takes the free number, or a later file would. Writing to it still fails.
            os.set_inheritable(os.open(os.devnull, os.O_RDONLY), True)
    if sys.stdin is None:
        sys.stdin = sys.__stdin__ = os.fdopen(0, closefd=False)  # type: ignore[misc]
    if sys.platform != "win32":  # Its console is not a plain file.
        sys.stdout = _as_text(_Results(1, "w", closefd=False), sys.stdout)
        sys.stderr = _as_text(_Remarks(2, "w", closefd=False), sys.stderr)
    elif isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")


def _as_text(raw: io.FileIO, original: TextIO | None) -> TextIO:
    is_prompt = any(getattr(original, mode, False) for mode in ("line_buffering", "write_through"))
    encoding = original.encoding if original else None
    return io.TextIOWrapper(
        io.BufferedWriter(raw), encoding, "backslashreplace", line_buffering=is_prompt
    )

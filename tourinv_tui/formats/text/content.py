"""A file's bytes: unpacked if gzip, and then either streamed or read whole within the limit."""

import gzip
import io
import zlib
from collections.abc import Iterator
from typing import IO, TYPE_CHECKING, cast

from tourinv_tui.plumbing.errors import InputError

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

MAX_BYTES = 128 * 2**20
_HEAD_BYTES = 2**17

_GZIP = b"\x1f\x8b"


def check_bytes(size: int) -> None:
    if size > MAX_BYTES:
        raise InputError(
            f"The file holds more than {MAX_BYTES // 2**20} MB (unpacked), the limit for one "
            "tournament. Only catalogues of bit strings or digraph6 may be larger."
        )


class Content:
    """`head` is there for detection; after that, call either `read` or `lines`, once."""

    def __init__(self, stream: IO[bytes]) -> None:
        self._can_rewind = stream.seekable() and stream.tell() == 0
        self._stream = stream
        self.head = stream.read(_HEAD_BYTES)
        if self.head.startswith(_GZIP):
            self._stream = cast(IO[bytes], gzip.GzipFile(fileobj=self._from_the_start()))
            self.head = self._stream.read(_HEAD_BYTES)

    @property
    def is_short(self) -> bool:
        """Whether the head is the whole file."""
        return len(self.head) < _HEAD_BYTES

    def read(self) -> bytes:
        if self._can_rewind:
            # Seeking keeps nothing in memory, even where it has to unpack.
            self._stream.seek(MAX_BYTES)
            check_bytes(MAX_BYTES + len(self._stream.read(1)))
        stream, pieces, size = self._from_the_start(), [], 0
        while piece := stream.read(2**20):
            size += len(piece)
            check_bytes(size)
            pieces.append(piece)
        return b"".join(pieces)

    def lines(self, encoding: str, longest: int) -> Iterator[str]:
        """Streamed; a line of more than `longest` characters comes in pieces."""
        text = io.TextIOWrapper(io.BufferedReader(self._rejoined()), encoding, "replace")
        return iter(lambda: text.readline(longest), "")

    def _from_the_start(self) -> IO[bytes]:
        if not self._can_rewind:
            return io.BufferedReader(self._rejoined())
        self._stream.seek(0)
        return self._stream

    def _rejoined(self) -> io.RawIOBase:
        return _Rejoined(self.head, self._stream)


READ_ERRORS = (OSError, EOFError, zlib.error)
"""What a file that is unreadable, or a gzip file that is damaged, raises."""


class _Rejoined(io.RawIOBase):
    """A stream with its head put back, for pipes, which cannot be rewound."""

    def __init__(self, head: bytes, rest: IO[bytes]) -> None:
        self._head = io.BytesIO(head)
        self._rest = rest

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: "WriteableBuffer") -> int:
        view = memoryview(buffer)
        data = self._head.read(len(view)) or self._rest.read(len(view))
        view[: len(data)] = data
        return len(data)

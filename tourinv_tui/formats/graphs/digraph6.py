"""nauty's digraph6: ``&``, then n and the whole adjacency matrix, six bits a character."""

import re

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.graph import OrientedGraph, check_size
from tourinv_tui.formats.results import Results
from tourinv_tui.plumbing.errors import InputError

_HEADER = ">>digraph6<<"
ENTRY = re.compile(rf"(?:{_HEADER})?&[?-~]+")

_BARE = re.compile("[?-~]+")
_BIAS = 63
_LONG_SIZE = "~"  # Opens a size of three characters, and twice, one of six.


def is_bare_entry(text: str) -> bool:
    """Whether the text is digraph6 without ``&``, as Sage writes it. graph6 is shorter."""
    if not _BARE.fullmatch(text):
        return False
    n, body = _split_size(text)
    if n == 0 or len(body) != -(-n * n // 6):
        return False
    bits = _unpack(body)
    return not bits[: n * n : n + 1].any() and not bits[n * n :].any()


def parse(entry: str) -> Results:
    n, body = _split_size(entry.removeprefix(_HEADER).removeprefix("&"))
    check_size(n)
    needed = -(-n * n // 6)
    if len(body) != needed:
        raise InputError(
            f"In digraph6 the arcs of {n:,} vertices take {needed:,} characters, not {len(body):,}."
        )
    arcs = _unpack(body)[: n * n].reshape(n, n)
    return Results.of_arcs(tuple(map(str, range(n))), arcs, "digraph6")


def write(graph: OrientedGraph) -> str:
    n = graph.n
    size = chr(_BIAS + n)
    if n >= _BIAS:
        size = _LONG_SIZE + _pack(np.array([int(bit) for bit in f"{n:018b}"], dtype=np.uint8))
    return f"&{size}{_pack(graph.matrix.ravel().astype(np.uint8))}\n"


def _split_size(text: str) -> tuple[int, str]:
    marks = min(2, len(text) - len(text.lstrip(_LONG_SIZE)))
    start, end = ((0, 1), (1, 4), (2, 8))[marks]
    n = 0
    for character in text[start:end]:
        n = 64 * n + ord(character) - _BIAS
    return n, text[end:]


def _unpack(text: str) -> NDArray[np.uint8]:
    codes = np.frombuffer(text.encode(), np.uint8) - np.uint8(_BIAS)
    return np.unpackbits(codes[:, None], axis=1)[:, 2:].ravel()


def _pack(bits: NDArray[np.uint8]) -> str:
    sixes = np.pad(bits, (0, -len(bits) % 6)).reshape(-1, 6)
    return ((np.packbits(sixes, axis=1) >> 2) + _BIAS).tobytes().decode()

"""nauty's digraph6: ``&``, then n and the whole adjacency matrix, six bits a character."""

import re

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.graph import OrientedGraph, check_size
from tourinv_tui.formats.format import Format, Writer
from tourinv_tui.formats.graphs.catalogue import LineFormat
from tourinv_tui.formats.results import Results
from tourinv_tui.plumbing.errors import InputError

_BARE = re.compile(r"([?-~]{3,}+)(?:[\s,;]++[\d.]++)++|([?-~]+)")
_ALONE = re.compile(r"(?:>>digraph6<<)?&[?-~]+")
# GAP once wrote + for &. Tables of graphs give a number before it, or invariants after it.
_AMONG_COLUMNS = re.compile(r"(?:>>digraph6<<|\d+[\s,;:]+)?([&+])([?-~]+)(?:[\s,;].*)?")
_BIAS = 63
_LONG_SIZE = "~"  # Opens a size of three characters, and twice, one of six.


def _is_entry(text: str) -> bool:
    if _ALONE.fullmatch(text):
        return True
    found = _AMONG_COLUMNS.fullmatch(text)
    n, body = _split_size(found[2] if found else "")
    return n > 0 and len(body) == -(-n * n // 6)


def _is_bare_entry(text: str) -> bool:
    """Whether the text is digraph6 without ``&``, as Sage writes it. graph6 is shorter."""
    if not ((found := _BARE.fullmatch(text)) and _is_entry(f"+{text}")):
        return False
    n, body = _split_size(found[1] or found[2])
    bits = _unpack(body)
    return not bits[: n * n : n + 1].any() and not bits[n * n :].any()


def _parse(entry: str) -> Results:
    found = _AMONG_COLUMNS.fullmatch(entry) or _AMONG_COLUMNS.fullmatch(f"&{entry}")
    mark, code = found.groups() if found else ("&", "")
    n, body = _split_size(code)
    check_size(n)
    needed = -(-n * n // 6)
    if len(body) != needed:
        raise InputError(
            f"In digraph6 the arcs of {n:,} vertices take {needed:,} characters, not {len(body):,}."
        )
    labels, arcs = tuple(map(str, range(n))), _unpack(body)[: n * n].reshape(n, n)
    if mark == "+":
        return Results.of_arcs(labels, arcs.T, "GAP's old digraph6, column by column")
    return Results.of_arcs(labels, arcs, "digraph6")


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


_LINES = LineFormat("digraph6", _is_entry, _parse)
_BARE_LINES = LineFormat("Sage's dig6", _is_bare_entry, _parse, is_telling=len)
FORMATS = [
    Format(
        ("digraph6", "d6"),
        "digraph6",
        _LINES.recognises,
        lines=_LINES,
        writer=Writer(("digraph6", "d6"), "nauty's digraph6; no labels", ".d6", write),
    ),
    Format(
        ("dig6",),
        "Sage's dig6",
        _BARE_LINES.recognises,
        lines=_BARE_LINES,
        serves=("digraph6",),
    ),
]

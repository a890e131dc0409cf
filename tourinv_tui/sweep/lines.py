"""Graphs in bulk, one a line: a bit string for a tournament, and digraph6 for any other."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import comb, isqrt

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.codes import Codes, Ints, Matrices
from tourinv_tui.core.graph import MAX_VERTICES, OrientedGraph
from tourinv_tui.core.tournament import graph_of

_ZERO, _BIAS = np.uint8(ord("0")), np.uint8(63)
_SHORT_SIZES = 63
_DIGRAPH6 = re.compile(b"&[?-~]+")
_BIT_STRING_LENGTHS = frozenset(comb(n, 2) for n in range(2, MAX_VERTICES + 1))


def is_digraph6(line: bytes) -> bool:
    return line.startswith(b"&")


def vertices_of(line: bytes) -> int:
    if not is_digraph6(line):
        return (1 + isqrt(1 + 8 * len(line))) // 2
    digits = [byte - 63 for byte in line[1:5].ljust(4, b"~")]
    return digits[0] if digits[0] < _SHORT_SIZES else digits[1] << 12 | digits[2] << 6 | digits[3]


def is_well_formed(line: bytes) -> bool:
    """Whether `stacks` can read it. It may still have loops, or arcs both ways."""
    if not line.strip(b"01"):
        return len(line) in _BIT_STRING_LENGTHS
    if not _DIGRAPH6.fullmatch(line) or not 1 <= (n := vertices_of(line)) <= MAX_VERTICES:
        return False
    return len(line) == len(_digraph6_head(n)) + -(-n * n // 6)


def line_of_graph(graph: OrientedGraph) -> bytes:
    return lines_of(graph.matrix[None])[0]


def graph_of_line(line: bytes) -> OrientedGraph:
    return graph_of(_stack([line])[0])


def stacks(lines: Sequence[bytes]) -> Iterator[tuple[Ints, Matrices]]:
    """The adjacency matrices, stacked by size and form, with the places of their lines."""
    alike = defaultdict(list)
    for place, line in enumerate(lines):
        alike[line[:2] if line[0] == ord("&") else None, len(line)].append(place)
    for places in alike.values():
        yield np.array(places), _stack(lines if len(alike) == 1 else [lines[at] for at in places])


def _stack(lines: Sequence[bytes]) -> Matrices:
    n = vertices_of(lines[0])
    text = np.frombuffer(b"".join(lines), np.uint8).reshape(len(lines), -1)
    if is_digraph6(lines[0]):
        sixes = text[:, len(_digraph6_head(n)) :, None] - _BIAS
        arcs = np.unpackbits(sixes, axis=2)[:, :, 2:].reshape(len(lines), -1)
        return arcs[:, : n * n].reshape(-1, n, n).astype(bool)
    tails, heads = np.triu_indices(n, 1)
    beats = np.zeros((len(lines), n, n), bool)
    beats[:, tails, heads], beats[:, heads, tails] = text != _ZERO, text == _ZERO
    return beats


def are_tournaments(beats: Matrices) -> NDArray[np.bool_]:
    return np.asarray(beats.sum(axis=(1, 2)) == comb(beats.shape[1], 2))


def lines_of(beats: Matrices) -> list[bytes]:
    """The lines of stacked adjacency matrices. One vertex has no bit string."""
    tails, heads = np.triu_indices(beats.shape[1], 1)
    complete = are_tournaments(beats) & (len(tails) > 0)
    if complete.all():
        return lines_of_bits(beats[:, tails, heads])
    lines = digraph6_lines(beats)
    bit_strings = lines_of_bits(beats[complete][:, tails, heads])
    for place, line in zip(np.flatnonzero(complete), bit_strings, strict=True):
        lines[place] = line
    return lines


def lines_of_bits(bits: NDArray[np.bool_ | np.uint8]) -> list[bytes]:
    return _lines(bits.astype(np.uint8) + _ZERO)


def lines_of_codes(codes: Codes, n: int) -> list[bytes]:
    bits = np.unpackbits(codes.astype(">i8").view(np.uint8)).reshape(-1, 64)
    return lines_of_bits(bits[:, 64 - comb(n, 2) :])


def digraph6_lines(beats: Matrices) -> list[bytes]:
    count, n, _ = beats.shape
    sixes = np.pad(beats.reshape(count, -1), ((0, 0), (0, -n * n % 6))).reshape(count, -1, 6)
    head = np.tile(np.frombuffer(_digraph6_head(n), np.uint8), (count, 1))
    return _lines(np.hstack([head, (np.packbits(sixes, axis=2)[:, :, 0] >> 2) + _BIAS]))


def _digraph6_head(n: int) -> bytes:
    digits = [n] if n < _SHORT_SIZES else [63, n >> 12, n >> 6 & 63, n & 63]
    return b"&" + bytes(digit + 63 for digit in digits)


def _lines(text: NDArray[np.uint8]) -> list[bytes]:
    if not text.size:
        return []
    lines: list[bytes] = np.ascontiguousarray(text).view(f"S{text.shape[1]}").ravel().tolist()
    return lines

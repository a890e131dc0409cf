"""Rows for the tournaments that a census or a ζ run has singled out."""

from collections.abc import Mapping, Sequence

import numpy as np

from tourinv_tui.core.codes import Codes
from tourinv_tui.sweep import invariants
from tourinv_tui.sweep.cells import ColumnCells, Value
from tourinv_tui.sweep.lines import lines_of_codes, stacks
from tourinv_tui.sweep.rows import Block, Rows

_DESCRIBING = (
    invariants.scores,
    invariants.score_range,
    invariants.cyclic_triangles,
    invariants.strong,
)


def block_of_codes(codes: Codes, n: int, first_index: int, given: Mapping[str, Value]) -> Block:
    """Rows for one or more tournaments on n vertices, which share the `given` cells."""
    return _block(lines_of_codes(codes, n), first_index, given)


def block_of_bits(bit_strings: Sequence[str], given: Mapping[str, Value]) -> Block:
    """Rows for one or more tournaments of one size, which share the `given` cells."""
    return _block([bits.encode() for bits in bit_strings], 0, given)


def _block(lines: list[bytes], first_index: int, given: Mapping[str, Value]) -> Block:
    ((places, beats),) = stacks(lines)
    shared = {name: ColumnCells.of([value]).take(0 * places) for name, value in given.items()}
    columns = shared | {column.__name__: column(beats) for column in _DESCRIBING}
    return Block(Rows(first_index + places, np.zeros(len(lines), bool), columns), lines)

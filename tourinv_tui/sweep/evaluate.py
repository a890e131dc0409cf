"""A worker's part of a sweep: from the lines of one chunk to its rows."""

from typing import NamedTuple

import numpy as np

from tourinv_tui.core.codes import Ints, Matrices
from tourinv_tui.plumbing.control import Control
from tourinv_tui.sweep.columns import column_named
from tourinv_tui.sweep.inversions import CellBudget
from tourinv_tui.sweep.lines import stacks
from tourinv_tui.sweep.rows import Block, Rows
from tourinv_tui.sweep.spec import SweepQuestion
from tourinv_tui.sweep.totals import SweepTotals


class SweptChunk(NamedTuple):
    """What a chunk adds to its run."""

    totals: SweepTotals
    rows: tuple[bytes, bytes] | None
    """Its matches and undecided rows as a packed `Block`, if it has any."""


def sweep_chunk(question: SweepQuestion, first_index: int, text: bytes, _: Control) -> SweptChunk:
    """`text` has a line for each index, and an empty one stands for a damaged entry."""
    lines = text.split(b"\n")
    sound = np.flatnonzero(np.fromiter(map(bool, lines), bool))
    parts = [
        _rows(question, first_index + sound[places], beats)
        for places, beats in stacks(list(filter(None, lines)))
    ]
    if not any(parts):
        return SweptChunk(SweepTotals(len(sound)), None)
    rows = Rows.joined(list(filter(None, parts)))
    rows = rows.take(rows.index.argsort())
    graphs = [lines[place] for place in (rows.index - first_index).tolist()]
    return SweptChunk(SweepTotals.of(len(sound), rows), Block(rows, graphs).packed())


def _rows(question: SweepQuestion, index: Ints, beats: Matrices) -> Rows:
    """The rows that are no sure miss. A row is dropped at the cheapest column that shows it is."""
    condition, budget = question.condition, CellBudget(question.budget, question.seed)
    deciding = condition.names if condition else ()
    columns = sorted(
        map(column_named, question.columns),
        key=lambda column: (column.name not in deciding, column.seconds(beats.shape[1], True)),
    )
    rows = Rows(index, np.zeros(len(index), bool), {})
    while True:
        if condition:
            rows, kept = condition.sifted(rows)
            beats = beats[kept]
        if not rows:
            return rows
        if len(rows.columns) == len(columns):
            break
        column = columns[len(rows.columns)]
        cells = {**rows.columns, column.name: column.cells(beats, budget)}
        rows = Rows(rows.index, np.zeros(len(rows), bool), cells)
    return Rows(rows.index, rows.undecided, {name: rows.columns[name] for name in question.columns})

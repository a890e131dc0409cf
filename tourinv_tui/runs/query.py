"""Reading the table of a run of any kind: its rows, filtered and sorted, and their graphs.

A reader keeps the coordinator from committing, so no transaction reads more than a few blocks.
"""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import chain

import numpy as np

from tourinv_tui.core.codes import Ints
from tourinv_tui.plumbing.control import Control
from tourinv_tui.runs.database import FILE_NAME, damaged, has_rows, transaction
from tourinv_tui.runs.folders import runs_directory
from tourinv_tui.runs.snapshot import Snapshot
from tourinv_tui.sweep.query import RowQuery, RowSelection
from tourinv_tui.sweep.rows import Block, Rows, unpacked_graphs

_BLOCKS_A_READ = 64
_BYTES_A_LOT = 2**24


class RowReader:
    """The rows of a run. It may be used on any thread."""

    def __init__(self, run: Snapshot) -> None:
        self._folder, self._table = runs_directory() / run.id, run.table
        self._chunks: list[int] = []
        self._first_indexes: list[int] = []

    def select(self, query: RowQuery, control: Control | None = None) -> RowSelection:
        """The rows that are stored by now. Call this once, before asking for their graphs."""
        blocks = self._blocks(control or Control())
        if (first := next(blocks, None)) is None:
            if not self._table.meanings:  # With no columns known, the query cannot be checked.
                return RowSelection(Rows.empty(()), 0, 0)
            first = Rows.empty(list(self._table.meanings))
        return query.select(chain([first], blocks))

    def _blocks(self, control: Control) -> Iterator[Rows]:
        if self._table.held is not None:
            yield self._table.held.rows
            return
        later = "SELECT chunk, cells FROM rows WHERE chunk > ? ORDER BY chunk LIMIT ?"
        last, count = -(2**63), 0
        while True:
            control.checkpoint("Reading rows", min(1, count / max(1, self._table.count)))
            with transaction(self._folder) as store:
                found = store.execute(later, [last, _BLOCKS_A_READ]) if has_rows(store) else []
                stored = list(found)
            for last, cells in stored:
                with self._understood():
                    rows = Rows.unpacked(cells)
                    self._first_indexes.append(int(rows.index[0]))
                self._chunks.append(last)
                count += len(rows)
                yield rows
            if len(stored) < _BLOCKS_A_READ:
                return

    def graphs(self, index: Ints) -> list[bytes]:
        """The lines of the graphs with these indexes."""
        lines = np.empty(len(index), object)
        blocks = np.searchsorted(self._first_indexes, index, "right") - 1
        for block in np.unique(blocks).tolist():
            places = np.flatnonzero(blocks == block)
            with self._understood():
                rows, graphs = self._table.held or self._block(self._chunks[block])
                offsets = np.searchsorted(rows.index, index[places]).tolist()
                lines[places] = np.array([graphs[offset] for offset in offsets], object)
        return list(lines)

    def _block(self, chunk: int) -> Block:
        with transaction(self._folder) as store:
            both = "SELECT cells, graphs FROM rows WHERE chunk = ?"
            cells, graphs = store.execute(both, [chunk]).fetchone()
        return Block(Rows.unpacked(cells), unpacked_graphs(graphs))

    def with_graphs(self, rows: Rows, control: Control | None = None) -> Iterator[Block]:
        """The rows in their order, in lots of bounded size."""
        start, size, control = 0, 16, control or Control()
        while start < len(rows):
            control.checkpoint("Reading graphs", start / len(rows))
            lot = rows.take(slice(start, start + size))
            graphs = self.graphs(lot.index)
            yield Block(lot, graphs)
            start, size = start + size, max(1, _BYTES_A_LOT // (50 + max(map(len, graphs))))

    @contextmanager
    def _understood(self) -> Iterator[None]:
        try:
            yield
        except (LookupError, TypeError, ValueError, zlib.error) as error:
            raise damaged(self._folder / FILE_NAME, "some of its rows are unreadable") from error

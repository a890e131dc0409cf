"""The rows of a table, a column at a time, and the blocks in which a run stores them."""

import json
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.core.codes import Ints
from tourinv_tui.sweep.cells import ColumnCells, Unsettled, Value, value_from_json, value_to_json

INDEX, GRAPH = "index", "graph"


@dataclass(frozen=True, eq=False)
class Rows:
    """Rows without their graphs, which take far more room and are seldom needed."""

    index: Ints
    """The place of each graph in its collection, from 0."""
    undecided: NDArray[np.bool_]
    """Whether an unsettled cell leaves it in doubt that the row meets the run's condition."""
    columns: Mapping[str, ColumnCells]

    @classmethod
    def empty(cls, names: Sequence[str]) -> "Rows":
        return cls(
            np.zeros(0, np.int64), np.zeros(0, bool), dict.fromkeys(names, ColumnCells.of([]))
        )

    def __len__(self) -> int:
        return len(self.index)

    def take(self, rows: NDArray[Any] | slice) -> "Rows":
        columns = {name: cells.take(rows) for name, cells in self.columns.items()}
        return Rows(self.index[rows], self.undecided[rows], columns)

    def cells_of(self, row: int) -> dict[str, Value]:
        return {name: cells[row] for name, cells in self.columns.items()}

    def have_unsettled_cell(self) -> NDArray[np.bool_]:
        found = np.zeros(len(self), bool)
        for cells in self.columns.values():
            found |= cells.are(lambda value: isinstance(value, Unsettled))
        return found

    @classmethod
    def joined(cls, parts: Sequence["Rows"]) -> "Rows":
        """One or more tables with the same columns, one after another."""
        return cls(
            np.concatenate([part.index for part in parts]),
            np.concatenate([part.undecided for part in parts]),
            {
                name: ColumnCells.joined([p.columns[name] for p in parts])
                for name in parts[0].columns
            },
        )

    def packed(self) -> bytes:
        """A line of JSON with each column's values; then the arrays, as little-endian numbers."""
        values = {name: list(map(value_to_json, c.values)) for name, c in self.columns.items()}
        arrays = [np.diff(self.index, prepend=0).astype("<i8"), self.undecided]
        arrays += [c.places.astype(_place_type(len(c.values))) for c in self.columns.values()]
        head = json.dumps({"rows": len(self), "values": values}).encode()
        return zlib.compress(b"".join([head, b"\n", *(array.tobytes() for array in arrays)]), 1)

    @classmethod
    def unpacked(cls, packed: bytes) -> "Rows":
        """The rows that `packed` stored. Damage raises `ValueError` or `zlib.error`."""
        head, _, body = zlib.decompress(packed).partition(b"\n")
        stored = json.loads(head)
        count, columns = stored["rows"], {}
        index = np.frombuffer(body, "<i8", count).cumsum()
        undecided, start = np.frombuffer(body, bool, count, 8 * count).copy(), 9 * count
        for name, values in stored["values"].items():
            places = np.frombuffer(body, _place_type(len(values)), count, start).copy()
            columns[name] = ColumnCells(tuple(map(value_from_json, values)), places)
            start += places.nbytes
        return cls(index, undecided, columns)


def _place_type(values: int) -> np.dtype[Any]:
    return np.min_scalar_type(values).newbyteorder("<")


class Block(NamedTuple):
    """Some rows, with the line of each one's graph."""

    rows: Rows
    graphs: Sequence[bytes]

    def packed(self) -> tuple[bytes, bytes]:
        """The cells and the graphs, apart, as the store keeps them."""
        return self.rows.packed(), zlib.compress(b"\n".join(self.graphs), 1)


def unpacked_graphs(packed: bytes) -> list[bytes]:
    return zlib.decompress(packed).split()

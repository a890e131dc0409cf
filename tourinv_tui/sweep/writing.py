"""A table's rows as a file: CSV, bit strings or digraph6."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path

import numpy as np

from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.sweep.cells import Value, value_text
from tourinv_tui.sweep.lines import digraph6_lines, is_digraph6, stacks
from tourinv_tui.sweep.rows import GRAPH, INDEX, Block, Rows

UNDECIDED = "undecided"
ROW_FORMATS = {"csv": "csv", "bits": "txt", "digraph6": "d6"}
"""Each with its extension."""


def row_format_named(name: str) -> str:
    """The format that has this name or extension."""
    for known, extension in ROW_FORMATS.items():
        if name.lower() in {known, extension}:
            return known
    raise InputError(f"Rows are written as {', '.join(ROW_FORMATS)}; not as {name!r}.")


def row_format_of(path: Path) -> str:
    if path.suffix[1:].lower() not in ROW_FORMATS.values():
        raise InputError(
            f"{path.name} does not name a format. End it in .csv, .txt (bit strings) or .d6."
        )
    return row_format_named(path.suffix[1:])


def written_rows(rows: Rows, blocks: Iterable[Block], target: str) -> Iterator[bytes]:
    """The file, in pieces. `blocks` are the same rows, with their graphs."""
    if target == "csv":
        return _csv(rows, blocks)
    lines = _bit_strings if target == "bits" else _digraph6
    return (b"\n".join([*lines(block.graphs), b""]) for block in blocks)


def cell_lists(rows: Rows, shown: Callable[[Value], object]) -> list[list[object]]:
    """For each column, what `shown` makes of each of its cells."""
    return [
        np.fromiter(map(shown, cells.values), object)[cells.places].tolist()
        for cells in rows.columns.values()
    ]


def _csv(rows: Rows, blocks: Iterable[Block]) -> Iterator[bytes]:
    """Rows as CSV, unquoted: no cell holds a comma or a quote, or begins as a formula does."""
    marks = bool(rows.undecided.any())
    yield ",".join([INDEX, *rows.columns, *[UNDECIDED] * marks, GRAPH]).encode() + b"\n"
    for some, graphs in blocks:
        columns = [some.index.tolist(), *cell_lists(some, value_text)]
        columns += [some.undecided.astype(int).tolist()] * marks
        cells = zip(
            *(map(str, column) for column in columns), map(bytes.decode, graphs), strict=True
        )
        yield "\n".join([*map(",".join, cells), ""]).encode()


def _bit_strings(graphs: Sequence[bytes]) -> Sequence[bytes]:
    if any(map(is_digraph6, graphs)):
        raise InputError(
            "Only a tournament on two or more vertices has a bit string. Write these rows as "
            "digraph6 (.d6) or CSV."
        )
    return graphs


def _digraph6(graphs: Sequence[bytes]) -> Sequence[bytes]:
    lines = np.empty(len(graphs), object)
    for places, beats in stacks(graphs):
        lines[places] = np.array(digraph6_lines(beats), object)
    return list(lines)

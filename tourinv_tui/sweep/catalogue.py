"""A sweep's own copy of a catalogue: checked once, and there for a resume whatever its source does.

The copy is gzip. It has a line for each entry, which is empty for a damaged one.
"""

import gzip
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain
from pathlib import Path

import numpy as np

from tourinv_tui.core.codes import KNOWN_COUNTS, codes_of_lines, matrices_of
from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.formats.errors import at_line
from tourinv_tui.formats.source import catalogue_lines, read_catalogue_line
from tourinv_tui.formats.text.content import READ_ERRORS
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError, TourinvError
from tourinv_tui.plumbing.files import is_missing, user_path
from tourinv_tui.sweep.collections import REGULAR_COUNTS
from tourinv_tui.sweep.contents import Contents
from tourinv_tui.sweep.lines import (
    is_digraph6,
    is_well_formed,
    line_of_graph,
    lines_of,
    stacks,
    vertices_of,
)

CatalogueLine = tuple[int, str]
"""A line that should be a graph, after its number."""

_BYTES_A_LOT = 2**18
_MOST_FAULTS = 100
_MOST_COMPARED = KNOWN_COUNTS[9]


def entries_of_source(source: str) -> Iterator[CatalogueLine]:
    """The entries of a file, plain or gzip, or of standard input."""
    if source != "-" and is_missing(user_path(source)):
        raise InputError(
            f"There is no file {source!r}. A collection is all:N, regular:N, circulants:N, "
            "random:N, or a catalogue of bit strings or digraph6."
        )
    return catalogue_lines(source)


def entries_of_graphs(graphs: Iterable[OrientedGraph]) -> Iterator[CatalogueLine]:
    for number, graph in enumerate(graphs, 1):
        if not isinstance(graph, OrientedGraph):
            raise InputError(f"A collection holds graphs, and not {type(graph).__name__} objects.")
        yield number, line_of_graph(graph).decode()


def checked_lots(
    entries: Iterable[CatalogueLine],
) -> Iterator[tuple[list[bytes], list[CatalogueLine]]]:
    """The entries some at a time: their lines, and what is wrong with those that are left empty."""
    remaining = iter(entries)
    while lot := list(_lot(remaining)):
        lines, faults = _plain_lines([text.encode(errors="replace") for _, text in lot]), []
        for place in (place for place, line in enumerate(lines) if not line):
            try:
                lines[place] = _line_of_entry(*lot[place])
            except InputError as error:
                faults.append((lot[place][0], str(error)))
        yield lines, faults


def _lot(entries: Iterator[CatalogueLine]) -> Iterator[CatalogueLine]:
    size = 0
    for entry in entries:
        yield entry
        if (size := size + len(entry[1])) > _BYTES_A_LOT:
            return


def _plain_lines(texts: list[bytes]) -> list[bytes]:
    """The lines that are sound as nauty writes them, read in bulk. The others are left empty."""
    lines = [text if is_well_formed(text) else b"" for text in texts]
    in_digraph6 = np.flatnonzero(list(map(is_digraph6, lines)))
    for places, beats in stacks([lines[place] for place in in_digraph6]):
        both_ways = (beats & beats.transpose(0, 2, 1)).sum(axis=(1, 2))
        for place, line, bad in zip(in_digraph6[places], lines_of(beats), both_ways, strict=True):
            lines[place] = b"" if bad else line
    return lines


def _line_of_entry(number: int, text: str) -> bytes:
    found = read_catalogue_line(number, text)
    if found.both_ways or found.has_loops:
        cause = "it has a loop or arcs both ways, so it is no oriented graph, as from directg -o."
        raise at_line(number, cause)
    return line_of_graph(found.graph)


def copy_catalogue(
    entries: Iterable[CatalogueLine], copy: Path, name: str, control: Control
) -> Contents:
    """Write the copy, and say what it holds. `name` is the catalogue's, for an error."""
    count, damaged, sizes, has_digraph6 = 0, 0, set[int](), False
    faults: list[CatalogueLine] = []
    with gzip.open(copy, "wb", compresslevel=1) as file:
        for lines, new_faults in checked_lots(entries):
            control.checkpoint(f"Checking the catalogue, at line {count + 1:,}")
            file.write(b"\n".join([*lines, b""]))
            count, damaged = count + len(lines), damaged + len(new_faults)
            faults += new_faults[: _MOST_FAULTS - len(faults)]
            for line in {(line[:2], len(line)): line for line in lines if line}.values():
                sizes.add(vertices_of(line))
                has_digraph6 |= is_digraph6(line) and vertices_of(line) > 1
    if not sizes:
        first = "".join(f" {fault}" for _, fault in faults[:1])
        raise InputError(f"There is no graph in {name}.{first}")
    contents = Contents(count - damaged, min(sizes), max(sizes), not has_digraph6)
    return replace(_with_completeness(contents, copy), damaged=damaged, faults=tuple(faults))


def _with_completeness(contents: Contents, copy: Path) -> Contents:
    """The contents, marked complete if they are all tournaments or all regular ones, once each."""
    n, total = contents.most_n, contents.total
    is_uniform = contents.are_tournaments and contents.least_n == n and n in KNOWN_COUNTS
    known = KNOWN_COUNTS.get(n), REGULAR_COUNTS.get(n)
    if not is_uniform or total not in known or not 1 < total <= _MOST_COMPARED:
        return contents
    from tourinv_tui.core.isomorphism import canonical_codes

    codes = codes_of_lines(b"\n".join([*filter(None, copied_lines(copy)), b""]), n)
    are_regular = bool((matrices_of(codes, n).sum(axis=2) == n // 2).all())
    if total != known[are_regular] or len(np.unique(canonical_codes(codes, n))) < total:
        return contents
    return replace(contents, adjective="regular " * are_regular, is_complete=True)


def copied_lines(copy: Path) -> Iterator[bytes]:
    return chain.from_iterable(_copied_lots(copy))


def _copied_lots(copy: Path) -> Iterator[list[bytes]]:
    try:
        with gzip.open(copy) as file:
            while text := file.read(_BYTES_A_LOT) + file.readline():
                yield text.splitlines()
    except READ_ERRORS as error:
        raise TourinvError(
            f"Cannot read {copy}, the run's copy of its catalogue ({error}). Start a new run."
        ) from error

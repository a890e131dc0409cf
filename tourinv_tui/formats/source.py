"""From a SOURCE (a file, ``-``, a sample or a generator) to a tournament."""

import csv
import sys
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from tourinv_tui.core.control import Control
from tourinv_tui.core.errors import InputError
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.formats import recipes, ties
from tourinv_tui.formats.options import DEFAULTS, ReadOptions
from tourinv_tui.formats.results import Results, majority
from tourinv_tui.formats.samples import Sample, samples

__all__ = ["Entry", "Loaded", "ReadOptions", "list_entries", "load_bytes", "load_source"]


@dataclass(frozen=True)
class Loaded:
    tournament: Tournament
    name: str
    reading: str
    notes: tuple[str, ...] = ()
    undecided: int = 0
    decided_cyclic_triangles: int = 0
    many: bool = False
    sample: Sample | None = None


@dataclass(frozen=True)
class Entry:
    index: int
    n: int
    description: str


def load_source(
    source: str, options: ReadOptions = DEFAULTS, control: Control | None = None
) -> Loaded:
    if source == "-":
        return load_bytes(sys.stdin.buffer.read(), options, "standard input")
    if recipes.is_recipe(source):
        made = recipes.generate(source, options.seed, lambda s: load_source(s, options).tournament)
        return _finish(Results.of(made, recipes.describe(source, options.seed)), options, source)
    if sample := samples().get(source):
        return replace(load_bytes(sample.path.read_bytes(), options, source), sample=sample)
    if not Path(source).is_file():
        raise InputError(f"There is no file {source}.")
    return load_bytes(Path(source).read_bytes(), options, Path(source).name)


def load_bytes(
    data: bytes,
    options: ReadOptions = DEFAULTS,
    name: str = "pasted text",
    control: Control | None = None,
) -> Loaded:
    lines = data.decode().splitlines()
    if not lines[0].strip("01"):
        results = Results.of(Tournament.from_bits(lines[options.index or 0]), "a bit string")
        return replace(_finish(results, options, name), many=len(lines) > 1)
    header, *rows = csv.reader(lines)
    try:
        wins = np.array([row[1:] for row in rows], dtype=float)
    except ValueError as error:
        raise InputError("Not a matrix.") from error
    results = Results(tuple(header[1:]), majority(wins), "0/1 matrix, row beats column")
    return _finish(results, options, name)


def list_entries(
    source: str, options: ReadOptions, start: int, count: int, control: Control | None = None
) -> list[Entry]:
    lines = Path(source).read_text().split()[start : start + count]
    found = enumerate(map(Tournament.from_bits, lines), start)
    return [Entry(i, t.n, f"{t.cyclic_triangles} cyclic triangles") for i, t in found]


def _finish(results: Results, options: ReadOptions, name: str) -> Loaded:
    tournament = ties.decide(results, options.ties, options.seed)
    undecided = int(results.undecided.sum())
    return Loaded(tournament, name, results.reading, (), undecided, results.cyclic_triangles)

"""From a SOURCE (a file, ``-``, a sample or a generator) to a tournament."""

import io
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from difflib import get_close_matches
from itertools import islice
from pathlib import Path
from typing import IO

from tourinv_tui.core import generators
from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.tournament import require_tournament
from tourinv_tui.formats import detection, recipes, ties
from tourinv_tui.formats.options import DEFAULTS, ReadOptions
from tourinv_tui.formats.results import Pending, Results
from tourinv_tui.formats.samples import Sample, samples
from tourinv_tui.formats.text.content import READ_ERRORS, Content
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.files import is_missing
from tourinv_tui.plumbing.text import counted, first_few

__all__ = ["Entry", "Loaded", "ReadOptions", "list_entries", "load_bytes", "load_source"]

_SCORES_LISTED = 24


@dataclass(frozen=True)
class Loaded:
    graph: OrientedGraph
    name: str
    reading: str
    """One line on how the source was read: "win counts, row beats column"."""
    notes: tuple[str, ...] = ()
    """What the user should be warned of."""
    undecided: int = 0
    """How many pairs the rule for ties decided."""
    decided_cyclic_triangles: int = 0
    """The cyclic triangles that hold none of those pairs."""
    many: bool = False
    """Whether the file holds several tournaments."""
    sample: Sample | None = None


@dataclass(frozen=True)
class Entry:
    """One tournament of a file of many. If it cannot be read, `n` is 0."""

    index: int
    n: int
    description: str


def load_source(
    source: str, options: ReadOptions = DEFAULTS, control: Control | None = None
) -> Loaded:
    """Read a file, standard input (``-``), a bundled sample, or a generator such as ``paley:7``.

    >>> load_source("paley:7").graph.cyclic_triangles
    14
    """
    control = control or Control()
    if recipes.is_recipe(source) and not _is_file(source):
        return _generate(source, options, control)
    name = "standard input" if source == "-" else Path(source).name
    with _open(source) as stream:
        loaded = _choose(_read(stream, options, control), options, name)
    return replace(loaded, sample=_sample(source))


def load_bytes(
    data: bytes,
    options: ReadOptions = DEFAULTS,
    name: str = "pasted text",
    control: Control | None = None,
) -> Loaded:
    """Read what a file would hold."""
    with _naming_failures(name):
        return _choose(_read(io.BytesIO(data), options, control or Control()), options, name)


def list_entries(
    source: str, options: ReadOptions, start: int, count: int, control: Control | None = None
) -> list[Entry]:
    """A page of a file of many tournaments; fewer than `count` entries at its end."""
    with _open(source) as stream:
        found = _read(stream, options, control or Control())
        page = enumerate(islice(found, start, start + count), start)
        return [_entry(index, pending, options) for index, pending in page]


def _is_file(source: str) -> bool:
    """A file wins over a sample or a generator of its name."""
    try:
        return Path(source).exists() and not Path(source).is_dir()
    except (OSError, ValueError):
        return False


def _sample(source: str) -> Sample | None:
    return None if _is_file(source) else samples().get(source)


@contextmanager
def _open(source: str) -> Iterator[IO[bytes]]:
    with _naming_failures(source):
        if source == "-":
            yield sys.stdin.buffer
        else:
            with _path(source).open("rb") as stream:
                yield stream


def _path(source: str) -> Path:
    if sample := _sample(source):
        return sample.path
    # No shell expands the ~ of a path that is typed in the app.
    path = Path.home() / source[2:] if source.startswith("~/") else Path(source)
    if source and not is_missing(path):
        return path
    known = [*samples(), *recipes.EXAMPLES.values()]
    close = get_close_matches(source, known, n=1)
    advice = f"Did you mean {close[0]}?" if close else "Try the sample league, or paley:7."
    raise InputError(f"There is no file, sample or generator {source!r}. {advice}")


@contextmanager
def _naming_failures(name: str) -> Iterator[None]:
    try:
        yield
    except READ_ERRORS as error:
        cause = getattr(error, "strerror", None) or f"the gzip data is damaged ({error})"
        raise InputError(f"Cannot read {name}: {cause}.") from error
    except UnicodeError as error:
        raise InputError(f"Cannot read {name} as text: {error}.") from error


def _read(stream: IO[bytes], options: ReadOptions, control: Control) -> Iterator[Pending]:
    options = replace(options, format=detection.format_named(options.format))
    return detection.read(Content(stream), options, control)


def _generate(recipe: str, options: ReadOptions, control: Control) -> Loaded:
    if (blowup := recipes.split_blowup(recipe)) is None:
        made = recipes.generate(recipe, options.seed)
        return _choose(iter([lambda: made]), options, recipe)
    size, base_source = blowup
    base = load_source(base_source, options, control)
    graph = generators.blowup(require_tournament(base.graph, "A blow-up"), size)
    return Loaded(
        graph,
        recipe,
        f"a blow-up of {base.name} ({base.reading})",
        base.notes,
        # An arc of the base becomes size² arcs, and a cyclic triangle size³ of them.
        base.undecided * size**2,
        base.decided_cyclic_triangles * size**3,
    )


def _choose(found: Iterator[Pending], options: ReadOptions, name: str) -> Loaded:
    index, count = options.index or 0, 0
    if index < 0:
        raise InputError(f"--index counts from 0; it cannot be {index}.")
    for count, pending in enumerate(found, 1):
        if count > index:
            results = pending()
            break
    else:
        advice = f": --index runs from 0 to {count - 1}" if count else ""
        raise InputError(f"{name} holds {counted(count, 'tournament')}{advice}.")
    many = index > 0 or next(found, None) is not None
    if many and options.index is None:
        results = results.noting(
            f"{name} holds several tournaments; this is the first. --index picks another."
        )
    return _finish(results, options, f"{name} #{index}" if many else name, many)


def _finish(results: Results, options: ReadOptions, name: str, many: bool) -> Loaded:
    if options.transpose:
        results = results.transposed()
    graph = ties.decide(results, options.ties, options.seed)
    undecided = int(results.undecided.sum())
    cyclic = graph.cyclic_triangles
    if undecided:
        cyclic = results.cyclic_triangles
        results = results.noting(ties.describe(undecided, options.ties, options.seed))
    return Loaded(graph, name, results.reading, results.notes, undecided, cyclic, many)


def _entry(index: int, pending: Pending, options: ReadOptions) -> Entry:
    try:
        results = pending()
    except InputError as error:
        return Entry(index, 0, str(error))
    if options.transpose:
        results = results.transposed()
    scores = sorted(results.beats.sum(axis=1).tolist(), reverse=True)
    shown = first_few([str(score) for score in scores], _SCORES_LISTED)
    triangles = counted(results.cyclic_triangles, "cyclic triangle")
    return Entry(index, len(scores), f"{triangles}; scores {shown}")

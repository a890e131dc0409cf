"""From a SOURCE (a file, ``-``, a sample or a generator) to a graph."""

import io
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cache
from itertools import islice
from pathlib import Path
from typing import IO

from tourinv_tui.formats import doubt, registry, unread
from tourinv_tui.formats.constructions import CONSTRUCTIONS, Builder, is_construction
from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.graphs.catalogue import LONGEST_LINE
from tourinv_tui.formats.loaded import Loaded
from tourinv_tui.formats.options import DEFAULTS, ReadOptions
from tourinv_tui.formats.results import Hidden, Pending, Results
from tourinv_tui.formats.samples import Sample, samples
from tourinv_tui.formats.text import content
from tourinv_tui.formats.text.content import READ_ERRORS, Content
from tourinv_tui.formats.text.document import Document
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.files import is_missing
from tourinv_tui.plumbing.text import counted, first_few

__all__ = [
    "Entry",
    "Loaded",
    "ReadOptions",
    "catalogue_lines",
    "is_file",
    "keep_piped",
    "list_entries",
    "load_bytes",
    "load_source",
    "read_catalogue_line",
]

_SCORES_LISTED = 24
_CUT = (
    f"Only the first {content.MAX_BYTES // 2**20} MB of the pipe were kept, so later graphs are "
    "missing here. To reach them all, save the catalogue to a file and open that."
)


@dataclass(frozen=True)
class Entry:
    """One graph of a file of many. If it cannot be read, `n` is 0."""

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
    if is_construction(source) and not is_file(source):
        return _construct(source, options, control)
    name = "standard input" if source == "-" else Path(source).name
    if (sample := _sample(source)) and not options.ties:
        options = replace(options, ties="keep")
    with _open(source) as stream:
        loaded = _choose(_document(stream, options, control), name)
    return replace(loaded, sample=sample)


def load_bytes(
    data: bytes,
    options: ReadOptions = DEFAULTS,
    name: str = "the input",
    control: Control | None = None,
) -> Loaded:
    """Read what a file of that name would hold."""
    with _open(data) as stream:
        loaded = _choose(_document(stream, options, control), name)
    return replace(loaded, notes=(*loaded.notes, _CUT)) if isinstance(data, _CutShort) else loaded


def keep_piped(stream: IO[bytes]) -> bytes:
    """A pipe's content, to be read again and again. If it is cut short, `load_bytes` says so."""
    data = stream.read(content.MAX_BYTES)
    data += stream.readline(content.MAX_BYTES)
    return _CutShort(data) if stream.read(1) else data


class _CutShort(bytes):
    """The beginning of what was piped."""


def list_entries(
    source: str | bytes,
    options: ReadOptions,
    start: int,
    count: int,
    control: Control | None = None,
) -> list[Entry]:
    """A page of a file of many graphs, or of its content; fewer than `count` at its end."""
    with _open(source) as stream:
        document = _document(stream, options, control)
        found = registry.format_of(document).graphs(document)
        page = enumerate(islice(found, start, start + count), start)
        return [_entry(index, pending, options) for index, pending in page]


def catalogue_lines(source: str, control: Control | None = None) -> Iterator[tuple[int, str]]:
    """Each line that should be a graph in a catalogue (a file or ``-``), with its number.

    The lines are streamed and not yet checked: `read_catalogue_line` does that, in any process.
    """
    with _open(source) as stream:
        document = _document(stream, ReadOptions(index=0), control)
        kind = registry.format_of(document)
        if kind is unread.FORMAT:
            unread.refuse(document)
        if kind.lines is None:
            raise InputError("The input is not a catalogue of bit strings or digraph6, one a line.")
        yield from kind.lines.entries(document.stream(LONGEST_LINE), document.control)


def read_catalogue_line(number: int, text: str) -> Results:
    """The graph on a line from `catalogue_lines`. An error names the line."""
    for kind in registry.FORMATS:
        if kind.lines and kind.lines.is_entry(text):
            return kind.lines.parse_line(number, text)
    raise at_line(number, f"{quoted(text)} is not a bit string or digraph6.")


def is_file(source: str) -> bool:
    """Whether a file has this name; it then wins over a sample or a generator."""
    try:
        return Path(source).exists() and not Path(source).is_dir()
    except (OSError, ValueError):
        return False


def _sample(source: str) -> Sample | None:
    return None if is_file(source) else samples().get(source)


@contextmanager
def _open(source: str | bytes) -> Iterator[IO[bytes]]:
    with _naming_failures(source if isinstance(source, str) else "the input"):
        if isinstance(source, bytes):
            yield io.BytesIO(source)
        elif source == "-":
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
    known = [*samples(), *(kind.example for kind in CONSTRUCTIONS.values())]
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


def _document(stream: IO[bytes], options: ReadOptions, control: Control | None) -> Document:
    if options.format:
        options = replace(options, format=registry.format_named(options.format).name)
    return Document(Content(stream), options, control or Control())


def _first_graph(document: Document) -> Results:
    return next(registry.format_of(document).graphs(document))()


def _construct(source: str, options: ReadOptions, control: Control) -> Loaded:
    @cache  # Standard input can be read only once.
    def read(part: str) -> Loaded:
        return load_source(part, options, control)

    loaded = Builder(options, is_file, read).build(source)
    if options.index and not read.cache_info().currsize:
        raise InputError(f"{source} is one graph, so --index runs from 0 to 0.")
    return loaded


def _choose(document: Document, name: str) -> Loaded:
    """The graph that ``--index`` picks, or else the first that is not hidden."""
    options, count = document.options, 0
    if (options.index or 0) < 0:
        raise InputError(f"--index counts from 0; it cannot be {options.index}.")
    kind = registry.format_of(document)
    found = kind.graphs(document)
    for count, pending in enumerate(found, 1):
        if not isinstance(pending, Hidden) if options.index is None else count > options.index:
            break
    else:
        advice = f": --index runs from 0 to {count - 1}" if count else ""
        raise InputError(f"{name} holds {counted(count, 'graph')}{advice}.")
    others = (other for other in registry.FORMATS if other is not kind)
    results = doubt.settle(document, pending, others, _first_graph)
    many = count > 1 or next(found, None) is not None
    if many and options.index is None:
        first = "the first that is not hidden" if count > 1 else "the first"
        results = results.noting(
            f"{name} holds several graphs; this is {first}. --index picks another."
        )
    return replace(Loaded.of(results, options, f"{name} #{count - 1}" if many else name), many=many)


def _entry(index: int, pending: Pending, options: ReadOptions) -> Entry:
    try:
        loaded = Loaded.of(pending(), replace(options, ties="keep"), "")
    except InputError as error:
        return Entry(index, 0, str(error))
    graph = loaded.graph
    scores = [str(score) for score in sorted(graph.scores, reverse=True)]
    facts = [counted(graph.cyclic_triangles, "cyclic triangle")]
    if loaded.undecided:
        acyclic = graph.is_acyclic
        facts = [counted(graph.arc_count, "arc"), "acyclic" if acyclic else facts[0]]
    return Entry(index, graph.n, f"{', '.join(facts)}; scores {first_few(scores, _SCORES_LISTED)}")

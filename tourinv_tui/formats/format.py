"""The record that describes a format. Each format's module holds one, and `registry` lists them."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.formats.graphs.catalogue import LineFormat
from tourinv_tui.formats.results import Pending, Results
from tourinv_tui.formats.text.document import Document


@dataclass(frozen=True)
class Writer:
    """How a format is written. `names` are for ``--to``, and the first is the one shown."""

    names: tuple[str, ...]
    description: str
    extension: str
    write: Callable[[OrientedGraph], str]
    write_unmistakably: Callable[[OrientedGraph], str] | None = None
    """What to write instead, where the plain text would be read back as another graph."""


@dataclass(frozen=True)
class Format:
    """A kind of file. `names` are for ``--format``, and `title` is for sentences: "a matrix"."""

    names: tuple[str, ...]
    title: str
    recognises: Callable[[Document], bool] = lambda _document: False
    read: Callable[[Document], Results] | None = None
    read_many: Callable[[Document], Iterator[Pending]] | None = None
    """In place of `read`, if a file may hold several graphs."""
    lines: LineFormat | None = None
    """In place of both, for a catalogue with one graph a line, which a sweep can stream."""
    could_be: Callable[[Document], bool] = lambda _document: False
    """Whether a file that another format took is worth reading as this one too; see `doubt`."""
    serves: tuple[str, ...] = ()
    """Other formats that this one stands in for: with ``--format matrix``, JSON is still JSON."""
    writer: Writer | None = None

    @property
    def name(self) -> str:
        return self.names[0]

    def graphs(self, document: Document) -> Iterator[Pending]:
        """Every graph of the document."""
        if self.lines:
            yield from self.lines.read(document)
        if self.read_many:
            yield from self.read_many(document)
        if self.read:
            yield partial(self.read, document)

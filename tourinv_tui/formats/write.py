"""A graph as the text of a file, in any format that has a writer."""

from contextlib import suppress
from pathlib import Path

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.formats.arcs import arcs
from tourinv_tui.formats.format import Writer
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.formats.registry import writers
from tourinv_tui.formats.source import load_bytes
from tourinv_tui.plumbing.errors import InputError

__all__ = ["format_for_path", "render", "writer_named", "writers"]

_MOST_ARCS_MISTAKEN = 5000


def writer_named(name: str) -> Writer:
    """The writer that a user's word stands for."""
    for writer in writers().values():
        if name.lower() in writer.names:
            return writer
    raise InputError(f"Cannot write {name!r}. The formats are {', '.join(writers())}.")


def render(graph: OrientedGraph, format: str) -> str:
    """The text of a file in the format of this name."""
    writer = writer_named(format)
    text = writer.write(graph)
    if writer.write_unmistakably is None or graph.arc_count > _MOST_ARCS_MISTAKEN:
        return text
    with suppress(InputError):
        back = load_bytes(text.encode(errors="replace"), ReadOptions(ties="keep", encoding="utf-8"))
        if _named_arcs(back.graph) == _named_arcs(graph):
            return text
    return writer.write_unmistakably(graph)


def _named_arcs(graph: OrientedGraph) -> set[tuple[str, str]]:
    return {(graph.labels[u], graph.labels[v]) for u, v in arcs(graph)}


def format_for_path(path: str | Path) -> str | None:
    """The format that a file's extension stands for, if any."""
    suffix = Path(path).suffix.lower()
    for name, writer in writers().items():
        if suffix == writer.extension or suffix[1:] in writer.names:
            return name
    return None

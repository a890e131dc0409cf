"""The formats that a tournament can be saved in."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from tourinv_tui.core.errors import InputError
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.formats.spreadsheet import as_text_cell

__all__ = ["WRITERS", "Writer", "as_text_cell", "format_for_path", "render"]


@dataclass(frozen=True)
class Writer:
    description: str
    extension: str
    function: Callable[[Tournament], str]


WRITERS = {
    "bits": Writer("a bit string, as gentourng writes it", ".txt", lambda t: t.bits + "\n"),
}


def render(tournament: Tournament, format: str) -> str:
    """The text of a file in one of the formats of `WRITERS`."""
    if format not in WRITERS:
        raise InputError(f"Cannot write {format!r}. The formats are {', '.join(WRITERS)}.")
    return WRITERS[format].function(tournament)


def format_for_path(path: str | Path) -> str | None:
    """The format that a file's extension stands for, if any."""
    suffix = Path(path).suffix.lower()
    return next((name for name, writer in WRITERS.items() if writer.extension == suffix), None)

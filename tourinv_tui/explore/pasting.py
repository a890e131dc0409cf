"""What a user pastes or drags into the terminal: the name of a source, or a graph's own text."""

import shlex
from contextlib import suppress
from urllib.parse import unquote, urlsplit

from tourinv_tui.formats.constructions import is_construction
from tourinv_tui.formats.samples import samples
from tourinv_tui.formats.source import is_file
from tourinv_tui.plumbing.files import user_path


def named_source(text: str) -> str | None:
    """The file, sample or construction that the text names, if it names one.

    Terminals write a dragged file in quotes, with backslashes, or as a ``file://`` address.
    """
    text = text.strip()
    readings = [text]
    with suppress(ValueError):
        (word,) = shlex.split(text)
        readings.append(word)
    with suppress(ValueError):
        readings += [unquote(urlsplit(r).path) for r in readings if r.startswith("file://")]
    for reading in readings:
        if is_file(str(user_path(reading))) or reading in samples():
            return reading
    return text if is_construction(text) and "\n" not in text else None

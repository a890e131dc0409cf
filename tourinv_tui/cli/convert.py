"""`tourinv convert`."""

import sys
from pathlib import Path
from typing import Annotated

from cyclopts import Parameter

from tourinv_tui.cli.output import ForceFlag, save, say
from tourinv_tui.cli.source import NO_FLAGS, Source, SourceFlags, load
from tourinv_tui.formats.write import format_for_path, render, writer_named, writers
from tourinv_tui.plumbing.errors import InputError

_FORMATS = ", ".join(writers())


def convert(
    source: Source,
    /,
    *,
    to: Annotated[str | None, Parameter(help=f"The format to write: {_FORMATS}.")] = None,
    output: Annotated[
        Path | None,
        Parameter(
            name=["--output", "-o"],
            help="Save to this file, whose extension can stand for --to, instead of printing.",
        ),
    ] = None,
    force: ForceFlag = False,
    flags: SourceFlags = NO_FLAGS,
) -> None:
    """Write a tournament or an oriented graph in another format."""
    target = writer_named(to).names[0] if to else output and format_for_path(output)
    if not target:
        raise InputError(f"Choose a format with --to: {_FORMATS}.")
    text = render(load(source, flags).graph, target)
    if output:
        save(output, text, force=force)
    elif sys.stdout.isatty():
        say(*text.removesuffix("\n").split("\n"))
    else:
        # A pipe gets the very bytes that a file would, whatever the locale.
        sys.stdout.buffer.write(text.encode())

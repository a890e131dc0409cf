"""Excel workbooks, through openpyxl. Each sheet with a table is one tournament."""

import contextlib
import io
import warnings
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import IO, Any
from xml.parsers import expat

from tourinv_tui.formats.errors import Answerable, quoted
from tourinv_tui.formats.format import Format
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.formats.results import Hidden, Pending, Results
from tourinv_tui.formats.tables.reading import read_table
from tourinv_tui.formats.tables.table import Table, TableRow
from tourinv_tui.formats.text.content import check_bytes
from tourinv_tui.formats.text.document import Document
from tourinv_tui.formats.text.safe_xml import new_parser
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.errors import InputError, TourinvError

_LAST_ROW = 2**20  # Excel's own limit; openpyxl would fill a gap of any length.


def recognises(document: Document) -> bool:
    return document.content.head.startswith(b"PK\x03\x04")


def read_many(document: Document) -> Iterator[Pending]:
    import openpyxl

    if not recognises(document):
        raise InputError("The file is not an .xlsx workbook. Leave out --format.")
    data, options, control = document.content.read(), document.options, document.control
    # openpyxl warns of styles and extensions that it drops, none of which matter here.
    warnings.filterwarnings("ignore", module="openpyxl")
    with _as_input_error():
        _check_archive(data)
        workbook = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
        sheets = [sheet for sheet in workbook.worksheets if _holds_a_table(sheet, control)]
    shown = [sheet for sheet in sheets if sheet.sheet_state == "visible"] or sheets
    for sheet in sheets:
        pending = partial(_read_sheet, sheet, options, control)
        yield pending if sheet in shown else Hidden(pending)


@contextlib.contextmanager
def _as_input_error() -> Iterator[None]:
    try:
        yield
    except TourinvError:
        raise
    except Exception as error:  # openpyxl has no error type of its own for a damaged file.
        raise InputError(
            "The file is a zip archive, but not a readable .xlsx workbook. Save it as .xlsx or CSV."
        ) from error


def _check_archive(data: bytes) -> None:
    """zipfile unpacks no more of a member than the size that it declares."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        check_bytes(sum(member.file_size for member in archive.infolist()))
        for member in archive.infolist():
            with archive.open(member) as stream:
                _check_prologue(stream)


def _check_prologue(stream: IO[bytes]) -> None:
    """Entities can be declared only before the first element."""
    parser, elements = new_parser(), []
    parser.StartElementHandler = lambda tag, _attributes: elements.append(tag)
    with contextlib.suppress(expat.ExpatError):  # A picture, or XML that openpyxl refuses too.
        while not elements and (piece := stream.read(2**16)):
            parser.Parse(piece, False)


def _holds_a_table(sheet: Any, control: Control) -> bool:
    return any(len(row) > 1 for row in _rows(sheet, control))


def _read_sheet(sheet: Any, options: ReadOptions, control: Control) -> Results:
    try:
        results = read_table(Table.of(_rows(sheet, control)).padded(), options)
    except Answerable:
        raise
    except InputError as error:
        raise InputError(f"Sheet {quoted(sheet.title)}: {error}") from error
    return replace(results, reading=f"{results.reading} (sheet {quoted(sheet.title)})")


def _rows(sheet: Any, control: Control) -> Iterator[TableRow]:
    sheet.reset_dimensions()  # Some programs write a wrong size.
    with _as_input_error():
        rows = zip(range(1, _LAST_ROW + 1), sheet.iter_rows(values_only=True), strict=False)
        for number, values in rows:
            control.checkpoint("Reading the workbook")
            cells = [_text(value) for value in values]
            while cells and not cells[-1]:
                cells.pop()
            if cells:
                yield TableRow(number, cells)


def _text(value: object) -> str:
    if isinstance(value, float):
        # Excel shows and compares 15 digits, so that its 0.1 + 0.2 equals 0.3.
        value = int(value) if value.is_integer() else float(f"{value:.15g}")
    return "" if value is None else str(value).strip()


FORMAT = Format(
    ("xlsx",),
    "a workbook",
    recognises,
    read_many=read_many,
    serves=("table", "matrix", "matches", "sized"),
)

"""JSON's records as the rows of a table, with a column for each key."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from typing import Any

from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.tables.cells import is_number
from tourinv_tui.formats.tables.table import TableRow
from tourinv_tui.formats.text.document import QUOTED, Document

_GLANCED_RECORDS = 4000
_DEEPEST = 3
_TO_OPENING = re.compile(rf'(?:[^"\[{{]++|{QUOTED})*+[\[{{]')

JsonRecord = dict[str, Any]


def lines_of_parts(value: Any, document: Document, start: int) -> dict[int, int]:
    """The line of each list and object within a value, by its `id`; `json` itself keeps none."""
    lines, waiting, line = {}, [value], document.line_at(start)
    openings = (found.end() for found in document.scan(_TO_OPENING, start))
    while waiting:
        part, position = waiting.pop(), next(openings)
        line, start = line + document.text.count("\n", start, position), position
        lines[id(part)] = line
        inside = reversed(part.values() if isinstance(part, dict) else part)
        waiting += [item for item in inside if type(item) in (list, dict)]
    return lines


def records_in(value: Any, depth: int = 0) -> list[JsonRecord]:
    """The records of a list, of an object's one such list, or of its rounds; else none."""
    if depth > _DEEPEST:
        return []
    if isinstance(value, dict):
        found = [records for item in value.values() if (records := _listed(item, depth))]
        if len(found) > 1:
            found = [_listed(value.get(key), depth) for key in ("matches", "games") if key in value]
        is_record = len(value) > 1 and not any(isinstance(v, list | dict) for v in value.values())
        return [value] if is_record and not depth else found[0] if found else []
    return _listed(value, depth)


def _listed(value: Any, depth: int) -> list[JsonRecord]:
    if not (isinstance(value, list) and all(isinstance(item, dict) for item in value)):
        return []
    if value and all("matches" in item or "games" in item for item in value):
        return [record for item in value for record in records_in(item, depth + 1)] or value
    return value


def rows_of_records(records: Iterable[tuple[int, Any]]) -> Iterator[TableRow]:
    """A header of the keys, and then a row for each record, which comes with its line."""
    flat = ((line, dict(_cells(_checked(line, record)))) for line, record in records)
    glanced = list(islice(flat, _GLANCED_RECORDS))
    keys = list(dict.fromkeys(key for _, cells in glanced for key in cells))
    yield TableRow(0, keys)
    for line, cells in chain(glanced, flat):
        yield TableRow(line, [cells.get(key, "") for key in keys])


def _checked(line: int, record: Any) -> JsonRecord:
    if not isinstance(record, dict):
        raise at_line(line, f"{quoted(str(record))} is not a record like those above it.")
    return record


def _cells(record: JsonRecord, prefix: str = "", depth: int = 0) -> Iterator[tuple[str, str]]:
    """The keys and cells of a record: ``{"score": {"ft": [3, 1]}}`` gives score.ft and 3-1."""
    for key, value in record.items():
        match value:
            case dict() if depth < _DEEPEST:
                yield from _cells(value, f"{prefix}{key}.", depth + 1)
            case [first, second] if all(is_number(str(points)) for points in value):
                yield prefix + key, "-".join(str(p).removesuffix(".0") for p in (first, second))
            case None:
                yield prefix + key, ""
            case str() | int() | float():
                yield prefix + key, str(value).strip()

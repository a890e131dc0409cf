"""Chess games in PGN, as a list of matches made of the tags White, Black and Result."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from tourinv_tui.formats.errors import at_line
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tables.reading import read_table
from tourinv_tui.formats.tables.table import Row, Table
from tourinv_tui.formats.text.document import Document

_TAG = r'\[\s*(?P<name>\w+)\s+"(?P<value>(?:[^\\\n]|\\.){0,255}?)"\s*\]'
_OPENING = re.compile(rf"\s*{_TAG}")
# A comment may hold anything, and the moves tell where a game's tags end.
_TOKEN = re.compile(rf"\{{[^}}]*+\}}?|[;%].*|{_TAG}|(?P<moves>[^\s\[{{;][^\[{{;\n]*)")
_COLUMNS = ["White", "Black", "Result"]
_FORFEITS = {"+/-": "1-0", "+--": "1-0", "-/+": "0-1", "--+": "0-1", "-/-": "*"}


def recognises(document: Document) -> bool:
    return document.opening(_OPENING) is not None


def read(document: Document) -> Results:
    table = Table.of(chain([Row(0, _COLUMNS)], _games(document)), headed=True)
    options = replace(document.options, teams=("White", "Black"), score=("Result",))
    results = read_table(table, replace(options, winner=None, loser=None))
    return replace(results, reading=results.reading.replace("a list of matches", "PGN"))


def _games(document: Document) -> Iterator[Row]:
    tags: dict[str, str] = {}
    position = document.opening(_OPENING) or 0
    line = document.line_at(position)
    for token in document.scan(_TOKEN, position):
        if tags and (token["moves"] or token["name"] in tags):
            yield _game(line, tags)
            tags = {}
        if token["name"]:
            if not tags:
                line += document.text.count("\n", position, token.start())
                position = token.start()
            tags[token["name"]] = re.sub(r'\\(["\\])', r"\1", token["value"]).strip()
    if tags:
        yield _game(line, tags)


def _game(line: int, tags: dict[str, str]) -> Row:
    for name in _COLUMNS:
        if tags.get(name, "") in {"", "?"}:
            raise at_line(line, f"the game's tag {name} is missing or unknown. Fill it in.")
    white, black, result = (tags[name] for name in _COLUMNS)
    return Row(line, [white, black, _FORFEITS.get(result, result)])

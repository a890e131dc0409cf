"""Chess games in PGN, by their tags White, Black and Result."""

import re
from collections.abc import Iterator

from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.format import Format
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tables.cells import is_draw, score
from tourinv_tui.formats.tally import TypedTally, by_margin, note_unplayed
from tourinv_tui.formats.text.document import Document, opens_with

_TAG = r'\[\s*(?P<name>\w+)\s+"(?P<value>(?:[^\\\n]|\\.){0,255}?)"\s*\]'
_OPENING = re.compile(rf"\s*{_TAG}")
# A comment may hold anything, and the moves tell where a game's tags end.
_TOKEN = re.compile(rf"\{{[^}}]*+\}}?|[;%].*|{_TAG}|(?P<moves>[^\s\[{{;][^\[{{;\n]*)")
_NEEDED = ("White", "Black", "Result")
_FORFEITS = {"+/-": "1-0", "+--": "1-0", "-/+": "0-1", "--+": "0-1"}
_UNPLAYED = {"*", "-/-", "-", "--", "---"}

Tags = dict[str, str]


def read(document: Document) -> Results:
    tally, unplayed = TypedTally(), []
    for line, tags in _games(document):
        if missing := [name for name in _NEEDED if tags.get(name, "") in {"", "?"}]:
            raise at_line(line, f"the game's tag {missing[0]} is missing or unknown. Fill it in.")
        white, black, result = (tags[name] for name in _NEEDED)
        points = (0.5, 0.5) if is_draw(result) else score(_FORFEITS.get(result, result))
        if result in _UNPLAYED:
            unplayed.append(line)
        elif points is None:
            raise at_line(line, f"{quoted(result)} is not a result such as 1-0.")
        tally.match(white, black, by_margin(points[0] - points[1] if points else 0), line, points)
    return note_unplayed(tally.results("PGN, White against Black by the tag Result"), unplayed)


def _games(document: Document) -> Iterator[tuple[int, Tags]]:
    tags: Tags = {}
    position = document.start_of(_OPENING)
    line = document.line_at(position)
    for token in document.scan(_TOKEN, position):
        if tags and (token["moves"] or token["name"] in tags):
            yield line, tags
            tags = {}
        if token["name"]:
            if not tags:
                line += document.text.count("\n", position, token.start())
                position = token.start()
            tags[token["name"]] = re.sub(r'\\(["\\])', r"\1", token["value"]).strip()
    if tags:
        yield line, tags


FORMAT = Format(("pgn",), "PGN", opens_with(_OPENING), read, serves=("matches",))

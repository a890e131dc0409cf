"""The input of nauty's dreadnaut: ``d n=3 g 1; 2; 0.``, as ``listg -d`` and ``-c`` write it too."""

import re
from collections.abc import Iterator
from functools import partial

from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.format import Format
from tourinv_tui.formats.results import Pending, Results
from tourinv_tui.formats.tally import NumberedTally
from tourinv_tui.formats.text.document import Document, opens_with
from tourinv_tui.plumbing.errors import InputError

_SETTING = r"[\s;>]*+(?:\$ *=? *\d++|[-+]?[acdm]|A[nst]|!.*+)"
_OPENING = re.compile(
    rf"(?:{_SETTING})*+[\s;>]*+n *=? *\d++(?:{_SETTING})*+[\s>]*+g[\d\s,:>]*+(?:!.*+[\d\s:]*+)?[;.]"
)
_COMMAND = re.compile(
    r'!.*|"[^"]*"|(?P<setting>[n$]) *=? *(?P<value>[0-9]{1,9})|(?P<directed>-?d)'
    r"|(?<![A-Za-ce-z])g(?P<lists>(?:!.*+|[^.!A-Za-z$`]++)*+)"
)
_ITEM = re.compile(r"!.*|(?P<vertex>[0-9]{1,9})\s*(?P<colon>:)?|[^\s,>?]")


def read_many(document: Document) -> Iterator[Pending]:
    settings, is_directed = {"n": 0, "$": 0}, False
    for command in document.scan(_COMMAND, document.start_of(_OPENING)):
        if command["setting"]:
            settings[command["setting"]] = int(command["value"])
        elif command["directed"]:
            is_directed = command["directed"] == "d"
        elif command["lists"] is not None:
            yield partial(_read, document, command, settings["n"], settings["$"], is_directed)


def _read(document: Document, graph: re.Match[str], n: int, first: int, directed: bool) -> Results:
    try:
        if not directed:
            raise InputError("Without the command d, it is undirected. Put d before g.")
        return tally_of_lists(graph["lists"], n, first).results("dreadnaut, tail beats head")
    except InputError as error:
        line = document.line_at(graph.start())
        raise at_line(line, f"in the graph that begins here: {error}") from error


def tally_of_lists(text: str, n: int, first: int) -> NumberedTally:
    """nauty's lists: a number is a head, ``;`` goes on to the next tail, and ``4:`` to tail 4."""
    tally, tail = NumberedTally(n, first), first
    for item in _ITEM.finditer(text):
        if item["colon"]:
            tail = int(item["vertex"])
        elif item["vertex"]:
            tally.add_arc([str(tail), item["vertex"]])
        elif item[0] == ";":
            tail += 1
        elif item[0][0] != "!":
            raise InputError(f"{quoted(item[0])} is not a vertex.")
    return tally


FORMAT = Format(("dreadnaut",), "dreadnaut's input", opens_with(_OPENING), read_many=read_many)

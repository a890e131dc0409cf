"""DIMACS: a line ``p sp n m``, and ``a tail head weight`` for each arc."""

import re

from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.format import Format
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.tally import NumberedTally, check_count, undirected
from tourinv_tui.formats.text.document import Document, opens_with
from tourinv_tui.plumbing.errors import InputError

_PROBLEM = re.compile(
    r"(?:\s*+c(?:[ \t].*+)?\n)*+\s*+p[ \t]+\S+[ \t]+(?P<n>[0-9]{1,9})[ \t]+(?P<m>[0-9]{1,9})[ \t]*$"
    r"(?=\s*+(?:[acen]\s|\d+ \d+\s|\Z))",
    re.MULTILINE,
)


def read(document: Document) -> Results:
    problem = document.opening(_PROBLEM)
    if not problem:
        raise InputError("DIMACS begins with a line such as 'p sp 6 15', and this file has none.")
    tally = NumberedTally(int(problem["n"]), first=1)
    for line, text in document.content_lines(problem.end()):
        match text.split():
            case ["c" | "n", *_]:
                pass
            case ["a", *arc] if len(arc) > 1:
                # Several numbers after the ends are capacities and costs, and count no wins.
                tally.add_arc(arc if len(arc) <= 3 else arc[:2], line)
            case ["e", *_] | [_, _]:
                raise undirected(line)
            case _:
                raise at_line(line, f"{quoted(text)} is not an arc of DIMACS, such as 'a 1 2 1'.")
    check_count(tally.arcs_added, int(problem["m"]), "arcs")
    return tally.results("DIMACS, tail beats head")


FORMAT = Format(("dimacs",), "DIMACS", opens_with(_PROBLEM), read)

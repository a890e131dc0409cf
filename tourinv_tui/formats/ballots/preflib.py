"""PrefLib's ballots (.soc, .soi, .toc, .toi), in both of its layouts, as the majority relation.

Parsed here: preflibtools names no line when a file is wrong, and cuts old names at a comma.
"""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import dropwhile, islice

import numpy as np

from tourinv_tui.core.graph import check_size
from tourinv_tui.formats.ballots.majority import Ballot, majority_of
from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.format import Format
from tourinv_tui.formats.labels import check_distinct
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.text.document import MOST_TITLE_LINES, Document
from tourinv_tui.plumbing.errors import InputError

_NUMBER = "[0-9]{1,15}"
_FIELD = re.compile(rf"\s*+#\s*+([A-Z]++(?:\s[A-Z]++)*+)\s*+({_NUMBER})?\s*+:(.*)")
_NAME_FIELD = re.compile(r"^\s?#\s{0,9}ALTERNATIVE\sNAME\s\d+\s{0,9}:", re.MULTILINE)
_OLD_NAME = re.compile(rf"({_NUMBER})\s*,(.*)")
_OLD_TOTALS = re.compile(rf"({_NUMBER})\s*,\s*\d+\s*,\s*\d+")
_RANK = rf"\{{[0-9,]*\}}|{_NUMBER}"
_BALLOT = re.compile(rf"({_NUMBER})[:,]((?:(?:{_RANK})(?:,|$))*)")
_ORDER_TYPES = {"soc", "soi", "toc", "toi"}
_HEADER_CHARACTERS = 2**16

NumberedLine = tuple[int, str]


@dataclass(frozen=True)
class _Election:
    names: list[tuple[int, int, str]]
    """Each alternative's line, number and name."""
    voters: int | None
    ballots: Iterable[NumberedLine]


def recognises(document: Document) -> bool:
    return _has_new_layout(document) or _old_layout(document) is not None


def read(document: Document) -> Results:
    election = _new_layout(document) if _has_new_layout(document) else _old_layout(document)
    if election is None:
        raise InputError("The file names no alternatives, as a PrefLib file does in its header.")
    check_size(len(election.names))
    check_distinct((line, name) for line, _, name in election.names)
    check_distinct((line, str(number)) for line, number, _ in election.names)
    vertices = {str(number): vertex for vertex, (_, number, _) in enumerate(election.names)}
    labels = tuple(name for _, _, name in election.names)
    ballots = (_ballot(line, text, vertices) for line, text in election.ballots)
    results, voters = majority_of(labels, ballots, "PrefLib")
    if election.voters in {None, voters}:
        return results
    return results.noting(f"The header counts {election.voters:,} voters, the ballots {voters:,}.")


def _has_new_layout(document: Document) -> bool:
    return _NAME_FIELD.search(document.text, 0, _HEADER_CHARACTERS) is not None


def _new_layout(document: Document) -> _Election:
    names, facts = [], {}
    for line, text in enumerate(document.lines(), 1):
        if field := _FIELD.match(text):
            key, number, value = " ".join(field[1].split()), field[2], field[3].strip()
            if key == "ALTERNATIVE NAME" and number:
                names.append((line, int(number), value or number))
            facts[key] = value
    if (kind := facts.get("DATA TYPE", "soc").lower()) not in _ORDER_TYPES:
        raise InputError(f"PrefLib's {quoted(kind)} holds no rankings: use soc, soi, toc or toi.")
    voters = facts.get("NUMBER VOTERS", "")
    header_starts = names[0][0] if names else 0
    ballots = dropwhile(lambda line: line[0] < header_starts, document.content_lines())
    return _Election(names, int(voters) if re.fullmatch(_NUMBER, voters) else None, ballots)


def _old_layout(document: Document) -> _Election | None:
    """The election, if the file counts its alternatives, lists them, and gives three totals."""
    lines: Iterator[NumberedLine] = document.content_lines()
    sizes = (
        text for _, text in islice(lines, MOST_TITLE_LINES) if re.fullmatch("[0-9]{1,5}", text)
    )
    size = int(next(sizes, "0"))
    names = [
        (line, int(found[1]), found[2].strip() or found[1])
        for line, text in islice(lines, size)
        if (found := _OLD_NAME.fullmatch(text))
    ]
    totals = _OLD_TOTALS.fullmatch(next(lines, (0, ""))[1])
    numbers = [number for _, number, _ in names]
    if size < 2 or not totals or numbers not in (list(range(size)), list(range(1, size + 1))):
        return None
    return _Election(names, int(totals[1]), lines)


def _ballot(line: int, text: str, vertices: dict[str, int]) -> Ballot:
    """The ballot on one line. An alternative that it leaves out compares with none."""
    ballot = _BALLOT.fullmatch(re.sub(r"\s*([:,{}])\s*", r"\1", " ".join(text.split())))
    if not ballot:
        raise at_line(line, f"{quoted(text)} is not a ballot, such as '3: 2,{{1,4}},3'.")
    ranks: dict[int, int] = {}
    for rank, tied in enumerate(re.findall(_RANK, ballot[2])):
        for number in re.findall("[0-9]+", tied):
            if number not in vertices:
                raise at_line(line, f"the header names no alternative {quoted(number)}.")
            if vertices[number] in ranks:
                raise at_line(line, f"the ballot ranks alternative {number} twice.")
            ranks[vertices[number]] = rank
    by_vertex = np.full(len(vertices), np.nan)
    by_vertex[list(ranks)] = list(ranks.values())
    return int(ballot[1]), by_vertex


FORMAT = Format(("preflib", "soc", "soi", "toc", "toi"), "PrefLib's ballots", recognises, read)

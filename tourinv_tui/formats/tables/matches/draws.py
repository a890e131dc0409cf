"""Marks of a draw or a void match, which overrule what a row seems to say about its winner."""

import re
from collections.abc import Callable
from dataclasses import replace

from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.tables import headings
from tourinv_tui.formats.tables.cells import (
    is_blank,
    is_draw,
    is_number,
    is_void,
    number,
    number_or_mark,
    score,
)
from tourinv_tui.formats.tables.matches.listing import MatchList
from tourinv_tui.formats.tables.matches.outcomes import MatchOutcome, Wins
from tourinv_tui.formats.tables.table import TableRow

_PENALTIES = frozenset({"pen", "pens", "penalties", "shootout", "tiebreak"})
_SPELLED_OUT = re.compile(r"[^\W\d]{2}")

DrawTest = Callable[[TableRow], bool]


def heeded(outcome: MatchOutcome, listing: MatchList, sides: tuple[int, ...]) -> MatchOutcome:
    """The outcome, except that a row which any other column marks has no winner."""
    others = [column for column in range(listing.width) if column not in sides]
    flags = [column for column in others if _is_flag(listing, column, outcome)]
    marks = [_flag(listing, column) for column in flags]
    rest = [column for column in others if column not in flags]
    if outcome.names_winner_first:
        marks += [_drawn(listing, rest), *_level_points(listing, rest)]
    if not others:
        return outcome

    def wins(row: TableRow, names: tuple[str, str]) -> Wins | None:
        if any(is_void(row[column]) and row[column] not in names for column in rest):
            return None
        return (0, 0) if any(mark(row) for mark in marks) else outcome.wins(row, names)

    heeding = [f"; column {listing.name(column)} marks undecided matches" for column in flags]
    return replace(outcome, wins=wins, description=outcome.description + "".join(heeding))


def _is_flag(listing: MatchList, column: int, outcome: MatchOutcome) -> bool:
    """Whether the column says yes or no under a heading such as ``Draw`` or ``is_valid``."""
    words = headings.words(listing.heading(column)) - headings.FILLER
    # Beside numbers of wins, "draws" is one more count.
    undecided = headings.UNDECIDED | ({"draws", "ties"} if outcome.is_one_win else set())
    is_headed = words and (words <= undecided or words <= headings.DECIDED)
    if not is_headed and words != {"no", "contest"} and words != {"no"}:
        return False
    if words == {"no"} and "result" not in headings.words(listing.heading(column)):
        return False
    cells = listing.column(column)
    return 2 * sum(_truth(cell) is not None for cell in cells) > len(cells)


def _flag(listing: MatchList, column: int) -> DrawTest:
    means_decided = headings.mentions(listing.heading(column), headings.DECIDED)

    def is_marked(row: TableRow) -> bool:
        if (truth := _truth(row[column])) is None:
            name = quoted(listing.name(column))
            raise at_line(row.line, f"{quoted(row[column])} in column {name} is not yes or no.")
        return truth != means_decided

    return is_marked


def _truth(cell: str) -> bool | None:
    if cell.lower() in {"x", "*", "×", "ja", "oui"} or is_draw(cell) or is_void(cell):
        return True
    if is_blank(cell) or cell.lower() in {"nein", "non"}:
        return False
    return {0: False, 1: True, None: None}.get(number_or_mark(cell))  # type: ignore[arg-type]


def _drawn(listing: MatchList, columns: list[int]) -> DrawTest:
    """A word for a draw in any column, or a sign or a level score in a column of results."""
    results = [c for c in columns if headings.mentions(listing.heading(c), headings.RESULT)]
    results = [c for c in results if not headings.mentions(listing.heading(c), headings.PARTIAL)]
    lone = results if len(results) == 1 else []
    deciders = [c for c in columns if headings.mentions(listing.heading(c), _PENALTIES)]

    def is_level(cell: str) -> bool:
        points = None if cell[-1:] in ")]" else score(cell)
        return points[0] == points[1] if points else is_draw(cell) or number(cell) == 0.5

    def is_marked(row: TableRow) -> bool:
        if any(is_draw(row[column]) and _SPELLED_OUT.match(row[column]) for column in columns):
            return True
        return any(is_level(row[c]) for c in lone) and all(is_blank(row[c]) for c in deciders)

    return is_marked


def _level_points(listing: MatchList, columns: list[int]) -> list[DrawTest]:
    """Equal numbers under headings such as ``winner_score`` and ``loser_score``."""
    if any(headings.mentions(listing.heading(column), _PENALTIES) for column in columns):
        return []
    points = headings.POINTS - {"points", "pts"} | headings.WINNER | headings.LOSER
    pair = [
        column
        for column in listing.columns_of(is_number)
        if column in columns
        and (words := headings.words(listing.heading(column))) <= points
        and words & headings.POINTS
    ]
    if len(pair) != 2:
        return []
    return [lambda row: is_number(row[pair[0]]) and number(row[pair[0]]) == number(row[pair[1]])]

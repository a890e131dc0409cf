"""The ways in which a row of a list of matches can say who won."""

from collections.abc import Callable
from dataclasses import dataclass

from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.labels import folded
from tourinv_tui.formats.tables.cells import is_blank, number, number_or_mark, score
from tourinv_tui.formats.tables.listing import Listing
from tourinv_tui.formats.tables.table import Row

Wins = tuple[float, float]

_DRAW = {"d", "draw", "drawn", "tie", "tied", "x", "="}
_UNPLAYED = {
    "p-p",
    "pp",
    "postponed",
    "cancelled",
    "canceled",
    "abandoned",
    "tbd",
    "v",
    "vs",
    "-:-",
}
_HOME_AND_AWAY = {"h": 1, "home": 1, "a": -1, "away": -1}


@dataclass(frozen=True)
class Outcome:
    description: str
    wins: Callable[[Row, tuple[str, str]], Wins | None]
    """Of the two sides, or None if the match was not played."""
    verb: str = "against"


FIRST_WINS = Outcome("", lambda _row, _sides: (1, 0), "beats")


def by_count(listing: Listing, column: int) -> Outcome:
    def wins(row: Row, _sides: tuple[str, str]) -> Wins | None:
        return None if _is_unplayed(row[column]) else (_number(row, column), 0)

    return Outcome(f"as often as column {listing.name(column)} says", wins, "beats")


def by_score(listing: Listing, column: int) -> Outcome:
    def wins(row: Row, _sides: tuple[str, str]) -> Wins | None:
        if points := score(row[column]):
            return _by_margin(points[0] - points[1])
        if _is_unplayed(row[column]):
            return None
        raise at_line(row.line, f"{quoted(row[column])} is not a score such as 3-1.")

    return Outcome(f"by the score in column {listing.name(column)}", wins)


def by_points(listing: Listing, first: int, second: int) -> Outcome:
    def wins(row: Row, _sides: tuple[str, str]) -> Wins | None:
        if _is_unplayed(row[first]) or _is_unplayed(row[second]):
            return None
        return _by_margin(_number(row, first) - _number(row, second))

    return Outcome(f"by columns {listing.name(first)} and {listing.name(second)}", wins)


def by_winner(listing: Listing, column: int) -> Outcome:
    def wins(row: Row, sides: tuple[str, str]) -> Wins | None:
        winner = row[column]
        for spelling in (str, folded):
            if spelling(winner) in (names := [spelling(side) for side in sides]):
                return _by_margin(1 if spelling(winner) == names[0] else -1)
        if winner.lower() in _DRAW or _is_unplayed(winner):
            return 0, 0
        raise at_line(row.line, f"the winner {quoted(winner)} is neither of the two sides.")

    return Outcome(f"won by the side in column {listing.name(column)}", wins)


def by_verdict(listing: Listing, column: int, first_side: int) -> Outcome | None:
    """For a column of H/D/A, or of the first side's W/D/L, 1/½/0 or margin."""
    cells = {cell.lower() for cell in listing.column(column) if not _is_unplayed(cell)}
    home_first = "home" in listing.heading(first_side).lower()
    values = [number_or_mark(cell) for cell in cells]
    margin: Callable[[str], float | None]
    if home_first and cells <= _HOME_AND_AWAY.keys() | _DRAW:
        margin, meaning = (lambda cell: 0 if cell in _DRAW else _HOME_AND_AWAY.get(cell)), "H/D/A"
    elif None in values:
        return None
    elif any(value and value < 0 for value in values):
        margin, meaning = number, "the first side's margin"
    elif set(values) <= {0, 0.5, 1}:
        margin, meaning = _above_half, "the first side's result"
    else:
        return None

    def wins(row: Row, _sides: tuple[str, str]) -> Wins | None:
        if (lead := margin(row[column].lower())) is not None:
            return _by_margin(lead)
        if _is_unplayed(row[column]):
            return None
        raise at_line(row.line, f"{quoted(row[column])} is not a result like those above it.")

    return Outcome(f"by {meaning} in column {listing.name(column)}", wins)


def _above_half(cell: str) -> float | None:
    value = number_or_mark(cell)
    return None if value is None else value - 0.5


def _by_margin(margin: float) -> Wins:
    return float(margin > 0), float(margin < 0)


def _is_unplayed(cell: str) -> bool:
    return is_blank(cell) or cell.lower() in _UNPLAYED


def _number(row: Row, column: int) -> float:
    value = number(row[column])
    if value is None:
        raise at_line(row.line, f"{quoted(row[column])} in column {column + 1} is not a number.")
    return value

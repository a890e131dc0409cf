"""The ways in which a row of a list of matches can say who won."""

from collections.abc import Callable
from dataclasses import dataclass

from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.labels import folded
from tourinv_tui.formats.results import MatchScore
from tourinv_tui.formats.tables import headings
from tourinv_tui.formats.tables.cells import (
    is_blank,
    is_draw,
    is_void,
    number,
    number_or_mark,
    score,
)
from tourinv_tui.formats.tables.matches.listing import MatchList
from tourinv_tui.formats.tables.table import TableRow
from tourinv_tui.formats.tally import by_margin

Wins = tuple[float, float]

_UNPLAYED = {"pp", "v", "vs"}
_HOME_AND_AWAY = {"h": 1, "home": 1, "a": -1, "away": -1}


@dataclass(frozen=True)
class MatchOutcome:
    description: str
    wins: Callable[[TableRow, tuple[str, str]], Wins | None]
    """The wins of the two sides, or None if the match was not played."""
    names_winner_first: bool = False
    is_one_win: bool = False
    """Whether every row counts as one win of its first side."""
    score: Callable[[TableRow], MatchScore | None] = lambda _row: None


FIRST_WINS = MatchOutcome("", lambda _row, _sides: (1, 0), names_winner_first=True, is_one_win=True)


def by_count(listing: MatchList, column: int) -> MatchOutcome:
    def wins(row: TableRow, _sides: tuple[str, str]) -> Wins | None:
        return None if _is_unplayed(row[column]) else (_number(row, column), 0)

    return MatchOutcome(
        f"as often as column {listing.name(column)} says", wins, names_winner_first=True
    )


def by_score(listing: MatchList, column: int) -> MatchOutcome:
    def wins(row: TableRow, _sides: tuple[str, str]) -> Wins | None:
        if points := score(row[column]):
            return by_margin(points[0] - points[1])
        if _is_unplayed(row[column]):
            return None
        if is_draw(row[column]):
            return 0, 0
        raise at_line(row.line, f"{quoted(row[column])} is not a score such as 3-1.")

    description = f"by the score in column {listing.name(column)}"
    return MatchOutcome(description, wins, score=lambda row: score(row[column]))


def by_points(listing: MatchList, first: int, second: int) -> MatchOutcome:
    def wins(row: TableRow, _sides: tuple[str, str]) -> Wins | None:
        if _is_unplayed(row[first]) or _is_unplayed(row[second]):
            return None
        return by_margin(_number(row, first) - _number(row, second))

    def points(row: TableRow) -> MatchScore | None:
        own, other = number(row[first]), number(row[second])
        return None if own is None or other is None else (own, other)

    description = f"by columns {listing.name(first)} and {listing.name(second)}"
    return MatchOutcome(description, wins, score=points)


def by_winner(listing: MatchList, column: int, sides: tuple[int, ...]) -> MatchOutcome:
    """The outcome for a column that holds the winner's name, or that of the winner's column."""
    pointers = side_pointers(listing, column, sides)

    def wins(row: TableRow, names: tuple[str, str]) -> Wins | None:
        winner = row[column]
        if winner in pointers:
            return by_margin(pointers[winner])
        for spelling in (str, folded):
            if spelling(winner) in (spelled := [spelling(name) for name in names]):
                return by_margin(1 if spelling(winner) == spelled[0] else -1)
        if is_draw(winner) or _is_unplayed(winner):
            return 0, 0
        if margin := _pointed_side(listing, winner, sides) if pointers else 0:
            return by_margin(margin)
        raise at_line(row.line, f"the winner {quoted(winner)} is neither of the two sides.")

    return MatchOutcome(f"won by the side in column {listing.name(column)}", wins)


def side_pointers(listing: MatchList, column: int, sides: tuple[int, ...]) -> dict[str, int]:
    """The first side's margin for each cell such as ``left``; none if the column holds names."""
    rows = [r for r in listing.rows if not (is_draw(r[column]) or _is_unplayed(r[column]))]
    rows = [row for row in rows if not (listing.header and row.cells == listing.header.cells)]
    margins = {cell: _pointed_side(listing, cell, sides) for cell in {row[column] for row in rows}}
    pointing = sum(margins[row[column]] != 0 for row in rows)
    naming = sum(row[column] in (row[side] for side in sides) for row in rows)
    if pointing <= naming or 2 * pointing <= len(rows):
        return {}
    return {cell: margin for cell, margin in margins.items() if margin}


def _pointed_side(listing: MatchList, cell: str, sides: tuple[int, ...]) -> int:
    """1 if the cell names the first side's column, −1 if the second's, and otherwise 0."""
    titles, words = [listing.heading(side) for side in sides], headings.words(cell)
    tests: list[Callable[[str], bool]] = [
        lambda title: folded(title) == folded(cell),
        lambda title: bool(words) and words <= headings.words(title),
        lambda title: len(cell) == 1 and title.lower().startswith(cell.lower()),
    ]
    for test in tests:
        if (fits := list(map(test, titles))) in ([True, False], [False, True]):
            return 1 if fits[0] else -1
    # By place: "left" is the column that stands first in the file, unless a heading says otherwise.
    place = {"left": 1, "first": 1, "right": -1, "second": -1}.get(cell.lower(), 0)
    return place if sides[0] < sides[-1] else -place * (len(sides) > 1)


def by_verdict(listing: MatchList, column: int, first_side: int) -> MatchOutcome | None:
    """The outcome for a column of H/D/A, or of the first side's W/D/L, 1/½/0 or margin."""
    cells = {cell.lower() for cell in listing.column(column) if not _is_unplayed(cell)}
    home_first = "home" in listing.heading(first_side).lower()
    values = [_points(cell) for cell in cells]
    margin: Callable[[str], float | None]
    if home_first and all(cell in _HOME_AND_AWAY or is_draw(cell) for cell in cells):
        margin, meaning = (lambda cell: 0 if is_draw(cell) else _HOME_AND_AWAY.get(cell)), "H/D/A"
    elif None in values:
        return None
    elif any(value and value < 0 for value in values):
        margin, meaning = number, "the first side's margin"
    elif set(values) <= {0, 0.5, 1}:
        margin, meaning = _above_half, "the first side's result"
    else:
        return None

    def wins(row: TableRow, _sides: tuple[str, str]) -> Wins | None:
        if (lead := margin(row[column].lower())) is not None:
            return by_margin(lead)
        if _is_unplayed(row[column]):
            return None
        raise at_line(row.line, f"{quoted(row[column])} is not a result like those above it.")

    return MatchOutcome(f"by {meaning} in column {listing.name(column)}", wins)


def _points(cell: str) -> float | None:
    return 0.5 if is_draw(cell) else number_or_mark(cell)


def _above_half(cell: str) -> float | None:
    value = _points(cell)
    return None if value is None else value - 0.5


def _is_unplayed(cell: str) -> bool:
    return is_blank(cell) or is_void(cell) or cell.lower() in _UNPLAYED


def _number(row: TableRow, column: int) -> float:
    value = number(row[column])
    if value is None:
        raise at_line(row.line, f"{quoted(row[column])} in column {column + 1} is not a number.")
    return value

"""Which columns of a list of matches name the two sides, and which say who won.

Headings decide where there are any, and the cells otherwise. Two readings that fit equally well are
never chosen between: the user is asked.
"""

import re
from contextlib import suppress
from dataclasses import dataclass, replace

from tourinv_tui.formats.errors import AmbiguousColumns
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.formats.tables import headings
from tourinv_tui.formats.tables.cells import is_draw, is_number, is_word, number, score
from tourinv_tui.formats.tables.matches import outcomes
from tourinv_tui.formats.tables.matches.listing import MatchList, fixture, paired_headings
from tourinv_tui.formats.tables.matches.outcomes import FIRST_WINS, MatchOutcome, Wins
from tourinv_tui.formats.tables.table import TableRow
from tourinv_tui.plumbing.errors import InputError

_CLOCK = re.compile(r"\d\d:\d\d")
_NO_WINNER = "It is not clear from the columns who won each match."

Sides = tuple[int, ...]
"""Two columns, or one that holds both names."""


@dataclass(frozen=True)
class Roles:
    sides: Sides
    outcome: MatchOutcome


def names(row: TableRow, sides: Sides) -> tuple[str, str] | None:
    return (row[sides[0]], row[sides[1]]) if len(sides) > 1 else fixture(row[sides[0]])


def assign(listing: MatchList, options: ReadOptions) -> Roles:
    if options.winner and options.loser:
        sides: Sides = listing.find(options.winner), listing.find(options.loser)
        if sides[0] == sides[1]:
            raise listing.doubt("The winner and the loser cannot be the same column.")
        return Roles(sides, _count(listing, sides) or FIRST_WINS)
    if options.loser:
        raise listing.doubt("The column of losers needs a column of winners.")
    sides = tuple(map(listing.find, options.teams)) or _find_sides(listing)
    if options.winner:
        return _with_winner(listing, sides, listing.find(options.winner))
    if options.score:
        return Roles(sides, _named_outcome(listing, sides, [*map(listing.find, options.score)]))
    outcome = _find_outcome(listing, sides)
    if outcome is None:
        raise listing.doubt(_NO_WINNER)
    return Roles(sides, outcome)


def are_evident(listing: MatchList) -> bool:
    """Whether the table is a list of matches whatever its shape."""
    paired = paired_headings(listing.header) if listing.header else None
    # Two rows under "Team 1" and "Team 2" may as well be a matrix.
    if paired and len(listing.rows) == 2 and headings.side(listing.heading(paired[0])) is not None:
        return set(paired) <= set(listing.name_columns)
    return bool(paired or listing.rival_columns())


def has_fixtures(listing: MatchList) -> bool:
    return bool(_fixture_columns(listing))


def _find_sides(listing: MatchList) -> Sides:
    paired = paired_headings(listing.header) if listing.header else None
    # Numbers under "Home" and "Away" are scores if other columns hold the names.
    if paired and (set(paired) & set(listing.name_columns) or not listing.rival_columns()):
        return paired
    for candidates in (
        listing.rival_columns(),
        [(column,) for column in _fixture_columns(listing)],
    ):
        if len(candidates) == 1:
            return candidates[0]
    if listing.width == 2:
        return 0, 1
    for columns in (listing.name_columns, listing.used_columns):
        if len(columns) == 2:
            return tuple(columns)
    if listing.header is None and len(listing.used_columns) == 3 and _count(listing, (0, 1)):
        return 0, 1
    raise listing.doubt("It is not clear which columns name the two sides of each match.")


def _fixture_columns(listing: MatchList) -> list[int]:
    def is_fixtures(column: int) -> bool:
        pairs = [pair for cell in set(listing.column(column)) if (pair := fixture(cell))]
        firsts, seconds = {pair[0] for pair in pairs}, {pair[1] for pair in pairs}
        return len(listing.rows) == 1 or bool(firsts & seconds)

    return list(filter(is_fixtures, listing.columns_of(lambda c: is_word(c) and fixture(c))))


def _with_winner(listing: MatchList, sides: Sides, winner: int) -> Roles:
    if len(sides) == 2 and winner in sides:
        return Roles((winner, sum(sides) - winner), FIRST_WINS)
    return Roles(sides, outcomes.by_winner(listing, winner, sides))


def _named_outcome(listing: MatchList, sides: Sides, columns: list[int]) -> MatchOutcome:
    if len(columns) > 1:
        return outcomes.by_points(listing, columns[0], columns[1])
    verdict = outcomes.by_verdict(listing, columns[0], sides[0])
    return verdict or outcomes.by_score(listing, columns[0])


def _find_outcome(listing: MatchList, sides: Sides) -> MatchOutcome | None:
    first, second = listing.heading(sides[0]), listing.heading(sides[-1])
    if headings.mentions(first, headings.WINNER) and headings.mentions(second, headings.LOSER):
        return _count(listing, sides) or _with_scores(FIRST_WINS, listing, sides)
    if outcome := _winner(listing, sides):
        return _with_scores(outcome, listing, sides)
    if outcome := _agreed(listing, sides):
        return outcome
    others = _other_columns(listing, sides, listing.used_columns)
    is_arcs = headings.mentions(first, headings.TAIL) and headings.mentions(second, headings.HEAD)
    if is_arcs and not _headed(listing, others, headings.RESULT | headings.POINTS - {"wins"}):
        return _count(listing, sides) or FIRST_WINS
    if listing.header is None or re.fullmatch("[VX]1[VX]2", first + second):
        return _count(listing, sides) if others else FIRST_WINS
    return None


def _with_scores(outcome: MatchOutcome, listing: MatchList, sides: Sides) -> MatchOutcome:
    """The outcome, with the scores that stand beside its winners. They are only shown."""
    with suppress(AmbiguousColumns):
        if scored := _score(listing, sides) or _points(listing, sides):
            return replace(outcome, score=scored.score)
    return outcome


def _agreed(listing: MatchList, sides: Sides) -> MatchOutcome | None:
    """The outcome that the columns of results tell; they must not contradict each other."""
    found = [outcome for rule in (_score, _points, _verdict) if (outcome := rule(listing, sides))]
    for row in listing.rows if len(found) > 1 else ():
        if {_wins_if_readable(outcome, row) for outcome in found} >= {(1, 0), (0, 1)}:
            raise listing.doubt(f"The columns disagree on who won in line {row.line:,}.")
    return found[0] if found else None


def _wins_if_readable(outcome: MatchOutcome, row: TableRow) -> Wins | None:
    try:
        return outcome.wins(row, ("", ""))
    except InputError:
        return None


def _other_columns(listing: MatchList, sides: Sides, columns: list[int]) -> list[int]:
    """The columns without the sides, half-time scores, dates and R's row names."""
    return [
        column
        for column in columns
        if column not in sides
        and (listing.header is None or listing.heading(column))
        and not _is_partial(listing.heading(column))
    ]


def _is_partial(heading: str) -> bool:
    return headings.mentions(heading, headings.PARTIAL) and "full" not in headings.words(heading)


def _headed(listing: MatchList, columns: list[int], vocabulary: frozenset[str]) -> list[int]:
    return [column for column in columns if headings.mentions(listing.heading(column), vocabulary)]


def _winner(listing: MatchList, sides: Sides) -> MatchOutcome | None:
    """The outcome for a column that names the winner's column, or under "winner" the winner."""
    telling = headings.WINNER | headings.RESULT
    others = _other_columns(listing, sides, listing.used_columns)
    for column in _headed(listing, others, telling):
        is_plain = headings.words(listing.heading(column)) <= telling | headings.NAME | {"match"}
        cells = [row for row in listing.rows if not is_draw(row[column])]
        repeats = sum(row[column] in (names(row, sides) or ()) for row in cells)
        if is_plain and (2 * repeats > len(cells) or not cells):
            return outcomes.by_winner(listing, column, sides)
    choices = _headed(listing, others, telling | headings.CHOICE)
    choices = [c for c in choices if not _is_verdict(listing, c)]
    pointing = [c for c in choices if outcomes.side_pointers(listing, c, sides)]
    return outcomes.by_winner(listing, pointing[0], sides) if len(pointing) == 1 else None


def _is_verdict(listing: MatchList, column: int) -> bool:
    """Whether it is a column of results, such as H/D/A or 1/0, which `_verdict` looks after."""
    is_result = headings.mentions(listing.heading(column), headings.RESULT)
    cells = set(listing.column(column))
    is_one_hot = headings.side(listing.heading(column)) is not None
    return is_one_hot or (is_result and all(len(c) == 1 or is_number(c) for c in cells))


def _score(listing: MatchList, sides: Sides) -> MatchOutcome | None:
    columns = _other_columns(listing, sides, listing.columns_of(score))
    named = _headed(listing, columns, headings.RESULT)
    sets = [column for column in columns if listing.heading(column).lower() == "sets"]
    timeless = [c for c in columns if not all(map(_CLOCK.fullmatch, listing.column(c)))]
    varied = [c for c in timeless if len(set(listing.column(c))) > 1 or not listing.heading(c)]
    candidates = named or sets or varied  # A season, 2020-21, is the same in every row.
    if len(candidates) != 1 or (not named and not sets and _points(listing, sides)):
        return None
    # Europe writes the home side's score first, and America follows the columns.
    is_away_first = sides[0] > sides[-1] and "home" in headings.words(listing.heading(sides[0]))
    if is_away_first and candidates[0] > sides[-1]:
        raise listing.doubt(
            "The away side is listed first, so the scores could be in either order."
        )
    return outcomes.by_score(listing, candidates[0])


def _points(listing: MatchList, sides: Sides) -> MatchOutcome | None:
    columns = _other_columns(listing, sides, listing.columns_of(is_number))
    if listing.header is None:
        pair = [column for column in columns if column > sides[0]]
        is_plain = len(pair) == 2 and (pair[1] == pair[0] + 1 or pair[0] < sides[-1])
        return outcomes.by_points(listing, *pair) if is_plain else None
    pair = _headed(listing, columns, headings.POINTS | headings.RESULT) or [
        column  # ``winner_a`` and ``winner_b``, each 0 or 1.
        for column in _headed(listing, columns, headings.WINNER)
        if headings.side(listing.heading(column)) is not None
    ]
    if len(pair) > 2:
        pair = _headed(listing, pair, headings.RESULT) or _headed(
            listing, pair, frozenset({"sets"})
        )
    if len(pair) != 2:
        return None
    marks = [headings.side(listing.heading(column)) for column in pair]
    owners = [headings.side(listing.heading(column)) for column in sides]
    if set(marks) == {0, 1}:
        # ``away,home,home_goals,away_goals``: the headings say whose points they are.
        is_crossed = (marks[0] == 1) != (owners == [1, 0])
    elif len({listing.heading(column).removesuffix(".1") for column in pair}) == 1:
        is_crossed = sides[0] > sides[-1]
    else:
        return None
    return outcomes.by_points(listing, *(reversed(pair) if is_crossed else pair))


def _verdict(listing: MatchList, sides: Sides) -> MatchOutcome | None:
    others = _other_columns(listing, sides, listing.used_columns)
    columns = _headed(listing, others, headings.RESULT)
    if any(headings.side(listing.heading(column)) == 1 for column in columns):
        # A pair such as home_score and away_score says nothing one column at a time.
        columns = [column for column in columns if headings.side(listing.heading(column)) is None]
    verdicts = [found for c in columns if (found := outcomes.by_verdict(listing, c, sides[0]))]
    return verdicts[0] if len(verdicts) == 1 else None


def _count(listing: MatchList, sides: Sides) -> MatchOutcome | None:
    """The outcome for a column that says how often the first side won, as arc weights do."""
    columns = _other_columns(listing, sides, listing.columns_of(is_number))
    if listing.header:
        columns = [c for c in columns if listing.heading(c).lower() in headings.COUNT]
    elif listing.used_columns != [*sides, *columns] or not _are_weights(listing, columns):
        return None
    return outcomes.by_count(listing, columns[0]) if len(columns) == 1 else None


def _are_weights(listing: MatchList, columns: list[int]) -> bool:
    """Whether the numbers are counts: 0, ½, a sign or only 1 and 2 could as well name a winner."""
    values = {number(cell) or 0 for column in columns for cell in listing.column(column)}
    return values == {1} or (min(values, default=0) >= 1 and max(values) > 2)

"""Lists of matches, one a row. Repeated meetings go by the majority of wins."""

import re
from dataclasses import replace
from functools import lru_cache

from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.options import ReadOptions
from tourinv_tui.formats.plausibility import check_plausible
from tourinv_tui.formats.results import MatchScore, Results
from tourinv_tui.formats.tables import headings
from tourinv_tui.formats.tables.cells import is_void
from tourinv_tui.formats.tables.matches import draws, roles
from tourinv_tui.formats.tables.matches.listing import MatchList, paired_headings
from tourinv_tui.formats.tables.matches.outcomes import Wins
from tourinv_tui.formats.tables.table import TableRow, as_titles
from tourinv_tui.formats.tally import TypedTally, note_unplayed
from tourinv_tui.plumbing.text import counted


def read_matches(listing: MatchList, options: ReadOptions) -> Results:
    found = roles.assign(listing, options)
    found = replace(found, outcome=draws.heeded(found.outcome, listing, found.sides))
    tally, passed_over, are_arcs = TypedTally(), [], _are_arcs(listing, found)
    for row in listing.all_rows():
        if not row.filled or (listing.header and row.cells == listing.header.cells):
            continue
        names = _names(row, found.sides, listing)
        wins = found.outcome.wins(row, names) if names else None
        if names:
            # "Listed first" goes by the order in the file, not by who won.
            tally.vertex(names[found.sides[0] > found.sides[-1]], row.line)
            if are_arcs:
                tally.add(*names, row.line, wins[0] if wins else 0)
            else:
                score = wins and _agreeing(found.outcome.score(row), wins)
                tally.match(*names, wins or (0, 0), row.line, score)
        if wins is None:
            passed_over.append(row.line)
    results = tally.results(_reading(listing, found))
    is_told = options.format == "matches" or options.names_columns
    if not (is_told or (listing.header and paired_headings(listing.header))):
        check_plausible(results, "matches", len(listing.rows))
    return note_unplayed(replace(results, titles=as_titles(listing.titles)), passed_over)


def _are_arcs(listing: MatchList, found: roles.Roles) -> bool:
    """Whether the rows are a directed graph's arcs: nothing in them speaks of a contest."""
    speaks_of_winners = any(
        headings.mentions(listing.heading(side), headings.WINNER | headings.FIRST_SIDE)
        for side in found.sides
        if not re.fullmatch("[VX][12]", listing.heading(side))
    )
    return found.outcome.names_winner_first and not speaks_of_winners


def _agreeing(score: MatchScore | None, wins: Wins) -> MatchScore | None:
    """The score, unless it gives the match to the side that lost."""
    return score if score and (score[0] - score[1]) * (wins[0] - wins[1]) >= 0 else None


def _names(row: TableRow, sides: roles.Sides, listing: MatchList) -> tuple[str, str] | None:
    """The two sides; None for a subheading, a footnote, totals, or a draw that names nobody."""
    names = roles.names(row, sides)
    if not (names and all(names)) and _is_aside(row, sides, listing):
        return None
    if names and listing.header and _is_word_for_no_winner(names[0]):
        return None
    if len(row) > listing.width and any(row.cells[listing.width :]):
        raise at_line(
            row.line,
            f"the row has {counted(len(row), 'cell')}, and the others {listing.width}. "
            "A name that holds the separator needs quotation marks.",
        )
    if names is None:
        raise at_line(row.line, f"{quoted(row[sides[0]])} is not two names, as in 'A - B'.")
    if not all(names):
        raise at_line(row.line, "the match names only one side.")
    return names


@lru_cache(maxsize=4096)
def _is_word_for_no_winner(cell: str) -> bool:
    return cell.lower() in {"draw", "drawn", "tie", "tied"} or is_void(cell)


def _is_aside(row: TableRow, sides: roles.Sides, listing: MatchList) -> bool:
    is_lone = row.filled == 1 and listing.width > 2
    return is_lone or headings.is_total(row[0]) or not any(row[side] for side in sides)


def _reading(listing: MatchList, found: roles.Roles) -> str:
    sides = [listing.name(column) for column in found.sides]
    who = (" beats " if found.outcome.names_winner_first else " against ").join(
        sides if listing.header else [f"column {side}" for side in sides]
    )
    return f"a list of matches, {who} {found.outcome.description}".rstrip().replace(" ;", ";")

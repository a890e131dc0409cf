"""What the cells of a matrix mean: wins, points, shares, signs or scores."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.results import ROW_BEATS_COLUMN, MatchScore, Results
from tourinv_tui.formats.tables.cells import (
    GAMES,
    number_or_mark,
    points_of_games,
    score,
)
from tourinv_tui.formats.tables.matrices.layout import Layout
from tourinv_tui.plumbing.errors import InputError

CellValues = NDArray[np.float64]
Known = Mapping[str, float | None]
"""The value of each way in which a cell is written; None if it has none."""

_GROUPED = re.compile(r"[1-9]\d{0,2}(?:[.,'’ \xa0\u202f]\d{3})+")
_DECIMALS = re.compile(r"[-+0-9.eE\n]*")
_ROUNDING = 0.011


@dataclass(frozen=True)
class Scale:
    name: str
    draw: float | None
    """The value of a draw, by which one cell decides its pair; counts have none."""
    are_scores: bool = False
    """Whether a pair's two cells say more than who won."""


_ADJACENCY = Scale("0/1 matrix", 0.5)


def read(layout: Layout, labels: tuple[str, ...]) -> Results:
    values = _decimals(layout.block)
    notes: tuple[str, ...] = ()
    if values is None:
        known, notes = _numbers(layout.spellings)
        if None in known.values() and any(map(score, known)):
            return _from_scores(layout, labels)
        values = _values(layout, labels, known)
    scale = _scale(values)
    wins, remark = _wins(values, scale)
    reading = f"{scale.name}, {ROW_BEATS_COLUMN}{remark}"
    if scale is _ADJACENCY:
        return Results.of_arcs(labels, wins, reading)
    if scale.are_scores:
        return Results.of_wins(labels, wins, reading).noting(*notes)
    return Results(labels, wins > wins.T, reading, notes)


def _decimals(block: list[list[str]]) -> CellValues | None:
    """A quick way through shares, where looking each spelling up once would save nothing."""
    if not any(cell.startswith(("0.", "0,")) or "e-" in cell for cell in block[0]):
        return None
    lines = ["\n".join(row).replace(",", ".") for row in block]
    if not all(map(_DECIMALS.fullmatch, lines)):
        return None
    try:
        values = np.array([[float(cell or "nan") for cell in line.split("\n")] for line in lines])
        return None if np.isinf(values).any() else values.reshape(len(block), len(block))
    except ValueError:
        return None


def _numbers(cells: set[str]) -> tuple[Known, tuple[str, ...]]:
    """Games in a row and thousands show only in the matrix as a whole."""
    if all(map(GAMES.fullmatch, cells)) and any(cell[0] in "0½" or " " in cell for cell in cells):
        return {cell: points_of_games(cell) for cell in cells}, ()
    is_whole = all(cell.isdigit() or _GROUPED.fullmatch(cell) for cell in cells)
    if is_whole and (grouped := min(filter(_GROUPED.fullmatch, cells), default=None)):
        note = f"Numbers such as {quoted(grouped)} were read as thousands."
        return {cell: number_or_mark(re.sub(r"\D", "", cell)) for cell in cells}, (note,)
    return {cell: number_or_mark(cell) for cell in cells}, ()


def _values(layout: Layout, labels: tuple[str, ...], known: Known) -> CellValues:
    """NaN where a cell is blank."""
    if None in known.values():
        u, v, cell = next(
            (u, v, cell)
            for u, row in enumerate(layout.block)
            for v, cell in enumerate(row)
            if known.get(cell, 0) is None
        )
        raise at_line(
            layout.body[u].line,
            f"{quoted(cell)}, for {quoted(labels[u])} against {quoted(labels[v])}, is not a result "
            "like the others. Correct it, or leave it blank.",
        )
    cells = map(known.get, chain.from_iterable(layout.block))
    return np.array(list(cells), dtype=float).reshape(layout.n, layout.n)


def _from_scores(layout: Layout, labels: tuple[str, ...]) -> Results:
    """Each cell is a meeting, so a table of home and away games goes by majority."""

    def margin(cell: str) -> float | None:
        points = score(cell)
        return points[0] - points[1] if points else None

    def scoresheet(u: int, v: int) -> list[MatchScore]:
        home, away = score(layout.block[u][v]), score(layout.block[v][u])
        # A table of single games gives each score twice, once from either side.
        return list(dict.fromkeys(filter(None, [home, away and (away[1], away[0])])))

    margins = _values(layout, labels, {cell: margin(cell) for cell in layout.spellings})
    wins = (margins > 0).astype(float) + (margins.T < 0)
    reading = f"scores with the row's first, {ROW_BEATS_COLUMN}"
    return Results(labels, wins > wins.T, reading, scoresheet=scoresheet)


def _scale(values: CellValues) -> Scale:
    seen = np.unique(values[~np.isnan(values)])
    totals = (values + values.T)[~np.isnan(values + values.T)]

    def only(*allowed: float) -> bool:
        return bool(np.isin(seen, allowed).all())

    def pairs_make(total: float) -> bool:
        return bool(np.isclose(totals[totals != 0], total, rtol=_ROUNDING).all())

    if only(0, 1):
        return _ADJACENCY
    if seen[0] < 0:
        return Scale("±1 matrix" if only(-1, 0, 1) else "margins", 0)
    if seen[-1] <= 1:
        return Scale("1/½/0 points", 0.5) if only(0, 0.5, 1) else Scale("shares", 0.5, True)
    if only(0, 1, 2) and pairs_make(2) and (totals.size or seen[0] == 0 or _is_triangle(values)):
        return Scale("2/1/0 points", 1)
    if only(0, 1, 3) and not totals.size and seen[0] == 0:
        return Scale("3/1/0 points", 1)
    if totals.size and pairs_make(100):
        return Scale("percentages", 50, True)
    return Scale("win counts", None, True)


def _is_triangle(values: CellValues) -> bool:
    filled = ~np.isnan(values)
    return bool(filled.any()) and not (np.tril(filled).any() and np.triu(filled).any())


def _wins(values: CellValues, scale: Scale) -> tuple[CellValues, str]:
    """The values with any blank mirror cells filled in, and a remark on how."""
    alone = ~np.isnan(values) & np.isnan(values.T)
    if not alone.any():
        return values, _remark_on_zeros(values)
    if scale.draw is not None:
        mirrored = np.where(alone.T, 2 * scale.draw - values.T, values)
        return mirrored, ", one triangle filled" if _is_triangle(values) else ""
    if _is_triangle(values):
        raise InputError(
            "Only one triangle is filled, and its numbers do not show who won. "
            "Fill the other triangle, with 0 where there were no wins."
        )
    if (values == 0).any():
        return values, ""  # Zeros are written out, so a blank is unknown.
    return np.nan_to_num(values), ", blank for 0"


def _remark_on_zeros(values: CellValues) -> str:
    """As ``numpy.triu`` leaves it; but a graph with missing arcs looks the same."""
    wins = np.nan_to_num(values)
    is_lopsided = not (np.tril(wins).any() and np.triu(wins).any())
    has_gaps = np.triu((values == 0) & (values.T == 0), 1).any()
    return "; one triangle is all 0: blank it if it is unused" if is_lopsided and has_gaps else ""

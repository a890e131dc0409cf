"""What one cell can hold: nothing, a result (a number or a score), or a word."""

import math
import re
import unicodedata
from decimal import Decimal
from functools import lru_cache

_BLANKS = frozenset(
    {"", "na", "n/a", "#n/a", "<na>", "nan", "none", "null", "missing"}
    | {"-", "--", "---", "–", "—", "−", ".", "·", "?", "*", "**", "\\", "/", "x", "xx", "×"}
)
_LONGEST_BLANK = max(map(len, _BLANKS))
_TRUTHS = {"true": 1.0, "false": 0.0, "+": 1.0}
# These count only among results, since they are names as well.
_MARKS = {
    **dict.fromkeys(["w", "win", "won", "t", "y", "yes", "✓", "wahr", "vrai", "verdadero"], 1.0),
    **dict.fromkeys(["l", "loss", "lost", "f", "n", "no", "✗", "falsch", "faux", "falso"], 0.0),
    **dict.fromkeys(["d", "draw", "tie", "="], 0.5),
}
_NUMBER = re.compile(r"[-+]?(?:\d++[.,]?\d*+|[.,]\d++)(?:[eE][-+]?\d{1,3})?")
_WITH_HALF = re.compile(r"(\d{0,9})½")
_FRACTION = re.compile(r"(\d{1,9})/([1-9]\d{0,8})")
GAMES = re.compile(r"[01½](?: ?[01½])+")
_POINTS = r"\d{1,4}(?:[.,]5)?|\d{0,3}½|1/2"
SCORE = rf"({_POINTS}) ?[-–—−:] ?({_POINTS})"
_ANNOTATED_SCORE = re.compile(
    rf"{SCORE}(?: ?(?:\(.*\)|\[\w+\]|\*|a\.?e\.?t\.?|ot))?", re.IGNORECASE
)
_DRAW = re.compile(
    r"[dx=½]|(?:draw|drawn|drew|tie|tied)(?:[ _]?\(.*\)|[ _](?:game|match|both.*|by .*))?"
    r"|equal|level"
    r"|both(?:[ _]?(?:bad|good))?|neither|undecided|stalemate|remis|unentschieden|nul|empate",
    re.IGNORECASE,
)
_VOID = re.compile(
    r"p-p|-:-|tbd|void(?:ed)?|postponed|cancell?ed|abandoned|annulled|invalid|unplayed"
    r"|not[ _]played|no[ _](?:result|contest|decision)",
    re.IGNORECASE,
)
_CACHED_CELLS = 2**12


def is_blank(cell: str) -> bool:
    return len(cell) <= _LONGEST_BLANK and cell.lower() in _BLANKS


@lru_cache(maxsize=_CACHED_CELLS)
def number(cell: str) -> float | None:
    """The value of ``3``, ``0,5``, ``1e2``, ``1½``, ``1/2``, ``60%`` or ``TRUE``."""
    cell = cell.replace("−", "-")
    if _NUMBER.fullmatch(cell):
        value = float(cell.replace(",", "."))
        return value if math.isfinite(value) else None
    if found := _WITH_HALF.fullmatch(cell):
        return int(found[1] or 0) + 0.5
    if "½" in cell and GAMES.fullmatch(cell):
        return points_of_games(cell)
    if found := _FRACTION.fullmatch(cell):
        return int(found[1]) / int(found[2])
    if cell.endswith("%") and cell.count("%") == 1:
        percent = number(cell[:-1].rstrip())
        return None if percent is None else float(Decimal(repr(percent)) / 100)
    return _TRUTHS.get(cell.lower())


def points_of_games(games: str) -> float:
    """The points of a double round, written game by game: ``10``, ``½1`` or ``1 ½``."""
    return games.count("1") + games.count("½") / 2


def number_or_mark(cell: str) -> float | None:
    """The value of a number, or of ``W``, ``D``, ``L`` and their like."""
    value = number(cell)
    return _MARKS.get(unicodedata.normalize("NFKC", cell).lower()) if value is None else value


@lru_cache(maxsize=_CACHED_CELLS)
def score(cell: str) -> tuple[float, float] | None:
    """The two sides' points in ``3-1``, ``3:1``, ``½–½`` or ``2-1 (1-0)``."""
    found = _ANNOTATED_SCORE.fullmatch(cell)
    return (number(found[1]) or 0, number(found[2]) or 0) if found else None


def is_draw(cell: str) -> bool:
    """Whether the cell is a word or a sign for a draw."""
    return _DRAW.fullmatch(cell) is not None


def is_void(cell: str) -> bool:
    """Whether the cell says that a match was not played, or does not count."""
    return _VOID.fullmatch(cell) is not None


def is_number(cell: str) -> bool:
    return number(cell) is not None


def is_result(cell: str) -> bool:
    return is_number(cell) or score(cell) is not None


def is_word(cell: str) -> bool:
    return not is_blank(cell) and not is_result(cell)


def are_counting(cells: list[str]) -> bool:
    """Whether the cells are 0, 1, 2, … or 1, 2, 3, …"""
    values = [number(cell) for cell in cells]
    return any(values == list(range(start, start + len(cells))) for start in (0, 1))

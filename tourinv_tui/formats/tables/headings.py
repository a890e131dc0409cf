"""What the headings of columns say about them."""

import re
from collections.abc import Set
from functools import lru_cache


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


WINNER = _set("winner winners winning won win victor dominant preferred better sieger gagnant")
LOSER = _set("loser losers losing looser lost lose loss subordinate worse verlierer perdant")
TAIL = _set("from source src tail actor sender aggressor initiator ego")
HEAD = _set("to target dst head recipient receiver recip victim alter")
FIRST_SIDE = _set("home host white heim left 1 a h one first")
SECOND_SIDE = _set("away visitor visiting visitors guest black gast right opponent 2 b two second")
NAME = _set(
    "name names team teams player players club side id individual var v x node vertex model item "
    "option candidate system"
)
RESULT = _set("score result results ft final fulltime outcome ergebnis res")
POINTS = _set("score scores goals points pts runs sets games wins votes tore")
PARTIAL = _set("ht half halftime time date kickoff duration penalties pen pens odds")
CHOICE = _set("choice chosen preference vote verdict label selected pick decision judgement")
COUNT = _set("weight count counts freq frequency n wins times value")
UNDECIDED = _set(
    "draw drawn tie tied undecided void voided cancelled canceled abandoned annulled postponed "
    "invalid unplayed remis"
)
DECIDED = _set("decided decisive valid played completed finished")
FILLER = _set("is was a match game flag winner result outcome")
TOTALS = _set("total totals sum all σ summe gesamt mean average losses against")
STANDINGS = TOTALS | _set(
    "rank rk rang pos position place pl platz no nr seed id index score points pts punkte wins won "
    "lost draws drawn played games elo rating rtg sb tb country nation nat fed federation flag "
    "title pct percent percentage ratio rate share group sex age weight mass"
)

# Headings that run their words together, among them those of football-data.co.uk.
_COMPOUNDS = {
    "fthg": "ft home goals",
    "ftag": "ft away goals",
    "hthg": "ht home goals",
    "htag": "ht away goals",
    "hg": "home goals",
    "ag": "away goals",
    "ftr": "ft result",
    "htr": "ht result",
    "#": "no",
}
_STEMS = sorted(
    (word for word in WINNER | LOSER | FIRST_SIDE | SECOND_SIDE | NAME | POINTS if len(word) > 3),
    key=lambda word: (-len(word), word),
)
_RUN_TOGETHER = re.compile(f"({'|'.join(_STEMS)})({'|'.join(_STEMS)}|[ab])")
_WORD = re.compile(r"[A-Z]?[^\W\dA-Z_]+|[A-Z]+(?![a-z])|\d+")


@lru_cache(maxsize=1024)
def words(heading: str) -> frozenset[str]:
    """The words of a heading: home and team for ``HomeTeam``, ``home_team`` and ``HOMETEAM``."""
    found: list[str] = []
    for word in _WORD.findall(_COMPOUNDS.get(heading.lower(), heading)):
        parts = _RUN_TOGETHER.fullmatch(word.lower())
        found += parts.groups() if parts else [word.lower()]
    return frozenset(found)


def mentions(heading: str, vocabulary: Set[str]) -> bool:
    return not words(heading).isdisjoint(vocabulary)


def side(heading: str) -> int | None:
    """The side that a heading names: 0 for ``Home`` or ``score1``, 1 for ``Away`` or ``score2``."""
    first, second = mentions(heading, FIRST_SIDE), mentions(heading, SECOND_SIDE)
    return None if first == second else int(second)


def is_known(heading: str) -> bool:
    found = words(heading)
    vocabulary = FIRST_SIDE | SECOND_SIDE | WINNER | NAME | RESULT | POINTS | PARTIAL
    return len(heading) > 2 and bool(found) and found <= vocabulary and not heading.isdigit()


def is_total(label: str) -> bool:
    found = words(label)
    return bool(found & TOTALS) and found <= STANDINGS | {"grand"}

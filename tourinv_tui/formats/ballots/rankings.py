"""Counted rankings of names: ABIF's ``9:a>b=c``, and ``a > b = c * 9`` of Condorcet's .cvotes."""

import re
from collections.abc import Iterator
from itertools import dropwhile

import numpy as np

from tourinv_tui.core.graph import check_size
from tourinv_tui.formats.ballots.majority import Ballot, majority_of
from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.format import Format
from tourinv_tui.formats.labels import check_distinct
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.text.document import Document

_ABIF = re.compile(r"(?P<count>[0-9]{1,15})\s*[:*](?P<ranking>.*)")
_ABIF_NAME = re.compile(r'=\s*"?(?P<token>[^:"\[]+?)"?\s*:\s*[\["](?P<name>[^\]]*)[\]"].*')
_RATING = r"[-+]?[0-9]{0,15}\.?[0-9]{1,15}"
_CVOTES = re.compile(
    r"(?:.*\|\|)?(?P<ranking>[^*^]*+)"
    r"(?:\*\s*(?P<count>[0-9]{1,15})\s*|\^\s*(?P<weight>[0-9]{1,15})\s*){0,2}"
)
_SETTING = re.compile(r"^\s?#/([\w ]+):(.*)", re.MULTILINE)
_PIECE = re.compile(
    rf'\[([^\[\]]*)\]|"([^"]*)"|([>=,])|[/*]\s*({_RATING})\s*(?=[>=,])|([^>=,\["/*]+|.)'
)
_REMARK = re.compile(r'\[[^\[\]]*\]|"[^"]*"|(#.*|:\s*\{\s*["}].*)')  # Or ABIF's extended data.

Ranking = tuple[int, dict[str, float]]
"""How many voters cast a ballot, and the rank of each name on it."""


def recognises(document: Document) -> bool:
    lines = [_without_remark(line) for line in document.sample]
    if lines and lines[0].endswith("{"):  # A dictionary's lines, as in `0: ["a>b"],`, look alike.
        return False
    is_abif = any(
        _ABIF.fullmatch(line) and re.search(rf"[^-\s]\s*>|[/*]\s*{_RATING}\s*,", line)
        for line in lines
    )
    is_cvotes = any(re.search(r">.*\*\s*\d+$", line) for line in lines)
    return is_abif or is_cvotes or "candidates" in _settings(document)


def read(document: Document) -> Results:
    settings = _settings(document)
    is_abif = not settings and any(map(_ABIF.fullmatch, document.sample))
    candidates = filter(None, map(str.strip, settings.get("candidates", "").split(";")))
    names = {name: name for name in candidates}
    is_closed = bool(names)  # Condorcet passes over a name that is not a candidate.
    rankings = list(_rankings(document, names, settings, is_abif=is_abif))
    labels = [*names.values()]
    if not is_closed:
        labels += [name for _, ranks in rankings for name in ranks]
    labels = list(dict.fromkeys(labels))
    check_size(len(labels))
    check_distinct((None, label) for label in labels)
    is_implicit = settings.get("implicit ranking", "true").lower() != "false"

    def ballots() -> Iterator[Ballot]:
        for count, ranks in rankings:
            document.control.checkpoint("Counting ballots")
            unranked = np.inf if is_implicit else np.nan
            yield count, np.array([ranks.get(label, unranked) for label in labels], dtype=float)

    kind = ("ABIF" if is_abif else "Condorcet's .cvotes") + " with the unranked last" * is_implicit
    return majority_of(tuple(labels), ballots(), kind)[0]


def _settings(document: Document) -> dict[str, str]:
    found = _SETTING.findall(document.text, 0, 2**16)
    return {name.strip().lower(): value.partition("#")[0].strip() for name, value in found}


def _rankings(
    document: Document, names: dict[str, str], settings: dict[str, str], *, is_abif: bool
) -> Iterator[Ranking]:
    """Every ballot. ABIF's lines that give a token its full name are added to `names`."""
    is_weighted = settings.get("weight allowed", "").lower() == "true"
    lines = document.content_lines()
    for line, text in dropwhile(lambda top: is_abif and not re.search("[:*>=]", top[1]), lines):
        if is_abif and (named := _ABIF_NAME.fullmatch(text)):
            names[named["token"]] = named["name"]
        elif not (is_abif and text.startswith("{")):
            ballot = (_ABIF if is_abif else _CVOTES).fullmatch(_without_remark(text))
            if not ballot:
                example = "ABIF, such as '9:a>b>c'" if is_abif else ".cvotes, such as 'a > b * 9'"
                raise at_line(line, f"{quoted(text)} is not a ballot of {example}.")
            weight = int(ballot["weight"] or 1) if is_weighted else 1
            yield int(ballot["count"] or 1) * weight, _ranks(ballot["ranking"], names, line)


def _ranks(ranking: str, names: dict[str, str], line: int) -> dict[str, float]:
    """The rank of each name: by ``>`` and ``=``, or by the ratings where commas part the names."""
    ranks: dict[str, float] = {}
    ratings: dict[str, float] = {}
    name, rating, rank, is_ordered = "", "", 0, True
    for bracketed, in_quotes, sign, number, plain in _PIECE.findall(ranking + ">"):
        name, rating = name + (bracketed or in_quotes or plain), rating or number
        if not sign:
            continue
        name = names.get(name.strip(), name.strip())
        if name in ranks:
            raise at_line(line, f"the ballot ranks {quoted(name)} twice.")
        if name not in {"", "/EMPTY_RANKING/"}:
            ranks[name] = rank
            ratings |= {name: -float(rating)} if rating else {}
        name, rating, rank, is_ordered = "", "", rank + (sign == ">"), is_ordered and sign != ","
    if not is_ordered and len(ratings) < len(ranks):
        raise at_line(line, "a comma does not say who is preferred. Use > and =, or rate them all.")
    return ranks if is_ordered else ratings


def _without_remark(text: str) -> str:
    return _REMARK.sub(lambda found: "" if found[1] else found[0], text).strip()


FORMAT = Format(("ballots", "abif", "cvotes"), "counted rankings", recognises, read)

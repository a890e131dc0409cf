"""Counted rankings of names: ABIF's ``9:a>b=c``, and ``a > b = c * 9`` of Condorcet's .cvotes."""

import re
from collections.abc import Iterator

import numpy as np

from tourinv_tui.core.graph import check_size
from tourinv_tui.formats.ballots.majority import Ballot, majority_of
from tourinv_tui.formats.errors import at_line, quoted
from tourinv_tui.formats.labels import check_distinct
from tourinv_tui.formats.results import Results
from tourinv_tui.formats.text.document import Document

_ABIF = re.compile(r"(?P<count>[0-9]{1,15})\s*[:*](?P<ranking>.*)")
_ABIF_NAME = re.compile(r"=\s*(\w+)\s*:\s*\[([^\]]*)\].*")
_CVOTES = re.compile(
    r"(?:.*\|\|)?(?P<ranking>[^*^]*+)"
    r"(?:\*\s*(?P<count>[0-9]{1,15})\s*|\^\s*(?P<weight>[0-9]{1,15})\s*){0,2}"
)
_SETTING = re.compile(r"^\s?#/([\w ]+):(.*)", re.MULTILINE)
_PIECE = re.compile(r'\[([^\[\]]*)\]|"([^"]*)"|([>=,])|/\s*\d+\s*(?=[>=,]|$)|([^>=,\["/]+|.)')
_REMARK = re.compile(r'\[[^\[\]]*\]|"[^"]*"|(#.*)')

Ranking = tuple[int, dict[str, int]]
"""How many voters cast a ballot, and the rank of each name on it."""


def recognises(document: Document) -> bool:
    lines = [_without_remark(line) for line in document.sample]
    is_abif = any(
        _ABIF.fullmatch(line) and re.search(r"[^-\s]\s*>|/\d+\s*,", line) for line in lines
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
    for line, text in document.content_lines():
        if is_abif and (named := _ABIF_NAME.fullmatch(text)):
            names[named[1]] = named[2]
        elif not (is_abif and text.startswith("{")):
            ballot = (_ABIF if is_abif else _CVOTES).fullmatch(_without_remark(text))
            if not ballot:
                example = "ABIF, such as '9:a>b>c'" if is_abif else ".cvotes, such as 'a > b * 9'"
                raise at_line(line, f"{quoted(text)} is not a ballot of {example}.")
            weight = int(ballot["weight"] or 1) if is_weighted else 1
            yield int(ballot["count"] or 1) * weight, _ranks(ballot["ranking"], names, line)


def _ranks(ranking: str, names: dict[str, str], line: int) -> dict[str, int]:
    ranks: dict[str, int] = {}
    name, rank = "", 0
    for bracketed, in_quotes, sign, plain in _PIECE.findall(ranking + ">"):
        name += bracketed or in_quotes or plain
        if sign == ",":
            raise at_line(line, "ABIF's unordered ballots are not read. Order them with > and =.")
        if not sign:
            continue
        name = names.get(name.strip(), name.strip())
        if name in ranks:
            raise at_line(line, f"the ballot ranks {quoted(name)} twice.")
        if name not in {"", "/EMPTY_RANKING/"}:
            ranks[name] = rank
        name, rank = "", rank + (sign == ">")
    return ranks


def _without_remark(text: str) -> str:
    return _REMARK.sub(lambda found: "" if found[1] else found[0], text).strip()

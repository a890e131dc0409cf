"""The check on a guessed reading: its labels must look like names.

Missing pairs cannot betray a wrong guess, since an oriented graph has them too.
"""

import re
from math import comb

import numpy as np

from tourinv_tui.formats.errors import quoted
from tourinv_tui.formats.results import Results
from tourinv_tui.plumbing.errors import InputError

PROMPT = r"^\w*>+(?:\s|$)|^sage:"
_LOOKS = {
    r"(?:^|\s)[\d½/.]{1,4} ?[-–—:] ?[\d½/.]{1,4}(?:\s|$)": "a score or a time",
    r"^\d{1,4}[-/.]\d\d?[-/.]\d{1,4}\b": "a date",
    r"^[-+−]?\d*[.,]\d+(?:e[-+]?\d+)?%?$|^[-−]\d+$|^\d+%$": "a measured value",
    r"^\d+\s*[:*×]|[:*×^]\s*\d+$": "a name with a count",
    r"(?i:^(?:winner|loser)$)": "a heading",
    r"\t|\S\s{2,}\S": "two cells",
    r"(?i:[(\[](?:draw|drawn|tie|tied|void)[)\]])": "a name with a result",
    r"^[^(]*\)|\([^)]*$|^[^\[]*\]|\[[^\]]*$|[{}]|^<.*>$|\w=\S|\S[:;]$|^[-=<>:|~]+$": "syntax",
    PROMPT: "a prompt",
}
_ADDITION = re.compile(r"^\d+\W*\s|\s*[(\[].*$|\s*:.*$|\s+\W*\d[\d.]*$")
_LONGEST_NAME = 120


def check_plausible(results: Results, format: str, lines: int) -> None:
    """Refuse results whose labels look like anything but names; ``--format`` overrules that.

    A tournament that takes at least a line for each vertex is believed whatever its labels are.
    """
    n = len(results.labels)
    if 2 < n <= lines and np.count_nonzero(results.beats) == comb(n, 2):
        return
    if doubt := _odd_label(results) or _labels_with_additions(results) or _values(results):
        raise InputError(
            f"The file does not seem to be what it was read as ({results.reading}): {doubt}. "
            f"Save it as CSV under a header such as winner,loser; or if the reading is right, "
            f"give --format {format}."
        )


def _odd_label(results: Results) -> str | None:
    for label in results.labels:
        if len(label) > _LONGEST_NAME:
            return f"{quoted(label)} would be a vertex, but looks like a sentence"
        for pattern, kind in _LOOKS.items():
            if re.search(pattern, label):
                return f"{quoted(label)} would be a vertex, but looks like {kind}"
    return None


def _labels_with_additions(results: Results) -> str | None:
    """``b (3)`` beside ``b``, or ``b, c`` beside both, where such labels only win or only lose."""
    labels = set(results.labels)
    is_one_sided = np.asarray(~(results.beats.any(axis=0) & results.beats.any(axis=1)))
    suspects = [
        label
        for label, one_sided in zip(results.labels, is_one_sided, strict=True)
        if one_sided
        and (
            _ADDITION.sub("", label) in labels - {label}
            or (len(parts := re.split(r"[\s,]+", label)) > 1 and labels.issuperset(parts))
        )
    ]
    if len(suspects) < 2:
        return None
    return f"{quoted(suspects[0])} would be a vertex, but looks like another with an addition"


def _values(results: Results) -> str | None:
    """Names on one side and only numbers on the other are a table of values."""
    winners, losers = (
        [results.labels[vertex] for vertex in np.flatnonzero(results.beats.any(axis=axis))]
        for axis in (1, 0)
    )
    for names, numbers in ((winners, losers), (losers, winners)):
        if names[1:] and all(map(str.isdigit, numbers)) and not any(map(str.isdigit, names)):
            return f"{quoted(numbers[0])} would be a vertex, but looks like a count beside a name"
    return None

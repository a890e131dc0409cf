"""The one rule for a file that can be read in two ways: no reading is chosen in silence.

The format that recognises the file is taken. Each other format that the file `could_be` then reads
it too, exactly as ``--format`` would. If that gives another graph, a note names both readings and
the flag; if the first reading failed, the refusal names them. A reader that has no ground to prefer
one reading refuses with `between`, or asks for its columns with `AmbiguousColumns`.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import islice

import numpy as np

from tourinv_tui.formats.errors import quoted
from tourinv_tui.formats.format import Format
from tourinv_tui.formats.plausibility import PROMPT
from tourinv_tui.formats.results import Pending, Results
from tourinv_tui.formats.tables.cells import is_blank
from tourinv_tui.formats.text.document import Document
from tourinv_tui.plumbing.errors import InputError

_CELL_ENDS = (re.compile(r"[\s,;:|&<>=()\[\]{}]+|->"), re.compile(r"\s*(?:[,;|\t]|->|>)\s*"))


def settle(
    document: Document,
    taken: Pending,
    others: Iterable[Format],
    read: Callable[[Document], Results],
) -> Results:
    """The reading that was `taken`, with a note for each reason to doubt it.

    `read` gives the first graph of a document whose options name a format.
    """
    rivals = list(_rivals(document, others, read))
    try:
        results = taken()
    except InputError as error:
        offers = [_offer(kind) for kind, _ in rivals if _flag(kind) not in str(error)]
        error.args = (" ".join([str(error), *offers]),)
        raise
    notes = [
        f"The file fits two readings, and was read as {results.reading}. {_offer(kind)}"
        for kind, rival in rivals
        if not _are_alike(results, rival)
    ]
    if results.titles is not None and not document.options.format:
        notes += _signs_of_a_wrong_guess(results)
    return results.noting(*document.notes, *notes)


def between(*kinds: Format) -> InputError:
    """The refusal of a file that fits these formats equally well."""
    named = ", or ".join(f"{kind.title} ({_flag(kind)})" for kind in kinds)
    return InputError(f"The file fits two readings. Say which it is: {named}.")


def _flag(kind: Format) -> str:
    return f"--format {kind.name}"


def _offer(kind: Format) -> str:
    return f"If it is {kind.title}, give {_flag(kind)}."


def _rivals(
    document: Document, others: Iterable[Format], read: Callable[[Document], Results]
) -> Iterator[tuple[Format, Results]]:
    """The formats that read the file without a fault or a loop. Only short files fit two."""
    options = document.options
    if options.format or options.index or options.names_columns or not document.content.is_short:
        return
    probe = document.again(None)
    for kind in others:
        with suppress(InputError):
            if kind.could_be(probe) and not (results := read(probe.again(kind.name))).has_loops:
                yield kind, results


def _are_alike(first: Results, second: Results) -> bool:
    same_pairs = (first.labels, first.both_ways) == (second.labels, second.both_ways)
    return same_pairs and np.array_equal(first.beats, second.beats)


def _signs_of_a_wrong_guess(results: Results) -> list[str]:
    known = set(results.labels)
    skipped = [
        f"Line {line:,} was skipped as a title or a footnote, but seems to hold data: "
        f"{quoted(text)}. If it does, look for a line that is unlike the others."
        for line, text in results.titles or ()
        if any(_are_data(ends.split(text), known) for ends in _CELL_ENDS)
    ]
    odd = (
        f"The label {quoted(label)} {fault}, so the file may have been misread. "
        "Remove what is not data, or name its format with --format."
        for label, fault in _odd_labels(results)
    )
    return [*skipped[:1], *islice(odd, 1)]


def _odd_labels(results: Results) -> Iterator[tuple[str, str]]:
    """The labels that seem to be more than a name, each with what is wrong with it."""
    labels = results.labels
    winners = {label for label, row in zip(labels, results.beats, strict=True) if row.any()}
    are_numbered = len(winners) > 1 and all(map(str.isdigit, winners))
    is_named = not any(label.startswith("(") for label in winners)
    for label in labels:
        stem, bracket, _ = label.partition("(")
        has_aside = bracket and (stem.strip() in labels if stem else is_named)
        if re.search(PROMPT, label):
            yield label, "holds a prompt"
        elif any(label.count(a) != label.count(b) for a, b in ("()", "[]", "{}")):
            yield label, "holds half of a pair of brackets"
        elif label not in winners and (has_aside or (are_numbered and not label.isdigit())):
            yield label, "seems to hold a remark"


def _are_data(cells: list[str], labels: set[str]) -> bool:
    cells = [cell for cell in cells if cell]
    data = sum(
        cell in labels or is_blank(cell) or (cell.isdigit() and len(cell) < 4) for cell in cells
    )
    return data >= 2 and 2 * data > len(cells)

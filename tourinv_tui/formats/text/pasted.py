"""What surrounds a list that is pasted from a program, and lists that hold only whole numbers."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import dropwhile

from tourinv_tui.core.graph import MAX_VERTICES
from tourinv_tui.formats.text.document import Document, is_comment

LEAD = (
    r"[ \t]*(?:sage: |\w*>+ ?)?(?:[\w\[\]: ]{1,40}(?::?=|<-)\s*)?"
    r"(?:[\w.]+(?:\((?:\s*\w+,)*|\[(?=\s*\{)|<\s*\d+\s*\|))*\s*"
)
"""A pattern for what may stand before a list: ``A = np.array(``, ``matrix(ZZ, 3, ``."""

# GAP continues a line with ">", Julia writes an empty list as Int64[], and Python has set().
_GAP = r"(?:[\s,>]++|[#%].*+)*+"
_INNER = r"(?:Int\d*|set)?[\[{(]((?:[\d\s,>]++|\.\.)*+)[\]})]"
_OPENING = re.compile(rf"{LEAD}[\[{{(]{_GAP}{_INNER}")
_NESTED = re.compile(rf"(?m:^)(?P<lead>{LEAD})(?P<list>[\[{{(](?:{_GAP}{_INNER})++{_GAP}[\]}})])")
_ROW = re.compile(rf"[#%].*|{_INNER}")
_NUMBERS = re.compile(r"[0-9\s,;]*+")
_ITEM = re.compile(r"([0-9]+)(?:\s*\.\.\s*([0-9]+))?")
_LARGEST = 10**9

NumberRows = list[list[int]]


def nested_lists(document: Document) -> Iterator[re.Match[str]]:
    """Each list of lists of whole numbers, as `lead` and `list`, if the file opens with one."""
    opening = document.opening(_OPENING)
    found = opening and _NESTED.match(document.text, opening.start())
    while found:
        yield found
        found = _NESTED.search(document.text, found.end())


def number_rows(document: Document, is_row: Callable[[list[int]], bool]) -> NumberRows:
    """The file's rows, in brackets or a line each, if all are whole numbers that pass `is_row`."""
    nested = next(nested_lists(document), None)
    return rows_in(nested, is_row) if nested else rows_on_lines(document, is_row)


def rows_on_lines(document: Document, is_row: Callable[[list[int]], bool]) -> NumberRows:
    if not all(map(_NUMBERS.fullmatch, document.sample)):
        return []
    lines = dropwhile(str.isspace, (line for line in document.lines() if not is_comment(line)))
    rows = _checked((line if _NUMBERS.fullmatch(line) else None for line in lines), is_row)
    while rows and not rows[-1]:
        rows.pop()
    return rows


def rows_in(nested: re.Match[str], is_row: Callable[[list[int]], bool]) -> NumberRows:
    inner = _ROW.finditer(nested.string, nested.start("list") + 1, nested.end())
    return _checked((row[1] for row in inner if row[1] is not None), is_row)


def _checked(texts: Iterable[str | None], is_row: Callable[[list[int]], bool]) -> NumberRows:
    """The rows; none as soon as one fails, as a file of another kind may be long."""
    rows: NumberRows = []
    for text in texts:
        row = list(numbers_in(text or ""))
        if text is None or len(rows) > MAX_VERTICES or (row and not is_row(row)):
            return []
        rows.append(row)
    return rows


def numbers_in(text: str) -> Iterator[int]:
    """The whole numbers in the text, with a range such as ``2 .. 5`` written out."""
    for first, last in _ITEM.findall(text):
        low, high = (int(end) if len(end) < 10 else _LARGEST for end in (first, last or first))
        yield from range(low, min(high, low + MAX_VERTICES) + 1)

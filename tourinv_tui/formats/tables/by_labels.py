"""Finding a matrix whose header repeats the labels of its rows, in any order."""

import re
from collections import defaultdict
from collections.abc import Callable
from itertools import product

from tourinv_tui.formats.document import MOST_TITLE_LINES
from tourinv_tui.formats.labels import folded
from tourinv_tui.formats.tables.cells import is_result, is_word, number
from tourinv_tui.formats.tables.layout import Layout
from tourinv_tui.formats.tables.table import Row, commonest

_KEY_COLUMNS = 4
_FEWEST_SHUFFLED_NUMBERS = 4


def find(rows: list[Row]) -> Layout | None:
    rows = [row for row in rows if row.filled]
    for top, header in enumerate(rows[: min(MOST_TITLE_LINES, len(rows) - 1)]):
        last = max(map(len, rows[top + 1 : top + 3])) - 1
        for spelling, key in product((str, loosely), dict.fromkeys([*range(_KEY_COLUMNS), last])):
            if layout := _match(header, rows[top + 1 :], key, spelling):
                return layout
    return None


def loosely(label: str) -> str:
    """Equal for ``New York``, ``**new york**`` and R's ``New.York``; and for 1, 1.0 and R's X1."""
    if (value := number(label.removeprefix("X"))) is not None:
        return repr(value)
    return re.sub(r"[\W_]", "", folded(label)) or label


def _match(
    header: Row, below: list[Row], key: int, spelling: Callable[[str], str]
) -> Layout | None:
    if header.filled * 2 < len(below) - MOST_TITLE_LINES:
        return None
    places = defaultdict(list)
    for place, heading in enumerate(header.cells):
        if heading:
            places[spelling(heading)].append(place)
    body, columns = [], []
    for row in below:
        if found := places.get(spelling(row[key])):
            body.append(row)
            columns.append(found[-1])
            if len(found) > 1 and found[:-1] != [key]:  # The corner may say anything.
                return None
        elif _is_data(row, len(header)):
            return None
    if not body or len(set(columns)) < len(columns) or (len(body) == 1 and header.filled > 2):
        return None
    layout = _aligned(header, body, columns, key)
    return layout if layout and layout.holds_results and not _is_coincidence(layout, key) else None


def _is_data(row: Row, width: int) -> bool:
    """As against a footnote, or a line of units."""
    return row.results > (0 if len(row) >= width and row.filled > 2 else 1)


def _aligned(header: Row, body: list[Row], columns: list[int], key: int) -> Layout | None:
    """A header may lack its corner, as R's does, or have a corner of several words."""
    shortfall = commonest(map(len, body)) - len(header)
    layouts = [
        Layout(body, [column + shift for column in columns], shifted(header, shift), key)
        for shift in dict.fromkeys([shortfall, 0, 1] if shortfall > 0 else [0, shortfall, 1])
        if min(columns) + shift >= 0 and key - shift not in columns
    ]
    return next((one for one in layouts if one.has_steady_diagonal), next(iter(layouts), None))


def shifted(header: Row, shift: int) -> Row:
    return Row(header.line, [""] * shift + header.cells[max(0, -shift) :])


def _is_coincidence(layout: Layout, key: int) -> bool:
    """In a small matrix without labels, the first row may well repeat the first column."""
    if layout.n == 1:
        return (
            layout.width > 2 or bool(number(layout.diagonal[0])) or is_result(layout.heading(key))
        )
    if not all(map(is_result, layout.column(key))) or is_word(layout.heading(key)):
        return False
    in_order = layout.columns == sorted(layout.columns)
    return is_result(layout.heading(key)) or not (in_order or layout.n >= _FEWEST_SHUFFLED_NUMBERS)

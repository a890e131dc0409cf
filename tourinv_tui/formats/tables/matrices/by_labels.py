"""Finding a matrix whose header repeats the labels of its rows, in any order."""

import re
from collections import defaultdict
from collections.abc import Callable
from itertools import product

from tourinv_tui.formats.labels import folded
from tourinv_tui.formats.tables.cells import is_result, is_word, number
from tourinv_tui.formats.tables.matrices.layout import GLANCED_VERTICES, Layout
from tourinv_tui.formats.tables.table import TableRow, commonest
from tourinv_tui.formats.text.document import MOST_TITLE_LINES

_KEY_COLUMNS = 4
_FEWEST_SHUFFLED_NUMBERS = 4


def find(rows: list[TableRow]) -> Layout | None:
    rows = [row for row in rows if row.filled]
    for top, header in enumerate(rows[: min(MOST_TITLE_LINES, len(rows) - 1)]):
        last = max(map(len, rows[top + 1 : top + 3])) - 1
        for spelling, key in product((str, loosely), dict.fromkeys([*range(_KEY_COLUMNS), last])):
            if layout := _match(header, rows[top + 1 :], key, spelling):
                return layout
        if header.results > 1 and len(header) == last + 1:
            break  # Only titles may stand above the header.
    return None


def loosely(label: str) -> str:
    """Equal for ``New York``, ``**new york**`` and R's ``New.York``; and for 1, 1.0 and R's X1."""
    if (value := number(label.removeprefix("X"))) is not None:
        return repr(value)
    return re.sub(r"[\W_]", "", folded(label)) or label


def _match(
    header: TableRow, below: list[TableRow], key: int, spelling: Callable[[str], str]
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
    if len(body) < 2 or len(set(columns)) < len(columns):
        return None
    layout = _aligned(header, body, columns, key)
    if layout is None or 6 * layout.stray_words > min(layout.n, GLANCED_VERTICES) ** 2:
        return None
    has_names = all(map(is_word, layout.column(key)))
    return layout if has_names or _is_no_coincidence(layout, header, key) else None


def _is_data(row: TableRow, width: int) -> bool:
    """As against a footnote, or a line of units."""
    return row.results > (0 if len(row) >= width and row.filled > 2 else 1)


def _aligned(header: TableRow, body: list[TableRow], columns: list[int], key: int) -> Layout | None:
    """A header may lack its corner, as R's does, or have a corner of several words."""
    width = max(map(len, body))
    shortfall = commonest(map(len, body)) - len(header)
    shifts = [shortfall, 0] if shortfall > 0 else [0, shortfall]
    if not header.results and max(columns) + 1 < width:
        shifts.append(1)  # A separator at the end of some lines hides the missing corner.
    layouts = [
        Layout(body, [column + shift for column in columns], header.shifted(shift), key)
        for shift in dict.fromkeys(shifts)
        if min(columns) + shift >= 0 and key - shift not in columns
    ]
    return next((one for one in layouts if one.has_steady_diagonal), next(iter(layouts), None))


def _is_no_coincidence(layout: Layout, header: TableRow, key: int) -> bool:
    """In a small matrix without labels, a row of numbers may well repeat a column."""
    matched = [layout.heading(column) for column in layout.columns]
    if sum(map(is_result, header.cells)) > sum(map(is_result, matched)):
        return False
    if is_word(layout.heading(key)):
        return True
    in_order = layout.columns == sorted(layout.columns)
    return key == 0 and (in_order or layout.n >= _FEWEST_SHUFFLED_NUMBERS)

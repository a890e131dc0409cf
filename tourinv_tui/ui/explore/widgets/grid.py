"""Which rows and columns of the matrix fit in a panel, and what they are called."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from rich.cells import cell_len, set_cell_size

from tourinv_tui.plumbing.text import printable

_WIDEST_HEADING = 4


def window(n: int, room: int, wanted: Sequence[int], before: Sequence[int] = ()) -> list[int]:
    """At most `room` of the positions 0 … n−1, with the sorted `wanted` among them.

    The window stays as it was `before` if that will do. Where no unbroken stretch holds all that
    is wanted, it folds: each wanted position gets a few neighbours.
    """
    room = min(max(room, 1), n)
    wanted = wanted[:room] or [0]
    if len(before) == room and before[-1] < n and set(wanted) <= set(before):
        return list(before)
    span = wanted[-1] - wanted[0] + 1
    if span <= room:
        start = min(max(wanted[0] - (room - span) // 2, 0), n - room)
        return list(range(start, start + room))
    chosen = dict.fromkeys(wanted)
    for distance in range(1, room):
        near = (position + way for way in (distance, -distance) for position in wanted)
        chosen |= dict.fromkeys(position for position in near if 0 <= position < n)
    return sorted(list(chosen)[:room])


def before_folds(shown: Sequence[int]) -> set[int]:
    """The positions after which some are left out."""
    return {here for here, following in pairwise(shown) if following > here + 1}


@dataclass(frozen=True)
class Headings:
    """Short labels head their own columns. Long ones get numbers, as in a cross-table."""

    labels: Sequence[str]
    """By position in π."""
    numbered: bool
    column_width: int
    label_width: int

    @classmethod
    def fitting(cls, labels: Sequence[str], width: int, columns: int) -> "Headings":
        """For a panel of that `width`, which would like to show that many `columns`."""
        joined, longest = "".join(labels), max(map(len, labels))
        if longest <= _WIDEST_HEADING and joined.isascii() and joined.isprintable():
            return cls(labels, False, max(longest, 1), longest)
        digits = len(str(len(labels)))
        longest = max(cell_len(printable(label)) for label in labels)
        spare = width - 2 * columns - digits - 2
        return cls(labels, True, digits, min(longest, max(spare, width // 5), 24))

    @property
    def margin(self) -> int:
        """The width of the cursor's mark and a row's heading."""
        return 1 + self.label_width + (self.column_width + 1 if self.numbered else 0)

    def column(self, position: int) -> str:
        heading = str(position + 1) if self.numbered else self.labels[position]
        return heading.rjust(self.column_width)

    def row(self, position: int) -> str:
        label = printable(self.labels[position])
        if not self.numbered:
            return label.rjust(self.label_width)
        if cell_len(label) > self.label_width:
            label = set_cell_size(label, self.label_width - 1) + "…"
        return f"{self.column(position)} {set_cell_size(label, self.label_width)}"

"""The vocabulary of the pictures: what a cell of a matrix can show, and how it is lit."""

from enum import IntEnum

import numpy as np
from numpy.typing import ArrayLike, NDArray


class Mark(IntEnum):
    """What a cell holds. Where several cells share one dot, the greatest mark is drawn."""

    EMPTY = 0
    ABSENT = 1
    DIAGONAL = 2
    WAS_HERE = 3
    IN_ORDER = 4
    REVERSED = 5
    TO_REVERSE = 6
    FLIPPED_BACK = 7
    FIXED = 8
    WILL_BREAK = 9
    FIXING = 10
    FLIPPED = 11

    @property
    def is_arc(self) -> bool:
        return self >= Mark.IN_ORDER


class Band(IntEnum):
    """The guide through a cell: along the row or the column of a vertex of the set, or both."""

    NONE = 0
    ROW = 1
    COLUMN = 2
    BOTH = 3


GLYPHS = dict(zip(Mark, "·×╲◌░●■△✓◇◆▲", strict=True))
MEANINGS = {
    Mark.TO_REVERSE: "to reverse",
    Mark.FIXING: "this step",
    Mark.FIXED: "just fixed",
    Mark.REVERSED: "fixed earlier",
    Mark.FLIPPED: "flipped for now",
    Mark.FLIPPED_BACK: "flipped back",
    Mark.WILL_BREAK: "would turn wrong",
    Mark.IN_ORDER: "in order",
    Mark.WAS_HERE: "was here",
    Mark.ABSENT: "no arc",
}

Cells = NDArray[np.uint8]
"""A mark, a band and a brightness for each cell, packed so that a table can look up its colour."""

_BAND, _BRIGHT = 16, 64
CELL_KINDS = 2 * _BRIGHT
MOST_PARTS = 26
"""How many parts of a plan can have a colour and a letter of their own."""
SHADES = 4
"""The strengths in which a dot of the overview can be filled."""


def pack(marks: ArrayLike, bands: ArrayLike = Band.NONE, bright: ArrayLike = False) -> Cells:
    """Cells from their three parts. The bright ones are those under discussion."""
    packed = np.asarray(marks) + _BAND * np.asarray(bands) + _BRIGHT * np.asarray(bright)
    return np.asarray(packed, dtype=np.uint8)


def unpack(cell: int) -> tuple[Mark, Band, bool]:
    """The mark, the band and the brightness of one cell."""
    if cell >= CELL_KINDS:
        return Mark.TO_REVERSE, Band.NONE, True
    return Mark(min(cell % _BAND, max(Mark))), Band(cell % _BRIGHT // _BAND), cell >= _BRIGHT


def part_cell(index: int | None) -> int:
    """The cell of an arc to reverse that is coloured by its part of the plan; None for no part."""
    return CELL_KINDS + (0 if index is None else index + 1)


def marks_of(cells: Cells) -> Cells:
    return np.where(cells < CELL_KINDS, cells % _BAND, Mark.TO_REVERSE).astype(np.uint8)


def unlit(cells: Cells) -> Cells:
    """The cells with their marks, but in no band."""
    return pack(marks_of(cells), Band.NONE, is_bright(cells))


def is_bright(cells: Cells) -> NDArray[np.bool_]:
    return cells >= _BRIGHT


def sample(mark: Mark) -> int:
    """The cell that stands for a mark in a legend."""
    return int(pack(mark, bright=mark > Mark.TO_REVERSE))

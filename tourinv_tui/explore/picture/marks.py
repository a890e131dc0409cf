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
    """Whether a cell's row, its column or both belong to the set being inverted."""

    NONE = 0
    ROW = 1
    COLUMN = 2
    BOTH = 3


GLYPHS = dict(zip(Mark, " ×╲◌·●■△✓◇◆▲", strict=True))
MEANINGS = {
    Mark.TO_REVERSE: "to reverse",
    Mark.FIXING: "this step",
    Mark.FIXED: "fixed",
    Mark.FLIPPED: "flipped for now",
    Mark.FLIPPED_BACK: "flipped back",
    Mark.WILL_BREAK: "would turn wrong",
    Mark.WAS_HERE: "was here",
    Mark.ABSENT: "no arc",
    Mark.REVERSED: "reversed",
    Mark.IN_ORDER: "in order",
}

Cells = NDArray[np.uint8]
"""A mark, a band and a brightness for each cell, packed so that a table can look up its colour."""

_BAND, _BRIGHT = 16, 64
CELL_KINDS = 2 * _BRIGHT
SHADES = 4
"""The strengths in which a dot of the overview can be filled."""


def pack(marks: ArrayLike, bands: ArrayLike = Band.NONE, bright: ArrayLike = False) -> Cells:
    """Cells from their three parts. The bright ones are those under discussion."""
    packed = np.asarray(marks) + _BAND * np.asarray(bands) + _BRIGHT * np.asarray(bright)
    return np.asarray(packed, dtype=np.uint8)


def unpack(cell: int) -> tuple[Mark, Band, bool]:
    """The mark, the band and the brightness of one cell."""
    return Mark(min(cell % _BAND, max(Mark))), Band(cell % _BRIGHT // _BAND), cell >= _BRIGHT


def marks_of(cells: Cells) -> Cells:
    return cells % np.uint8(_BAND)


def unlit(cells: Cells) -> Cells:
    """The same cells, in no band."""
    return pack(marks_of(cells), Band.NONE, is_bright(cells))


def is_bright(cells: Cells) -> NDArray[np.bool_]:
    return cells >= _BRIGHT


def sample(mark: Mark) -> int:
    """The cell that stands for a mark in a legend."""
    return int(pack(mark, Band.BOTH, True) if mark > Mark.TO_REVERSE else pack(mark))

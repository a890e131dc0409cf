"""The colour of each kind of cell, for screens and for exported figures alike.

The hues are Okabe and Ito's, which colour-blind people can tell apart. A colour is 0xRRGGBB.
"""

from dataclasses import dataclass

from tourinv_tui.explore.picture.marks import Mark, unpack

BLACK = 0x101216
_SLATE = 0x5A6B8C
_HUES = {
    Mark.REVERSED: 0x56B4E9,
    Mark.TO_REVERSE: 0xE69F00,
    Mark.FIXING: 0xFFB514,
    Mark.FIXED: 0x22C99A,
    Mark.FLIPPED: 0xF08CC8,
    Mark.FLIPPED_BACK: 0xF08CC8,
    Mark.WILL_BREAK: 0xF2683C,
}
PART_HUES = 0xE69F00, 0x56B4E9, 0xE58AC3, 0xF0E442, 0x22C99A, 0xF2683C, 0xA996FF
"""For the parts of a plan, in turn. Each has a letter too, since the hues repeat."""


def blend(start: int, end: int, share: float) -> int:
    """The colour that lies `share` of the way from `start` to `end`."""
    mixed = 0
    for shift in (16, 8, 0):
        low, high = start >> shift & 255, end >> shift & 255
        mixed |= round(low + (high - low) * share) << shift
    return mixed


@dataclass(frozen=True)
class Scheme:
    """The marks' colours on one background."""

    background: int
    foreground: int

    @property
    def is_dark(self) -> bool:
        return self.background < self.foreground

    def grey(self, strength: float) -> int:
        return blend(self.background, self.foreground, strength)

    def text(self, mark: Mark) -> int:
        """The colour of words and lines that stand for a mark."""
        if mark not in _HUES:
            return self.grey(0.62)
        return _HUES[mark] if self.is_dark else blend(_HUES[mark], BLACK, 0.36)

    def faint(self, mark: Mark) -> int:
        """The colour of a line that is not under discussion."""
        return blend(self.background, _HUES.get(mark, self.grey(0.6)), 0.45)

    def fill(self, cell: int) -> int:
        """The colour that fills a cell. Only an arc differs from the background."""
        mark, _, bright = unpack(cell)
        if not mark.is_arc:
            return self.background
        if mark in (Mark.IN_ORDER, Mark.FLIPPED_BACK):
            return blend(self.grey(0.3), _SLATE, 0.2)
        return _HUES[mark] if bright else blend(self.background, _HUES[mark], 0.62)

    def ink(self, cell: int) -> int:
        """The colour of the glyph on a cell."""
        mark, band, _ = unpack(cell)
        if mark is Mark.FLIPPED_BACK:
            return blend(self.text(mark), self.foreground, 0.3)
        if mark in _HUES:
            return BLACK
        strengths = {Mark.WAS_HERE: 0.8, Mark.IN_ORDER: 0.9, Mark.ABSENT: 0.5}
        return self.grey(strengths.get(mark, 0.36 if band or mark is Mark.DIAGONAL else 0.22))


PAPER = Scheme(background=0xFFFFFF, foreground=0x1C2026)

"""The colour of each kind of cell, for screens and for exported figures alike.

The hues are Okabe and Ito's, which colour-blind people can tell apart. A colour is 0xRRGGBB.
"""

from dataclasses import dataclass

from tourinv_tui.explore.picture.marks import Band, Mark, unpack

_BLACK = 0x101216
_VIOLET = 0x7864FF
_HUES = {
    Mark.REVERSED: 0x56B4E9,
    Mark.TO_REVERSE: 0xE69F00,
    Mark.FIXING: 0xFFB514,
    Mark.FIXED: 0x22C99A,
    Mark.FLIPPED: 0xF08CC8,
    Mark.FLIPPED_BACK: 0xF08CC8,
    Mark.WILL_BREAK: 0xF2683C,
}
_BAND_STRENGTH = {Band.NONE: 0.0, Band.ROW: 0.13, Band.COLUMN: 0.13, Band.BOTH: 0.34}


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
        return _HUES[mark] if self.is_dark else blend(_HUES[mark], _BLACK, 0.36)

    def faint(self, mark: Mark) -> int:
        """The colour of a line that is not under discussion."""
        return blend(self.background, _HUES.get(mark, self.grey(0.6)), 0.45)

    def fill(self, cell: int) -> int:
        """The colour that fills a cell. Only arcs stand out from the ground."""
        mark, band, bright = unpack(cell)
        ground = blend(self.grey(0.035), _VIOLET, _BAND_STRENGTH[band])
        if not mark.is_arc:
            return ground
        if mark in (Mark.IN_ORDER, Mark.FLIPPED_BACK):
            return blend(ground, self.grey(0.8), 0.42 if bright else 0.2)
        strength = 1.0 if band is Band.BOTH else 0.85
        return blend(ground, _HUES[mark], strength if bright else 0.38)

    def ink(self, cell: int) -> int:
        """The colour of the glyph on a cell."""
        mark, _, bright = unpack(cell)
        if mark is Mark.FLIPPED_BACK:
            return blend(self.text(mark), self.foreground, 0.3)
        if mark in _HUES:
            return _BLACK if bright else self.text(mark)
        strength = {Mark.WAS_HERE: 0.9, Mark.IN_ORDER: 0.45, Mark.ABSENT: 0.35}.get(mark, 0.2)
        return blend(self.fill(cell), self.foreground, strength)


PAPER = Scheme(background=0xFFFFFF, foreground=0x1C2026)

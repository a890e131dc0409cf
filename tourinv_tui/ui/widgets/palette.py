"""How each kind of cell looks on this terminal: in any colours, in 256, in 16 or in none."""

from functools import cache
from typing import Any, Literal, NamedTuple

import numpy as np
from rich.color import Color as RichColor
from textual.app import App
from textual.color import Color

from tourinv_tui.explore.picture.colours import Scheme, blend
from tourinv_tui.explore.picture.marks import CELL_KINDS, GLYPHS, SHADES, Band, Mark, pack, unpack
from tourinv_tui.ui.ascii import AsciiFilter
from tourinv_tui.ui.widgets.canvas import ANSI, BOLD, DEFAULT, DIM, REVERSE, Pen

Depth = Literal["any", "256", "16", "none"]

_ANSI_HUES = {
    Mark.REVERSED: 4,
    Mark.TO_REVERSE: 3,
    Mark.FIXING: 3,
    Mark.FIXED: 2,
    Mark.FLIPPED: 5,
    Mark.FLIPPED_BACK: 5,
    Mark.WILL_BREAK: 1,
}
_TEXTURES = {Mark.TO_REVERSE: "▒", Mark.REVERSED: "░", Mark.IN_ORDER: "·", Mark.FLIPPED_BACK: "·"}
_RULES = dict(zip(Band, " ─│┼", strict=True))

# Of 256 colours, the nearest to a faint blend is often black or another mark's, so these are
# chosen: each on a dark background, then on a light one. Bands are none, one, one and both.
_GROUND_256 = (233, 235, 235, 17), (255, 189, 189, 147)
_IN_ORDER_256 = (238, 240, 240, 60), (251, 249, 249, 103)
_FAINT_256 = {
    Mark.REVERSED: (24, 153),
    Mark.TO_REVERSE: (94, 222),
    Mark.FIXING: (94, 222),
    Mark.FIXED: (23, 158),
    Mark.FLIPPED: (96, 225),
    Mark.WILL_BREAK: (88, 217),
}


class Swatch(NamedTuple):
    """One kind of cell: a `texture` all over it, and a `glyph` in its middle."""

    fill: int
    ink: int
    glyph: str
    texture: str = " "
    effects: int = 0


class Palette:
    """The looks of cells, as arrays that `Cells` index, and pens for words and lines."""

    def __init__(self, scheme: Scheme, depth: Depth = "any", *, ascii_only: bool = False) -> None:
        self.scheme, self.depth, self.ascii_only = scheme, depth, ascii_only
        self.has_shades = depth in ("any", "256")
        self.has_pixels = self.has_shades and not ascii_only
        """Whether half a character can be told from the other half."""
        look = self._shaded if self.has_shades else self._textured
        fills, inks, glyphs, textures, effects = zip(*map(look, range(CELL_KINDS)), strict=True)
        self.fills, self.inks = np.array(fills, np.int32), np.array(inks, np.int32)
        self.glyphs, self.textures = np.array(glyphs, object), np.array(textures, object)
        self.effects = np.array(effects, np.uint8)
        self.other_fills = self.fills
        """For every other cell, as on a chessboard, so that large neighbours can be counted."""
        if depth == "any":
            self.other_fills = np.array(
                [blend(f, scheme.foreground, 0.03) for f in fills], np.int32
            )
        self.graded_fills = np.array([self._graded(shade) for shade in range(SHADES + 1)], np.int32)
        """By shade and cell, for dots that stand for more or fewer arcs."""
        self.muted = Pen(scheme.grey(0.6)) if self.has_shades else Pen(effects=DIM)
        self.rule = Pen(scheme.grey(0.27)) if self.has_shades else Pen(effects=DIM)
        self.name = self.pen(Mark.REVERSED).plus(BOLD)
        """For the letters that a rule gives to vertices and blocks."""

    @staticmethod
    def of(app: App[Any]) -> "Palette":
        """The palette for an app's theme and terminal."""
        theme, system = app.current_theme, app.console.color_system
        depth: Depth = "256" if system == "256" else "any"
        if app.no_color or theme.ansi or system == "standard":
            depth = "none" if app.no_color else "16"
        background, foreground = (
            int(Color.parse(app.theme_variables.get(name, "black")).hex6[1:], 16)
            for name in ("background", "foreground")
        )
        ascii_only = any(isinstance(each, AsciiFilter) for each in app.get_line_filters())
        return _palette(Scheme(background, foreground), depth, ascii_only)

    def pen(self, mark: Mark, *, bright: bool = True) -> Pen:
        """The pen for words and lines that stand for a mark."""
        if self.has_shades:
            return Pen(self.scheme.text(mark) if bright else self._faint(mark))
        coloured = self.depth == "16" and mark in _ANSI_HUES
        return Pen(ANSI + _ANSI_HUES[mark] if coloured else DEFAULT, None, 0 if bright else DIM)

    def cell_pen(self, cell: int) -> Pen:
        """The pen that writes on a kind of cell."""
        return Pen(int(self.inks[cell]), int(self.fills[cell]), int(self.effects[cell]))

    def _graded(self, shade: int) -> list[int]:
        """The fills at a shade, from half strength to full. Only true colour has the steps."""
        fills: list[int] = self.fills.tolist()
        if self.depth != "any":
            return fills
        return [blend(fills[0], fill, (1 + shade / SHADES) / 2) for fill in fills]

    def _faint(self, mark: Mark) -> int:
        if self.depth == "256" and mark in _FAINT_256:
            return _of_256(_FAINT_256[mark][not self.scheme.is_dark])
        return self.scheme.faint(mark)

    def _shaded(self, cell: int) -> Swatch:
        mark, band, bright = unpack(cell)
        fill, ink = self.scheme.fill(cell), self.scheme.ink(cell)
        if self.depth == "256":
            if mark not in _FAINT_256:
                table = _IN_ORDER_256 if mark.is_arc else _GROUND_256
                fill = _of_256(table[not self.scheme.is_dark][band])
            else:
                fill = (
                    self.scheme.fill(int(pack(mark, Band.BOTH, True)))
                    if bright
                    else self._faint(mark)
                )
        # These two fill whole triangles of the matrix, on opposite sides of the diagonal.
        glyph = " " if mark in (Mark.TO_REVERSE, Mark.REVERSED) else GLYPHS[mark]
        return Swatch(fill, ink, glyph)

    def _textured(self, cell: int) -> Swatch:
        mark, band, bright = unpack(cell)
        ink = self.pen(mark).ink
        if mark in _TEXTURES:
            texture = _TEXTURES[mark]
            glyph = GLYPHS[mark] if mark is Mark.FLIPPED_BACK else texture
            return Swatch(DEFAULT, ink, glyph, texture, 0 if bright else DIM)
        if not mark.is_arc:
            glyph = _RULES[band] if mark is Mark.EMPTY else GLYPHS[mark]
            quiet = mark is not Mark.WAS_HERE and glyph != " "
            return Swatch(DEFAULT, DEFAULT, glyph, effects=DIM * quiet)
        if not bright:
            return Swatch(DEFAULT, ink, GLYPHS[mark], "░")
        if self.depth == "16":
            return Swatch(ink, ANSI, GLYPHS[mark])
        return Swatch(DEFAULT, DEFAULT, GLYPHS[mark], effects=REVERSE)


@cache
def _palette(scheme: Scheme, depth: Depth, ascii_only: bool) -> Palette:
    return Palette(scheme, depth, ascii_only=ascii_only)


def _of_256(number: int) -> int:
    return int(RichColor.from_ansi(number).get_truecolor().hex[1:], 16)

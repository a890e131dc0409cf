"""How each kind of cell looks on this terminal: in any colours, in 256, in 16 or in none."""

from functools import cache
from typing import Any, Literal, NamedTuple

import numpy as np
from rich.color import Color as RichColor
from textual.app import App
from textual.color import Color

from tourinv_tui.explore.picture.colours import BLACK, PART_HUES, Scheme, blend
from tourinv_tui.explore.picture.marks import (
    CELL_KINDS,
    GLYPHS,
    MOST_PARTS,
    SHADES,
    Band,
    Mark,
    unpack,
)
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
_ANSI_PARTS = 3, 4, 5, 6, 2, 1
_TEXTURES = {Mark.TO_REVERSE: "▒", Mark.REVERSED: "░", Mark.IN_ORDER: "░", Mark.FLIPPED_BACK: "░"}
_GUIDES = {Band.ROW: "╌", Band.COLUMN: "│", Band.BOTH: "┼"}

# Of 256 colours, the nearest to a faint blend is often black or another mark's, so these are
# chosen: each on a dark background, then on a light one.
_IN_ORDER_256 = 240, 249
_FAINT_256 = {
    Mark.REVERSED: (31, 117),
    Mark.TO_REVERSE: (136, 221),
    Mark.FIXING: (136, 221),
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

    @property
    def pen(self) -> Pen:
        return Pen(self.ink, self.fill, self.effects)


class Palette:
    """The looks of cells, as arrays that `Cells` index, and pens for words and lines."""

    def __init__(self, scheme: Scheme, depth: Depth = "any", *, ascii_only: bool = False) -> None:
        self.scheme, self.depth, self.ascii_only = scheme, depth, ascii_only
        self.has_shades = depth in ("any", "256")
        self.has_pixels = self.has_shades and not ascii_only
        """Whether half a character can be told from the other half."""
        look = self._shaded if self.has_shades else self._textured
        self.swatches = [
            *map(look, range(CELL_KINDS)),
            *map(self._part, (None, *range(MOST_PARTS))),
        ]
        fills, inks, glyphs, textures, effects = zip(*self.swatches, strict=True)
        self.fills, self.inks = np.array(fills, np.int32), np.array(inks, np.int32)
        self.glyphs, self.textures = np.array(glyphs, object), np.array(textures, object)
        self.effects = np.array(effects, np.uint8)
        self.other_fills = self.fills
        """For every other cell, as on a chessboard, so that cells that touch can be counted."""
        if depth == "any":
            darker = [f if f == DEFAULT else blend(f, scheme.background, 0.13) for f in fills]
            self.other_fills = np.array(darker, np.int32)
        self.graded_fills = np.array([self._graded(shade) for shade in range(SHADES + 1)], np.int32)
        """By shade and cell, for dots that stand for more or fewer arcs."""
        self.muted = Pen(scheme.grey(0.6)) if self.has_shades else Pen(effects=DIM)
        self.rule = Pen(scheme.grey(0.27)) if self.has_shades else Pen(effects=DIM)
        self.name = self.pen(Mark.REVERSED).plus(BOLD)
        """For the letters that a rule gives to vertices and blocks."""
        self.warning = self.pen(Mark.WILL_BREAK)
        self.chosen = Pen(fill=scheme.grey(0.11)) if self.has_shades else Pen()
        """For the ground of the chosen row of a table."""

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
        return self.swatches[cell].pen

    def _part(self, index: int | None) -> Swatch:
        """The look of the arcs of one part of a plan. None stands for the single arcs."""
        glyph = "•" if index is None else chr(ord("A") + index)
        if self.has_shades:
            if index is None:
                return Swatch(self.scheme.grey(0.92), self.scheme.background, glyph, effects=BOLD)
            return Swatch(PART_HUES[index % len(PART_HUES)], BLACK, glyph, effects=BOLD)
        if self.depth == "16" and index is not None:
            return Swatch(ANSI + _ANSI_PARTS[index % len(_ANSI_PARTS)], ANSI, glyph)
        return Swatch(DEFAULT, DEFAULT, glyph, effects=REVERSE)

    def _graded(self, shade: int) -> list[int]:
        """The fills at a shade, from half strength to full. Only true colour has the steps."""
        fills: list[int] = self.fills.tolist()
        if self.depth != "any":
            return fills
        ground, strength = self.scheme.background, (1 + shade / SHADES) / 2
        return [fill if fill == DEFAULT else blend(ground, fill, strength) for fill in fills]

    def _faint(self, mark: Mark) -> int:
        if self.depth == "256" and mark in _FAINT_256:
            return _of_256(_FAINT_256[mark][not self.scheme.is_dark])
        return self.scheme.faint(mark)

    def _shaded(self, cell: int) -> Swatch:
        mark, band, bright = unpack(cell)
        fill, ink = self.scheme.fill(cell), self.scheme.ink(cell)
        if not mark.is_arc:
            return _unfilled(mark, band)._replace(ink=ink)
        if self.depth == "256" and mark not in _FAINT_256:
            fill = _of_256(_IN_ORDER_256[not self.scheme.is_dark])
        elif self.depth == "256" and not bright:
            fill = self._faint(mark)
        return Swatch(fill, ink, " " if mark <= Mark.TO_REVERSE else GLYPHS[mark])

    def _textured(self, cell: int) -> Swatch:
        mark, band, bright = unpack(cell)
        ink = self.pen(mark).ink
        if not mark.is_arc:
            return _unfilled(mark, band)._replace(effects=DIM * (mark is not Mark.WAS_HERE))
        if mark in _TEXTURES:
            glyph = _TEXTURES[mark] if mark is Mark.TO_REVERSE else GLYPHS[mark]
            return Swatch(DEFAULT, ink, glyph, _TEXTURES[mark], DIM * (mark is Mark.IN_ORDER))
        if not bright:
            return Swatch(DEFAULT, ink, GLYPHS[mark], "░")
        if self.depth == "16":
            return Swatch(ink, ANSI, GLYPHS[mark])
        return Swatch(DEFAULT, DEFAULT, GLYPHS[mark], effects=REVERSE)


def _unfilled(mark: Mark, band: Band) -> Swatch:
    """A cell with no arc in it: its glyph, or the guide that runs through it."""
    if mark is not Mark.EMPTY or band is Band.NONE:
        return Swatch(DEFAULT, DEFAULT, GLYPHS[mark])
    return Swatch(DEFAULT, DEFAULT, _GUIDES[band], " " if band is Band.COLUMN else "╌")


@cache
def _palette(scheme: Scheme, depth: Depth, ascii_only: bool) -> Palette:
    return Palette(scheme, depth, ascii_only=ascii_only)


def _of_256(number: int) -> int:
    return int(RichColor.from_ansi(number).get_truecolor().hex[1:], 16)

"""A grid of characters to draw on, with two square pixels in each."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import ClassVar, NamedTuple

import numpy as np
from numpy.typing import NDArray
from rich.cells import cell_len, set_cell_size
from rich.color import Color
from rich.console import Console, ConsoleOptions
from rich.segment import Segment
from rich.style import Style
from textual.geometry import Region
from textual.strip import Strip
from textual.widget import Widget

from tourinv_tui.plumbing.text import printable

DEFAULT = -1
"""The widget's own colour. Any other colour is 0xRRGGBB, or `ANSI` plus a number up to 15."""
ANSI = 1 << 24
BOLD, DIM, REVERSE, UNDERLINE = 1, 2, 4, 8

Colours = NDArray[np.int32]


class Pen(NamedTuple):
    """How text is written. With no `fill`, what lies behind it stays."""

    ink: int = DEFAULT
    fill: int | None = None
    effects: int = 0

    def plus(self, effects: int) -> "Pen":
        return self._replace(effects=self.effects | effects)

    @property
    def style(self) -> Style:
        return _style(self.ink, DEFAULT if self.fill is None else self.fill, self.effects, None)


PLAIN, STRONG, MARKED = Pen(), Pen(effects=BOLD), Pen(effects=BOLD | REVERSE)
PenRun = tuple[str, Pen]
Piece = tuple[str, list[int]]
"""Text with its ink, fill and effects."""


def shortened(text: str, width: int) -> str:
    """Printable text of at most that width, ending in … if it was cut."""
    text = printable(text)
    if cell_len(text) <= width:
        return text
    return set_cell_size(text, width - 1) + "…" if width > 0 else ""


class Canvas:
    """A picture of fixed size, which Rich can print. What falls outside it is clipped."""

    def __init__(self, width: int, height: int) -> None:
        self.width, self.height = max(width, 0), max(height, 0)
        shape = self.height, self.width
        self.pixels: Colours = np.full((2 * self.height, self.width), DEFAULT, np.int32)
        self.characters = np.full(shape, " ", object)
        """The second half of a wide character is the empty string."""
        self.inks: Colours = np.full(shape, DEFAULT, np.int32)
        self.effects = np.zeros(shape, np.uint8)

    def paint(self, x: int, half_line: int, colours: Colours) -> None:
        """Set a block of pixels, whose top is counted in half lines."""
        target = self.pixels[half_line:, x:][: colours.shape[0], : colours.shape[1]]
        target[:] = colours[: target.shape[0], : target.shape[1]]

    def paste(self, x: int, y: int, other: "Canvas") -> None:
        """Copy another canvas onto this one."""
        x, y = max(x, 0), max(y, 0)
        self.paint(x, 2 * y, other.pixels)
        for name in ("characters", "inks", "effects"):
            target = getattr(self, name)[y : y + other.height, x : x + other.width]
            target[:] = getattr(other, name)[: target.shape[0], : target.shape[1]]

    def write(self, x: int, y: int, text: str, pen: Pen = PLAIN) -> int:
        """Write one line of text, and return the column after it."""
        x = max(x, 0)
        letters = _letters(shortened(text, self.width - x))
        end = x + len(letters)
        if letters and 0 <= y < self.height:
            self.characters[y, x:end] = letters
            self.inks[y, x:end], self.effects[y, x:end] = pen.ink, pen.effects
            if pen.fill is not None:
                self.pixels[2 * y : 2 * y + 2, x:end] = pen.fill
        return end

    def write_runs(self, x: int, y: int, runs: Iterable[PenRun]) -> int:
        for text, pen in runs:
            x = self.write(x, y, text, pen)
        return x

    def centre(self, x: int, y: int, width: int, text: str, pen: Pen = PLAIN) -> None:
        """Write text in the middle of the `width` columns from `x`."""
        text = shortened(text, width)
        self.write(x + (width - cell_len(text)) // 2, y, text, pen)

    def lines(self) -> list[list[Piece]]:
        """Each line, cut where its look changes. Pixels become half blocks."""
        top, bottom, letters = self.pixels[::2], self.pixels[1::2], self.characters.copy()
        blank = (letters == " ") & (self.effects == 0)
        split = blank & (top != bottom)
        hanging = split & (bottom == DEFAULT)
        letters[split], letters[hanging] = "▄", "▀"
        inks = np.where(split, np.where(hanging, top, bottom), np.where(blank, _NONE, self.inks))
        looks = np.stack([inks, np.where(hanging, DEFAULT, top), self.effects], axis=-1)
        begins = np.ones(letters.shape, bool)
        begins[:, 1:] = (looks[:, 1:] != looks[:, :-1]).any(axis=-1)
        spans = pairwise([*np.flatnonzero(begins).tolist(), letters.size])
        text = letters.ravel().tolist()
        lines: list[list[Piece]] = [[] for _ in range(self.height)]
        for (start, end), look in zip(spans, looks[begins].tolist(), strict=True):
            lines[start // self.width].append(("".join(text[start:end]), look))
        return lines

    def changes(self, before: "Canvas") -> Iterator[Region]:
        """For each line that differs from an earlier canvas of this size, the part to send.

        Textual sends every region from the widget's left edge, so one region a line is cheapest.
        """
        moved = self.pixels != before.pixels
        changed = moved[::2] | moved[1::2] | (self.characters != before.characters)
        changed |= (self.inks != before.inks) | (self.effects != before.effects)
        # Half of a wide character cannot be sent.
        changed[:, 1:] |= changed[:, :-1] & (self.characters[:, 1:] == "")
        ends = self.width - changed[:, ::-1].argmax(axis=1)
        for y in np.flatnonzero(changed.any(axis=1)).tolist():
            yield Region(0, y, int(ends[y]), 1)

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> Iterator[Segment]:
        for line in self.lines():
            yield from _segments(line, None)
            yield Segment.line()


def stacked(canvases: Sequence[Canvas], gap: int = 0) -> Canvas:
    """The canvases one under another, with `gap` blank lines between them."""
    height = sum(canvas.height + gap for canvas in canvases) - gap
    whole, y = Canvas(max((canvas.width for canvas in canvases), default=0), height), 0
    for canvas in canvases:
        whole.paste(0, y, canvas)
        y += canvas.height + gap
    return whole


_NONE = -2
"""The ink of a blank, which need not be sent."""


def _letters(text: str) -> list[str]:
    """One string for each column that the text takes."""
    if text.isascii():
        return list(text)
    letters: list[str] = []
    last = 0
    for character in text:
        if letters and (not cell_len(character) or letters[last].endswith("\u200d")):
            letters[last:] = [letters[last] + character]
        else:
            last = len(letters)
            letters.append(character)
        letters += [""] * (cell_len(letters[last]) - 1)
    return letters


def _segments(line: list[Piece], base: Style | None) -> list[Segment]:
    """The line for Rich, with `base` for the default colours."""
    return [Segment(text, _style(ink, fill, effects, base)) for text, (ink, fill, effects) in line]


def _colour(colour: int) -> Color | None:
    if colour < 0:
        return None
    if colour >= ANSI:
        return Color.from_ansi(colour - ANSI)
    return Color.from_rgb(colour >> 16, colour >> 8 & 255, colour & 255)


@lru_cache(maxsize=8192)
def _style(ink: int, fill: int, effects: int, base: Style | None) -> Style:
    return Style(
        color=base.color if base and ink == DEFAULT else _colour(ink),
        bgcolor=base.bgcolor if base and fill == DEFAULT else _colour(fill),
        bold=bool(effects & BOLD) or None,
        dim=bool(effects & DIM) or None,
        reverse=bool(effects & REVERSE) or None,
        underline=bool(effects & UNDERLINE) or None,
    )


class CanvasView(Widget):
    """A widget that shows what `draw` gives, and sends the terminal only the lines that changed."""

    ALLOW_SELECT: ClassVar[bool] = False

    def __init__(self, *, id: str | None = None, classes: str | None = None) -> None:
        super().__init__(id=id, classes=classes)
        self.auto_links = False
        self._canvas = Canvas(0, 0)
        self._lines: list[list[Piece]] = []

    def draw(self, canvas: Canvas) -> None:
        """Draw on an empty canvas of the widget's size."""
        raise NotImplementedError

    def redraw(self) -> None:
        if not (self.is_attached and self.size.area):
            return
        before, self._canvas = self._canvas, Canvas(*self.size)
        self.draw(self._canvas)
        if before.pixels.shape != self._canvas.pixels.shape:
            self._lines = self._canvas.lines()
            self.refresh()
        elif regions := list(self._canvas.changes(before)):
            self._lines = self._canvas.lines()
            self.refresh(*regions)

    def on_mount(self) -> None:
        self.app.theme_changed_signal.subscribe(self, lambda _: self.redraw())

    def on_resize(self) -> None:
        self.redraw()

    def render_line(self, y: int) -> Strip:
        width, base = self.size.width, self.rich_style
        if y >= self._canvas.height:
            return Strip.blank(width, base)
        strip = Strip(_segments(self._lines[y], base), self._canvas.width)
        return strip.adjust_cell_length(width, base)

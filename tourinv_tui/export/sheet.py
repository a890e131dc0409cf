"""A picture on paper, as shapes that SVG and TikZ can both draw.

Lengths are in points, from the top left corner. A colour is 0xRRGGBB.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from rich.cells import cell_len

from tourinv_tui.plumbing.plot import Hue
from tourinv_tui.plumbing.slide import Prose, Span, plain_text
from tourinv_tui.plumbing.text import printable

TYPE, LINE = 12, 16
"""The usual size of type, and the distance between its lines."""
WHITE, INK, GREY, RULE = 0xFFFFFF, 0x1C2026, 0x6E7278, 0xC4C7CB

FILLS: dict[Hue, int] = {
    "blue": 0x56B4E9,
    "amber": 0xE69F00,
    "green": 0x22C99A,
    "pink": 0xF08CC8,
    "yellow": 0xE3D42A,
    "red": 0xF2683C,
    "grey": RULE,
    "plain": INK,
}
"""The colours of areas."""
INKS: dict[Hue, int] = {
    "blue": 0x0072B2,
    "amber": 0xB86E00,
    "green": 0x007A59,
    "pink": 0xA8437F,
    "yellow": 0x857600,
    "red": 0xB84400,
    "grey": GREY,
    "plain": INK,
}
"""The colours of words and lines."""

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]


class Box(NamedTuple):
    """A filled rectangle."""

    x: float
    y: float
    width: float
    height: float
    colour: int


class Disc(NamedTuple):
    """A filled circle."""

    x: float
    y: float
    radius: float
    colour: int


class Stroke(NamedTuple):
    """Straight lines from each point to the next."""

    points: Sequence[Point]
    colour: int
    thickness: float = 0.6
    dashed: bool = False


class Arch(NamedTuple):
    """An arrow between two points at the height `y`; a negative `rise` hangs below them."""

    tail: float
    head: float
    y: float
    rise: float
    colour: int
    thickness: float


class Lettering(NamedTuple):
    """One line of text. `y` is its middle, and `colour` that of the spans with no hue."""

    x: float
    y: float
    spans: Prose
    colour: int = INK
    size: float = TYPE
    anchor: Anchor = "start"
    upright: bool = False
    """Whether it runs from the bottom up."""


SheetShape = Box | Disc | Stroke | Arch | Lettering


@dataclass
class Sheet:
    """Shapes, each drawn over those before it."""

    width: float = 0
    height: float = 0
    shapes: list[SheetShape] = field(default_factory=list)

    def add(self, *shapes: SheetShape) -> None:
        self.shapes += shapes

    def paste(self, x: float, y: float, other: "Sheet") -> float:
        """Copy another sheet onto this one, which grows to hold it. Return where it ends."""
        self.shapes += (_moved(shape, x, y) for shape in other.shapes)
        self.width = max(self.width, x + other.width)
        self.height = max(self.height, y + other.height)
        return y + other.height


def _moved(shape: SheetShape, x: float, y: float) -> SheetShape:
    match shape:
        case Stroke():
            return shape._replace(points=[(a + x, b + y) for a, b in shape.points])
        case Arch():
            return shape._replace(tail=shape.tail + x, head=shape.head + x, y=shape.y + y)
    return shape._replace(x=shape.x + x, y=shape.y + y)


def stacked(sheets: Iterable[Sheet], gap: float = LINE / 2) -> Sheet:
    """Sheets one below the other. Empty ones take no room."""
    whole = Sheet()
    for sheet in sheets:
        if sheet.height:
            whole.paste(0, whole.height + (gap if whole.height else 0), sheet)
    return whole


def in_a_row(sheets: Iterable[Sheet], gap: float = 2 * LINE) -> Sheet:
    """Sheets in a row. Empty ones take no room."""
    whole = Sheet()
    for sheet in sheets:
        if sheet.width:
            whole.paste(whole.width + (gap if whole.width else 0), 0, sheet)
    return whole


def said(text: str, *, strong: bool = False) -> Prose:
    """The project's own words, whose mathematics is typeset."""
    return (Span(text, strong=strong),)


def verbatim(text: str, *, strong: bool = False) -> Prose:
    """A user's text, which is set as it stands."""
    return (Span(text, strong=strong, verbatim=True),)


def width_of(spans: Iterable[Span], size: float = TYPE) -> float:
    """About how wide a line is in DejaVu Sans, which is wider than most faces."""
    return size * sum(
        (1.14 if span.strong else 1) * sum(map(_advance, printable(span.text))) for span in spans
    )


def _advance(character: str) -> float:
    if character in " .,:;'|!()[]/-ijlftrI":
        return 0.35
    if character in "mwMW%=+−×≤≥≲→<>—…":
        return 0.9
    return 0.7 if character.isupper() else min(0.62 * cell_len(character), 1)


def wrapped(spans: Iterable[Span], width: float, size: float = TYPE) -> list[Prose]:
    """Sentences broken into lines at spaces."""
    words: list[list[Span]] = [[]]
    for span in spans:
        for piece in re.findall(r"[^ ]+ ?| ", span.text):
            words[-1].append(span._replace(text=piece))
            if piece.endswith(" "):
                words.append([])
    lines: list[list[Span]] = [[]]
    for word in words:
        if lines[-1] and width_of(lines[-1] + word, size) > width:
            lines.append([])
        lines[-1] += word
    return [_joined(line) for line in lines if plain_text(line).strip()]


def _joined(pieces: Iterable[Span]) -> Prose:
    """Neighbours of one look made one span again, as a formula may hold spaces."""
    spans: list[Span] = []
    for piece in pieces:
        if spans and spans[-1][1:] == piece[1:]:
            piece = piece._replace(text=spans.pop().text + piece.text)
        spans.append(piece)
    return (*spans[:-1], spans[-1]._replace(text=spans[-1].text.rstrip(" ")))


def paragraph(spans: Iterable[Span], width: float, colour: int = INK, size: float = TYPE) -> Sheet:
    """Sentences on a sheet that is as high as they need."""
    lines, pitch = wrapped(spans, width, size), size * LINE / TYPE
    shapes = (Lettering(0, (i + 0.5) * pitch, line, colour, size) for i, line in enumerate(lines))
    return Sheet(width, pitch * len(lines), list(shapes))


def legend(entries: Iterable[tuple[Sheet, Prose]], width: float) -> Sheet:
    """Small samples, each with its meaning, in as many lines as they need."""
    sheet, x, y = Sheet(), 0.0, 0.0
    for sample, meaning in entries:
        entry = Sheet(sample.width + 4 + width_of(meaning), LINE)
        entry.paste(0, (LINE - sample.height) / 2, sample)
        entry.add(Lettering(sample.width + 4, LINE / 2, meaning))
        if x and x + entry.width > width:
            x, y = 0, y + LINE + 2
        sheet.paste(x, y, entry)
        x += entry.width + (LINE if plain_text(meaning) else -4)
    return sheet


def patch(colour: int) -> Sheet:
    """A square of one colour, as a sample for a legend."""
    return Sheet(TYPE, TYPE, [Box(0, 0, TYPE, TYPE, colour)])

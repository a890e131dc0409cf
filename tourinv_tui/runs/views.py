"""The views of a run, as data: what the dashboard shows of it, apart from how that is drawn."""

import textwrap
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from tourinv_tui.core.drawing import SIDES, drawing
from tourinv_tui.core.structure import Structure, structure_of
from tourinv_tui.core.tournament import Tournament
from tourinv_tui.plumbing.plot import Figure, Gallery, Hue, Shade
from tourinv_tui.plumbing.table import ResultTable

Tone = Literal["strong", "faint", "good"] | Hue
"""A hue is that of the same name in a figure."""


class Toned(NamedTuple):
    """A piece of a line that stands out, or recedes."""

    text: str
    tone: Tone


ViewLine = str | Toned | Sequence[str | Toned]
"""A paragraph, whole or in pieces. It is wrapped to the width."""


class Room(NamedTuple):
    """The characters that a view has to itself."""

    width: int
    height: int


class Display(NamedTuple):
    """What a view shows: lines, a figure below them, and a remark for its frame."""

    figure: Figure | None = None
    lines: Sequence[ViewLine] = ()
    remark: str = ""


@dataclass(frozen=True)
class RunView:
    """One aspect of a run. The dashboard adds those that every run has: its workers and its log."""

    title: str
    display: Callable[[Any, Room], Display]
    """From the kind's own snapshot."""
    seconds: float = 0
    """The least time between two drawings, for a figure that costs kilobytes to send."""
    is_tall: bool = False
    """Whether it should get the tall panel of a large terminal, though it is not the first."""


class Term(NamedTuple):
    """A word of the dashboard, as its help defines it."""

    name: str
    meaning: str
    page: str | None = None
    """The page of the Proof screen that shows it."""


def height_of(line: ViewLine, width: int) -> int:
    """How many rows the line takes once it is wrapped."""
    pieces = [line] if isinstance(line, str | Toned) else line
    text = "".join(piece if isinstance(piece, str) else piece.text for piece in pieces)
    return len(textwrap.wrap(text, max(width - 1, 1)))


def columns_of(table: Sequence[Sequence[str]]) -> list[ViewLine]:
    """A small table, headings first, as lines with its columns aligned on the right."""
    headings, *rows = ResultTable(table[0], table[1:], ">" * len(table[0])).lines()
    return [Toned(headings, "faint"), *rows]


def structure_gallery(tournament: Tournament) -> tuple[Gallery, Structure]:
    """A small tournament's matrix, ordered to show its structure; and that structure."""
    structure = structure_of(tournament)
    inside = {Shade.INNER: structure.parts} if 1 < len(structure.parts) < tournament.n else {}
    legend = SIDES | dict.fromkeys(inside, "inside a part")
    return Gallery([drawing(tournament, structure.order, inside=inside)], legend), structure


def portrait(bits: str, caption: str) -> Display:
    """A view of one small tournament, with the name of its structure."""
    gallery, structure = structure_gallery(Tournament.from_bits(bits))
    blow_up = " (Each vertex became a part.)" * structure.name.startswith("a blow-up")
    line: ViewLine = [
        f"{caption}: ",
        Toned(f"{structure.name}.", "strong"),
        Toned(blow_up, "faint"),
    ]
    return Display(gallery, [line], "filled: row beats column · [Enter] lists all")

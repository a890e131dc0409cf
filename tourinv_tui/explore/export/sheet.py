"""A step's picture on paper, as shapes: the matrix, the frames, the sentence and the graph.

Lengths are in points, from the top left corner. A colour is 0xRRGGBB.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from textwrap import wrap
from typing import Literal, NamedTuple

import numpy as np
from rich.cells import cell_len

from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.picture.arcs import diagram
from tourinv_tui.explore.picture.colours import PAPER
from tourinv_tui.explore.picture.marks import (
    GLYPHS,
    MEANINGS,
    Cells,
    Mark,
    marks_of,
    sample,
    unpack,
)
from tourinv_tui.explore.picture.scene import Scene, evenly
from tourinv_tui.explore.picture.story import notes, story
from tourinv_tui.plumbing.text import printable

MOST_VERTICES = 60
"""Of a larger graph, only the step's vertices are drawn, or vertices at even intervals."""

_MARGIN, _LINE, _TYPE = 16, 14, 10
_LETTER = 0.6
"""The width of a letter, as a share of the type's size."""
_MATRIX, _PANEL = 360, 440
_MOST_FRAMES, _MOST_IN_A_FRAME = 5, 16
_LONGEST_LABEL = 24
_INK, _GREY = PAPER.foreground, PAPER.grey(0.62)


class Square(NamedTuple):
    x: float
    y: float
    side: float
    colour: int


class Words(NamedTuple):
    """One line of text. `y` is its middle."""

    x: float
    y: float
    text: str
    colour: int = _INK
    size: float = _TYPE
    anchor: Literal["start", "middle", "end"] = "start"
    bold: bool = False
    upright: bool = False
    """Whether it runs from the bottom up."""


class Arch(NamedTuple):
    """An arrow between two points at the height `y`; a negative `rise` hangs below them."""

    tail: float
    head: float
    y: float
    rise: float
    colour: int
    thickness: float


Shape = Square | Words | Arch


@dataclass
class Sheet:
    """Shapes, each drawn over those before it."""

    shapes: list[Shape] = field(default_factory=list)
    width: float = 0
    height: float = 0


def step_sheet(state: Exploration) -> Sheet:
    """The picture that Explore shows at the exploration's cursor."""
    scene, sheet, n = Scene(state), Sheet(), state.graph.n
    everyone = n <= MOST_VERTICES or not scene.involved
    positions = evenly(range(n) if everyone else scene.involved, MOST_VERTICES)
    room = _TYPE * _LETTER * max(cell_len(_label(scene, p)) for p in positions) + 2 * _LINE
    cell = min(_MATRIX / len(positions), 36)
    left = _MARGIN + room + cell * len(positions) + 2 * _MARGIN
    sheet.width = left + (_PANEL if scene.step else 0) + _MARGIN
    top = _heading(sheet, scene, len(positions)) + _LINE / 2
    _matrix(sheet, scene, positions, _MARGIN + room, top + room, cell)
    bottom = top + room + cell * len(positions)
    if scene.step:
        y = _frames(sheet, scene, left, top)
        sentence = "".join(phrase.text for phrase in story(scene))
        y = _paragraph(sheet, left, y + _LINE, sentence, _PANEL)
        bottom = max(bottom, _graph(sheet, scene, left, y))
    shown = marks_of(scene.cells(positions, positions))
    marks = {*np.unique(shown).tolist(), *_marks_in_frames(scene)}
    sheet.height = _legend(sheet, [mark for mark in MEANINGS if mark in marks], bottom + _LINE)
    return sheet


def _label(scene: Scene, position: int) -> str:
    label = printable(scene.label(position))
    return label if len(label) <= _LONGEST_LABEL else label[: _LONGEST_LABEL - 1] + "…"


def _paragraph(
    sheet: Sheet, x: float, y: float, text: str, width: float, *, bold: bool = False
) -> float:
    """Add wrapped text, and return where it ends."""
    for line in wrap(printable(text), int(width / (_TYPE * _LETTER))):
        sheet.shapes.append(Words(x, y + _LINE / 2, line, bold=bold))
        y += _LINE
    return y


def _heading(sheet: Sheet, scene: Scene, shown: int) -> float:
    state, width = scene.state, sheet.width - 2 * _MARGIN
    step = f", step {state.cursor.step + 1:,}: {scene.words.title}" if scene.step else ""
    part = f", {shown} of {state.graph.n:,} vertices" if shown < state.graph.n else ""
    caveat = state.invented.caveat if state.invented else ""
    y = _paragraph(sheet, _MARGIN, _MARGIN, state.name + step, width, bold=True)
    return _paragraph(sheet, _MARGIN, y, f"Row beats column, in π order{part}. {caveat}", width)


def _cells(sheet: Sheet, cells: Cells, x: float, y: float, side: float) -> None:
    for (row, column), cell in np.ndenumerate(cells):
        left, top, mark = x + column * side, y + row * side, unpack(int(cell))[0]
        sheet.shapes.append(Square(left, top, side * 0.94, PAPER.fill(int(cell))))
        if mark not in (Mark.EMPTY, Mark.IN_ORDER):
            middle, ink = side * 0.47, PAPER.ink(int(cell))
            size = min(side * 0.7, 14)
            sheet.shapes.append(
                Words(left + middle, top + middle, GLYPHS[mark], ink, size, "middle")
            )


def _letters(
    sheet: Sheet, scene: Scene, positions: Sequence[int], x: float, y: float, side: float
) -> None:
    """The step's letters, along the left and the top of a matrix."""
    size = min(side, _TYPE)
    for index, position in enumerate(positions):
        if name := scene.names.get(position):
            along = (index + 0.47) * side
            for place in (x - 7, y + along), (x + along, y - 7):
                sheet.shapes.append(Words(*place, name, size=size, anchor="middle", bold=True))


def _matrix(
    sheet: Sheet, scene: Scene, positions: list[int], x: float, y: float, side: float
) -> None:
    _cells(sheet, scene.cells(positions, positions), x, y, side)
    _letters(sheet, scene, positions, x, y, side)
    for index, position in enumerate(positions):
        along, label, size = (index + 0.47) * side, _label(scene, position), min(side, _TYPE)
        colour = _INK if position in scene.involved else _GREY
        sheet.shapes.append(Words(x - _LINE - 2, y + along, label, colour, size, "end"))
        sheet.shapes.append(Words(x + along, y - _LINE - 2, label, colour, size, upright=True))


def _marks_in_frames(scene: Scene) -> Iterable[int]:
    cast = evenly(scene.cast, _MOST_IN_A_FRAME)
    for frame in scene.frames_around(_MOST_FRAMES) if scene.step else ():
        yield from np.unique(marks_of(scene.frame_cells(cast, frame))).tolist()


def _frames(sheet: Sheet, scene: Scene, x: float, y: float) -> float:
    frames, cast = scene.frames_around(_MOST_FRAMES), evenly(scene.cast, _MOST_IN_A_FRAME)
    pitch = _PANEL / len(frames)
    side = min((pitch - 1.5 * _LINE) / len(cast), 26)
    top, span = y + 2.2 * _LINE, side * len(cast)
    bottom = top + span
    for index, frame in enumerate(frames):
        left, is_now = x + _LINE + index * pitch, frame == scene.frame
        title = scene.frame_title(frame) + " (now)" * is_now
        colour = _INK if is_now else _GREY
        sheet.shapes.append(Words(left + span / 2, y + 7, title, colour, _TYPE, "middle", is_now))
        _cells(sheet, scene.frame_cells(cast, frame), left, top, side)
        _letters(sheet, scene, cast, left, top, side)
        for line, (text, mark, _) in enumerate(notes(scene, frame)[:4], 1):
            middle = top + span + (line - 0.3) * _LINE
            sheet.shapes.append(Words(left, middle, text, PAPER.text(mark or Mark.IN_ORDER)))
            bottom = max(bottom, middle)
    return bottom


def _graph(sheet: Sheet, scene: Scene, x: float, y: float) -> float:
    drawn = diagram(scene, most_vertices=16)
    if drawn is None:
        return y
    pitch, height = _PANEL / len(drawn.positions), 80
    columns = [x + pitch * (index + 0.5) for index in range(len(drawn.positions))]
    line = y + height + _LINE
    for arc, share in drawn.arches():
        left, right = columns[arc.left], columns[arc.right]
        rise = height * share
        ends = (left, right, line - 8, rise) if arc.points_right else (right, left, line + 8, -rise)
        pen = (PAPER.text(arc.mark), 1.6) if arc.bright else (PAPER.faint(arc.mark), 0.6)
        sheet.shapes.append(Arch(*ends, *pen))
    for column, position in zip(columns, drawn.positions, strict=True):
        label, fits = _label(scene, position), int(pitch / (_TYPE * _LETTER))
        text = label if len(label) <= fits else scene.names.get(position, label[:fits])
        bold = position in scene.involved
        sheet.shapes.append(
            Words(column, line, text, _INK if bold else _GREY, _TYPE, "middle", bold)
        )
    return line + height + _LINE


def _legend(sheet: Sheet, marks: list[Mark], y: float) -> float:
    x: float = _MARGIN
    for mark in marks:
        width = 2 * _LINE + _TYPE * _LETTER * len(MEANINGS[mark])
        if x + width > sheet.width:
            x, y = _MARGIN, y + _LINE + 2
        _cells(sheet, np.array([[sample(mark)]], np.uint8), x, y, _LINE)
        sheet.shapes.append(Words(x + _LINE + 3, y + _LINE / 2, MEANINGS[mark]))
        x += width
    return y + _LINE + _MARGIN

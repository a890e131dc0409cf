"""One step as a picture for slides and papers: the matrix with its marks, and a legend."""

from xml.etree import ElementTree

from rich.cells import cell_len

from tourinv_tui.decycle.explain import explain
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.marks import GLYPHS, MEANINGS, Mark, cell_marks, step_positions
from tourinv_tui.explore.words import set_text
from tourinv_tui.plumbing.text import first_few, printable

MOST_VERTICES = 60
"""Of a larger tournament, only the step's vertices are drawn."""

_CELL, _LETTER, _MARGIN = 22, 8, 16
_COLOURS = {
    Mark.DIAGONAL: "#BBBBBB",
    Mark.IN_ORDER: "#555555",
    Mark.REVERSED: "#0072B2",
    Mark.TO_REVERSE: "#E69F00",
    Mark.FIXING: "#000000",
    Mark.FIXED: "#009E73",
    Mark.FLIPPED: "#CC79A7",
    Mark.FLIPPED_BACK: "#CC79A7",
    Mark.WILL_BREAK: "#D55E00",
}


class _Canvas:
    def __init__(self) -> None:
        attributes = {"xmlns": "http://www.w3.org/2000/svg", "font-size": "13"}
        self._root = ElementTree.Element("svg", attributes | {"font-family": "monospace"})
        self.add("rect", width="100%", height="100%", fill="white")
        self._width = self._height = 0

    def add(self, tag: str, **attributes: object) -> ElementTree.Element:
        named = {name.replace("_", "-"): str(value) for name, value in attributes.items()}
        return ElementTree.SubElement(self._root, tag, named)

    def write(self, x: int, y: int, text: str, **attributes: object) -> None:
        self.add("text", x=x, y=y, **attributes).text = printable(text)
        runs_right = not {"text_anchor", "transform"}.intersection(attributes)
        self._width = max(self._width, x + _LETTER * (cell_len(text) if runs_right else 1))
        self._height = max(self._height, y)

    def finish(self) -> str:
        width, height = self._width + _MARGIN, self._height + _MARGIN
        self._root.attrib |= {"width": str(width), "height": str(height)}
        return ElementTree.tostring(self._root, encoding="unicode") + "\n"


def step_svg(state: Exploration) -> str:
    n = state.graph.n
    positions = step_positions(state) if n > MOST_VERTICES and state.step else list(range(n))
    positions = positions[:MOST_VERTICES]
    canvas, y = _Canvas(), _MARGIN
    for line in _captions(state, len(positions)):
        y += _CELL - 4
        canvas.write(_MARGIN, y, line)
    y = _draw_matrix(canvas, state, positions, y + _MARGIN)
    for mark, meaning in MEANINGS.items():
        y += _CELL - 4
        canvas.write(_MARGIN, y, GLYPHS[mark], fill=_COLOURS[mark])
        canvas.write(_MARGIN + _CELL, y, meaning)
    return canvas.finish()


def _captions(state: Exploration, shown: int) -> list[str]:
    n, step = state.graph.n, state.step
    part = f", {shown} of {n:,} vertices" if shown < n else ""
    lines = [f"{state.name}: row beats column, in π order{part}", state.about]
    if step:
        words = explain(step, state.graph.labels)
        done = first_few(words.set_names[: state.cursor.applied]) or "nothing yet"
        lines.append(f"Step {state.cursor.step + 1}: {words.title}; inverted: {done}")
        named_sets = zip(words.set_names, step.sets, strict=True)
        lines += [f"{name} = {set_text(state.graph, held, 12)}" for name, held in named_sets]
    return lines


def _draw_matrix(canvas: _Canvas, state: Exploration, positions: list[int], top: int) -> int:
    """Returns where the matrix ends."""
    labels = state.graph.labels_of(state.order[position] for position in positions)
    room = _LETTER * max(cell_len(printable(label)) for label in labels) + 6
    left, top, side = _MARGIN + room, top + room, _CELL * len(positions)
    canvas.add("rect", x=left, y=top, width=side, height=side, fill="none", stroke="#BBBBBB")
    for index, (label, row) in enumerate(
        zip(labels, cell_marks(state, positions, positions), strict=True)
    ):
        x, y = left + _CELL * index + 15, top + _CELL * index + 15
        canvas.write(left - 6, y, label, text_anchor="end")
        canvas.write(x, top - 6, label, transform=f"rotate(-90 {x} {top - 6})")
        for column, mark in enumerate(map(Mark, row)):
            if mark is not Mark.EMPTY:
                middle = left + _CELL * column + _CELL // 2
                canvas.write(middle, y, GLYPHS[mark], fill=_COLOURS[mark], text_anchor="middle")
    return top + side + _MARGIN // 2

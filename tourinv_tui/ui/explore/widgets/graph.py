"""The arc diagram in braille: arcs that point right above the vertices, and the others below."""

import numpy as np
from numpy.typing import NDArray
from rich.cells import cell_len

from tourinv_tui.explore.picture.arcs import Diagram, DiagramArc
from tourinv_tui.explore.picture.marks import GLYPHS, Mark
from tourinv_tui.explore.picture.scene import Scene
from tourinv_tui.ui.widgets.braille import DOT_BITS, NO_DOTS
from tourinv_tui.ui.widgets.canvas import BOLD, DEFAULT, MARKED, STRONG, Canvas, Pen, shortened
from tourinv_tui.ui.widgets.palette import Palette

_BITS = np.array(DOT_BITS)

Dots = NDArray[np.int64]


def draw_graph(
    scene: Scene,
    diagram: Diagram,
    width: int,
    height: int,
    palette: Palette,
    part: Pen | None = None,
) -> Canvas:
    """The diagram. With the pen of a `part` of the answer, it has only arcs above the line."""
    canvas, count = Canvas(width, height), len(diagram.positions)
    pitch = width / count
    columns = [int(pitch * (index + 0.5)) for index in range(count)]
    line = height - 1 if part else height // 2
    # With no colour or no braille, faint arcs could not be told from the step's.
    arches = [(arc, share) for arc, share in diagram.arches() if arc.bright or palette.has_pixels]
    bits, bright = np.zeros((height, width), np.int64), np.zeros((height, width), bool)
    heads = []
    for arc, share in arches:
        room = line if arc.points_right else height - line - 1
        rise = max((4 * room - 2) * share, 2)
        xs, ys = _half_ellipse(2 * columns[arc.left] + 1, 2 * columns[arc.right], rise)
        ys = 4 * line - 1 - ys if arc.points_right else 4 * line + 4 + ys
        inside = (ys >= 0) & (ys < 4 * height)
        if inside.any():
            pen = _pen(arc, palette, part)
            _trace(canvas, bits, bright, xs[inside], ys[inside], arc, pen, palette)
            middle = int(inside.sum()) // 2
            heads.append((arc, int(xs[inside][middle]) // 2, int(ys[inside][middle]) // 4))
    if not palette.ascii_only:
        canvas.characters[bits > 0] = [chr(ord(NO_DOTS) + dots) for dots in bits[bits > 0].tolist()]
    for arc, x, y in heads:
        if arc.bright and not part:
            glyph = GLYPHS[arc.mark]
            text = glyph + "▶" if arc.points_right else "◀" + glyph
            canvas.write(x, y, text, palette.pen(arc.mark).plus(BOLD))
    for x, position in zip(columns, diagram.positions, strict=True):
        _label(canvas, scene, position, x, line, int(pitch), part or MARKED, palette)
    return canvas


def _pen(arc: DiagramArc, palette: Palette, part: Pen | None) -> Pen:
    if part:
        return Pen(DEFAULT if part.fill is None else part.fill) if arc.bright else palette.rule
    return palette.pen(arc.mark, bright=arc.bright or arc.mark is Mark.IN_ORDER)


def _half_ellipse(left: int, right: int, rise: float) -> tuple[Dots, Dots]:
    """The dots of an arch, from left to right, with heights counted from its feet."""
    angles = np.linspace(np.pi, 0, 2 * (right - left + int(2 * rise)) + 1)
    xs = (left + right) / 2 + (right - left) / 2 * np.cos(angles)
    return xs.round().astype(np.int64), (rise * np.sin(angles)).round().astype(np.int64)


def _trace(
    canvas: Canvas,
    bits: Dots,
    bright: NDArray[np.bool_],
    xs: Dots,
    ys: Dots,
    arc: DiagramArc,
    pen: Pen,
    palette: Palette,
) -> None:
    """Add an arc's dots. A character has one colour, so a bright arc clears faint ones from it."""
    cells = ys // 4, xs // 2
    if arc.bright:
        bits[cells] *= bright[cells]
        bright[cells] = True
    np.bitwise_or.at(bits, cells, _BITS[ys % 4, xs % 2])
    canvas.inks[cells], canvas.effects[cells] = pen.ink, pen.effects
    if palette.ascii_only:
        ahead = np.minimum(np.arange(len(xs)) + 12, len(xs) - 1)
        behind = np.maximum(np.arange(len(xs)) - 12, 0)
        across, down = xs[ahead] - xs[behind], ys[ahead] - ys[behind]
        slopes = [abs(down) > 3 * across, 1.5 * abs(down) < across, down > 0]
        canvas.characters[cells] = np.select(slopes, ["|", "-", "\\"], "/")


def _label(
    canvas: Canvas,
    scene: Scene,
    position: int,
    x: int,
    y: int,
    room: int,
    lit: Pen,
    palette: Palette,
) -> None:
    name, label = scene.names.get(position, ""), scene.label(position)
    if name and room >= min(cell_len(label), 6) + 3:
        text = shortened(f"{name} {label}", room - 1)
    else:
        text = name if name and cell_len(label) >= room else shortened(label, room - 1)
    pen = STRONG if position in scene.involved else palette.muted
    if scene.lit(scene.frame)[position]:
        pen = lit
    canvas.write(x - (cell_len(text) - 1) // 2, y, text, pen)

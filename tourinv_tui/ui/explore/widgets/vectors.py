"""Membership vectors: a row for each set and a column for each vertex, with equal ones together."""

from itertools import groupby

import numpy as np

from tourinv_tui.explore.picture.marks import Mark, pack
from tourinv_tui.explore.picture.scene import Scene, evenly
from tourinv_tui.ui.widgets.canvas import MARKED, Canvas
from tourinv_tui.ui.widgets.cells import CellSize, draw_cells
from tourinv_tui.ui.widgets.palette import Palette
from tourinv_tui.ui.widgets.prose import paragraph

_RULE = "An arc is reversed exactly when an odd number of the sets hold both its ends."


def draw_vectors(scene: Scene, width: int, height: int, palette: Palette) -> Canvas:
    """The vectors of a whole plan of a few sets, or else those of the step."""
    vectors, done, names = scene.holds, scene.frame, list(scene.words.set_names)
    present, columns = max(done - 1, 0), np.array(scene.involved)
    if scene.plan_vectors is not None:
        vectors, done = scene.plan_vectors, scene.state.time
        present += done - scene.frame
        names = [f"set {number}" for number in range(1, len(vectors) + 1)]
        columns = np.arange(scene.state.graph.n)
    columns = columns[np.lexsort(~vectors[::-1, columns])]
    canvas, rule = Canvas(width, height), paragraph([(_RULE, palette.muted)], width)
    room = max(height - 1 - rule.height * (height >= len(vectors) + 1 + rule.height), 1)
    first = min(max(present - room // 2, 0), max(len(vectors) - room, 0))
    rows = np.arange(len(vectors))[first : first + room]
    margin = max(map(len, names)) + 1
    shown = evenly(columns.tolist(), width - margin)
    size = CellSize((width - margin) // len(shown), 2 * min(room // len(rows), 2))
    held = vectors[rows][:, shown]
    marks = np.where(rows < done, Mark.REVERSED, Mark.TO_REVERSE)[:, None] * held
    now = (rows == present)[:, None]
    x = (width + margin - len(shown) * size.width) // 2
    draw_cells(canvas, x, 1, pack(marks, bright=now), size, palette)
    for index, row in enumerate(rows.tolist()):
        pen = MARKED if row == present else palette.muted
        canvas.write(x - margin, 1 + size.line_of(index), names[row], pen)
    _head_columns(canvas, scene, x, size.width, shown, [v.tobytes() for v in vectors.T], palette)
    canvas.paste(0, 1 + size.lines(len(rows)), rule)
    return canvas


def _head_columns(
    canvas: Canvas,
    scene: Scene,
    x: int,
    pitch: int,
    shown: list[int],
    vectors: list[bytes],
    palette: Palette,
) -> None:
    """Label the columns if there is room, and else say how many vertices share each vector."""
    if all(len(scene.label(position)) < pitch for position in shown):
        for index, position in enumerate(shown):
            canvas.centre(x + index * pitch, 0, pitch, scene.label(position), palette.muted)
        return
    for vector, run in groupby(shown, vectors.__getitem__):
        width, count = pitch * len(list(run)), f"×{vectors.count(vector)}"
        if len(count) < width:
            canvas.centre(x, 0, width, count, palette.muted)
        x += width

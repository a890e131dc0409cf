"""A step of Lemma 4.3: the biclique after each inversion, and which set flips which arcs.

The biclique is a table of pairs, whichever way their arcs point, so it has marks and no fills.
"""

import numpy as np

from tourinv_tui.explore.picture.marks import GLYPHS, Mark
from tourinv_tui.explore.picture.scene import Scene, evenly
from tourinv_tui.explore.picture.story import ledger, notes
from tourinv_tui.ui.widgets.canvas import BOLD, MARKED, STRONG, Canvas, shortened
from tourinv_tui.ui.widgets.palette import Palette
from tourinv_tui.ui.widgets.prose import phrase_runs

_NOTE_LINES = 3
_HEADER = 2
_MARGIN = 2
_LEDGER_WIDTH, _LEDGER_HEIGHT = 6 + 4 * 5 + 17, 9
_CAPTION = "The arcs between the two sides, after each inversion"


def draw_biclique(scene: Scene, width: int, height: int, palette: Palette) -> Canvas:
    """The strip of frames; and under it the table of flips, where there is room."""
    strip_room = height - _LEDGER_HEIGHT - 2
    if strip_room < _HEADER + 4 or width < _LEDGER_WIDTH:
        return _strip(scene, width, height, 0 if height < _HEADER + 7 else _NOTE_LINES, palette)
    strip = _strip(scene, width, strip_room, 0, palette)
    canvas = Canvas(width, strip.height + _LEDGER_HEIGHT + 2)
    canvas.centre(0, 0, width, _CAPTION, palette.muted)
    canvas.paste(0, 1, strip)
    canvas.paste((width - _LEDGER_WIDTH) // 2, strip.height + 2, _ledger(scene, palette))
    return canvas


def _strip(scene: Scene, width: int, height: int, note_lines: int, palette: Palette) -> Canvas:
    """Blocks A and B down and C and D across, in as many frames as fit. Large ones are sampled."""
    a, b, c, d = scene.blocks.values()
    tallest, widest = max((height - _HEADER - note_lines) // 2, 1), max(width // 24, 2)
    down, across = [evenly(x, tallest) for x in (a, b)], [evenly(x, widest) for x in (c, d)]
    rows, columns = down[0] + down[1], across[0] + across[1]
    side = max(2 * len(columns) - 1, 7)
    frames = scene.frames_around(max((width - _MARGIN + 2) // (side + 2), 1))
    pitch = min((width - _MARGIN + 2) // len(frames), side + 6)
    left = _MARGIN + (width - _MARGIN - pitch * (len(frames) - 1) - side) // 2
    canvas = Canvas(width, _HEADER + len(rows) + note_lines)
    for y, position in enumerate(rows, _HEADER):
        canvas.write(left - _MARGIN, y, scene.names[position], palette.name)
    for index, frame in enumerate(frames):
        x, title = left + index * pitch, scene.frame_title(frame)
        pen = MARKED if frame == scene.frame else palette.muted
        canvas.centre(x, 0, side, f" {title} " if frame else title, pen)
        canvas.write(x, 1, " ".join(scene.names[position] for position in columns), palette.name)
        for (row, column), value in np.ndenumerate(scene.pairs(rows, columns, frame)[0]):
            mark = Mark(int(value))
            canvas.write(x + 2 * column, _HEADER + row, GLYPHS[mark], palette.pen(mark).plus(BOLD))
        under = phrase_runs(notes(scene, frame)[:note_lines], palette) if note_lines else []
        for y, (text, pen) in enumerate(under, _HEADER + len(rows)):
            canvas.write(x, y, shortened(text, pitch - 1), pen)
    return canvas


def _ledger(scene: Scene, palette: Palette) -> Canvas:
    canvas = Canvas(_LEDGER_WIDTH, _LEDGER_HEIGHT)
    canvas.write(0, 0, "Flips", STRONG)
    for index in range(len(scene.sets)):
        pen = MARKED if index + 1 == scene.frame else palette.muted
        canvas.write(6 + 5 * index, 0, scene.frame_title(index + 1), pen)
    for y, row in enumerate(ledger(scene), 1):
        ((verdict, pen),) = phrase_runs([row.verdict], palette)
        canvas.write(0, y, row.name, pen)
        for index, flips in enumerate(row.flipped_by):
            if flips and index < scene.frame:
                canvas.write(6 + 5 * index, y, "flip", pen)
            else:
                canvas.write(6 + 5 * index, y, "flip" if flips else " ·", palette.rule)
        canvas.write(7 + 5 * len(scene.sets), y, verdict, pen)
    return canvas

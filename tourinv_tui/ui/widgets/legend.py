"""What the kinds of figure share: the pen of each hue, and the legend."""

from collections.abc import Sequence

from rich.cells import cell_len

from tourinv_tui.explore.picture.marks import Mark
from tourinv_tui.plumbing.plot import Hue
from tourinv_tui.ui.widgets.canvas import PLAIN, Canvas, Pen, PenRun
from tourinv_tui.ui.widgets.palette import Palette

_MARKS: dict[Hue, Mark] = {
    "blue": Mark.REVERSED,
    "amber": Mark.TO_REVERSE,
    "green": Mark.FIXED,
    "pink": Mark.FLIPPED,
    "yellow": Mark.FIXING,
    "red": Mark.WILL_BREAK,
}
_GAP = "  "


def pen_of(hue: Hue, palette: Palette) -> Pen:
    if hue == "grey":
        return palette.muted
    return palette.pen(_MARKS[hue]) if hue in _MARKS else PLAIN


def draw_legend(canvas: Canvas, entries: Sequence[tuple[PenRun, str]]) -> int:
    """Write each sample with its meaning at the bottom, and return the height that is left."""
    lines: list[list[PenRun]] = []
    for sample, meaning in entries:
        runs = [sample, (f" {meaning}", PLAIN)]
        if lines and _length([*lines[-1], (_GAP, PLAIN), *runs]) <= canvas.width:
            lines[-1] += [(_GAP, PLAIN), *runs]
        else:
            lines.append(runs)
    top = canvas.height - len(lines)
    for y, line in enumerate(lines, top):
        canvas.write_runs((canvas.width - _length(line)) // 2, y, line)
    return top


def _length(runs: Sequence[PenRun]) -> int:
    return sum(cell_len(text) for text, _ in runs)


def is_clear(canvas: Canvas, x: int, y: int, length: int = 1, but_for: str = "") -> bool:
    """Whether so many characters from (x, y) are on the canvas, and blank or among `but_for`."""
    inside = 0 <= x <= canvas.width - length and 0 <= y < canvas.height
    return inside and set(canvas.characters[y, x : x + length]) <= {" ", *but_for}

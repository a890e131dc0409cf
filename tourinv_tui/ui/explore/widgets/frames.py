"""The step as a strip of frames: before it, and after each of its inversions."""

from rich.cells import cell_len

from tourinv_tui.explore.picture.scene import MOST_FRAMES, Scene, evenly
from tourinv_tui.explore.picture.story import notes
from tourinv_tui.ui.widgets.canvas import MARKED, Canvas, shortened
from tourinv_tui.ui.widgets.cells import CellSize, draw_cells
from tourinv_tui.ui.widgets.palette import Palette
from tourinv_tui.ui.widgets.prose import phrase_runs

_WIDEST_LABEL = 10
_MOST_LINES_A_CELL = 2


class Frames:
    """Draws the frames of a scene."""

    def __init__(self, scene: Scene, palette: Palette, *, digits: bool = False) -> None:
        self._scene, self._palette, self._digits = scene, palette, digits
        self._label_width = max(cell_len(self._label(position)) for position in scene.cast)

    def _label(self, position: int) -> str:
        return shortened(self._scene.label(position), _WIDEST_LABEL)

    def strip(self, width: int, height: int) -> Canvas:
        """As many frames as fit, around the present one, no higher than `height`."""
        scene, count = self._scene, len(self._scene.cast)
        header = 2 if scene.names else 1
        most_notes = 2 if len(scene.sets) > 1 else 3
        note_lines = most_notes if height >= header + min(count, 5) + most_notes else 0
        room = max(height - header - note_lines, 1)
        narrowest = min(count, 10) * (1 if count > 6 and self._palette.has_pixels else 2)
        frames = scene.frames_around(min(MOST_FRAMES, max((width - 1) // (narrowest + 1), 2)))
        first, shown = frames.start, len(frames)
        across = (width - 1) // shown - 1
        cast = evenly(scene.cast, max(min(across, 2 * room), 1))
        size = self._size(len(cast), across, room)
        roomy = self._size(len(cast), (width + 2) // shown - 4, room)
        if size.halves > 2 and roomy.halves > 2 and (width + 2) // shown - 4 >= len(cast):
            size = roomy
        side, bottom = len(cast) * size.width, header + size.lines(len(cast))
        gap = min((width - 2 - shown * side) // (shown - 1), 7)
        spare = width - shown * side - (shown - 1) * gap
        labelled = spare >= self._label_width + 3 and not size.is_dot
        left = (spare + (self._label_width + 3 if labelled else 2)) // 2
        written = [notes(scene, frame)[:note_lines] for frame in frames]
        canvas = Canvas(width, bottom + max(map(len, written)))
        for index, lines_under in enumerate(written):
            x, frame = left + index * (side + gap), first + index
            self._title(canvas, x, side, frame)
            self._frame(canvas, x, header, cast, frame, size)
            if index == 0 or gap >= 3:
                self._row_names(canvas, x, header, cast, size, labelled=labelled and not index)
            for y in range(1, bottom) if index and gap < 3 else ():
                canvas.write(x - 1, y, "│", self._palette.muted)
            if index and gap >= 5:
                middle = (header + bottom - 1) // 2
                canvas.write(x - (gap + 3) // 2, middle, "→", self._palette.muted)
            for y, (text, pen) in enumerate(phrase_runs(lines_under, self._palette), bottom):
                canvas.write(x, y, shortened(text, side + max(gap - 1, 0)), pen)
        if len(cast) < count and note_lines and first == 0:
            canvas.write(left, bottom, f"{len(cast)} of {count:,}", self._palette.muted)
        if first:
            canvas.write(0, 0, "◂", self._palette.muted)
        if first + shown <= len(scene.sets):
            canvas.write(width - 1, 0, "▸", self._palette.muted)
        return canvas

    def _size(self, count: int, width: int, height: int) -> CellSize:
        height = min(height, count * _MOST_LINES_A_CELL)
        return CellSize.fitting(count, width, height, self._palette) or CellSize(1, 1)

    def _title(self, canvas: Canvas, x: int, width: int, frame: int) -> None:
        scene = self._scene
        title = scene.frame_title(frame)
        if frame and len(scene.names) == len(scene.involved):
            members = ",".join(scene.names[p] for p in scene.positions(scene.sets[frame - 1]))
            spelled = (f"{title} = {{{members}}}", f"{title}={{{members}}}")
            title = next((text for text in spelled if len(text) <= width), title)
        pen = MARKED if frame == scene.frame else self._palette.muted
        title = f" {title} " if len(title) + 2 <= max(width, 5) else title
        canvas.write(x + (width - len(title)) // 2, 0, title, pen)

    def _frame(
        self, canvas: Canvas, x: int, y: int, cast: list[int], frame: int, size: CellSize
    ) -> None:
        """Draw one frame's cells, under the letters of its columns."""
        cells = self._scene.frame_cells(cast, frame)
        draw_cells(canvas, x, y, cells, size, self._palette, digits=self._digits)
        for index, position in enumerate(cast):
            name = self._scene.names.get(position, "")
            canvas.write(x + size.column_of(index), y - 1, name, self._palette.name)

    def _row_names(
        self, canvas: Canvas, x: int, y: int, cast: list[int], size: CellSize, *, labelled: bool
    ) -> None:
        letters = x - 2 - labelled * (self._label_width + 1)
        for index, position in enumerate(() if size.is_dot else cast):
            line, label = y + size.line_of(index), self._label(position)
            canvas.write(letters, line, self._scene.names.get(position, ""), self._palette.name)
            if labelled:
                canvas.write(x - 1 - cell_len(label), line, label, self._palette.muted)

"""The step as a strip of frames: before it, and after each of its inversions."""

from itertools import groupby

from rich.cells import cell_len

from tourinv_tui.explore.picture.scene import Scene, evenly
from tourinv_tui.explore.picture.story import ledger, notes
from tourinv_tui.ui.widgets.canvas import MARKED, STRONG, Canvas, shortened
from tourinv_tui.ui.widgets.cells import CellSize, draw_cells
from tourinv_tui.ui.widgets.palette import Palette
from tourinv_tui.ui.widgets.prose import runs_of

_MOST_FRAMES = 5
_NOTE_LINES = 3
_WIDEST_LABEL = 10
_LARGEST_CELL = 12
_LEDGER_WIDTH = 6 + 4 * 4 + 17


class Frames:
    """Draws the frames of a scene."""

    def __init__(self, scene: Scene, palette: Palette, *, digits: bool = False) -> None:
        self._scene, self._palette, self._digits = scene, palette, digits
        self._label_width = max(cell_len(self._label(position)) for position in scene.cast)

    def _label(self, position: int) -> str:
        return shortened(self._scene.label(position), _WIDEST_LABEL)

    def fitting(self, width: int, height: int) -> Canvas:
        """The strip; and above it the present frame enlarged, if the strip's cells are small."""
        if self._scene.blocks and height >= 20:
            strip = self.strip(width, max(height * 2 // 5, 10))
            if large := self._enlarged(width, height - strip.height - 1):
                both = Canvas(width, large.height + 1 + strip.height)
                both.paste(0, 0, large)
                both.paste(0, large.height + 1, strip)
                return both
        return self.strip(width, height)

    def strip(self, width: int, height: int) -> Canvas:
        """As many frames as fit, around the present one, no higher than `height`."""
        scene, count = self._scene, len(self._scene.cast)
        header = 2 if scene.names else 1
        lines = -(-count // 2) if scene.is_regrouped else count
        most_notes = _NOTE_LINES if scene.blocks else 2 if len(scene.sets) > 1 else 3
        note_lines = most_notes if height >= header + min(lines, 5) + most_notes else 0
        room = max(height - header - note_lines, 1)
        narrowest = min(count, 10) * (1 if count > 6 and self._palette.has_pixels else 2)
        frames = scene.frames_around(min(_MOST_FRAMES, max((width - 1) // (narrowest + 1), 2)))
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
            if index and gap >= 5:
                middle = (header + bottom - 1) // 2
                canvas.write(x - (gap + 3) // 2, middle, "→", self._palette.muted)
            for y, (text, pen) in enumerate(runs_of(lines_under, self._palette), bottom):
                canvas.write(x, y, shortened(text, side + max(gap - 1, 0)), pen)
        if len(cast) < count and note_lines and first == 0:
            canvas.write(left, bottom, f"{len(cast)} of {count:,}", self._palette.muted)
        if first:
            canvas.write(0, 0, "◂", self._palette.muted)
        if first + shown <= len(scene.sets):
            canvas.write(width - 1, 0, "▸", self._palette.muted)
        return canvas

    def _size(self, count: int, width: int, height: int) -> CellSize:
        height = min(height, count * _LARGEST_CELL // 2)
        return CellSize.fitting(count, width, height, self._palette) or CellSize(1, 1)

    def _title(self, canvas: Canvas, x: int, width: int, frame: int) -> None:
        scene = self._scene
        title = scene.frame_title(frame)
        if frame and not scene.blocks and len(scene.names) == len(scene.involved):
            members = ",".join(scene.names[p] for p in scene.positions(scene.sets[frame - 1]))
            spelled = (f"{title} = {{{members}}}", f"{title}={{{members}}}")
            title = next((text for text in spelled if len(text) <= width), title)
        pen = MARKED if frame == scene.frame else self._palette.muted
        title = f" {title} " if len(title) + 2 <= max(width, 5) else title
        canvas.write(x + (width - len(title)) // 2, 0, title, pen)

    def _frame(
        self,
        canvas: Canvas,
        x: int,
        y: int,
        cast: list[int],
        frame: int,
        size: CellSize,
        up: int = 1,
    ) -> None:
        """Draw one frame's cells, with the letters of its columns `up` lines above them."""
        cells = self._scene.frame_cells(cast, frame)
        digits = self._digits and not self._scene.is_regrouped
        draw_cells(canvas, x, y, cells, size, self._palette, digits=digits)
        for name, first, last in self._named_runs(cast):
            middle = (size.column_of(first) + size.column_of(last)) // 2
            canvas.write(x + middle, y - up, name, self._palette.name)

    def _named_runs(self, cast: list[int]) -> list[tuple[str, int, int]]:
        """Each letter, with the first and the last of the rows that bear it."""
        grouped = groupby(range(len(cast)), lambda index: self._scene.names.get(cast[index], ""))
        runs = ((name, list(indices)) for name, indices in grouped)
        return [(name, indices[0], indices[-1]) for name, indices in runs if name]

    def _row_names(
        self, canvas: Canvas, x: int, y: int, cast: list[int], size: CellSize, *, labelled: bool
    ) -> None:
        if labelled:
            for index, position in enumerate(cast):
                label = self._label(position)
                line = y + size.line_of(index)
                canvas.write(x - 1 - cell_len(label), line, label, self._palette.muted)
            x -= self._label_width + 1
        if size.is_dot and not self._scene.blocks:
            return
        for name, first, last in self._named_runs(cast):
            middle = (size.line_of(first) + size.line_of(last)) // 2
            canvas.write(x - 2, y + middle, name, self._palette.name)

    def _enlarged(self, width: int, height: int) -> Canvas | None:
        """The present frame, with the ledger of its flips beside it."""
        scene, margin = self._scene, self._label_width + 3
        across = width - margin - _LEDGER_WIDTH + 12
        if height < 10 or across < 16:
            return None
        cast = evenly(scene.cast, min(across, 2 * (height - 2)))
        size = self._size(len(cast), across, height - 2)
        side = margin + len(cast) * size.width
        canvas = Canvas(width, max(2 + size.lines(len(cast)), 10))
        gap = max(min((width - side - _LEDGER_WIDTH) // 3, 6), 2)
        x = max((width - side - gap - _LEDGER_WIDTH) // 2, 0)
        labelled = self._label_width < size.width
        self._frame(canvas, x + margin, 2, cast, scene.frame, size, 1 + labelled)
        self._row_names(canvas, x + margin, 2, cast, size, labelled=not size.is_dot)
        for index, position in enumerate(cast if labelled else ()):
            place = x + margin + index * size.width
            canvas.centre(place, 1, size.width, self._label(position), self._palette.muted)
        self._ledger(canvas, x + side + gap)
        return canvas

    def _ledger(self, canvas: Canvas, x: int) -> None:
        """A table of which set flips which arcs. Where it is narrow, only the verdicts."""
        scene, palette, rows = self._scene, self._palette, ledger(self._scene)
        sets = len(scene.sets) if canvas.width - x >= _LEDGER_WIDTH else 0
        pitch = 2 if canvas.height >= 2 * len(rows) + 3 else 1
        top = max((canvas.height - pitch * len(rows)) // 2, 0)
        canvas.write(x, top, "Flips" if sets else "Flips so far", STRONG)
        for index in range(sets):
            pen = MARKED if index + 1 == scene.frame else palette.muted
            canvas.write(x + 6 + 4 * index, top, scene.frame_title(index + 1), pen)
        for number, row in enumerate(rows, 1):
            y = top + pitch * number + (pitch == 1 and row.name.startswith("in"))
            ((verdict, pen),) = runs_of([row.verdict], palette)
            canvas.write(x, y, row.name, pen)
            for index, flips in enumerate(row.flipped_by[:sets]):
                done = index < scene.frame
                sign = ("●" if done else "○") if flips else "·"
                sign_pen = pen if flips and done else palette.muted if flips else palette.rule
                canvas.write(x + 7 + 4 * index, y, sign, sign_pen)
            canvas.write(x + 6 + 4 * sets, y, verdict, pen)

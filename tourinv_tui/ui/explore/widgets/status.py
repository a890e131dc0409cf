"""The lines under the panels: the legend, the answer so far, and the news or π."""

from tourinv_tui.explore.exploration import START
from tourinv_tui.explore.picture import verdict
from tourinv_tui.explore.picture.marks import Mark
from tourinv_tui.explore.words import arc_in_words, preview_in_words
from tourinv_tui.plumbing.text import counted
from tourinv_tui.ui.explore.widgets.painter import Painter
from tourinv_tui.ui.widgets.canvas import PLAIN, STRONG, Canvas, PenRun
from tourinv_tui.ui.widgets.cells import swatch
from tourinv_tui.ui.widgets.prose import keyed_runs

_MOST_LABELS = 150
_SWATCH = 4
"""The columns of a sample cell and the space after it."""


class Legend(Painter):
    """Every colour and mark that the scene shows."""

    def draw(self, canvas: Canvas) -> None:
        entries = self.scene.legend()
        length = sum(len(meaning) + _SWATCH + 2 for _, meaning in entries) - 2
        x, y, gap = 0, 0, 1 if canvas.width < length < canvas.width + len(entries) else 2
        for cell, meaning in entries:
            if not meaning:  # It shares the meaning of the next.
                x = canvas.write(x, y, *swatch(cell, self.palette))
                continue
            if x + _SWATCH + len(meaning) > canvas.width:
                x, y = 0, y + 1
            entry = [swatch(cell, self.palette), (f" {meaning}", self.palette.muted)]
            x = canvas.write_runs(x, y, entry) + gap


class StatusLines(Painter):
    def draw(self, canvas: Canvas) -> None:
        canvas.write_runs(0, 0, self._value(canvas.width))
        canvas.write_runs(0, 1, self._news() or self._order())

    def _order(self) -> list[PenRun]:
        state = self.session.state
        labels = state.graph.labels_of(state.order[:_MOST_LABELS])
        between = ", " if any(" " in label for label in labels) else " "
        meaning = ", the target order, losers first: ", self.palette.muted
        return [("π", STRONG), meaning, (between.join(labels), PLAIN)]

    def _value(self, width: int) -> list[PenRun]:
        """What is known of inv_k, as fully as fits, after whatever qualifies it."""
        session = self.session
        state, scores = session.state, session.scores
        limits = ["with invented results"] * bool(state.invented)
        if state.both_ways:
            limits.append(f"apart from {counted(len(state.both_ways), 'two-way pair')}")
        caveat = "".join(f"{limit}, " for limit in limits).capitalize()
        value = verdict.known_value(scores)
        ways = verdict.summaries(state, scores, is_searching=session.solver.is_searching)
        if session.answer:
            ways = [way.partition(" · [A] sh")[0] for way in ways[2:]]
        rest = next((way for way in ways if len(caveat + value + way) <= width), ways[-1])
        return [(caveat, self.palette.warning), (value, STRONG), *keyed_runs(rest, self.palette)]

    def _news(self) -> list[PenRun]:
        session, palette = self.session, self.palette
        state, view = session.state, session.view
        text, pen = "", PLAIN
        if session.message:
            text, pen = session.message, palette.pen(Mark.REVERSED)
        elif progress := session.jobs.progress:
            text = f"{progress}  [Esc] stops it."
        elif view.selection:
            chosen = counted(len(view.selection), "vertex", "vertices")
            text = f"{chosen} selected{preview_in_words(state, view.selection)}"
        elif self.screen.query_one("MatrixView").has_focus:
            text = arc_in_words(state, *(state.order[i] for i in view.cell))
        elif progress := session.solver.progress:
            stop = "" if session.answer else "  [Esc] stops it."
            text, pen = f"{progress}{stop}", palette.muted
        elif state.cursor == START:
            about = "" if session.answer and not session.answer.is_ranking else state.about
            text, pen = " ".join(state.caveats) or about, palette.muted
        return keyed_runs(text, palette, pen)

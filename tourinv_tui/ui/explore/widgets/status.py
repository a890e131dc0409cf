"""The lines under the panels: the legend, the answer so far, and the news or π."""

from tourinv_tui.decycle.sizes import inv_name
from tourinv_tui.explore.exploration import START
from tourinv_tui.explore.picture.marks import Mark
from tourinv_tui.explore.words import arc_in_words, preview_in_words
from tourinv_tui.plumbing.text import counted
from tourinv_tui.ui.explore.widgets.painter import Painter
from tourinv_tui.ui.widgets.canvas import PLAIN, STRONG, Canvas, Run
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
        x, y, gap = 0, 0, 2 if length <= canvas.width or canvas.height > 1 else 1
        for cell, meaning in entries:
            if x + _SWATCH + len(meaning) > canvas.width:
                x, y = 0, y + 1
            entry = [swatch(cell, self.palette), (f" {meaning}", self.palette.muted)]
            x = canvas.write_runs(x, y, entry) + gap


class StatusLines(Painter):
    def draw(self, canvas: Canvas) -> None:
        canvas.write_runs(0, 0, self._counts())
        canvas.write_runs(0, 1, self._news() or self._order())

    def _order(self) -> list[Run]:
        state = self.session.state
        labels = state.graph.labels_of(state.order[:_MOST_LABELS])
        between = ", " if any(" " in label for label in labels) else " "
        meaning = ", the order to reach, losers first: ", self.palette.muted
        return [("π", STRONG), meaning, (between.join(labels), PLAIN)]

    def _counts(self) -> list[Run]:
        state, scores = self.session.state, self.session.scores
        counts = []
        if state.own_steps:
            so_far = "" if state.is_complete else " so far"
            counts.append(f"yours {state.timeline.count:,}{so_far}")
        if scores.paper:
            counts.append(f"paper {scores.paper.count:,}")
        if scores.best:
            counts.append(f"best found {scores.best.count:,}")
        if scores.best or scores.lower_bound:
            proven = ", so optimal" if scores.is_optimal else ""
            counts.append(f"lower bound {scores.lower_bound:,}{proven}")
        line = [(f"{inv_name(state.recipe.k)}: ", STRONG), (" · ".join(counts), PLAIN)]
        if state.invented:
            line.insert(0, ("With invented results, ", self.palette.pen(Mark.WILL_BREAK)))
        if state.graph.is_acyclic and state.timeline.count:
            line.append(("  no cycle to begin with: p, score", self.palette.muted))
        elif not state.search_complete:
            line.append(("  (search cut short)", PLAIN))
        elif not scores.is_optimal and not self.session.jobs.progress:
            line.append(("  s searches", self.palette.muted))
        return line

    def _news(self) -> list[Run]:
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
        elif state.cursor == START:
            text, pen = state.invented.caveat if state.invented else state.about, palette.muted
        return keyed_runs(text, palette, pen)

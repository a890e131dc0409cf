"""The lines around the timeline: the legend above it, and π, the counts and the news below."""

from tourinv_tui.decycle.sizes import inv_name
from tourinv_tui.explore.picture.marks import MEANINGS, Mark, sample
from tourinv_tui.explore.words import arc_in_words, preview_in_words
from tourinv_tui.plumbing.text import counted
from tourinv_tui.ui.explore.widgets.painter import Painter
from tourinv_tui.ui.widgets.canvas import PLAIN, STRONG, Canvas, Run
from tourinv_tui.ui.widgets.cells import swatch

_MOST_LABELS = 150


class Legend(Painter):
    """The marks that the scene can show, as many as fit, the most needed first."""

    def draw(self, canvas: Canvas) -> None:
        scene = self.scene
        marks = [
            Mark.TO_REVERSE,
            *[Mark.ABSENT] * bool(scene.state.graph.absent_pairs),
            Mark.FIXING,
        ]
        if len(scene.sets) == 1 and not scene.frame:
            is_clean = scene.step and scene.step.rule in ("arc", "clique")
            marks += [Mark.FIXED] if is_clean else [Mark.FIXED, Mark.WILL_BREAK]
        elif len(scene.sets) > 1 and scene.frame > 1:
            marks += [Mark.FIXED, Mark.FLIPPED, Mark.FLIPPED_BACK]
        else:
            marks += [Mark.FIXED, Mark.FLIPPED]
        x, gap = 0, 1 if canvas.width < 100 else 2
        for mark in dict.fromkeys([*marks, Mark.WAS_HERE, Mark.REVERSED, Mark.IN_ORDER]):
            meaning = f" {MEANINGS[mark]}"
            if x + 2 + len(meaning) <= canvas.width:
                entry = [swatch(sample(mark), self.palette), (meaning, self.palette.muted)]
                x = canvas.write_runs(x, 0, entry) + gap


class StatusLines(Painter):
    def draw(self, canvas: Canvas) -> None:
        lines = [self._order(), self._counts(), [self._news()]]
        for y, runs in enumerate(lines[-canvas.height :]):
            canvas.write_runs(0, y, runs)

    def _order(self) -> list[Run]:
        state = self.session.state
        if state.is_decycled:
            heading, order = "Ranking, winner first: ", state.order[::-1]
        else:
            heading, order = "π (the ranking, backwards): ", state.order
        labels = state.graph.labels_of(order[:_MOST_LABELS])
        between = ", " if any(" " in label for label in labels) else " "
        return [(heading, STRONG), (between.join(labels), PLAIN)]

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

    def _news(self) -> Run:
        session = self.session
        state, view = session.state, session.view
        if session.message:
            return session.message, self.palette.pen(Mark.REVERSED)
        if progress := session.jobs.progress:
            return f"{progress}  Esc stops it.", PLAIN
        if view.selection:
            chosen = counted(len(view.selection), "vertex", "vertices")
            return f"{chosen} selected{preview_in_words(state, view.selection)}", PLAIN
        if self.screen.query_one("MatrixView").has_focus:
            return arc_in_words(state, *(state.order[i] for i in view.cell)), PLAIN
        return state.invented.caveat if state.invented else state.about, self.palette.muted

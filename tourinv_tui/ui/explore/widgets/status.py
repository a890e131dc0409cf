"""The lines under the panels: the legend, π, the counts, and one line of news."""

from rich.text import Text

from tourinv_tui.explore.marks import MEANINGS, Mark
from tourinv_tui.explore.words import arc_in_words, preview_in_words
from tourinv_tui.plumbing.text import counted, printable
from tourinv_tui.ui.explore.widgets.painter import Painter

_WHILE_STEPPING = (Mark.FIXING, Mark.FIXED, Mark.FLIPPED, Mark.FLIPPED_BACK)
_WHILE_SELECTING = (Mark.FIXING, Mark.WILL_BREAK, Mark.FLIPPED)
_MOST_LABELS = 150


class StatusLines(Painter):
    def paint(self, width: int, height: int) -> list[Text]:
        return [self._legend(width), self._order(), self._counts(), self._news()]

    def _legend(self, width: int) -> Text:
        own = self.session.state.step and self.session.state.step.rule == "own"
        about_to = self.session.view.selection or (own and not self.session.state.cursor.applied)
        marks = [Mark.TO_REVERSE, Mark.REVERSED]
        marks += _WHILE_SELECTING if about_to else _WHILE_STEPPING
        entries = [self.glyph(mark) + f" {MEANINGS[mark]}" for mark in [*marks, Mark.IN_ORDER]]
        roomy = Text("  ").join(entries)
        return roomy if roomy.cell_len <= width else Text(" ").join(entries[:-1])

    def _order(self) -> Text:
        state = self.session.state
        if state.is_decycled:
            heading, order = "Ranking, winner first: ", state.order[::-1]
        else:
            heading, order = "π (the ranking, backwards): ", state.order
        labels = state.graph.labels_of(order[:_MOST_LABELS])
        between = ", " if any(" " in label for label in labels) else " "
        return Text.assemble((heading, "bold"), printable(between.join(labels)))

    def _counts(self) -> Text:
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
        line = Text.assemble((f"inv_{state.recipe.k}: ", "bold"), " · ".join(counts))
        if state.graph.is_acyclic and state.timeline.count:
            line.append("  transitive already: p, score", "dim")
        elif not state.search_complete:
            line.append("  (search cut short)")
        elif not scores.is_optimal and not self.session.jobs.progress:
            line.append("  s searches", "dim")
        return line

    def _news(self) -> Text:
        session = self.session
        state, view = session.state, session.view
        if session.message:
            return Text.assemble((printable(session.message), self.style_of(Mark.REVERSED)))
        if progress := session.jobs.progress:
            return Text(printable(f"{progress}  Esc stops it."))
        if view.selection:
            chosen = counted(len(view.selection), "vertex", "vertices")
            return Text(f"{chosen} selected{preview_in_words(state, view.selection)}")
        if self.screen.query_one("MatrixView").has_focus:
            return Text(printable(arc_in_words(state, *(state.order[i] for i in view.cell))))
        return Text.assemble((printable(state.about), "dim"))

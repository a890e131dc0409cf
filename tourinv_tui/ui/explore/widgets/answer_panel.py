"""Both halves of the answer: a plan's parts and their sum, and why fewer will not do."""

from textual import events

from tourinv_tui.decycle.sizes import inv_name
from tourinv_tui.explore.picture import verdict
from tourinv_tui.explore.picture.answer_scene import AnswerScene
from tourinv_tui.explore.scores import Scores
from tourinv_tui.plumbing.text import counted
from tourinv_tui.ui.explore.widgets.answer_tables import Listing, draw_parts, draw_ranking
from tourinv_tui.ui.explore.widgets.graph import draw_graph
from tourinv_tui.ui.explore.widgets.painter import Painter, PartChosen
from tourinv_tui.ui.widgets.canvas import PLAIN, STRONG, Canvas, Pen, stacked
from tourinv_tui.ui.widgets.palette import Palette
from tourinv_tui.ui.widgets.prose import keyed_runs, paragraph

_FEWEST_ROWS = 5
_LOWEST_GRAPH, _HIGHEST_GRAPH = 6, 16
_NARROWEST_VERTEX = 3
_MOST_ARCS_DRAWN = 60
_DETAIL_LINES = 3
_MOST_UPSETS_NAMED = 5


class AnswerPanel(Painter, can_focus=True):
    HELP = """
    The answer. The matrix is in the order that the shortest plan ends in, and each row here is a
    part of that plan. [→] steps through the chosen one, and [l] proves that no plan is shorter. For
    k = 2 the rows are a ranking with the fewest upsets; its places are the best and the worst that
    a vertex has in any such ranking. While the bounds differ, the search goes on.
    """

    has_reason = True
    """Whether the lower bound's reason is here, and not in the caption."""
    _listed = 0, range(0)
    """The line of the first row on show, and the parts on show."""

    def draw(self, canvas: Canvas) -> None:
        scene, scores = self.scene, self.session.scores
        if not isinstance(scene, AnswerScene):
            return
        padding = 1 + (canvas.width >= 56)
        width, gap = canvas.width - 2 * padding, int(self.has_reason)
        self.entitle(_title(scene, scores))
        above, below = self._above(scene, width), self._below(scene, width)
        room = canvas.height - sum(part.height + gap for part in (*above, *below)) - gap
        table = self._table(scene, width, max(room, min(_FEWEST_ROWS, canvas.height)))
        graph = self._graph(scene, width, room - table.canvas.height - 1)
        canvas.paste(padding, gap, stacked([*above, table.canvas, *below, *graph], gap))
        self._listed = gap + sum(part.height + gap for part in above) + table.top, table.shown

    def _text(self, text: str, width: int, pen: Pen = PLAIN) -> Canvas:
        return paragraph(keyed_runs(text, self.palette, pen), width)

    def _above(self, scene: AnswerScene, width: int) -> list[Canvas]:
        scores = self.session.scores
        if scene.answer.is_ranking:
            return [self._text(verdict.rankings_text(scene.answer, scores), width)]
        heading, text = verdict.enough(scene.answer, brief=not self.has_reason)
        if not self.has_reason:
            return [paragraph([(f"{heading}. ", STRONG), (text, PLAIN)], width)]
        meaning = f"{inv_name(scores.k)} is {verdict.meaning_of(scores.k)}."
        half = stacked([self._text(heading, width, STRONG), self._text(text, width)])
        return [self._text(meaning, width, self.palette.muted), half]

    def _table(self, scene: AnswerScene, width: int, height: int) -> Listing:
        draw = draw_ranking if scene.answer.is_ranking else draw_parts
        return draw(scene, width, height, self.palette)

    def _below(self, scene: AnswerScene, width: int) -> list[Canvas]:
        if not self.has_reason:
            return []
        sections = []
        if scene.answer.is_ranking:
            sections.append(Canvas(width, _DETAIL_LINES))
            sections[0].paste(0, 0, _chosen_vertex(scene, width))
        heading, text = verdict.not_enough(self.session.scores)
        if heading:
            lines = (
                (heading, STRONG),
                (text, PLAIN),
                ("Press [l] for the proof.", self.palette.muted),
            )
            sections.append(stacked([self._text(line, width, pen) for line, pen in lines]))
        return sections + [self._text(c, width, self.palette.warning) for c in scene.state.caveats]

    def _graph(self, scene: AnswerScene, width: int, height: int) -> list[Canvas]:
        """The arcs to reverse as arches; for the parity bound, with the odd vertices marked."""
        n, arcs, scores = scene.state.graph.n, sum(scene.answer.arcs), self.session.scores
        is_parity = (scores.recorded or scores.bound).reason.kind == "parity"
        height = min(height - 2 * is_parity, _HIGHEST_GRAPH)
        fits = height >= _LOWEST_GRAPH and n * _NARROWEST_VERTEX <= width
        if scene.answer.is_ranking or not (fits and 0 < arcs <= _MOST_ARCS_DRAWN):
            return []
        graph = draw_graph(scene, scene.diagram(), width, height, self.palette, self.set_pen)
        if not is_parity:
            return [graph]
        under, odd = Canvas(width, 2), scene.odd
        word = "odd" if width // n > _NARROWEST_VERTEX else "o"
        for position in odd:
            under.write(int(width / n * (position + 0.5)) - len(word) // 2, 0, word)
        here = f"{counted(arcs, 'arc')} and {counted(len(odd), 'odd vertex', 'odd vertices')}"
        under.write(0, 1, f"This order: {here}, {arcs + len(odd)} together.", self.palette.muted)
        return [stacked([graph, under])]

    def on_click(self, event: events.Click) -> None:
        offset, (top, shown) = event.get_content_offset(self), self._listed
        if offset is not None and 0 <= offset.y - top < len(shown):
            self.post_message(PartChosen(shown[offset.y - top]))

    def on_mouse_scroll_down(self) -> None:
        self.post_message(PartChosen(self.session.view.part + 1))

    def on_mouse_scroll_up(self) -> None:
        self.post_message(PartChosen(self.session.view.part - 1))


def draw_caption(scene: AnswerScene, scores: Scores, width: int, palette: Palette) -> Canvas:
    """What a small panel has no room for: the reason, and in a ranking the chosen vertex."""
    heading, text = verdict.not_enough(scores)
    runs = [(f"{heading}. ", STRONG), *keyed_runs(text, palette)] if heading else []
    chosen = [_chosen_vertex(scene, width)] if scene.answer.is_ranking else []
    return stacked([*chosen, paragraph(runs, width)])


def _chosen_vertex(scene: AnswerScene, width: int) -> Canvas:
    (position,) = scene.involved
    text = verdict.upsets_text(scene.answer, position, _MOST_UPSETS_NAMED)
    return paragraph([(f"{scene.label(position)}. ", STRONG), (text, PLAIN)], width)


def _title(scene: AnswerScene, scores: Scores) -> str:
    if not scene.answer.is_ranking:
        return f"Why {verdict.known_value(scores)}"
    upsets = counted(scene.state.timeline.count, "upset")
    if scores.is_optimal:
        return f"Ranking with the fewest upsets: {scores.lower_bound:,}"
    return f"The best ranking so far: {upsets}"

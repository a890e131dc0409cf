"""The step on show: its frames, its sentence, and under them the graph or the ending."""

from tourinv_tui.explore.picture.answer_scene import AnswerScene
from tourinv_tui.explore.picture.arcs import Diagram, diagram
from tourinv_tui.explore.picture.marks import Mark
from tourinv_tui.explore.picture.story import gain, story
from tourinv_tui.ui.explore.widgets.answer_panel import draw_caption
from tourinv_tui.ui.explore.widgets.biclique import draw_biclique
from tourinv_tui.ui.explore.widgets.ending import draw_ending, ending_title
from tourinv_tui.ui.explore.widgets.frames import Frames
from tourinv_tui.ui.explore.widgets.graph import draw_graph
from tourinv_tui.ui.explore.widgets.painter import Painter
from tourinv_tui.ui.explore.widgets.vectors import draw_vectors
from tourinv_tui.ui.widgets.canvas import BOLD, STRONG, Canvas, Pen
from tourinv_tui.ui.widgets.prose import keyed_runs, paragraph, phrase_runs

_LOWEST_GRAPH = 5
_ROOMY = 22
"""From this height, sections have headings and blank lines between them."""
_SENTENCE_LENGTH = 250
_MORE = " … [l] for more"


class Caption(Painter):
    """The step's sentence or the answer's reason, where the panel is too small to hold it."""

    def draw(self, canvas: Canvas) -> None:
        scene, width = self.scene, canvas.width
        if isinstance(scene, AnswerScene):
            text = draw_caption(scene, self.session.scores, width, self.palette)
        else:
            text = _sentence(self, width, canvas.height)
        canvas.paste(0, 0, text)
        if text.height > canvas.height:
            more = keyed_runs(_MORE, self.palette)
            canvas.write_runs(width - len(_MORE), canvas.height - 1, more)


class StepPanel(Painter):
    has_sentence = True

    def draw(self, canvas: Canvas) -> None:
        scene, state = self.scene, self.session.state
        if self.session.answer:  # The answer's panel is taking this one's place.
            return
        if scene.step:
            title = scene.words.title.replace(" of T_L", " of arcs to reverse")
            total = f" of {len(state.timeline.steps):,}" * (canvas.width >= 50)
            self.entitle(f"Step {state.cursor.step + 1:,}{total}: {title}")
        else:
            self.entitle(scene.words.title if scene.selection else "No steps")
        padding = int(canvas.width >= 56)
        width, height = canvas.width - 2 * padding, canvas.height
        sections = self._sections(width, height)
        spare = max(height - sum(section.height for section in sections), 0)
        y = 0
        for index, section in enumerate(sections):
            gap = min(max(spare // (len(sections) + 1 - index), 1), spare)
            canvas.paste(padding, y + gap, section)
            y, spare = y + gap + section.height, spare - gap

    def _sections(self, width: int, height: int) -> list[Canvas]:
        """The pictures from top to bottom. The frames choose their size first, the graph last."""
        scene, view = self.scene, self.session.view
        roomy = height >= _ROOMY
        text = [self._text(width, roomy)] if self.has_sentence else []
        room = height - sum(part.height for part in text) - 3 * roomy
        ending = []
        if scene.is_ending and not self.session.state.awaits_plan and not view.graph_only:
            ending = [self._ending(width, max(room * 2 // 5, 7) if scene.sets else room)]
            room -= ending[0].height
        frames, kind = [], self._lower_kind(width)
        if len(scene.cast) > 2 and not view.graph_only and room >= 4:
            if scene.step and scene.step.rule == "biclique":
                frames = [draw_biclique(scene, width, room, self.palette)]
            else:
                shares = kind and not (ending and room < 26)
                most = min(max(room * 11 // 20, 6), room) if shares else room
                frames = [Frames(scene, self.palette, digits=view.digits).strip(width, most)]
            room -= frames[0].height
        lower = self._lower(kind, width, room, roomy)
        return [*frames, *text, *([lower] if lower else []), *ending]

    def _text(self, width: int, roomy: bool) -> Canvas:
        """The sentence, in a space that is the same for each, so that the pictures stay put."""
        lines = -(-_SENTENCE_LENGTH // width) + (width < 70)
        canvas = Canvas(width, lines + roomy)
        canvas.paste(0, 0, _sentence(self, width, lines))
        if roomy and self.scene.step:
            note = f"{gain(self.scene)} Press [l] to see why it works."
            canvas.write_runs(0, lines, keyed_runs(note, self.palette, self.palette.muted))
        return canvas

    def _ending(self, width: int, height: int) -> Canvas:
        state, palette = self.session.state, self.palette
        body = draw_ending(state, self.session.scores, width, height - 1, palette)
        return self._headed(ending_title(state), body, palette.pen(Mark.FIXED).plus(BOLD))

    def _lower_kind(self, width: int) -> Diagram | bool:
        """The graph to draw under the frames; else whether there are vectors to draw."""
        scene = self.scene
        if scene.plan_vectors is not None and not self.session.view.graph_only:
            return True
        has_vectors = scene.plan_vectors is not None or len(scene.sets) > 1
        labels = scene.state.graph.labels[:width]
        pitch = min(max(map(len, labels)), 5) + 1
        return diagram(scene, width // max(pitch, 4)) or has_vectors

    def _lower(self, kind: Diagram | bool, width: int, height: int, roomy: bool) -> Canvas | None:
        scene = self.scene
        if not kind or height < _LOWEST_GRAPH * (2 if scene.blocks else 1):
            return None
        headed = roomy and height > _LOWEST_GRAPH
        if isinstance(kind, Diagram):
            lines = min(height - headed, 4 * len(kind.positions) - 1)
            body = draw_graph(scene, kind, width, lines, self.palette)
            whole = len(kind.positions) == scene.state.graph.n
            title = "Arcs that point right must go" + ("" if whole else ": the step's vertices")
        else:
            body = draw_vectors(scene, width, height - headed, self.palette)
            title = "Membership vectors: the sets that hold each vertex"
        return self._headed(title, body, STRONG) if headed else body

    def _headed(self, title: str, body: Canvas, pen: Pen) -> Canvas:
        canvas = Canvas(body.width, body.height + 1)
        x = canvas.write(0, 0, title, pen) + 1
        canvas.write(x, 0, "─" * (body.width - x), self.palette.rule)
        canvas.paste(0, 1, body)
        return canvas


def _sentence(painter: Painter, width: int, height: int) -> Canvas:
    """The scene's story in full if that fits, and otherwise in brief."""
    scene = painter.scene
    if not scene.sets:
        return paragraph(keyed_runs(_why_no_step(painter), painter.palette), width)
    for brief in (False, True):
        text = paragraph(phrase_runs(story(scene, brief=brief), painter.palette), width)
        if text.height <= height:
            break
    return text


def _why_no_step(painter: Painter) -> str:
    state, jobs = painter.session.state, painter.session.jobs
    if state.awaits_plan:
        if jobs.is_running("plan"):
            return str(jobs.progress or "Planning…")
        return "Planning was stopped. [→] starts it again."
    if state.is_decycled:
        return "There is no cycle, and π lists the vertices weakest first."
    return "[F] lets the strategy finish from here."

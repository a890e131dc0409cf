"""The plan as a timeline by phase, with a playhead; and above it, the steps nearby."""

from itertools import groupby

from textual import events

from tourinv_tui.decycle.explain import is_lemma, rule_name
from tourinv_tui.decycle.plan import Step
from tourinv_tui.explore.picture.marks import Band, Mark, pack
from tourinv_tui.explore.words import sets_text
from tourinv_tui.ui.explore.session import Session
from tourinv_tui.ui.explore.widgets.painter import PlanPainter, StepChosen, TimeChosen
from tourinv_tui.ui.widgets.canvas import (
    DEFAULT,
    MARKED,
    PLAIN,
    REVERSE,
    STRONG,
    Canvas,
    Pen,
    shortened,
)

_PHASES = {"four_cycle": "Lemma 3.1", "biclique": "Lemma 4.3"}
_TINTS = {"clique": Mark.REVERSED, "arc": Mark.TO_REVERSE, "trade": Mark.FLIPPED}
_WIDEST_ENTRY = 44


class PlanBar(PlanPainter, can_focus=True):
    HELP = """
    The steps of the plan. The bar shows its phases and where you are, and a click on it goes
    there. n goes to the next use of a lemma, l says why the step works, and L lists the steps.
    Tab moves to the matrix, where you can invert sets yourself.
    """

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._length = 1
        self._entries: list[tuple[int, int]] = []
        """The column at which each of the steps on show ends, and its index."""

    def draw(self, canvas: Canvas) -> None:
        state, y = self.session.state, canvas.height - 1
        count, left = state.timeline.count, state.timeline.arcs_left

        def figures(time: int, arcs: int) -> str:
            return f"Inversion {time:,} of {count:,} · {arcs:,} of {left[0]:,} arcs left"

        self._length = max(canvas.width - len(figures(count, left[0])) - 2, 1)
        text = figures(state.time, left[state.time])
        canvas.write(canvas.width - len(text), y, text)
        if count:
            self._draw_phases(canvas, y)
        else:
            canvas.write(0, y, "─" * self._length, self.palette.rule)
        if y:
            self._draw_steps(canvas)

    def _draw_phases(self, canvas: Canvas, y: int) -> None:
        state, length = self.session.state, self._length
        timeline = state.timeline
        head = min(state.time * length // timeline.count, length - 1)
        times = ((2 * x + 1) * timeline.count // (2 * length) + 1 for x in range(length))
        steps = [timeline.steps[timeline.cursor_after(time).step] for time in times]
        x = 0
        for name, run in groupby(steps, _phase):
            step, *others = run
            width, filler = len(others) + 1, " " if self.palette.has_shades else "─"
            # The name keeps clear of the playhead where it can.
            start = (
                head - x + 2
                if x <= head <= x + len(name) and head + len(name) + 2 <= x + width
                else 1
            )
            label = name if start + len(name) <= width else ""
            text = (" " if self.palette.has_shades else "│").ljust(start, filler) + label
            text, played = text.ljust(width, filler)[:width], max(head - x, 0)
            canvas.write(x, y, text, self._pen(step, played=False))
            canvas.write(x, y, text[:played], self._pen(step, played=True))
            x += width
        canvas.write(head, y, "●", MARKED._replace(fill=DEFAULT))

    def _pen(self, step: Step, *, played: bool) -> Pen:
        palette = self.palette
        mark = Mark.FIXED if is_lemma(step) else _TINTS.get(step.rule, Mark.IN_ORDER)
        if not palette.has_shades:
            return palette.pen(mark).plus(REVERSE * played)
        pen = palette.cell_pen(int(pack(mark, Band.NONE, played)))
        return pen if played and mark is not Mark.IN_ORDER else pen._replace(ink=DEFAULT)

    def _draw_steps(self, canvas: Canvas) -> None:
        state = self.session.state
        steps, here = state.timeline.steps, state.cursor.step
        self._entries, x = [], 0
        for index in range(max(here - 1, 0), len(steps)):
            text = f"{index + 1:,} {rule_name(steps[index])} {sets_text(state.graph, steps[index])}"
            pen = PLAIN if is_lemma(steps[index]) else self.palette.muted
            if index == here:
                pen = MARKED if self.has_focus else STRONG
            x = canvas.write(x, 0, f" {shortened(text, _WIDEST_ENTRY)} ", pen) + 1
            self._entries.append((x, index))
            if x >= canvas.width:
                break

    def on_click(self, event: events.Click) -> None:
        if event.y < self.size.height - 1 + self.gutter.top:
            chosen = [index for end, index in self._entries if event.x - self.gutter.left < end]
            if chosen:
                self.post_message(StepChosen(chosen[0]))
        elif (x := event.x - self.gutter.left) < self._length:
            count = self.session.state.timeline.count
            self.post_message(TimeChosen(round(x * count / max(self._length - 1, 1))))


def _phase(step: Step) -> str:
    return _PHASES.get(step.rule) or rule_name(step)

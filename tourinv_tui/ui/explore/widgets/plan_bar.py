"""The plan as a timeline by phase, with a playhead."""

from itertools import groupby

from textual import events

from tourinv_tui.decycle.explain import is_lemma, rule_name
from tourinv_tui.decycle.plan import Step
from tourinv_tui.explore.picture.marks import Mark, pack
from tourinv_tui.plumbing.text import counted
from tourinv_tui.ui.explore.session import Session
from tourinv_tui.ui.explore.widgets.painter import PlanPainter, TimeChosen
from tourinv_tui.ui.widgets.canvas import DEFAULT, MARKED, REVERSE, Canvas, Pen

_PHASES = {"four_cycle": "Lemma 3.1", "biclique": "Lemma 4.3"}
_TINTS = {"clique": Mark.REVERSED, "arc": Mark.TO_REVERSE, "trade": Mark.FLIPPED}


class PlanBar(PlanPainter, can_focus=True):
    HELP = """
    The steps of the plan. The bar shows its phases and where you are, and a click on it goes
    there. [n] goes to the next use of a lemma, [l] says why the step works, and [L] lists the
    steps. [Tab] moves to the matrix, where you can invert sets yourself.
    """

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._length = 1

    def draw(self, canvas: Canvas) -> None:
        state = self.session.state
        count, left, flipped = state.timeline.count, state.timeline.arcs_left, state.flipped_for_now

        def figures(time: int, arcs: int, flipped: int) -> str:
            for_now = f" + {flipped:,} flipped" if flipped else ""
            return f"Inversion {time:,} of {count:,} · {counted(arcs, 'arc')} left{for_now}"

        self._length = max(canvas.width - len(figures(count, left[0], max(flipped, 10))) - 2, 1)
        text = figures(state.time, left[state.time] - flipped, flipped)
        canvas.write(self._length + 2, 0, text)
        if count:
            self._draw_phases(canvas)
        else:
            canvas.write(0, 0, "─" * self._length, self.palette.rule)

    def _draw_phases(self, canvas: Canvas) -> None:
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
            canvas.write(x, 0, text, self._pen(step, played=False))
            canvas.write(x, 0, text[:played], self._pen(step, played=True))
            x += width
        canvas.write(head, 0, "●", MARKED._replace(fill=DEFAULT))

    def _pen(self, step: Step, *, played: bool) -> Pen:
        palette = self.palette
        mark = Mark.FIXED if is_lemma(step) else _TINTS.get(step.rule, Mark.IN_ORDER)
        if not palette.has_shades:
            return palette.pen(mark).plus(REVERSE * played)
        if played:
            return palette.cell_pen(int(pack(mark, bright=True)))
        return Pen(fill=palette.pen(mark, bright=False).ink)

    def on_click(self, event: events.Click) -> None:
        if (x := event.x - self.gutter.left) < self._length:
            count = self.session.state.timeline.count
            self.post_message(TimeChosen(round(x * count / max(self._length - 1, 1))))


def _phase(step: Step) -> str:
    return _PHASES.get(step.rule) or rule_name(step)

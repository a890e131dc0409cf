"""The steps around the present one. Only those in view are put into words."""

from rich.cells import set_cell_size
from textual import events

from tourinv_tui.decycle.explain import is_lemma, rule_name
from tourinv_tui.explore.words import sets_text
from tourinv_tui.ui.explore.widgets.painter import PlanPainter, StepChosen
from tourinv_tui.ui.widgets.canvas import MARKED, PLAIN, STRONG, Canvas, shortened


class StepList(PlanPainter):
    """A step a line, with those that use a lemma in bold."""

    _top = 0

    def draw(self, canvas: Canvas) -> None:
        state = self.session.state
        steps, here = state.timeline.steps, state.cursor.step
        # Turning a page at a time, so that a step repaints two lines and not all of them.
        self._top = max(min(here - here % canvas.height, len(steps) - canvas.height), 0)
        shown = range(self._top, min(self._top + canvas.height, len(steps)))
        names = [rule_name(steps[index]) for index in shown]
        digits, name_width = len(str(len(steps))), max(map(len, names), default=0)
        for y, (index, name) in enumerate(zip(shown, names, strict=True)):
            sets = sets_text(state.graph, steps[index])
            number = f"{'▸' if index == here else ' '}Step {index + 1:>{digits}}:"
            line = f"{number} {name:<{name_width}} {sets}"
            pen = (
                STRONG if is_lemma(steps[index]) else PLAIN if index > here else self.palette.muted
            )
            line = set_cell_size(shortened(line, canvas.width), canvas.width)
            canvas.write(0, y, line, MARKED if index == here else pen)

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        if offset is not None:
            self.post_message(StepChosen(self._top + offset.y))

"""The steps around the present one. Only those in view are put into words."""

from rich.text import Text
from textual import events

from tourinv_tui.decycle.explain import is_lemma, rule_name
from tourinv_tui.explore.words import set_text
from tourinv_tui.plumbing.text import printable
from tourinv_tui.ui.explore.commands import stepping
from tourinv_tui.ui.explore.widgets.painter import Painter


class StepList(Painter, can_focus=True):
    HELP = """
    The steps of the plan. Those that use a lemma are in bold, and n goes to the next of them.
    Tab moves to the matrix, where you can invert sets yourself.
    """

    _top = 0

    def paint(self, width: int, height: int) -> list[Text]:
        state = self.session.state
        steps, here = state.timeline.steps, state.cursor.step
        self._top = max(min(here - (height - 1) // 2, len(steps) - height), 0)
        left = state.timeline.arcs_left
        self.entitle(
            f"Inversion {state.time:,} of {state.timeline.count:,}",
            f"{left[state.time]:,} of {left[0]:,} arcs left",
        )
        shown = range(self._top, min(self._top + height, len(steps)))
        names = [printable(rule_name(steps[index])) for index in shown]
        digits, name_width = len(str(len(steps))), max(map(len, names), default=0)
        lines = []
        for index, name in zip(shown, names, strict=True):
            sets = " ".join(set_text(state.graph, held, 40) for held in steps[index].sets[:8])
            pointer = "▸" if index == here else " "
            line = Text(f"{pointer}{index + 1:>{digits}} {name:<{name_width}} {printable(sets)}")
            line.truncate(width, overflow="ellipsis", pad=True)
            if is_lemma(steps[index]):
                line.stylize("bold", 0, digits + name_width + 2)
            if index == here and self.has_focus:
                line.stylize("reverse")
            lines.append(line)
        return lines

    def on_click(self, event: events.Click) -> None:
        offset = event.get_content_offset(self)
        if offset is not None:
            stepping.to_step(self.session, self._top + offset.y)

    def on_mouse_scroll_down(self) -> None:
        stepping.by_steps(self.session, 1)

    def on_mouse_scroll_up(self) -> None:
        stepping.by_steps(self.session, -1)

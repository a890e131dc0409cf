"""The step on show: its lemma and case, a diagram, its sets, and why it works."""

from itertools import zip_longest

from rich.text import Text

from tourinv_tui.decycle.explain import Explanation, explain
from tourinv_tui.decycle.plan import Step
from tourinv_tui.explore.words import set_text
from tourinv_tui.plumbing.text import counted, printable
from tourinv_tui.ui.explore.widgets.diagram import diagram, named_parts
from tourinv_tui.ui.explore.widgets.painter import Painter


class StepPanel(Painter):
    def paint(self, width: int, height: int) -> list[Text]:
        state = self.session.state
        if state.step is None:
            self.entitle("No steps")
            return self._wrapped(Text(self._why_no_step()), width)
        words = explain(state.step, state.graph.labels)
        self.entitle(printable(f"Step {state.cursor.step + 1:,}: {words.title}"))
        picture = self._picture(state.step, words)
        ending = self._wrapped(self._ending(words), width)
        sets = self._set_lines(state.step, words)
        if len(picture) + len(sets) + len(ending) > height and len(sets) > 2:
            sets = [self._set_names(words)]
        lines = [*picture, *sets, *([Text()] * (len(picture + sets + ending) < height)), *ending]
        if len(lines) > height > 0:
            lines[height - 1 :] = [Text.assemble(("… Enter shows it in full", "dim"))]
        return lines

    def _why_no_step(self) -> str:
        state = self.session.state
        if state.awaits_plan:
            if self.session.jobs.is_running("plan"):
                return str(self.session.jobs.progress or "Planning…")
            return "Planning was stopped. → starts it again."
        if state.is_decycled:
            return "The tournament is transitive, and π lists it weakest first."
        return "F lets the strategy finish from here."

    def _wrapped(self, text: Text, width: int) -> list[Text]:
        return list(text.wrap(self.app.console, width))

    def _picture(self, step: Step, words: Explanation) -> list[Text]:
        state = self.session.state
        parts = named_parts(step, words.part_names)
        drawing = diagram(state, step, parts, self.glyph)
        key = [
            Text.assemble((name, "bold"), " = ", printable(self._members(part)))
            for name, part in parts.items()
        ]
        if not drawing:
            return key
        blank = Text(" " * drawing[0].cell_len)
        pairs = zip_longest(drawing, [Text(), *key])
        return [(left or blank) + "  " + (right or "") for left, right in pairs]

    def _members(self, part: tuple[int, ...]) -> str:
        graph = self.session.state.graph
        return graph.labels[part[0]] if len(part) == 1 else set_text(graph, part, 40)

    def _set_name(self, index: int, name: str) -> Text:
        applied = self.session.state.cursor.applied
        sign, style = {-1: ("✓", ""), 0: ("▸", "bold"), 1: ("·", "dim")}[
            (index > applied) - (index < applied)
        ]
        return Text.assemble((f"{sign} {name}", style))

    def _set_lines(self, step: Step, words: Explanation) -> list[Text]:
        graph = self.session.state.graph
        return [
            self._set_name(index, name) + printable(f" = {set_text(graph, vertices, 40)}")
            for index, (name, vertices) in enumerate(zip(words.set_names, step.sets, strict=True))
        ]

    def _set_names(self, words: Explanation) -> Text:
        return Text("  ").join(self._set_name(*entry) for entry in enumerate(words.set_names))

    def _ending(self, words: Explanation) -> Text:
        state = self.session.state
        if not (state.is_decycled and state.time == state.timeline.count):
            return Text(printable(words.summary))
        done = f"Transitive after {counted(state.time, 'inversion')}."
        ranking = ", ".join(state.graph.labels_of(state.order[:-200:-1]))
        return Text.assemble((done, "bold"), printable(f" Winner first: {ranking}"))

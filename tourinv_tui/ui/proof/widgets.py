"""The parts of Proof: the outline, the running formula, and a page's slide or table."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import groupby
from textwrap import wrap

from rich.text import Text
from textual import events
from textual.widgets import DataTable

from tourinv_tui.experiments.experiment import THEOREM_1_3, Experiment
from tourinv_tui.plumbing.slide import Slide
from tourinv_tui.plumbing.table import ResultTable
from tourinv_tui.ui.widgets.canvas import BOLD, MARKED, STRONG, Canvas, CanvasView
from tourinv_tui.ui.widgets.legend import pen_of
from tourinv_tui.ui.widgets.palette import Palette
from tourinv_tui.ui.widgets.slide import draw_slide

_MOST_ROWS_SHOWN = 500
FORMULA = "inv_3 ≲ (arcs to reverse − triangles)/2 ≲ (n²/4 − ζ·n²/(q(q−1)))/2 = c·n²"


def page_numbers(topics: Sequence[Experiment]) -> dict[str, int]:
    """The number of each page of the walk through Theorem 1.3, by its name."""
    names = (topic.NAME for topic in topics if topic.PART == THEOREM_1_3)
    return {name: number for number, name in enumerate(names, 1)}


class _FollowsTopic(CanvasView):
    def __init__(self, topics: Sequence[Experiment], classes: str | None = None) -> None:
        super().__init__(classes=classes)
        self._topics, self._index = topics, 0

    def show(self, index: int) -> None:
        self._index = index
        self.redraw()


class Outline(_FollowsTopic):
    """The pages under their headings, and the words of the present one."""

    def __init__(self, topics: Sequence[Experiment], choose: Callable[[int], None]) -> None:
        super().__init__(topics, "panel")
        self._choose = choose
        self._index_at: dict[int, int] = {}

    def draw(self, canvas: Canvas) -> None:
        palette, numbers, y = Palette.of(self.app), page_numbers(self._topics), 0
        self._index_at = {}
        for part, entries in groupby(enumerate(self._topics), lambda entry: entry[1].PART):
            canvas.write(1, y, part, STRONG)
            for index, topic in entries:
                y += 1
                line = f" {numbers.get(topic.NAME, ' ')} {topic.TITLE}".ljust(canvas.width)
                canvas.write(0, y, line, MARKED if index == self._index else palette.muted)
                self._index_at[y] = index
            y += 2
        if words := self._topics[self._index].WORDS:
            canvas.write(1, y, "Terms", STRONG)
        for entry in words:
            word, meaning = entry.split(": ", 1)
            lines = wrap(f"{word}  {meaning}", canvas.width - 2, subsequent_indent="  ")
            if y + len(lines) < canvas.height:
                for below, line in enumerate(lines, 1):
                    canvas.write(1, y + below, line, palette.muted)
                canvas.write(1, y + 1, word, palette.name)
            y += len(lines)

    def on_click(self, event: events.Click) -> None:
        if (offset := event.get_content_offset(self)) and offset.y in self._index_at:
            self._choose(self._index_at[offset.y])


class Formula(_FollowsTopic):
    """The whole proof in a line, with the present term lit, and below it each term's pages."""

    def draw(self, canvas: Canvas) -> None:
        palette, topic = Palette.of(self.app), self._topics[self._index]
        lit = pen_of("green", palette).plus(BOLD)
        left = max((canvas.width - len(FORMULA)) // 2, 0)
        end = canvas.write(left, 0, FORMULA, palette.muted)
        # What the reader has not met yet stays faint.
        canvas.write(left, 0, FORMULA[: max(map(FORMULA.find, topic.LIT), default=0)])
        if end + 15 <= canvas.width:
            canvas.write(end + 4, 0, "for large n", palette.muted)
        for term in topic.LIT:
            canvas.write(left + FORMULA.find(term), 0, term, lit)
        numbers, pages = page_numbers(self._topics), dict[str, list[int]]()
        for each in self._topics:
            if each.LIT and each.NAME in numbers:
                pages.setdefault(each.LIT[0], []).append(numbers[each.NAME])
        following = canvas.width
        for term, own in sorted(pages.items(), key=lambda entry: -FORMULA.find(entry[0])):
            label = f"page{'s' * (len(own) > 1)} {', '.join(map(str, own))}"
            centred = left + FORMULA.find(term) + (len(term) - len(label) + 1) // 2
            following = min(centred, following - 2 - len(label))
            canvas.write(following, 1, label, lit if term in topic.LIT else palette.muted)


class TableView(DataTable[Text]):
    """The first rows of a page's table."""

    _shown: ResultTable | None = None

    def __init__(self) -> None:
        super().__init__(cursor_type="row")

    def show(self, table: ResultTable) -> None:
        if table is self._shown:
            return
        self._shown, first = table, replace(table, rows=table.rows[:_MOST_ROWS_SHOWN])
        headings, *rows = ([Text(cell) for cell in line] for line in first.padded())
        self.clear(columns=True)
        # The table's own measuring comes late, and may leave cells cut to their heading's width.
        for heading in headings:
            self.add_column(heading, width=heading.cell_len)
        self.add_rows(rows)
        hidden = len(table.rows) - len(rows)
        self.border_subtitle = f"{hidden:,} more rows in the CSV" if hidden else ""
        self.set_class(bool(hidden), "panel")


class SlideView(CanvasView):
    _slide = Slide(())

    def show(self, slide: Slide) -> None:
        if slide is not self._slide:
            self._slide = slide
            self.redraw()

    def draw(self, canvas: Canvas) -> None:
        draw_slide(canvas, self._slide, Palette.of(self.app))

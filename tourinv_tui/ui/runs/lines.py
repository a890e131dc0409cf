"""Lists that redraw only the lines that changed, which keeps a live view cheap over SSH."""

from collections.abc import Callable, Sequence
from itertools import zip_longest
from typing import ClassVar

from textual import events
from textual.binding import Binding, BindingType
from textual.content import Content
from textual.geometry import Region, Size
from textual.scroll_view import ScrollView
from textual.strip import Strip
from textual.visual import Visual


class Lines(ScrollView):
    """Paragraphs, wrapped to the width."""

    DEFAULT_CSS = "Lines { overflow-x: hidden; height: 1; }"

    def __init__(self, *, id: str | None = None, classes: str | None = None) -> None:
        super().__init__(id=id, classes=classes)
        self._snug = True
        self._paragraphs: Sequence[Content] = ()
        self._lines: list[Content] = []

    def show(self, paragraphs: Sequence[Content], *, snug: bool = True) -> None:
        """A `snug` widget is as tall as its lines; any other takes all the room, and scrolls."""
        if snug != self._snug or not _same(paragraphs, self._paragraphs):
            self._paragraphs, self._snug = paragraphs, snug
            self._lay_out()

    def on_resize(self) -> None:
        self._lay_out()

    def _fit(self, paragraph: Content, width: int) -> list[Content]:
        return [paragraph] if paragraph.cell_length <= width else paragraph.wrap(width)

    def _lay_out(self) -> None:
        width = self.size.width - self.styles.scrollbar_size_vertical
        if width < 1:
            return
        before = self._lines
        self._lines = [line for text in self._paragraphs for line in self._fit(text, width)]
        for y, (old, new) in enumerate(zip_longest(before, self._lines)):
            if old is None or new is None or not old.is_same(new):
                self.refresh_line(y)
        self.virtual_size = Size(width, len(self._lines))
        # Not `height: auto`, which now and then keeps a height cached from before the change.
        self.styles.height = len(self._lines) + self.styles.gutter.height if self._snug else "1fr"

    def _line(self, index: int) -> Content:
        return self._lines[index]

    def render_line(self, y: int) -> Strip:
        index, width = y + self.scroll_offset.y, self.scrollable_content_region.width
        line = self._line(index) if index < len(self._lines) else Content()
        if not line or width < 1:
            return Strip.blank(width, self.visual_style.rich_style)
        (strip,) = Visual.to_strips(
            self, line, width, 1, self.visual_style, apply_selection=False, pad=True
        )
        return strip


class Picker(Lines):
    """One line an item, with a cursor."""

    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("up", "move(-1)", show=False),
        Binding("down", "move(1)", show=False),
        Binding("pageup", "move(-10)", show=False),
        Binding("pagedown", "move(10)", show=False),
        Binding("home", "move(-1_000_000)", show=False),
        Binding("end", "move(1_000_000)", show=False),
    ]
    cursor = 0

    def __init__(self, on_move: Callable[[int], None], *, classes: str | None = None) -> None:
        """`on_move` gets the cursor at once: a refresh could overtake a message and undo it."""
        super().__init__(classes=classes)
        self._on_move = on_move

    def place_cursor(self, index: int) -> None:
        index = max(0, min(index, len(self._paragraphs) - 1))
        if index != self.cursor:
            self.refresh_line(self.cursor)
            self.cursor = index
            self.refresh_line(index)
            self._reveal_cursor()

    def _reveal_cursor(self) -> None:
        self.scroll_to_region(Region(0, self.cursor, 1, 1), animate=False)

    def on_resize(self) -> None:
        self.call_after_refresh(self._reveal_cursor)

    def action_move(self, by: int) -> None:
        self.place_cursor(self.cursor + by)
        self._on_move(self.cursor)

    def on_click(self, event: events.Click) -> None:
        if (offset := event.get_content_offset(self)) is not None:
            self.action_move(offset.y + self.scroll_offset.y - self.cursor)

    def _fit(self, paragraph: Content, width: int) -> list[Content]:
        return [paragraph.truncate(width - 2, ellipsis=True)]

    def _line(self, index: int) -> Content:
        if index != self.cursor:
            return Content("  ") + self._lines[index]
        line = Content("▸ ") + self._lines[index]
        if not self.has_focus:
            return line.stylize("bold")
        return Content.styled(line.plain.ljust(self.virtual_size.width), "bold reverse")


def _same(these: Sequence[Content], those: Sequence[Content]) -> bool:
    return len(these) == len(those) and all(map(Content.is_same, these, those))

"""Help that follows the focus, made from the widgets' own `HELP` and bindings."""

import inspect
from typing import Any

from rich.console import Group, RenderableType
from rich.table import Table
from rich.text import Text
from textual.binding import ActiveBinding
from textual.screen import Screen

from tourinv_tui.plumbing.text import KEY


def explained_bindings(screen: Screen[Any]) -> list[ActiveBinding]:
    """The keys that work now and have a tooltip: the focused widget's first, the app's last."""
    found: dict[object, ActiveBinding] = {}
    for active in screen.active_bindings.values():
        if active.tooltip and active.enabled:
            found.setdefault((active.node, active.tooltip), active)
    return list(found.values())


def help_for(screen: Screen[Any]) -> RenderableType:
    nodes = screen.focused.ancestors_with_self if screen.focused else [screen]
    paragraphs = [
        " ".join(paragraph.split())
        for node in nodes
        for paragraph in inspect.cleandoc(node.HELP or "").split("\n\n")
        if paragraph
    ]
    keys = Table.grid(padding=(0, 2))
    keys.add_column(style="bold", no_wrap=True)
    for active in explained_bindings(screen):
        keys.add_row(Text(screen.app.get_key_display(active.binding)), Text(active.tooltip))
    return Group(*(_paragraph(paragraph) for paragraph in paragraphs), keys)


def _paragraph(words: str) -> Text:
    text = Text(words + "\n")
    text.highlight_regex(KEY, "bold")
    return text

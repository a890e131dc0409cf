"""The views of a run, as data: what the dashboard shows of it, apart from how that is drawn."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from tourinv_tui.plumbing.plot import Figure
from tourinv_tui.plumbing.table import ResultTable

Tone = Literal["plain", "strong", "faint", "good", "notable"]


class Toned(NamedTuple):
    """A piece of a line that stands out, or recedes."""

    text: str
    tone: Tone


Line = str | Toned | Sequence[str | Toned]
"""A paragraph, whole or in pieces. It is wrapped to the width."""


class Room(NamedTuple):
    """The characters that a view has to itself."""

    width: int
    height: int


class Display(NamedTuple):
    """What a view shows: a figure, the lines below it, and a remark for its frame."""

    figure: Figure | None = None
    lines: Sequence[Line] = ()
    remark: str = ""


@dataclass(frozen=True)
class RunView:
    """One aspect of a run. The dashboard adds those that every run has: its workers and its log."""

    title: str
    display: Callable[[Any, Room], Display]
    """From the kind's own snapshot."""
    help: str = ""
    """What the view shows, for `?`."""
    seconds: float = 0
    """The least time between two drawings, for a figure that costs kilobytes to send."""


def columns_of(table: Sequence[Sequence[str]]) -> list[Line]:
    """A small table, headings first, as lines with its columns aligned on the right."""
    headings, *rows = ResultTable(table[0], table[1:], ">" * len(table[0])).lines()
    return [Toned(headings, "faint"), *rows]

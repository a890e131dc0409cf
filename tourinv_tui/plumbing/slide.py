"""A slide as data: a few sentences above panels, apart from how a terminal or a talk shows it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Self, cast, get_args

from tourinv_tui.plumbing.plot import Figure, Hue

_MARKUP = re.compile(rf"<(b|{'|'.join(get_args(Hue))})>(.*?)</>", re.DOTALL)
_NAME = re.compile(r"\$([a-z]+)")


class Span(NamedTuple):
    """Words of one look. Mathematics is written in Unicode, with `_` before a subscript."""

    text: str
    hue: Hue = "plain"
    strong: bool = False
    verbatim: bool = False
    """Whether it is users' text, which is never set as mathematics."""


Prose = tuple[Span, ...]


def prose(markup: str, **names: str) -> Prose:
    """The spans of a sentence with ``<b>…</>`` or a hue's tag around some words.

    Users' text comes in through `names`, and so is never read as markup.

    >>> [(span.text, span.hue) for span in prose("Invert <green>$set</>.", set="<b>x</>")]
    [('Invert ', 'plain'), ('<b>x</>', 'green'), ('.', 'plain')]
    """
    pieces = ["plain", *_MARKUP.sub("\0\\1\0\\2\0plain\0", markup).split("\0")]
    spans = []
    for tag, text in zip(pieces[::2], pieces[1::2], strict=True):
        hue, strong = "plain" if tag == "b" else cast(Hue, tag), tag not in ("plain", "grey")
        for index, part in enumerate(_NAME.split(text)):
            if index % 2:
                spans.append(Span(names[part], hue, strong, verbatim=True))
            elif part:
                spans.append(Span(part, hue, strong))
    return tuple(spans)


def plain_text(spans: Iterable[Span]) -> str:
    return "".join(span.text for span in spans)


@dataclass(frozen=True)
class Reckoning:
    """Rows of cells, the first column set left and the others right."""

    rows: Sequence[Sequence[Prose]]
    """The most important first: where they do not all fit, the last are left out."""
    heading: Sequence[Prose] = ()
    total: Sequence[Prose] = ()
    """A last row, under a rule."""
    more: int = 0
    """How many further rows there are, which are not given."""

    @classmethod
    def of(
        cls, rows: Iterable[Iterable[str]], heading: Iterable[str] = (), total: Iterable[str] = ()
    ) -> Self:
        """The reckoning whose cells are `prose` of these texts."""
        cells = [list(map(prose, row)) for row in rows]
        return cls(cells, list(map(prose, heading)), list(map(prose, total)))


@dataclass(frozen=True)
class Note:
    """Paragraphs and reckonings, one below the other."""

    blocks: Sequence[Prose | Reckoning]


@dataclass(frozen=True)
class Pane:
    """A figure or a note, between its title and its caption."""

    title: Prose
    content: Figure | Note
    caption: Prose = ()
    width: float = 1
    """Its share of the row, beside that of its neighbours."""
    optional: bool = False
    """Whether it is left out where room is short."""


@dataclass(frozen=True)
class Slide:
    """Two or three sentences, above rows of panes."""

    text: Prose
    rows: Sequence[Sequence[Pane]] = ()

    @property
    def panes(self) -> list[Pane]:
        return [pane for row in self.rows for pane in row]

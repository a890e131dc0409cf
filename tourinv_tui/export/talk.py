"""The frames of a talk, and the four forms in which they are saved."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from tourinv_tui.export.latex import latex_document, latex_prose
from tourinv_tui.export.sheet import INKS, TYPE, Sheet, paragraph, stacked, wrapped
from tourinv_tui.export.svg import to_svg
from tourinv_tui.export.tikz import PACKAGES, tikz_picture, to_tikz
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.files import NumberedFiles
from tourinv_tui.plumbing.slide import Prose

WHOLE = "all"
"""The name that stands for all panels together."""

_LEAST_WIDTH = 480
# A frame of 16:9 under its title, in points, and the type of its text.
_BEAMER_WIDTH, _BEAMER_HEIGHT, _BEAMER_LINE = 420, 208, 11
_BEAMER_TYPE = 8  # As wide in DejaVu Sans as \footnotesize is in Latin Modern.
_MOST_ENLARGED = 0.8


@dataclass(frozen=True)
class TalkFrame:
    """A picture, under a title and a few sentences."""

    title: Prose
    text: Prose
    picture: Sheet


@dataclass(frozen=True)
class Talk:
    """Frames, and the one that is on the screen."""

    frames: Sequence[TalkFrame]
    shown: int = 0
    is_one_panel: bool = False
    """A single picture of one panel is a figure for a paper, and so has no title and no text."""

    def still(self) -> Sheet:
        """The frame that is on the screen."""
        frame = self.frames[self.shown]
        return frame.picture if self.is_one_panel else _sheets([frame])[0]


def check_panel(panel: str, panels: Mapping[str, str]) -> None:
    if panel not in panels:
        raise InputError(f"The panels here are {', '.join(panels)}; not {panel!r}.")


def _sheets(frames: Sequence[TalkFrame]) -> list[Sheet]:
    """The frames on sheets of one size, with every picture in the same place."""
    width = max(_LEAST_WIDTH, *(frame.picture.width for frame in frames))
    heads = [
        stacked([paragraph(f.title, width, INKS["blue"], 1.4 * TYPE), paragraph(f.text, width)])
        for f in frames
    ]
    top = max(head.height for head in heads) + TYPE
    for head, frame in zip(heads, frames, strict=True):
        head.paste((width - frame.picture.width) / 2, top, frame.picture)
        head.height = top + max(frame.picture.height for frame in frames)
    return heads


def to_beamer(talk: Talk) -> str:
    """A document whose frames can be copied into another. Their text is LaTeX's to break."""
    lines: dict[Prose, int] = {}
    for frame in talk.frames:  # Under one title the picture must not jump.
        count = len(wrapped(frame.text, _BEAMER_WIDTH, _BEAMER_TYPE))
        lines[frame.title] = max(lines.get(frame.title, 0), count)
    packages = [
        PACKAGES,
        r"\setbeamertemplate{navigation symbols}{}",
        r"\setbeamersize{text margin left=6mm, text margin right=6mm}",
    ]
    body = (_beamer_frame(frame, lines[frame.title]) for frame in talk.frames)
    return latex_document("[aspectratio=169]{beamer}", packages, body)


def _beamer_frame(frame: TalkFrame, text_lines: int) -> str:
    picture, text_height = frame.picture, text_lines * _BEAMER_LINE
    room = max(_BEAMER_HEIGHT - text_height, _BEAMER_HEIGHT / 4)
    scale = min(room / max(picture.height, 1), _MOST_ENLARGED)
    share = min(scale * picture.width / _BEAMER_WIDTH, 1)
    lines = [
        r"\begin{frame}[t]",
        rf"\frametitle{{{latex_prose(frame.title)}}}",
        rf"\parbox[t][{text_height}pt]{{\linewidth}}{{\footnotesize\raggedright",
        latex_prose(frame.text) + r"\par}\par\smallskip",
    ]
    if picture.shapes:
        lines += [
            rf"\centering\resizebox{{{share:.2f}\linewidth}}{{!}}{{%",
            tikz_picture(picture) + "}",
        ]
    return "\n".join([*lines, r"\end{frame}", ""])


@dataclass(frozen=True)
class TalkFormat:
    """One form in which a talk is saved."""

    description: str
    extension: str
    render: Callable[[Talk], str | NumberedFiles]
    has_all_frames: bool


TALK_FORMATS = {
    "Beamer": TalkFormat("every frame, as one LaTeX document", ".tex", to_beamer, True),
    "SVG frames": TalkFormat(
        "every frame, as numbered SVG files of one size",
        ".svg",
        lambda talk: NumberedFiles([to_svg(sheet) for sheet in _sheets(talk.frames)]),
        True,
    ),
    "SVG": TalkFormat(
        "what is shown now, as one picture", ".svg", lambda talk: to_svg(talk.still()), False
    ),
    "TikZ": TalkFormat(
        "what is shown now, as a LaTeX document whose picture can be copied",
        ".tikz",
        lambda talk: to_tikz(talk.still()),
        False,
    ),
}

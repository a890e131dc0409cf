"""The exports on offer, in the app and on the command line."""

from collections.abc import Callable
from dataclasses import dataclass

from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.export.plans import plan_as_json, plan_as_latex, plan_as_markdown
from tourinv_tui.explore.export.sheet import Sheet, step_sheet
from tourinv_tui.explore.export.svg import to_svg
from tourinv_tui.explore.export.tikz import to_tikz


@dataclass(frozen=True)
class Export:
    """One kind of exported file."""

    description: str
    extension: str
    render: Callable[[Exploration, int], str]
    """Takes the exploration and the best proven lower bound."""
    is_picture: bool = False
    """Whether it shows one moment, and not the whole plan."""


def _picture(language: str, extension: str, write: Callable[[Sheet], str]) -> Export:
    return Export(
        f"this step's picture, as {language}",
        extension,
        lambda state, _: write(step_sheet(state)),
        is_picture=True,
    )


EXPORTS = {
    "markdown": Export("the plan as a Markdown table", ".md", plan_as_markdown),
    "latex": Export("the plan as a LaTeX document", ".tex", plan_as_latex),
    "json": Export("the plan as `tourinv decycle --json` prints it", ".json", plan_as_json),
    "svg": _picture("SVG", ".svg", to_svg),
    "tikz": _picture("a LaTeX document with TikZ", ".tikz", to_tikz),
}

"""The forms in which a whole plan is exported, in the app and on the command line."""

from collections.abc import Callable
from dataclasses import dataclass

from tourinv_tui.decycle.reason import Bound
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.export.plans import plan_as_json, plan_as_latex, plan_as_markdown


@dataclass(frozen=True)
class PlanFormat:
    """One form in which a plan is saved."""

    description: str
    extension: str
    render: Callable[[Exploration, Bound], str]
    """Takes the exploration and the best proven lower bound."""


PLAN_FORMATS = {
    "markdown": PlanFormat("the plan as a Markdown table", ".md", plan_as_markdown),
    "latex": PlanFormat("the plan as a LaTeX document", ".tex", plan_as_latex),
    "json": PlanFormat("the plan as `tourinv decycle --json` prints it", ".json", plan_as_json),
}

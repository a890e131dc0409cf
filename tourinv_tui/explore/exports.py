"""A plan as JSON, Markdown or LaTeX, and a step as SVG."""

import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import cycle

from tourinv_tui.decycle.explain import explain
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.report import plan_json
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.svg import step_svg
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.text import counted, printable

Escape = Callable[[str], str]

_GREEK = re.findall(
    r"\w+",
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon varphi chi psi omega",
)
_LATEX_SPECIALS = {
    **{special: "\\" + special for special in "#$%&_{}"},
    **{bracket: "{" + bracket + "}" for bracket in "[]"},
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    # pdfLaTeX knows Greek only as mathematics.
    **{
        letter: "$\\" + name + "$"
        for letter, name in zip("αβγδεζηθικλμνξπρστυφχψω", _GREEK, strict=True)
    },
}


def _markdown_text(text: str) -> str:
    return re.sub(r"[!#$&*<>\[\\\]_`|~]", r"\\\g<0>", printable(text))


def _latex_text(text: str) -> str:
    return printable(text).translate(str.maketrans(_LATEX_SPECIALS))


def _latex_title(title: str) -> str:
    """The rules' own words, in which T_L and K_{4,4} are mathematics."""
    pieces = re.split(r"(T_L|K_\d+|K_\{\d+,\d+\})", title)
    return "".join(
        f"${piece[0]}_{{{piece[2:].strip('{}')}}}$" if is_formula else _latex_text(piece)
        for is_formula, piece in zip(cycle((False, True)), pieces)
    )


def _finished_plan(state: Exploration, lower_bound: int) -> Plan:
    if not state.is_complete:
        left = counted(state.timeline.arcs_left[-1], "arc is", "arcs are")
        raise InputError(f"This is no plan yet: {left} left to reverse. Finish it first.")
    return state.as_plan(lower_bound)


def _size(plan: Plan) -> str:
    made = "with moves by hand" if plan.strategy == "own" else f"strategy {plan.strategy}"
    return f"{counted(plan.count, 'inversion')} of at most {plan.k} vertices ({made})."


def _names(plan: Plan, vertices: tuple[int, ...], escape: Escape) -> str:
    return ", ".join(map(escape, plan.tournament.labels_of(vertices)))


def _rows(
    plan: Plan, escape: Escape, escape_title: Escape, braces: str
) -> Iterator[tuple[str, str, str]]:
    for number, step in enumerate(plan.steps, 1):
        sets = (braces % _names(plan, vertices, escape) for vertices in step.sets)
        yield str(number), escape_title(explain(step, plan.tournament.labels).title), " ".join(sets)


def _to_json(state: Exploration, lower_bound: int) -> str:
    return json.dumps(plan_json(_finished_plan(state, lower_bound))) + "\n"


def _to_markdown(state: Exploration, lower_bound: int) -> str:
    plan = _finished_plan(state, lower_bound)
    lines = [
        f"# A decycling set of {_markdown_text(state.name)}",
        "",
        _markdown_text(state.about),
        "",
        f"{_size(plan)} Proven: {plan.lower_bound} ≤ inv_{plan.k} ≤ {plan.count}.",
        "",
        f"Order π: {_names(plan, plan.order, _markdown_text)}",
        "",
        "| Step | Rule | Sets inverted |",
        "| ---: | --- | --- |",
        *(f"| {' | '.join(row)} |" for row in _rows(plan, _markdown_text, _markdown_text, "{%s}")),
        "",
        f"Final ranking, winner first: {_names(plan, plan.final_order, _markdown_text)}",
    ]
    return "\n".join(lines) + "\n"


def _to_latex(state: Exploration, lower_bound: int) -> str:
    plan = _finished_plan(state, lower_bound)
    lines = [
        "% Labels in other scripts than Latin need LuaLaTeX or XeLaTeX, and a font that has them.",
        r"\documentclass{article}",
        r"\usepackage{longtable}",
        r"\begin{document}",
        rf"\section*{{A decycling set of {_latex_text(state.name)}}}",
        _latex_text(state.about),
        "",
        f"{_size(plan)} Proven: "
        rf"${plan.lower_bound} \le \mathrm{{inv}}_{{{plan.k}}}(T) \le {plan.count}$.",
        "",
        rf"Order $\pi$: {_names(plan, plan.order, _latex_text)}.",
        r"\begin{longtable}{rlp{0.55\textwidth}}",
        r"Step & Rule & Sets inverted \\ \hline \endhead",
        *(" & ".join(row) + r" \\" for row in _rows(plan, _latex_text, _latex_title, r"\{%s\}")),
        r"\end{longtable}",
        f"Final ranking, winner first: {_names(plan, plan.final_order, _latex_text)}.",
        r"\end{document}",
    ]
    return "\n".join(lines) + "\n"


@dataclass(frozen=True)
class Export:
    description: str
    extension: str
    render: Callable[[Exploration, int], str]
    """Takes the exploration and the best proven lower bound."""


EXPORTS = {
    "markdown": Export("the plan as a Markdown table", ".md", _to_markdown),
    "latex": Export("the plan as a LaTeX document", ".tex", _to_latex),
    "json": Export("the plan as `tourinv decycle --json` prints it", ".json", _to_json),
    "svg": Export("the matrix at this step, as a picture", ".svg", lambda s, _: step_svg(s)),
}

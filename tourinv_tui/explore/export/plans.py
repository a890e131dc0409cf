"""A plan as JSON, Markdown or LaTeX."""

import json
import re
from collections.abc import Callable, Iterator

from tourinv_tui.decycle.explain import explain
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.reason import Bound
from tourinv_tui.decycle.report import plan_json
from tourinv_tui.decycle.sizes import inv_name, is_unlimited, size_words
from tourinv_tui.decycle.wording import final_order_words
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.export.latex import latex_document, latex_prose, latex_text
from tourinv_tui.export.sheet import said
from tourinv_tui.plumbing.errors import InputError
from tourinv_tui.plumbing.text import counted, printable

Escape = Callable[[str], str]


def _markdown_text(text: str) -> str:
    return re.sub(r"[!#$&*<>\[\\\]_`|~]", r"\\\g<0>", printable(text))


def _finished_plan(state: Exploration, bound: Bound) -> Plan:
    if not state.is_complete:
        left = counted(state.timeline.arcs_left[-1], "arc is", "arcs are")
        raise InputError(f"This is no plan yet: {left} left to reverse. Finish it first.")
    return state.as_plan(0).with_bound(bound)


def _size(state: Exploration, plan: Plan) -> str:
    made = "with moves by hand" if plan.strategy == "own" else f"strategy {plan.strategy}"
    size = f"{counted(plan.count, 'inversion')} {size_words(plan.size)} ({made})."
    return " ".join([size, *state.caveats])


def _names(plan: Plan, vertices: tuple[int, ...], escape: Escape) -> str:
    return ", ".join(map(escape, plan.tournament.labels_of(vertices)))


def _final_order(state: Exploration, plan: Plan, escape: Escape) -> str:
    words = final_order_words(plan.size, plan.strategy, state.order_name)
    return f"{words.title}: {_names(plan, plan.final_order, escape)}. {words.note}".rstrip()


def _why(plan: Plan) -> str:
    return f"Why at least {plan.lower_bound:,}: {plan.reason.text}" if plan.lower_bound else ""


def _rows(
    plan: Plan, escape: Escape, escape_title: Escape, braces: str
) -> Iterator[tuple[str, str, str]]:
    for number, step in enumerate(plan.steps, 1):
        sets = (braces % _names(plan, vertices, escape) for vertices in step.sets)
        yield str(number), escape_title(explain(step, plan.tournament.labels).title), " ".join(sets)


def plan_as_json(state: Exploration, bound: Bound) -> str:
    both_ways = [state.graph.labels_of(pair) for pair in state.both_ways]
    return json.dumps(plan_json(_finished_plan(state, bound)) | {"both_ways": both_ways}) + "\n"


def plan_as_markdown(state: Exploration, bound: Bound) -> str:
    plan, k = _finished_plan(state, bound), state.recipe.k
    lines = [
        f"# A decycling set of {_markdown_text(state.name)}",
        "",
        _markdown_text(state.about),
        "",
        f"{_markdown_text(_size(state, plan))} "
        f"Proven: {plan.lower_bound} ≤ {inv_name(k)} ≤ {plan.count}.",
        _markdown_text(_why(plan)),
        "",
        f"Order π: {_names(plan, plan.order, _markdown_text)}",
        "",
        "| Step | Rule | Sets inverted |",
        "| ---: | --- | --- |",
        *(f"| {' | '.join(row)} |" for row in _rows(plan, _markdown_text, _markdown_text, "{%s}")),
        "",
        _final_order(state, plan, _markdown_text),
    ]
    return "\n".join(lines) + "\n"


def plan_as_latex(state: Exploration, bound: Bound) -> str:
    plan, k = _finished_plan(state, bound), state.recipe.k
    subscript = "" if is_unlimited(k) else f"_{{{k}}}"
    lines = [
        rf"\section*{{A decycling set of {latex_text(state.name)}}}",
        latex_text(state.about),
        "",
        f"{latex_text(_size(state, plan))} Proven: "
        rf"${plan.lower_bound} \le \mathrm{{inv}}{subscript}(T) \le {plan.count}$.",
        _latex_words(_why(plan)),
        "",
        rf"Order $\pi$: {_names(plan, plan.order, latex_text)}.",
        r"\begin{longtable}{rlp{0.55\textwidth}}",
        r"Step & Rule & Sets inverted \\ \hline \endhead",
        *(" & ".join(row) + r" \\" for row in _rows(plan, latex_text, _latex_words, r"\{%s\}")),
        r"\end{longtable}",
        _final_order(state, plan, latex_text),
    ]
    return latex_document("{article}", [r"\usepackage{longtable}"], lines)


def _latex_words(words: str) -> str:
    return latex_prose(said(words))

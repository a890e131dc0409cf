"""Commands that choose k, π and the strategy."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from tourinv_tui.core.graph import MAX_VERTICES, OrientedGraph
from tourinv_tui.core.orders import Order, left_size, make_order, order_text
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.strategies import Recipe, improving_plans
from tourinv_tui.exact.solve import improving_solutions
from tourinv_tui.explore.scores import Scores
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.numbers import whole_number
from tourinv_tui.plumbing.text import counted
from tourinv_tui.ui.dialogs.choice import Choice, ChoiceDialog
from tourinv_tui.ui.dialogs.form import Field, FormDialog, Values
from tourinv_tui.ui.explore.dialogs.compare import CompareDialog
from tourinv_tui.ui.explore.session import Session

_PROOF_SECONDS = 60.0
_ORDERS = {
    "identity": "as the vertices are listed",
    "reverse": "the listing backwards",
    "random": "as in the paper; choose it again for the next seed",
    "score": "the fewest wins first",
    "best": "search for the fewest arcs in T_L",
    "typed": "type the labels, left to right",
    "by hand": "move vertices with [ and ]",
}


def _replan(session: Session, message: str = "", **changes: Any) -> None:
    state = session.state
    if state.own_steps:
        message = "Planning starts afresh; u brings your own moves back."
    session.change(state.with_recipe(replace(state.recipe, **changes)), message)


async def choose_k(session: Session) -> None:
    hint = "The most vertices in one set. Lemma 3.1 is for k = 3, and Lemma 4.3 for k from 4."
    field = Field("k", "k", str(session.state.recipe.k), hint)
    k = await session.ask(
        FormDialog(
            "Size of the sets", [field], lambda v: whole_number(v["k"], "k", 2, MAX_VERTICES)
        )
    )
    if k is not None:
        _replan(session, k=k)


def switch_cliques(session: Session) -> None:
    recipe = session.state.recipe
    cliques = not recipe.cliques or recipe.strategy != "paper"
    order = session.state.order if recipe.order == "best" else recipe.order
    said = "Cliques first, as in the paper." if cliques else "No cliques: the lemma starts at once."
    _replan(session, said, cliques=cliques, strategy="paper", order=order)


async def choose_order(session: Session) -> None:
    state = session.state
    names = list(_ORDERS)
    chosen = await session.ask(
        ChoiceDialog(
            "Order π",
            [Choice(name, name, meaning) for name, meaning in _ORDERS.items()],
            intro="The arcs that point left to right, T_L(π), get reversed. So the final ranking "
            "is π backwards, and a good π starts with the weakest vertex.",
            start=names.index(state.order_name) if state.order_name in names else 0,
        )
    )
    if chosen == "typed":
        await _type_order(session)
    elif chosen == "by hand":
        session.screen.query_one("MatrixView").focus()
        session.say("↑ and ↓ choose a vertex; [ and ] move it earlier and later in π.")
    elif chosen is not None:
        again = chosen == state.recipe.order == "random"
        _replan(session, order=chosen, seed=state.recipe.seed + again)


async def _type_order(session: Session) -> None:
    graph, seed = session.state.graph, session.state.recipe.seed

    def parse(values: Values) -> Order:
        return make_order(graph, values["order"], seed)

    def size(values: Values) -> str:
        return f"T_L has {counted(left_size(graph, parse(values)), 'arc')}."

    typed = order_text(graph, session.state.order)
    field = Field("order", "π", typed, "Every label once, weakest first, with commas between.")
    if order := await session.ask(FormDialog("Order π", [field], parse, preview=size)):
        _replan(session, order=order)


async def compare_strategies(session: Session) -> None:
    scores = session.scores
    if not session.jobs.is_running("search") and not (scores.is_optimal and scores.paper):
        session.jobs.start("search", lambda: _search(session))
    choice = await session.ask(CompareDialog(session))
    if choice is None:
        return
    plan = scores.paper if choice == "paper" else scores.best
    if plan is None:
        _replan(session, strategy=choice, order=None)
        return
    state = session.state
    keeps_order = plan.order == state.order and state.recipe.order != "best"
    order = state.recipe.order if keeps_order else plan.order
    base = state.with_recipe(replace(state.recipe, strategy=choice, order=order))
    session.change(await session.jobs.call("Loading", partial(base.with_plan, plan)))


async def _search(session: Session) -> None:
    graph, recipe, scores = session.state.graph, session.state.recipe, session.scores
    try:
        async for plan in session.jobs.stream(
            "Searching", lambda control: _ever_better(graph, recipe, scores, control)
        ):
            scores.note(plan)
            session.redraw()
    finally:
        session.redraw()


def _ever_better(
    graph: OrientedGraph, recipe: Recipe, scores: Scores, control: Control
) -> Iterator[Plan]:
    """The paper's plan, then the heuristic's, then the exact solver's with its lower bounds."""
    if scores.paper is None:
        order = None if recipe.order == "best" else recipe.order
        yield from improving_plans(graph, replace(recipe, strategy="paper", order=order), control)
    yield from improving_plans(graph, replace(recipe, strategy="best", order="best"), control)
    for solution in improving_solutions(
        graph, recipe.k, time_limit=_PROOF_SECONDS, seed=recipe.seed, control=control
    ):
        yield solution.plan

"""Commands that choose k, π and the strategy."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.core.orders import Order, left_size, make_order, order_text
from tourinv_tui.decycle.plan import Plan
from tourinv_tui.decycle.sizes import parse_k
from tourinv_tui.decycle.strategies import Recipe, improving_plans
from tourinv_tui.exact.solve import improving_solutions
from tourinv_tui.explore.scores import Scores
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.text import counted
from tourinv_tui.ui.dialogs.form import Field, FormDialog, Values
from tourinv_tui.ui.explore.dialogs.compare import CompareDialog
from tourinv_tui.ui.explore.dialogs.order import BY_HAND, TYPED, OrderDialog, recipe_with
from tourinv_tui.ui.explore.session import Session

_PROOF_SECONDS = 60.0


def _replan(session: Session, recipe: Recipe, message: str = "") -> None:
    if session.state.own_steps:
        message = "Planning starts afresh; [u] brings your own moves back."
    session.change(session.state.with_recipe(recipe), message)


async def choose_k(session: Session) -> None:
    hint = (
        "The most vertices in one set, or any for no limit. Lemma 3.1 is for k = 3, and Lemma 4.3 "
        "for k from 4."
    )
    recipe = session.state.recipe
    field = Field("k", "k", str(recipe.k), hint)
    k = await session.ask(FormDialog("Size of the sets", [field], lambda v: parse_k(v["k"])))
    if k is not None:
        _replan(session, recipe.with_k(k))


def switch_cliques(session: Session) -> None:
    recipe = session.state.recipe
    cliques = not recipe.cliques or recipe.strategy != "paper"
    order = session.state.order if recipe.order == "best" else recipe.order
    said = "Cliques first, as in the paper." if cliques else "No cliques: the lemma starts at once."
    _replan(session, replace(recipe, cliques=cliques, strategy="paper", order=order), said)


async def choose_order(session: Session) -> None:
    chosen = await session.ask(OrderDialog(session.state))
    if chosen == TYPED:
        await _type_order(session)
    elif chosen == BY_HAND:
        session.screen.query_one("MatrixView").focus()
        session.say("[↑] and [↓] choose a vertex; the keys [ and ] move it earlier and later in π.")
    elif chosen is not None:
        _replan(session, recipe_with(session.state.recipe, chosen))


async def _type_order(session: Session) -> None:
    graph, seed = session.state.graph, session.state.recipe.seed

    def parse(values: Values) -> Order:
        return make_order(graph, values["order"], seed)

    def size(values: Values) -> str:
        return f"T_L has {counted(left_size(graph, parse(values)), 'arc')}."

    typed = order_text(graph, session.state.order)
    field = Field("order", "π", typed, "Every label once, weakest first, with commas between.")
    if order := await session.ask(FormDialog("Order π", [field], parse, preview=size)):
        _replan(session, replace(session.state.recipe, order=order))


async def compare_strategies(session: Session) -> None:
    scores = session.scores
    if not session.jobs.is_running("search") and not (scores.is_optimal and scores.paper):
        session.jobs.start("search", lambda: _search(session))
    choice = await session.ask(CompareDialog(session))
    if choice is None:
        return
    plan = scores.paper if choice == "paper" else scores.best
    if plan is None:
        _replan(session, replace(session.state.recipe, strategy=choice, order=None))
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

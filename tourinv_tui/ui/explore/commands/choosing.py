"""Commands that choose k, π and the strategy."""

from dataclasses import replace
from functools import partial

from tourinv_tui.core.orders import Order, left_size, make_order, order_text
from tourinv_tui.decycle.paper import PAPER
from tourinv_tui.decycle.sizes import parse_k
from tourinv_tui.decycle.strategies import Recipe
from tourinv_tui.plumbing.text import counted
from tourinv_tui.ui.dialogs.form import Field, FormDialog, Values
from tourinv_tui.ui.explore.dialogs.compare import CompareDialog
from tourinv_tui.ui.explore.dialogs.order import BY_HAND, TYPED, OrderDialog, recipe_with
from tourinv_tui.ui.explore.session import Session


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
    cliques = not recipe.cliques or not recipe.method.has_clique_phase
    order = session.state.fixed_order
    said = "Cliques first, as in the paper." if cliques else "No cliques: the lemma starts at once."
    _replan(session, replace(recipe, cliques=cliques, strategy=PAPER.key, order=order), said)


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
    session.solver.search(session.state.graph, session.state.recipe, session.scores)
    strategy = await session.ask(CompareDialog(session))
    if strategy is None:
        return
    if plan := session.scores.plan_of(strategy):
        session.change(await session.jobs.call("Loading", partial(session.state.adopt, plan)))
    else:
        _replan(session, replace(session.state.recipe, strategy=strategy.key, order=None))

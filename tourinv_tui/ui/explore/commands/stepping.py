"""Commands that move along the steps."""

import asyncio
from dataclasses import replace
from functools import partial

from tourinv_tui.decycle.available import available_steps
from tourinv_tui.decycle.biclique_order import order_with_biclique
from tourinv_tui.decycle.explain import is_lemma
from tourinv_tui.decycle.paper import PAPER
from tourinv_tui.decycle.sizes import is_unlimited
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.plumbing.numbers import whole_number
from tourinv_tui.ui.dialogs.confirm import ConfirmDialog
from tourinv_tui.ui.dialogs.form import Field, FormDialog
from tourinv_tui.ui.explore.session import Session, Travel

SPEEDS = (0.5, 1, 2, 5, 10, 50, 250, 1000, 5000)
_MOST_FRAMES_A_SECOND = 10


def _go(session: Session, travel: Travel) -> None:
    session.jobs.cancel("play")
    session.travel(travel)


def by_inversions(session: Session, count: int) -> None:
    _go(session, partial(_later, count=count))


def _later(state: Exploration, count: int) -> Exploration:
    return state.after(state.time + count)


def by_steps(session: Session, count: int) -> None:
    _go(session, lambda state: state.before_step(state.cursor.step + count))


def to_step(session: Session, step: int) -> None:
    _go(session, lambda state: state.before_step(step))


def to_time(session: Session, time: int) -> None:
    _go(session, lambda state: state.after(time))


def to_end(session: Session) -> None:
    _go(session, lambda state: state.after(state.timeline.count))


def to_lemma(session: Session, direction: int) -> None:
    before = session.state
    _go(session, lambda state: state.at_lemma(direction) or state)
    if session.state is not before or before.awaits_plan:
        return
    has_lemma = any(map(is_lemma, before.timeline.steps))
    if not has_lemma and before.k >= 4 and not is_unlimited(before.recipe.k):
        session.jobs.start("command", partial(_offer_biclique, session))
    else:
        session.say(_why_no_lemma(before, direction))


async def _offer_biclique(session: Session) -> None:
    """Offer a plan that uses Lemma 4.3, on another π if this one holds no biclique."""
    state, k = session.state, session.state.k
    wide, narrow = k + k % 2, k - k % 2
    shape = f"{wide} and {narrow} vertices with all {wide * narrow} arcs between them to reverse"
    here = await session.jobs.call(
        "Looking", partial(available_steps, state.graph, k, state.order, 1)
    )
    recipe = replace(state.recipe, strategy=PAPER.key, cliques=False, order=state.fixed_order)
    offer = "This π holds one, which this plan does not use. Plan again, with the lemma first?"
    if not here.steps:
        work = partial(order_with_biclique, state.graph, k, state.order)
        order, complete = await session.jobs.call("Looking for an order", work)
        if order is None:
            none = (
                f"No order of this graph holds Lemma 4.3's biclique of {wide} + {narrow} vertices."
            )
            ran_out = "The search for an order that holds a biclique ran out; there may be one."
            session.say(none if complete else ran_out)
            return
        moved = sum(old != new for old, new in zip(state.order, order, strict=True))
        recipe = replace(recipe, order=order)
        none = "This π holds none" if here.complete else "None was found in this π"
        offer = f"{none}, but moving {moved} vertices gives one. Take that order? [u] undoes it."
    question = f"Lemma 4.3 needs a biclique: {shape}.\n\n{offer}"
    if await session.ask(ConfirmDialog("Lemma 4.3", question)):
        session.change(state.with_recipe(recipe))


def to_rule(session: Session, rule: str) -> None:
    """Go to the first use of a rule in the paper's plan for k = 3, on the present π."""
    state = session.state
    recipe = replace(state.recipe, k=3, strategy=PAPER.key, cliques=True, order=state.fixed_order)
    if recipe != state.recipe or state.own_steps:
        session.change(state.with_recipe(recipe))

    def first_use(planned: Exploration) -> Exploration:
        steps = enumerate(planned.timeline.steps)
        return planned.before_step(next((i for i, step in steps if step.rule == rule), 0))

    _go(session, first_use)


def _why_no_lemma(state: Exploration, direction: int) -> str:
    if any(map(is_lemma, state.timeline.steps)):
        return f"No {'later' if direction > 0 else 'earlier'} step uses a lemma."
    if state.recipe.k == 2:
        return "The lemmas start at k = 3; [k] changes it."
    if is_unlimited(state.recipe.k):
        return "The lemmas are for a fixed k; [k] sets one."
    if state.recipe.cliques and state.recipe.method.has_clique_phase:
        return "This plan uses no lemma. [c] skips the cliques, which use up its material."
    return "This plan uses no lemma. [t] tours samples that are planted with them."


async def to_typed_step(session: Session) -> None:
    steps = len(session.state.timeline.steps) or None
    if not steps and not session.state.awaits_plan:
        session.say("There are no steps to go to.")
        return
    field = Field("step", "Step", hint=f"From 1 to {steps:,}." if steps else "From 1.")
    number = await session.ask(
        FormDialog("Go to", [field], lambda v: whole_number(v["step"], "The step", 1, steps))
    )
    if number is not None:
        to_step(session, number - 1)


def play_or_pause(session: Session) -> None:
    if session.jobs.is_running("play"):
        session.jobs.cancel("play")
        session.say("Paused.")
        return
    if session.answer or session.state.time == session.state.timeline.count:
        to_step(session, 0)
    session.jobs.start("play", lambda: _play(session))


async def _play(session: Session) -> None:
    while session.screen.is_active:
        frames = min(session.speed, _MOST_FRAMES_A_SECOND)
        if not session.state.awaits_plan:
            session.travel(partial(_later, count=round(session.speed / frames)))
            if session.state.time == session.state.timeline.count:
                break
        session.say(f"Playing {_pace(session)}: [Space] pauses, [+] and [-] change the speed.")
        await asyncio.sleep(1 / frames)
    session.say("")


def change_speed(session: Session, by: int) -> None:
    index = SPEEDS.index(session.speed) + by
    session.speed = SPEEDS[min(max(index, 0), len(SPEEDS) - 1)]
    session.say(f"[Space] plays {_pace(session)}.")


def _pace(session: Session) -> str:
    return f"{session.speed:,g} inversion{'' if session.speed == 1 else 's'} a second"

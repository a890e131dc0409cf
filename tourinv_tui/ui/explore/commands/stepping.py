"""Commands that move along the steps."""

import asyncio

from tourinv_tui.decycle.explain import is_lemma
from tourinv_tui.decycle.sizes import is_unlimited
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.plumbing.numbers import whole_number
from tourinv_tui.ui.dialogs.form import Field, FormDialog
from tourinv_tui.ui.explore.session import Session, Travel

SPEEDS = (0.5, 1, 2, 5, 10, 50, 250, 1000, 5000)
_MOST_FRAMES_A_SECOND = 10


def _go(session: Session, travel: Travel) -> None:
    session.jobs.cancel("play")
    session.travel(travel)


def by_inversions(session: Session, count: int) -> None:
    _go(session, lambda state: state.after(state.time + count))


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
    if session.state is before and not before.awaits_plan:
        session.say(_why_no_lemma(before, direction))


def _why_no_lemma(state: Exploration, direction: int) -> str:
    if any(map(is_lemma, state.timeline.steps)):
        return f"No {'later' if direction > 0 else 'earlier'} step uses a lemma."
    if state.recipe.k == 2:
        return "The lemmas start at k = 3; [k] changes it."
    if is_unlimited(state.recipe.k):
        return "The lemmas are for a fixed k; [k] sets one."
    if state.recipe.cliques and state.recipe.strategy == "paper":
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
    if session.state.time == session.state.timeline.count:
        to_step(session, 0)
    session.jobs.start("play", lambda: _play(session))


async def _play(session: Session) -> None:
    while session.screen.is_active:
        frames = min(session.speed, _MOST_FRAMES_A_SECOND)
        if not session.state.awaits_plan:
            session.history.current = session.state.after(
                session.state.time + round(session.speed / frames)
            )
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

"""Commands for the answer: a shortest plan with the reason why none is shorter, or a ranking."""

from dataclasses import replace

from tourinv_tui.explore.picture import verdict
from tourinv_tui.ui.explore.commands.viewing import read
from tourinv_tui.ui.explore.session import Session


def show_answer(session: Session) -> None:
    session.answerer.open()


def show_ranking(session: Session) -> None:
    state = session.state
    if state.recipe.k == 2:
        session.answerer.open()
    else:
        session.change(
            state.with_recipe(replace(session.answerer.users_recipe, k=2, order="score"))
        )
        session.answerer.open(is_undoable=True)


def leave(session: Session) -> None:
    session.answerer.leave()


def choose(session: Session, part: int) -> None:
    if answer := session.answer:
        session.look(replace(session.view, part=max(min(part, len(answer.parts) - 1), 0)))


def move(session: Session, by: int) -> None:
    choose(session, session.view.part + by)


def step_into(session: Session) -> None:
    """Leave the answer for its plan, with the first inversion of the chosen part done."""
    if answer := session.answer:
        times = answer.parts[session.view.part].times if answer.parts else []
        session.travel(lambda state: state.after(min(times, default=0) + 1))
        plan = "a shortest plan" if session.scores.is_optimal else "the shortest plan found"
        session.say(f"This is {plan}. [←] [→] step through it; [A] goes back.")


async def show_proof(session: Session) -> None:
    if answer := session.answer:
        await read(
            session, verdict.known_value(session.scores), verdict.proof(answer, session.scores)
        )


async def show_in_full(session: Session) -> None:
    """Every row of the answer, which the panel may have had to cut short."""
    if answer := session.answer:
        await read(session, "In full", verdict.rows_in_full(answer), gap=0)

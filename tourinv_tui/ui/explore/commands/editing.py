"""Commands for trying it yourself: the cursor on the matrix, and moves of your own."""

from dataclasses import replace

from tourinv_tui.core.graph import OrientedGraph
from tourinv_tui.decycle.available import available_steps
from tourinv_tui.decycle.explain import explain
from tourinv_tui.decycle.plan import Plan, Vertices
from tourinv_tui.decycle.sizes import ANY
from tourinv_tui.decycle.strategies import decycle
from tourinv_tui.explore import moves
from tourinv_tui.explore.exploration import Exploration
from tourinv_tui.explore.words import set_text
from tourinv_tui.plumbing.control import Control
from tourinv_tui.plumbing.text import counted
from tourinv_tui.ui.dialogs.choice import Choice, ChoiceDialog
from tourinv_tui.ui.explore.session import Session

_MOST_LISTED = 200


def _within(session: Session, position: int) -> int:
    return min(max(position, 0), session.state.graph.n - 1)


def point_at(session: Session, row: int, column: int) -> None:
    session.look(replace(session.view, cell=(_within(session, row), _within(session, column))))


def move_cursor(session: Session, down: int, right: int) -> None:
    row, column = session.view.cell
    point_at(session, row + down, column + right)


def toggle_vertex(session: Session, position: int | None = None) -> None:
    position = session.view.cell[0] if position is None else _within(session, position)
    vertex = session.state.order[position]
    session.look(replace(session.view, selection=session.view.selection ^ {vertex}))


def move_vertex(session: Session, by: int) -> None:
    row, column = session.view.cell
    to = _within(session, row + by)
    if to != row:
        before = session.state
        moved = moves.move_vertex(before, row, to)
        session.view = replace(session.view, cell=(to, column))
        sizes = (f"{state.timeline.arcs_left[0]:,}" for state in (before, moved))
        session.change(moved, "T_L had {} arcs, and now has {}.".format(*sizes))


def flip_arc(session: Session) -> None:
    u, v = (session.state.order[position] for position in session.view.cell)
    edited = moves.flip_arc(session.state, u, v)
    winner, loser = edited.graph.labels_of((u, v) if edited.graph.matrix[u, v] else (v, u))
    session.change(edited, f"Edited: {winner} now beats {loser}. [u] undoes it.")


def remove_arc(session: Session) -> None:
    u, v = (session.state.order[position] for position in session.view.cell)
    edited = moves.remove_arc(session.state, u, v)
    first, second = edited.graph.labels_of((u, v))
    session.change(
        edited, f"Removed the arc between {first} and {second}. [f] adds one; [u] undoes it."
    )


def invert_selection(session: Session) -> None:
    if not session.view.selection:
        session.say("Select vertices first: [↑] and [↓] choose a row, and [Enter] selects it.")
        return
    session.change(moves.invert(session.state, session.view.selection))


async def list_lemmas(session: Session) -> None:
    state, k = session.state, session.state.k
    if session.state.recipe.k in (2, ANY):
        session.say("The lemmas are for a fixed k from 3; [k] changes it.")
        return
    found = await session.jobs.call(
        "Looking", lambda control: available_steps(state.now, k, state.order, _MOST_LISTED, control)
    )
    shape = "4-cycle" if k == 3 else f"K_{{{k + k % 2},{k - k % 2}}}"
    if not found.steps:
        gave_up = f"The search found no {shape} within its budget; there may still be one."
        session.say(f"T_L holds no {shape} now." if found.complete else gave_up)
        return
    choices = [
        Choice(
            step,
            explain(step, state.graph.labels).title,
            " ".join(set_text(state.graph, part) for part in step.parts),
        )
        for step in found.steps
    ]
    many = counted(len(choices), "copy", "copies")
    title = f"{shape} in T_L now: {many}" + ("" if found.complete else ", and maybe more")
    if step := await session.ask(ChoiceDialog(title, choices)):
        session.change(moves.apply_lemma(state, step), "[→] applies it, an inversion at a time.")


def _plan_from_here(state: Exploration, control: Control) -> Plan:
    order = "best" if state.recipe.method.searches else state.order
    return decycle(state.now, replace(state.recipe, order=order), control)


def _is_done(session: Session) -> bool:
    if session.state.is_decycled:
        session.say("Nothing is left to do: no cycle is left.")
    return session.state.is_decycled


async def finish(session: Session) -> None:
    if _is_done(session):
        return
    state = session.state
    finished = await session.jobs.call(
        "Finishing", lambda control: moves.finish(state, _plan_from_here(state, control), control)
    )
    more = counted(finished.timeline.count - state.time, "more inversion")
    session.change(finished, f"The strategy {state.recipe.strategy} finishes in {more}: [→] steps.")


async def hint(session: Session) -> None:
    if _is_done(session):
        return
    state = session.state
    # Within a lemma, a fresh plan might undo the last hint; so a step's later sets are kept.
    if state.now not in session.hints:
        session.hints = await session.jobs.call("Thinking", lambda c: _first_step(state, c))
    if session.state.timeline is state.timeline and session.state.time == state.time:
        vertices = session.hints[state.now]
        session.look(
            replace(session.view, selection=frozenset(vertices)),
            f"Hint: invert {set_text(state.graph, vertices, 8)}. [i] does it.",
        )


def _first_step(state: Exploration, control: Control) -> dict[OrientedGraph, Vertices]:
    """The set to invert next, for each tournament on the way through a plan's first step."""
    steps = _plan_from_here(state, control).steps
    # A strategy that picks its own order may find nothing to do, where π still has arcs left.
    sets = steps[0].sets if steps else ()
    return {state.now.inverted(*sets[:done]): vertices for done, vertices in enumerate(sets)}
